import { valueAt } from '../../exposure/place-search.js';
import { blindAreasFact, type FactValues, withFact } from '../facts.js';
import { failingPlaces, isByNearby } from '../failures.js';
import { failingLoad } from '../forecast.js';
import { type ForecastValues, foundByForecast, withValues } from '../level-values.js';
import type { FieldRule } from '../rule.js';

/** The public limit is exceeded where anyone may be: on the ground, an open roof or a façade, in rooms, or at a point. */
export const publicLimit: FieldRule<ForecastValues & FactValues & { byNearby?: true }> = {
  kind: 'failure',
  *find(exposure) {
    for (const [levels, basis] of failingPlaces(exposure, 'public')) {
      // Rooms fail where the known losses are not enough, which need not be their worst point.
      const { at } = failingLoad(levels, basis)!;
      const found = foundByForecast(levels, basis, valueAt(exposure.model, levels.place, at, basis));
      yield () => withFact(withValues(found, { byNearby: isByNearby(levels, basis) }), blindAreasFact(levels));
    }
  },
};
