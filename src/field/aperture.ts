/** An upper estimate of one ray that also holds close to its antenna. docs/envelope.md gives each term's reason. */

import { cached } from '../base/cached.js';
import { maxOf } from '../base/numbers.js';
import { TAPER_EFFICIENCY } from './dish.js';
import { type Build, buildOf, horizontalLogarithm, horizontalPowerAt, verticalIntegral } from './lobes.js';
import type { Emitter, Radiator } from './scene.js';
import { dishPowerAt, MIN_DISTANCE_M, type Offset } from './source.js';
import { horizontalCell, lookUp, verticalCell } from './tables.js';

/** Waves from an aperture's edges lift its near field by about 15 %. */
const RIPPLE = 1.15 ** 2;

export interface Aperture extends Build {
  emitter: Emitter;
  /** Where the near zone ends. */
  farM: number;
  /** For a dish, the gain that its area allows over its stated gain. */
  focusLoss: number;
  integral: Float64Array;
  integralBehind: Float64Array;
  logarithm: Float64Array;
}

const NO_TABLE = new Float64Array(0);

function apertureOf(emitter: Emitter, statedM: number | undefined): Aperture {
  const { pattern, wavelengthM, gainLinear } = emitter;
  const behind = pattern.kind === 'cuts' && pattern.vertical.kind === 'table' ? pattern.vertical.behind : undefined;
  const diameterM = pattern.kind === 'dish' ? pattern.diameterM : 0;
  const build: Build =
    pattern.kind === 'dish'
      ? { shortM: diameterM, longM: diameterM, mostBlurM: 0, kind: 'plain', slanted: false, tier: 'panel' }
      : buildOf(pattern, wavelengthM, gainLinear, statedM);
  return {
    ...build,
    emitter,
    farM: (3.125 * build.longM ** 2) / wavelengthM,
    focusLoss: Math.max(1, (TAPER_EFFICIENCY * ((Math.PI * diameterM) / wavelengthM) ** 2) / gainLinear),
    integral: pattern.kind === 'cuts' ? verticalIntegral(pattern.vertical, build.tier) : NO_TABLE,
    integralBehind: behind ? verticalIntegral(behind, build.tier) : NO_TABLE,
    logarithm: pattern.kind === 'cuts' ? horizontalLogarithm(pattern.horizontal) : NO_TABLE,
  };
}

export const aperturesOf = cached(({ emitters, lengthM }: Radiator) =>
  emitters.map((emitter) => apertureOf(emitter, lengthM)),
);

/** From the phase centre to the antenna's upper end, which is the last part to go behind a roof's edge. */
export const riseOf = (apertures: Aperture[]): number => maxOf(apertures, ({ longM }) => longM) / 2;

/** The mean of F²/R² over a line source. Since dz/R² = dα/ρ, it is one difference of the pattern's integral. */
function spread(integral: Float64Array, levelM: number, downM: number, lengthM: number): number {
  const toBottom = lookUp(integral, verticalCell(levelM, downM - lengthM / 2));
  return Math.abs(lookUp(integral, verticalCell(levelM, downM + lengthM / 2)) - toBottom) / (levelM * lengthM);
}

/** The envelope's counterpart of F²(α)·F²(φ)/R². */
export function powerAt(aperture: Aperture, { ahead, right, down }: Offset): number {
  const { emitter, shortM, longM, kind, farM, focusLoss, integral, integralBehind, logarithm } = aperture;
  const levelM = Math.max(MIN_DISTANCE_M, Math.sqrt(ahead ** 2 + right ** 2));
  const distanceSquared = levelM ** 2 + down ** 2;
  const cosSquared = levelM ** 2 / distanceSquared;
  const nearness = farM ** 2 / (farM ** 2 + distanceSquared);
  const margin = 1 + (RIPPLE - 1) * nearness;
  if (emitter.pattern.kind === 'dish') {
    // Gain that is lost to defocusing is still power in the beam close to the dish.
    const lift = margin * (1 + (focusLoss - 1) * nearness);
    return (lift * dishPowerAt(emitter, emitter.pattern, { ahead, right, down })) / distanceSquared;
  }
  // Diffraction blurs the edges of the beam by a Fresnel zone.
  const blurM = Math.min(aperture.mostBlurM, Math.sqrt(emitter.wavelengthM * Math.sqrt(distanceSquared)));
  let power = Math.max(margin * spread(integral, levelM, down, shortM), spread(integral, levelM, down, longM + blurM));
  if (kind === 'tapered') {
    // Low side lobes need the waves from both ends to cancel. Close by, the nearer end's wave is the stronger.
    // A tier's field falls as cos α, and its reflector's share by about as much again.
    const fromEnd = (belowM: number): number => levelM / (levelM ** 2 + belowM ** 2);
    const wave = ((fromEnd(down - longM / 2) - fromEnd(down + longM / 2)) * emitter.wavelengthM) / (2 * longM);
    power += margin * cosSquared * wave ** 2;
  }
  power *= horizontalPowerAt(logarithm, horizontalCell(ahead, right), Math.sqrt(cosSquared));
  if (ahead < 0 && integralBehind !== NO_TABLE) {
    // A reflector does not shape the back radiation as it does the front; the file's back half says how it does.
    power = Math.max(power, margin * spread(integralBehind, levelM, down, shortM));
  }
  if (aperture.slanted) {
    // Between the two cuts one of the ±45° dipoles is seen more nearly broadside, and gives up to twice as much.
    // The datasheet holds within the main lobe, so this stops at half power.
    const broadside = 1 + (2 * Math.abs(right * down)) / (distanceSquared + ahead ** 2);
    power = Math.max(power, Math.min(power * broadside, 0.5 / distanceSquared));
  }
  if (kind !== 'boom') return power;
  // One tier's beam is round: the horizontal cut holds at the true off-axis angle, times a dipole's cos²α.
  const offAxis = horizontalCell(ahead, (right < 0 ? -1 : 1) * Math.sqrt(right ** 2 + down ** 2));
  return Math.max(power, (margin * Math.exp(lookUp(logarithm, offAxis)) * cosSquared) / distanceSquared);
}
