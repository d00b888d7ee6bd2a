/**
 * What the rules share for places that the public may not enter. Keeping the public out is a condition only where their
 * limit is exceeded, or may be.
 */

import type { Exposure } from '../exposure/exposure.js';
import type { Levels } from '../exposure/levels.js';
import type { Place } from '../exposure/places.js';
import { pathTo } from './facts.js';
import {
  type ForecastValues,
  foundByForecast,
  foundByReading,
  type ReadingValues,
  withValues,
} from './level-values.js';
import { confirmedFor, fails, highestOf, isReadOverPublicLimit, presentReadings } from './measured-place.js';
import type { FieldRule, Fix, Found } from './rule.js';
import { type Stay, stayValues } from './stay.js';

/** By the envelope, unless readings have proved the public limit; or by a reading. */
export const mayExceedPublicLimit = (levels: Levels): boolean =>
  isReadOverPublicLimit(levels) || (levels.exceedsPublicLimit('envelope') && confirmedFor(levels) !== 'public');

/** A place that fails has its failure, and no condition. */
export function* exemptPlaces({ places }: Exposure, isMeant: (place: Place) => boolean): Generator<Levels> {
  for (const levels of places)
    if (levels.place.judgedFor !== 'public' && isMeant(levels.place) && !fails(levels) && mayExceedPublicLimit(levels))
      yield levels;
}

export type Exemption = (ForecastValues | ReadingValues) & Stay;

/** It quotes the method if that is over the public limit, and else the envelope. A reading that says more comes first. */
export function exemptionAt(levels: Levels): Found<Exemption> {
  const { method, envelope } = levels;
  const reading = highestOf(presentReadings(levels));
  const found: Found<ForecastValues | ReadingValues> =
    reading && reading.level.ratio > Math.max(method.worst.ratio, Math.min(1, envelope.worst.ratio))
      ? foundByReading(levels, reading)
      : foundByForecast(levels, method.worst.ratio > 1 ? 'method' : 'envelope');
  return withValues(found, stayValues(levels));
}

/** The fix for an exemption that is not true: one key of the place's building. */
export const otherwise =
  (label: string, key: string, value: unknown) =>
  ({ model, place }: Levels): Fix[] => [{ label, edits: [{ path: pathTo(model.site, place.building!), key, value }] }];

/** A condition for each such place. */
export const exemptionRule = (
  isMeant: (place: Place) => boolean,
  fixesAt: (levels: Levels) => Fix[],
): FieldRule<Exemption> => ({
  kind: 'condition',
  *find(exposure) {
    for (const levels of exemptPlaces(exposure, isMeant))
      yield () => ({ ...exemptionAt(levels), fixes: fixesAt(levels) });
  },
});
