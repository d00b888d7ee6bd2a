import { roundDown } from '../base/numbers.js';
import type { Levels } from '../exposure/levels.js';
import { staffHours } from './measured-place.js';
import { type Stay, stayValues } from './stay.js';

export type UntilMeasured = Stay & { hours?: number };

/** At a place for staff: their stay, and the envelope's time, which holds until the place is measured. */
export const untilMeasured = (levels: Levels): UntilMeasured =>
  levels.place.judgedFor === 'staff'
    ? { ...stayValues(levels), hours: roundDown(staffHours(levels).envelope, 4) }
    : { stay: undefined, hours: undefined };
