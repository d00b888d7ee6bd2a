/** A beam that is steered in azimuth: in each direction, the most over its scan range. */

import { clamp, RAD_PER_DEG, toDb } from '../base/numbers.js';
import { wrapDeg } from './beam.js';
import { type HorizontalCut, horizontalPower } from './cuts.js';

const STEPS_PER_DEG = 10;
const STEPS = 360 * STEPS_PER_DEG;

export function overScan(cut: HorizontalCut, [fromDeg, toDeg]: [number, number]): HorizontalCut {
  if (cut.kind === 'omni' || (fromDeg === 0 && toDeg === 0)) return cut;
  const powers = Float64Array.from({ length: STEPS }, (_, i) =>
    horizontalPower(cut, wrapDeg(i / STEPS_PER_DEG) * RAD_PER_DEG),
  );
  // One step wider on each side, so that what lies between the table's samples is never under any beam.
  const [first, last] = [Math.floor(fromDeg * STEPS_PER_DEG) - 1, Math.ceil(toDeg * STEPS_PER_DEG) + 1];
  const steps = Array.from({ length: STEPS + 1 }, (_, i) => i - STEPS / 2);
  const lossDb = steps.map((step) => {
    let most = 0;
    for (let steered = first; steered <= last; steered++)
      most = Math.max(most, powers[(step - steered + 2 * STEPS) % STEPS]);
    return clamp(-toDb(most), 0, 100);
  });
  return { kind: 'table', anglesDeg: steps.map((step) => step / STEPS_PER_DEG), lossDb };
}
