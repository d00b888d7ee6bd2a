import { cached } from '../base/cached.js';
import { RAD_PER_DEG, sumOf, toDb } from '../base/numbers.js';
import { type HorizontalCut, horizontalPower, type VerticalCut, verticalPower } from './cuts.js';

/** The main lobe of one cut. */
export interface Beam {
  /** Where the peak lies: the downtilt for a vertical cut. Samples that tie give their midpoint. */
  peakDeg: number;
  /** Width 3 dB below the peak; 360 when the cut never drops that far. */
  widthDeg: number;
}

const STEP_DEG = 0.05;
const THREE_DB = 10 ** -0.3;

/** Finds the lobe that holds the highest value within ±`rangeDeg`; of equal lobes, the one nearest to 0°. */
export function measureBeam(powerAt: (angleDeg: number) => number, rangeDeg: number): Beam {
  let peakDeg = 0;
  let peak = powerAt(0);
  for (let step = 1; step * STEP_DEG <= rangeDeg; step++) {
    for (let side = 1; side >= -1; side -= 2) {
      const power = powerAt(side * step * STEP_DEG);
      if (!(power > peak * (1 + 1e-9))) continue;
      peak = power;
      peakDeg = side * step * STEP_DEG;
    }
  }
  const fallsAt = (side: number, level: number): number => {
    for (let offsetDeg = STEP_DEG, before = peak; offsetDeg < 360; offsetDeg += STEP_DEG) {
      const power = powerAt(peakDeg + side * offsetDeg);
      if (power < level) return offsetDeg - (STEP_DEG * (level - power)) / (before - power);
      before = power;
    }
    return Infinity;
  };
  const flatShiftDeg = (fallsAt(1, peak * (1 - 1e-9)) - fallsAt(-1, peak * (1 - 1e-9))) / 2 || 0;
  return {
    peakDeg: peakDeg + flatShiftDeg,
    widthDeg: Math.min(360, fallsAt(1, peak * THREE_DB) + fallsAt(-1, peak * THREE_DB)),
  };
}

/** The same angle within −180…180°. */
export const wrapDeg = (angleDeg: number): number => angleDeg - 360 * Math.round(angleDeg / 360);

export const verticalBeam = cached((cut: VerticalCut): Beam => {
  // The method uses the front half at every azimuth, so past the zenith or nadir the cut mirrors.
  const folded = (angleDeg: number): number => (Math.abs(angleDeg) <= 90 ? angleDeg : wrapDeg(180 - angleDeg));
  return measureBeam((deg) => verticalPower(cut, folded(wrapDeg(deg)) * RAD_PER_DEG), 90);
});

export const horizontalBeam = cached((cut: HorizontalCut): Beam =>
  measureBeam((deg) => horizontalPower(cut, wrapDeg(deg) * RAD_PER_DEG), 180),
);

/** Every lobe counts towards this width. */
const radiatedWidthDeg = cached((cut: HorizontalCut): number =>
  sumOf(Array(720).keys(), (half) => horizontalPower(cut, (half / 2 - 180) * RAD_PER_DEG) / 2),
);

/** Directivity: the sphere's 41253 square degrees over the beam's. */
export const beamGainDbi = (horizontal: HorizontalCut, vertical: VerticalCut): number =>
  Math.max(0, toDb(41253 / (radiatedWidthDeg(horizontal) * verticalBeam(vertical).widthDeg)));

/** Losses and side lobes leave real antennas 1 to 4 dB under their directivity, and never this much. */
export const IMPLAUSIBLY_LOW_DB = 8;
