import { groupBy } from '../../base/lists.js';
import { highest, maxOf } from '../../base/numbers.js';
import type { Levels } from '../../exposure/levels.js';
import { type Exemption, exemptionAt, exemptPlaces, otherwise } from '../exemptions.js';
import { presentReadings } from '../measured-place.js';
import type { FieldRule } from '../rule.js';

const ratioAt = (levels: Levels): number =>
  Math.max(
    levels.method.worst.ratio,
    maxOf(presentReadings(levels), ({ level }) => level.ratio),
  );

/** A technical building is over the public limit inside or on its walls. Nobody may stay there. The two make one condition. */
export const technicalBuilding: FieldRule<Exemption> = {
  kind: 'condition',
  *find(exposure) {
    const places = exemptPlaces(exposure, ({ kind }) => kind === 'facade' || kind === 'indoors');
    for (const ofOne of groupBy(places, ({ place }) => place.building).values())
      yield {
        ...exemptionAt(highest(ofOne, ratioAt)),
        fixes: otherwise('fix_workplace', 'use', 'industrial')(ofOne[0]),
      };
  },
};
