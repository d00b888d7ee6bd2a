import { envelopeFact, type FactValues, withFact } from '../facts.js';
import { reliesOnBarriers, repeatsFacade } from '../forecast.js';
import { type ForecastValues, foundByForecast, withValues } from '../level-values.js';
import { envelopeAwaitsMeasurement, fails } from '../measured-place.js';
import type { FieldRule } from '../rule.js';
import { type UntilMeasured, untilMeasured } from '../until-measured.js';

/** The method is within a place's limits and the envelope is not. Readings must clear each of its points. */
export const measurement: FieldRule<ForecastValues & UntilMeasured & FactValues & { keepOff?: true }> = {
  kind: 'condition',
  awaitsMeasurement: true,
  *find({ places }) {
    for (const levels of places) {
      if (!envelopeAwaitsMeasurement(levels)) continue;
      // Each of these has a finding of its own.
      if (fails(levels) || reliesOnBarriers(levels) || repeatsFacade(levels)) continue;
      const { kind, judgedFor } = levels.place;
      // The public stays off such an area of the antennas' own roof until it is measured.
      const keepOff = (kind === 'roof' && judgedFor === 'public' && levels.place.carries) || undefined;
      yield () => {
        const found = withValues(foundByForecast(levels, 'envelope'), { ...untilMeasured(levels), keepOff });
        return withFact({ ...found, fixes: [{ label: 'fix_programme' }] }, envelopeFact(levels));
      };
    }
  },
};
