/** Samples as readings: one for each point and height. */

import { groupBy } from '../../base/lists.js';
import { maxOf, roundUp, toDb } from '../../base/numbers.js';
import type { MeasurementEntry } from '../../site/schema.js';
import type { Ledger } from '../ledger.js';
import { wholeOf } from './bands.js';
import type { Sample } from './rows.js';
import type { Value } from './values.js';

/** One quantity at one spot, and how far above it the laboratory puts its upper bound. */
function levelOf(samples: Sample[], ledger: Ledger): Value & { marginDb: number } {
  const [read, upper] = [samples.filter((sample) => !sample.upper), samples.filter((sample) => sample.upper)];
  const { value, summed } = wholeOf(read.length ? read : upper);
  if (summed) for (const { line } of samples) ledger.assume('measure.bands_summed', {}, String(line));
  const ratio = upper.length ? wholeOf(upper).value.value / value.value : 1;
  return { ...value, marginDb: toDb(ratio) * (value.key === 'e_v_m' ? 2 : 1) };
}

/** Every sample must have its value by now. `marginDb` is the widest uncertainty that the table's columns show. */
export function readingsOf(
  samples: Sample[],
  ledger: Ledger,
): { readings: MeasurementEntry['readings']; marginDb: number } {
  let marginDb = Math.max(
    0,
    maxOf(samples, ({ errorDb }) => errorDb ?? 0),
  );
  const spotOf = ({ position, heightM }: Sample): string => JSON.stringify([position, heightM]);
  // A laboratory may number each band's row as a point of its own.
  const banded = new Set(samples.filter(({ band }) => band).map(spotOf));
  const spots = groupBy(samples, (sample) => spotOf(sample) + (banded.has(spotOf(sample)) ? '' : sample.id));
  const readings = [...spots.values()].map((repeats) => {
    const [{ id, position, heightM }] = repeats;
    const levels = [...groupBy(repeats, ({ key }) => key).values()].map((alike) => levelOf(alike, ledger));
    marginDb = Math.max(marginDb, ...levels.map((level) => level.marginDb));
    return {
      id,
      position,
      height_m: heightM,
      ...Object.fromEntries(levels.map(({ key, value }) => [key, value])),
      below_sensitivity: levels.every(({ bound }) => bound === 'below') || undefined,
    };
  });
  return { readings, marginDb: roundUp(marginDb, 1) };
}
