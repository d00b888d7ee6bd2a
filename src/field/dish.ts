/**
 * A round aperture with parabolic illumination on a −10 dB pedestal, near and far.
 * Coordinates: u = π·d·sinθ/λ, and nearness = (2d²/λ)/R, which is 1/x in МУК 4.3.3921-23.
 */

import { fromDb, toDb } from '../base/numbers.js';

/** The field falls as 1 − TAPER·(r/a)² across the aperture. */
const TAPER = 1 - 10 ** (-10 / 20);
const MEAN_FIELD = 1 - TAPER / 2;
/** Gain of this illumination over that of a uniform one. */
export const TAPER_EFFICIENCY = MEAN_FIELD ** 2 / (1 - TAPER + TAPER ** 2 / 3);

/** Lower bounds of the side-lobe envelope in dB: МУК 4.3.3921-23, annex 2, table 1. */
const FLOOR_U = [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 30];
const FLOOR_NEARNESS = [1, 1 / 0.15, 1 / 0.1];
const FLOOR_DB = [
  [0, -4.6, -16.2, -21.9, -25.4, -27.5, -29.4, -30.9, -32.3, -33.5, -34.8, -36.9, -41.0],
  [0, -4.12, -9.46, -15.1, -19.6, -22.3, -24.7, -26.6, -28.7, -30.1, -31.7, -34.2, -38.4],
  [0, -2.82, -5.65, -9.16, -12.1, -15.3, -19.1, -21.9, -24.2, -26.0, -27.9, -30.0, -35.4],
];

const LAST_U = 30;
const LAST_NEARNESS = 10;
const PER_U = 8;
const PER_NEARNESS = 3;
const COLUMNS = LAST_U * PER_U + 2;

/** Gain on the axis over the far-field gain: the Fresnel integral of the aperture, in closed form. */
function fresnelGain(nearness: number): number {
  const h = (Math.PI / 16) * nearness; // half of the phase lag at the rim
  if (h < 1e-3) return 1;
  const sine = Math.sin(h);
  return (sine / h) ** 2 + ((TAPER / MEAN_FIELD) * ((sine - h * Math.cos(h)) / (2 * h * h))) ** 2;
}

function findPeakNearness(): number {
  let nearness = 1;
  while (fresnelGain(nearness + 0.01) * (nearness + 0.01) ** 2 > fresnelGain(nearness) * nearness ** 2)
    nearness += 0.01;
  return nearness;
}

/** The PFD on the axis peaks here, and swings between this level and deep dips closer in. The peak is held. */
const PEAK_NEARNESS = findPeakNearness();
const PEAK_LEVEL = fresnelGain(PEAK_NEARNESS) * PEAK_NEARNESS ** 2;

const SINES = Array.from({ length: 16 }, (_, i) => Math.sin(((i + 0.5) * Math.PI) / 32));

/** J₀ from its integral, for arguments up to about 40. */
function besselJ0(x: number): number {
  let sum = 0;
  for (let i = 0; i < 16; i++) sum += Math.cos(x * SINES[i]);
  return sum / 16;
}

function interpolate(xs: number[], ys: number[], x: number): number {
  const i = Math.max(
    0,
    Math.min(
      xs.length - 2,
      xs.findLastIndex((node) => node <= x),
    ),
  );
  return ys[i] + ((ys[i + 1] - ys[i]) * Math.max(0, x - xs[i])) / (xs[i + 1] - xs[i]);
}

/** Power relative to the axis, by nearness and u: the aperture integral with its nulls filled, and at least the floor. */
function tabulateLobes(): Float64Array {
  const RINGS = 48;
  const radii = Array.from({ length: RINGS }, (_, ring) => (ring + 0.5) / RINGS);
  const besselSteps = Float64Array.from({ length: 64 * (LAST_U + 1) }, (_, step) => besselJ0(step / 64));
  const bessel = new Float64Array(COLUMNS * RINGS).map((_, at) => {
    const step = (64 * Math.floor(at / RINGS) * radii[at % RINGS]) / PER_U;
    return besselSteps[step | 0] + (step % 1) * (besselSteps[(step | 0) + 1] - besselSteps[step | 0]);
  });
  const floors = Array.from({ length: COLUMNS }, (_, i) => FLOOR_DB.map((row) => interpolate(FLOOR_U, row, i / PER_U)));
  const rows = LAST_NEARNESS * PER_NEARNESS + 2;
  const table = new Float64Array(rows * COLUMNS);
  for (let row = 0; row < rows; row++) {
    const nearness = row / PER_NEARNESS;
    const feedRe = radii.map((r) => r * (1 - TAPER * r * r) * Math.cos((Math.PI / 8) * nearness * r * r));
    const feedIm = radii.map((r) => r * (1 - TAPER * r * r) * Math.sin((Math.PI / 8) * nearness * r * r));
    const powerAt = (column: number): number => {
      let re = 0;
      let im = 0;
      for (let ring = 0; ring < RINGS; ring++) {
        re += feedRe[ring] * bessel[column * RINGS + ring];
        im += feedIm[ring] * bessel[column * RINGS + ring];
      }
      return re * re + im * im;
    };
    const onAxis = powerAt(0);
    for (let column = COLUMNS - 1, outer = 0; column >= 0; column--) {
      const floorDb = interpolate(FLOOR_NEARNESS, floors[column], nearness);
      outer = Math.max(outer, fromDb(Math.max(floorDb, toDb(powerAt(column) / onAxis))));
      table[row * COLUMNS + column] = outer;
    }
  }
  return table;
}

const AXIS_CELLS = 256;
let tables: { lobes: Float64Array; axis: Float64Array; peakNearness: number } | undefined;

/** `axis` is for the kernel: the gain on the axis from far away to the peak. */
export function dishTables(): NonNullable<typeof tables> {
  return (tables ??= {
    lobes: tabulateLobes(),
    axis: Float64Array.from({ length: AXIS_CELLS + 2 }, (_, cell) => fresnelGain((PEAK_NEARNESS * cell) / AXIS_CELLS)),
    peakNearness: PEAK_NEARNESS,
  });
}

function lobePower(nearness: number, u: number): number {
  const { lobes } = dishTables();
  const column = Math.min(u, LAST_U) * PER_U;
  const row = nearness * PER_NEARNESS;
  const at = (row | 0) * COLUMNS + (column | 0);
  const across = column - (column | 0);
  const farther = lobes[at] + across * (lobes[at + 1] - lobes[at]);
  const nearer = lobes[at + COLUMNS] + across * (lobes[at + COLUMNS + 1] - lobes[at + COLUMNS]);
  // Beyond the table the side lobes of a round aperture with a pedestal fall as u⁻³.
  const beyond = u > LAST_U ? LAST_U / u : 1;
  return (farther + (row - (row | 0)) * (nearer - farther)) * beyond * beyond * beyond;
}

/**
 * The dish's counterpart of F²(α)·F²(φ) at a distance: 1 on the axis far away.
 * `sinOffAxis` is sin θ in front of the aperture and 1 behind it.
 */
export function dishPower(
  diameterM: number,
  wavelengthM: number,
  gainLinear: number,
  distanceM: number,
  sinOffAxis: number,
): number {
  const nearness = (2 * diameterM * diameterM) / (wavelengthM * distanceM);
  const axis = nearness > PEAK_NEARNESS ? PEAK_LEVEL / (nearness * nearness) : fresnelGain(nearness);
  // Closer than the table goes, the beam is a cylinder: it keeps its profile in metres, not in angle.
  const held = Math.min(nearness, LAST_NEARNESS);
  const aperture = axis * lobePower(held, (((Math.PI * diameterM) / wavelengthM) * sinOffAxis * held) / nearness);
  // A feed of about 10 dBi is 10 dB down at the rim, so what spills past the rim is about isotropic.
  return aperture + (1 - aperture) / Math.max(1, gainLinear);
}
