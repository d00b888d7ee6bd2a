/** Where a place must be measured before its condition can be lifted: once in each separate area over the limit. */

import { cached } from '../base/cached.js';
import { withPointInEachArea } from '../exposure/areas-over-limit.js';
import { isAt, type Levels } from '../exposure/levels.js';
import { isJudged } from '../exposure/places.js';
import { peaksOnRoof } from '../exposure/roof-areas.js';
import { roomsAt } from '../exposure/rooms.js';
import type { Point3 } from '../geometry/polygon.js';
import { decidingBasis, doubtedLimit, failsByForecast, onlyEnvelopeExceeds } from './forecast.js';
import { reliesOnBarriers, repeatsFacade } from './forecast.js';

export const pointsToMeasure = cached((levels: Levels): Point3[] => {
  if (!isJudged(levels.place)) return [];
  if (isAt(levels, 'roof')) {
    const limit = doubtedLimit(levels);
    return limit ? peaksOnRoof(levels, limit) : [];
  }
  if (isAt(levels, 'indoors') && (failsByForecast(levels) || repeatsFacade(levels))) return [];
  if (isAt(levels, 'indoors') && reliesOnBarriers(levels)) {
    // Each barrier is proved behind its worst point. Clearing the rooms also settles their envelope, so its areas count.
    const { rooms } = roomsAt(levels, decidingBasis(levels)).shielding();
    const behindBarriers = rooms.map(({ at }) => at);
    return withPointInEachArea(levels, 'envelope', withPointInEachArea(levels, 'method', behindBarriers));
  }
  return onlyEnvelopeExceeds(levels) ? withPointInEachArea(levels, 'envelope', [levels.envelope.load.at]) : [];
});
