/** Radiation patterns as plain data, and their values. Every value here is a power ratio, F². */

import { RAD_PER_DEG } from '../base/numbers.js';

/** Loss below the peak at ascending angles that cover the whole cut: −90…90° vertically, −180…180° horizontally. */
export interface TableCut {
  kind: 'table';
  anglesDeg: number[];
  lossDb: number[];
  /** The back half of a vertical cut, by depression, where it is known. Only the envelope uses it. */
  behind?: TableCut;
  /** For the worst case of several tilts, one of the cuts: its beam, not this wider one, tells the antenna's size. */
  member?: VerticalCut;
}

/** Lengths are in wavelengths. Angles are depressions: positive downwards. */
export type VerticalCut =
  | TableCut
  | { kind: 'dipole'; arm: number; peakField: number; tiltRad: number }
  | { kind: 'array'; elements: number; spacing: number; tiltRad: number; dipoleElement: boolean }
  | { kind: 'line'; length: number; tiltRad: number; dipoleElement: boolean };

/** Angles run clockwise from the boresight, seen from above. */
export type HorizontalCut = TableCut | { kind: 'omni' } | { kind: 'sector'; exponent: number; floorPower: number };

export interface TwoCutPattern {
  kind: 'cuts';
  vertical: VerticalCut;
  horizontal: HorizontalCut;
}

export interface DishSweep {
  asideDeg: number;
  downtiltDeg: [number, number];
}

export interface DishPattern {
  kind: 'dish';
  diameterM: number;
  /** For a dish that moves: how far it turns to each side, and its least and greatest downtilt. Its frame is then level. */
  sweep?: DishSweep;
}

export type Pattern = TwoCutPattern | DishPattern;

/** The antenna's own cut, where this one is a worst case of several. */
export const ownCut = (cut: VerticalCut): VerticalCut =>
  cut.kind === 'table' && cut.member ? ownCut(cut.member) : cut;

export const wavelengthM = (frequencyMhz: number): number => 299.792458 / frequencyMhz;

/** Linear in dB between samples. */
export function tableLossDb({ anglesDeg, lossDb }: TableCut, angleDeg: number): number {
  let low = 0;
  let high = anglesDeg.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (anglesDeg[middle] <= angleDeg) low = middle;
    else high = middle;
  }
  const share = (angleDeg - anglesDeg[low]) / (anglesDeg[high] - anglesDeg[low]);
  return lossDb[low] + share * (lossDb[high] - lossDb[low]);
}

const tablePower = (cut: TableCut, angleRad: number): number =>
  Math.exp((-Math.LN10 / 10) * tableLossDb(cut, angleRad / RAD_PER_DEG));

/** Field of a centre-fed dipole with arms `arm` wavelengths long, before normalising (paper, eq. 3). */
function dipoleField(arm: number, angleRad: number): number {
  const kl = 2 * Math.PI * arm;
  const cosine = Math.abs(Math.cos(angleRad));
  return cosine < 1e-7 ? 0 : Math.abs(Math.cos(kl * Math.sin(angleRad)) - Math.cos(kl)) / cosine;
}

export function dipoleCut(arm: number, tiltRad: number): VerticalCut {
  // An arm over 0.72 λ has its peak off the broadside, so the peak is searched for.
  let peakField = 0;
  for (let step = 0; step < 4500; step++) peakField = Math.max(peakField, dipoleField(arm, 0.02 * step * RAD_PER_DEG));
  return { kind: 'dipole', arm, peakField, tiltRad };
}

/** cosⁿφ at half power on the beam's edge (paper, eq. 7 and 8). `beamwidthDeg` is under 180. */
export function sectorCut(beamwidthDeg: number, frontToBackDb: number): HorizontalCut {
  const exponent = Math.log(Math.SQRT1_2) / Math.log(Math.cos((beamwidthDeg / 2) * RAD_PER_DEG));
  return { kind: 'sector', exponent, floorPower: 10 ** (-frontToBackDb / 10) };
}

/** Length in wavelengths of the uniform line that has this half-power beamwidth. */
export function lineLengthFor(beamwidthDeg: number): number {
  return 0.443 / Math.sin((beamwidthDeg / 2) * RAD_PER_DEG);
}

/** F²(α) at a depression of −π/2…π/2 in the antenna's own frame. */
export function verticalPower(cut: VerticalCut, depressionRad: number): number {
  if (cut.kind === 'table') return tablePower(cut, depressionRad);
  if (cut.kind === 'dipole') return (dipoleField(cut.arm, depressionRad - cut.tiltRad) / cut.peakField) ** 2;
  const sine = Math.sin(depressionRad - cut.tiltRad);
  let field: number;
  if (cut.kind === 'array') {
    // The exact array factor: the paper's small-angle form (eq. 4) lacks the grating lobes that point at the roof.
    const u = Math.PI * cut.spacing * sine;
    field = Math.abs(Math.sin(u)) < 1e-9 ? 1 : Math.sin(cut.elements * u) / (cut.elements * Math.sin(u));
  } else {
    const u = Math.PI * cut.length * sine; // paper, eq. 5
    field = u === 0 ? 1 : Math.sin(u) / u;
  }
  return (cut.dipoleElement ? field * dipoleField(0.25, depressionRad) : field) ** 2;
}

/** F²(φ) at −π…π from the boresight. */
export function horizontalPower(cut: HorizontalCut, bearingRad: number): number {
  if (cut.kind === 'table') return tablePower(cut, bearingRad);
  if (cut.kind === 'omni') return 1;
  const cosine = Math.cos(bearingRad);
  return cosine > 0 ? Math.max(cut.floorPower, cosine ** (2 * cut.exponent)) : cut.floorPower;
}
