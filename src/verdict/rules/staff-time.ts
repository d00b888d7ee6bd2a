import { failingPlaces, type StaffFailure, staffFailure } from '../failures.js';
import type { FieldRule } from '../rule.js';

/** Over their stay, staff would take more than the workers' energy exposure for a shift. */
export const staffTime: FieldRule<StaffFailure> = {
  kind: 'failure',
  *find(exposure) {
    for (const [levels, basis] of failingPlaces(exposure, 'staff'))
      if (levels[basis].permittedHours > 0) yield staffFailure(levels, basis);
  },
};
