/** The neighbouring stations, as existing sources, and their share at the places that decide. */

import { minOf } from '../../base/numbers.js';
import { powerAtAntennaW } from '../../exposure/model.js';
import { nearbyShareAt } from '../../exposure/nearby-share.js';
import { isJudged } from '../../exposure/places.js';
import { distance } from '../../geometry/polygon.js';
import { outcomesOf } from '../../verdict/assessment.js';
import { capitalised, described } from '../format.js';
import type { View, ViewContext } from './context.js';
import { azimuthText, bandText } from './equipment.js';
import { placeName } from './place.js';
import { placesShown } from './places.js';

export function nearbyView(context: ViewContext): View | false {
  const { site, assessment, format, nearbyAntennas = [] } = context;
  if (site.nearby.length === 0) return false;
  const percent = (share: number): string => format.fixed(100 * share, 0);
  const stations = site.nearby.map(({ site: { id, name, address, owner } }) => {
    const antennas = nearbyAntennas.filter(({ station }) => station === id);
    const awayM = minOf(antennas, (own) => minOf(site.antennas, ({ position }) => distance(position, own.position)));
    return { id, about: described({ name: owner.name ?? name, address }), distance: format.fixed(awayM, 0) };
  });
  const places = [...placesShown(context), ...outcomesOf(assessment, 'point')].filter(({ place }) => isJudged(place));
  return {
    ids: stations.map(({ id }) => id).join(', '),
    several: stations.length > 1,
    stations,
    antennas: nearbyAntennas.map((own) => ({
      id: own.id,
      x: format.fixed(own.position[0], 1),
      y: format.fixed(own.position[1], 1),
      height: format.given(own.heightM),
      azimuth: azimuthText(own, context),
      tilts: own.transmitters
        .map(({ downtiltDeg }) => format.given(-downtiltDeg[1] - own.mechanicalDowntiltDeg, 1))
        .join(' / '),
      bands: own.transmitters.map((each) => bandText(each, context)).join(' / '),
      powers: own.transmitters.map((each) => format.significant(powerAtAntennaW(each))).join(' / '),
      gains: own.transmitters.map(({ gainDbi }) => format.given(gainDbi, 1)).join(' / '),
    })),
    places: places.map(({ place, method, nearbyShare }) => ({
      place: capitalised(placeName(place, context, 'id')),
      level: format.inUnits(method.worst),
      own: percent(1 - nearbyShare!),
      shares: stations.map(({ id }) =>
        percent(nearbyShareAt({ model: assessment.model, place }, method.worst.at, 'method', { station: id })),
      ),
    })),
    aloneExceed: assessment.failures.some(({ values }) => values.byNearby),
  };
}
