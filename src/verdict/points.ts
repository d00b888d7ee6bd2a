/** Where a place must be measured before its condition can be lifted. */

import { cached } from '../base/cached.js';
import { isAt, type Levels } from '../exposure/levels.js';
import { isJudged } from '../exposure/places.js';
import { peaksIn, roofAreas } from '../exposure/roof-areas.js';
import { roomsAt } from '../exposure/rooms.js';
import type { Point3 } from '../geometry/polygon.js';
import { decidingBasis, doubtedLimit, failsByForecast, onlyEnvelopeExceeds } from './forecast.js';
import { reliesOnBarriers, repeatsFacade } from './forecast.js';

export const pointsToMeasure = cached((levels: Levels): Point3[] => {
  const { model, envelope } = levels;
  if (!isJudged(levels.place)) return [];
  if (isAt(levels, 'roof')) {
    const limit = doubtedLimit(levels);
    return limit ? peaksIn(model, levels.place, roofAreas(levels).envelope[limit], envelope.load.at) : [];
  }
  if (isAt(levels, 'indoors')) {
    if (failsByForecast(levels) || repeatsFacade(levels)) return [];
    if (reliesOnBarriers(levels))
      return roomsAt(levels, decidingBasis(levels))
        .shielding()
        .rooms.map(({ at }) => at);
  }
  return onlyEnvelopeExceeds(levels) ? [envelope.load.at] : [];
});
