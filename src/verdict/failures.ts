/** What the rules for failures by the forecast share. */

import { roundDown } from '../base/numbers.js';
import type { Exposure } from '../exposure/exposure.js';
import type { Levels } from '../exposure/levels.js';
import type { Basis } from '../exposure/model.js';
import { nearbyShareAt } from '../exposure/nearby-share.js';
import type { Place } from '../exposure/places.js';
import { failingLoad, failsByForecast, repeatsFacade } from './forecast.js';
import { type ForecastValues, foundByForecast, withValues } from './level-values.js';
import type { Found } from './rule.js';
import { stayHoursAt } from './stay.js';

/** The places that fail by these people's limits, each with the value that shows it: the method, if that does. */
export function* failingPlaces({ places }: Exposure, people: Place['judgedFor']): Generator<[Levels, Basis]> {
  for (const levels of places)
    if (levels.place.judgedFor === people && failsByForecast(levels) && !repeatsFacade(levels))
      yield [levels, failingLoad(levels, 'method') ? 'method' : 'envelope'];
}

/** True where the neighbouring stations alone break the limit at a failing place's worst point. */
export function isByNearby(levels: Levels, basis: Basis): true | undefined {
  if (levels.model.site.nearby.length === 0) return undefined;
  const { at, weights, value } = failingLoad(levels, basis)!;
  return value * nearbyShareAt(levels, at, basis, { weights }) > 1 || undefined;
}

export type StaffFailure = ForecastValues & { byNearby?: true; stay: number; hours: number };

export const staffFailure = (levels: Levels, basis: Basis): Found<StaffFailure> =>
  withValues(foundByForecast(levels, basis), {
    byNearby: isByNearby(levels, basis),
    stay: stayHoursAt(levels),
    hours: roundDown(levels[basis].permittedHours, 4),
  });
