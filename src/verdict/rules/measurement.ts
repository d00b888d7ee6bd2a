import { reliesOnBarriers, repeatsFacade } from '../forecast.js';
import { type ForecastValues, foundByForecast, withValues } from '../level-values.js';
import { envelopeAwaitsMeasurement, fails } from '../measured-place.js';
import type { FieldRule } from '../rule.js';
import { type UntilMeasured, untilMeasured } from '../until-measured.js';

/** The method is within a place's limits and the envelope is not. Readings must clear each of its points. */
export const measurement: FieldRule<ForecastValues & UntilMeasured> = {
  kind: 'condition',
  awaitsMeasurement: true,
  *find({ places }) {
    for (const levels of places) {
      if (!envelopeAwaitsMeasurement(levels)) continue;
      // Each of these has a finding of its own.
      if (fails(levels) || reliesOnBarriers(levels) || repeatsFacade(levels)) continue;
      yield () => ({
        ...withValues(foundByForecast(levels, 'envelope'), untilMeasured(levels)),
        fixes: [{ label: 'fix_programme' }],
      });
    }
  },
};
