import type { Exposure } from '../../exposure/exposure.js';
import type { Levels } from '../../exposure/levels.js';
import { isNear, type Measured } from '../../exposure/readings.js';
import { levelValues, type LevelValues } from '../level-values.js';
import { readingsToRepeat } from '../measured-place.js';
import { hasLapsed } from '../readings.js';
import type { FieldRule } from '../rule.js';
import { type UntilMeasured, untilMeasured } from '../until-measured.js';

const STRICTEST_FIRST = ['public', 'staff', 'nobody'];

/** One for each spot: its highest reading, at the place with the strictest limit. */
export function spotsToRepeat({ places }: Exposure): { measured: Measured; levels: Levels }[] {
  const rank = ({ place }: Levels): number => STRICTEST_FIRST.indexOf(place.judgedFor);
  const all = places
    .flatMap((levels) => readingsToRepeat(levels).map((measured) => ({ measured, levels })))
    .sort((a, b) => b.measured.level.ratio - a.measured.level.ratio || rank(a.levels) - rank(b.levels));
  const isSameSpot = (a: Measured, b: Measured): boolean =>
    a.places[0] === b.places[0] && isNear(a.level.at, b.level.at);
  return all.filter(({ measured }, i) => !all.slice(0, i).some((other) => isSameSpot(measured, other.measured)));
}

/** A reading must be taken again: its uncertainty leaves an excess possible, or it gave cause for concern and has lapsed. */
export const remeasure: FieldRule<LevelValues & UntilMeasured & { unsure?: true; rescaled?: true }> = {
  kind: 'condition',
  awaitsMeasurement: true,
  find: (exposure) =>
    spotsToRepeat(exposure).map(({ measured, levels }) => ({
      subject: { kind: 'reading', id: measured.reading.id },
      values: {
        ...levelValues(exposure.model, measured.level),
        unsure: !hasLapsed(measured) || undefined,
        rescaled: measured.isRescaled || undefined,
        ...untilMeasured(levels),
      },
      at: measured.level.at,
      fixes: [{ label: 'fix_programme' }],
    })),
};
