import { type BarrierLoss, lossesNeeded } from '../barrier-losses.js';
import type { FieldRule } from '../rule.js';

/** Rooms are within the limit only if a roof of unstated loss loses enough. Its loss, or a measurement, settles that. */
export const roofLoss: FieldRule<BarrierLoss> = {
  kind: 'condition',
  awaitsMeasurement: true,
  find: (exposure) => lossesNeeded(exposure, 'roof'),
};
