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
  return perAntenna * Math.sqrt(step.antennas.length);
}

export const intrusion = (steps: RemedyStep[]): number => Math.hypot(...steps.map(intrusionOf));
