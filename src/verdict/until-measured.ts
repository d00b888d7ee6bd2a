import { roundDown } from '../base/numbers.js';
import type { Levels } from '../exposure/levels.js';
import { stayHoursAt } from '../exposure/places.js';
import { staffHours } from './measured-place.js';

export type UntilMeasured = { stay?: number; hours?: number };

/** At a place for staff: their stay, and the envelope's time, which holds until the place is measured. */
export const untilMeasured = (levels: Levels): UntilMeasured =>
  levels.place.judgedFor === 'staff'
    ? { stay: stayHoursAt(levels.place), hours: roundDown(staffHours(levels).envelope, 4) }
    : { stay: undefined, hours: undefined };
