import { foundByReading, type ReadingValues, withValues } from '../level-values.js';
import { failingReadings, highestOf } from '../measured-place.js';
import type { FieldRule } from '../rule.js';

/** A reading, at full power, is over its place's limit. The place fails, whatever was forecast. */
export const measured: FieldRule<ReadingValues & { staff: boolean }> = {
  kind: 'failure',
  *find({ places }) {
    for (const levels of places) {
      const reading = highestOf(failingReadings(levels));
      if (reading) yield withValues(foundByReading(levels, reading), { staff: levels.place.judgedFor === 'staff' });
    }
  },
};
