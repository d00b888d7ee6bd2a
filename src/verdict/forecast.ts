/** What the calculation alone says of a place, before any reading. */

import { cached } from '../base/cached.js';
import { isAt, type Levels, type LevelsOf } from '../exposure/levels.js';
import type { Basis } from '../exposure/model.js';
import type { LimitUse } from '../exposure/place-search.js';
import { isJudged, isShortOfStay } from '../exposure/places.js';
import type { RoofLimit } from '../exposure/roof-areas.js';
import { roomsAt } from '../exposure/rooms.js';

/** The method, unless the site file says `decide_by: envelope`. The envelope is never below the method. */
export const decidingBasis = ({ model }: Levels): Basis => model.site.calculation.decideBy;

/**
 * The point at which a place breaks its limits by this value, if it does. Rooms break them only by what is known: a roof
 * or blind wall of unknown loss is taken to stop everything here, and `reliesOnBarriers` then makes that a condition.
 */
export function failingLoad(levels: Levels, basis: Basis): LimitUse | undefined {
  const excess = isJudged(levels.place) ? levels.excess(basis) : undefined;
  if (!excess || !isAt(levels, 'indoors')) return excess;
  const unavoidable = roomsAt(levels, basis).unavoidable();
  return unavoidable.value > 1 ? unavoidable : undefined;
}

export const failsByForecast = (levels: Levels): boolean => failingLoad(levels, decidingBasis(levels)) !== undefined;

/** The place's share of its limits at its worst point. */
export const worstLoad = (levels: Levels, basis: Basis): number =>
  (failingLoad(levels, basis) ?? levels[basis].load).value;

/** Rooms that are over the limit unless a roof or blind wall, whose loss is not stated, loses enough. */
export const reliesOnBarriers = (levels: Levels): boolean =>
  isAt(levels, 'indoors') &&
  isJudged(levels.place) &&
  levels.excess(decidingBasis(levels)) !== undefined &&
  !failsByForecast(levels);

/** The method is within the place's limits, and the envelope is not. */
export const onlyEnvelopeExceeds = (levels: Levels): boolean =>
  isJudged(levels.place) && !levels.excess('method') && levels.excess('envelope') !== undefined;

/** Rooms whose excess comes in only through windows, where the façade already has the same finding. */
export const repeatsFacade = cached((levels: Levels): boolean => {
  const { facade } = levels;
  if (!facade || !isAt(levels, 'indoors')) return false;
  if (failsByForecast(levels))
    return failsByForecast(facade) && !roomsAt(levels, decidingBasis(levels)).exceedBehindBarriers(0);
  const isInDoubt = (own: Levels): boolean => decidingBasis(own) === 'method' && onlyEnvelopeExceeds(own);
  return isInDoubt(levels) && isInDoubt(facade) && !roomsAt(levels, 'envelope').exceedBehindBarriers(1);
});

/** The limit that only the envelope exceeds on a roof, if any. On a roof for staff, their shortened time comes first. */
export function doubtedLimit({ method, envelope, place }: LevelsOf<'roof'>): RoofLimit | undefined {
  const forPublic = method.worst.ratio <= 1 && envelope.worst.ratio > 1;
  if (forPublic && place.judgedFor === 'public') return 'abovePublic';
  if (isShortOfStay(place, envelope.permittedHours) && envelope.permittedHours < method.permittedHours)
    return 'aboveStaff';
  return forPublic ? 'abovePublic' : undefined;
}
