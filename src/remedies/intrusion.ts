/** The order in which an operator would take remedies. */

import type { Exposure } from '../exposure/exposure.js';
import { canBeFenced } from '../exposure/places.js';
import type { RemedyStep } from '../verdict/contract.js';

/**
 * A rough price of each step, only to put remedies in order. A fence or a locked door leaves the network as it is. One
 * decibel, two degrees of tilt, ten of azimuth and a metre of pipe are taken as equal, and a new pipe costs extra.
 */
function intrusionOf(step: RemedyStep): number {
  if (step.kind === 'access') return step.stay_hours >= 1 ? 0.5 : 2;
  if (step.kind === 'fence') return 0.5 + Math.min(2, step.area_m2 / 100);
  const perAntenna =
    step.kind === 'power'
      ? 1 + step.reduction_db
      : { tilt: 1, azimuth: 1.5, height: 3 }[step.kind] +
        Math.abs(step.change) / { tilt: 2, azimuth: 10, height: 1 }[step.kind];
  // A beam over the horizon serves nobody. Each degree of that is taken as two decibels.
  const wasted = step.kind === 'tilt' ? 2 * step.beam_up_deg : 0;
  return (perAntenna + wasted) * Math.sqrt(step.antennas.length);
}

/** The operator cannot order anything on another owner's house, and nobody fences a pitched roof. */
function isLastResort(step: RemedyStep, { places }: Exposure): boolean {
  if (!('building' in step)) return false;
  const { place: roof } = places.find(({ place }) => place.building?.id === step.building)!;
  return step.kind === 'fence' ? !canBeFenced(roof) : !roof.carries;
}

/** Compares two remedies: the less intrusive first, and a last resort after every change to the antennas. */
export function byIntrusion(exposure: Exposure, a: RemedyStep[], b: RemedyStep[]): number {
  const rank = (steps: RemedyStep[]): number => Number(steps.some((step) => isLastResort(step, exposure)));
  const price = (steps: RemedyStep[]): number => Math.hypot(...steps.map(intrusionOf));
  return rank(a) - rank(b) || price(a) - price(b);
}
