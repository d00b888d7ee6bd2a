import { failingPlaces, type StaffFailure, staffFailure } from '../failures.js';
import type { FieldRule } from '../rule.js';

/** The workers' ceiling is exceeded, so that no stay is short enough. */
export const staffCeiling: FieldRule<StaffFailure> = {
  kind: 'failure',
  *find(exposure) {
    for (const [levels, basis] of failingPlaces(exposure, 'staff'))
      if (levels[basis].permittedHours === 0) yield staffFailure(levels, basis);
  },
};
