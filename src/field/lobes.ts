/** Patterns with their nulls filled. A null needs every part of the antenna to cancel, which holds only far away. */

import { horizontalBeam, verticalBeam } from '../antenna/beam.js';
import {
  type HorizontalCut,
  horizontalPower,
  lineLengthFor,
  ownCut,
  type TwoCutPattern,
  type VerticalCut,
  verticalPower,
} from '../antenna/cuts.js';
import { cached } from '../base/cached.js';
import { fromDb, RAD_PER_DEG } from '../base/numbers.js';
import { anglesOf } from './tables.js';

/** Raises each dip to the lower of the two lobes beside it. */
function fillBetweenLobes(table: Float64Array): Float64Array {
  const filled = table.slice();
  for (let i = 1, lastPeak = 0; i < table.length; i++) {
    if (i < table.length - 1 && !(table[i] >= table[i - 1] && table[i] > table[i + 1])) continue;
    const level = Math.min(table[lastPeak], table[i]);
    for (let j = lastPeak; j < i; j++) filled[j] = Math.max(table[j], level);
    lastPeak = i;
  }
  return filled;
}

/** The first side lobe of a uniform line. */
const FIRST_SIDE_LOBE = 0.047;
const TIER_SPACING = 0.9;

/**
 * A `line` stands for a real antenna whose side lobes are not known. Those of N separate tiers stop falling at 1/N²,
 * and a slanted element sends half of that even straight down, unless the site file says that it is a plain dipole.
 */
function withTierFloor(whole: VerticalCut, table: Float64Array): Float64Array {
  const cut = ownCut(whole);
  if (cut.kind !== 'line') return table;
  const floor = Math.min(FIRST_SIDE_LOBE, (TIER_SPACING / cut.length) ** 2 / (cut.dipoleElement ? 1 : 2));
  const element = anglesOf('vertical').map((angleRad) => verticalPower({ ...cut, length: 0 }, angleRad));
  return table.map((power, i) => Math.max(power, floor * element[i]));
}

/** ∫F²(α)dα of the filled vertical cut from the zenith, cell by cell. */
export const verticalIntegral = cached((cut: VerticalCut) => {
  const anglesRad = anglesOf('vertical');
  const filled = withTierFloor(cut, fillBetweenLobes(anglesRad.map((angleRad) => verticalPower(cut, angleRad))));
  const integral = new Float64Array(filled.length);
  for (let i = 1; i < filled.length; i++)
    integral[i] = integral[i - 1] + ((filled[i] + filled[i - 1]) / 2) * (anglesRad[i] - anglesRad[i - 1]);
  return integral;
});

/**
 * cosⁿφ fits a sector's main lobe, but falls to nothing at 90°, where waves around the reflector's edges keep a real
 * panel only 10 to 15 dB down. Past the half-power point the loss goes on along the tangent of the usual parabola,
 * 12·(φ/width)² dB, as a diffracted wave decays.
 */
function sectorWithSkirts(cut: HorizontalCut): Float64Array {
  const widthRad = horizontalBeam(cut).widthDeg * RAD_PER_DEG;
  return anglesOf('horizontal').map((angleRad) => {
    const widths = Math.abs(angleRad) / widthRad;
    return Math.max(horizontalPower(cut, angleRad), widths > 0.5 ? fromDb(3 - 12 * widths) : 0);
  });
}

/** ln F²(φ), never lower than the cut is anywhere farther back on the same side. */
export const horizontalLogarithm = cached((cut: HorizontalCut) => {
  const filled =
    cut.kind === 'sector'
      ? sectorWithSkirts(cut)
      : anglesOf('horizontal').map((angleRad) => horizontalPower(cut, angleRad));
  const last = filled.length - 1;
  for (let i = 1; i < last / 2; i++) {
    filled[i] = Math.max(filled[i], filled[i - 1]);
    filled[last - i] = Math.max(filled[last - i], filled[last - i + 1]);
  }
  return filled.map((power) => Math.log(power + 1e-30));
});

/** Two tiers 0.8 λ apart already make a beam this narrow, so a wider one comes from a single tier. */
const SINGLE_TIER_WIDTH_DEG = 30;

export interface Build {
  /** The shorter and the longer of the stated length and the one that the beamwidth needs. */
  shortM: number;
  longM: number;
  /**
   * `tapered`: a stack with measured side lobes, which may be low. The formulas are for uniform stacks, whose side
   * lobes are their ends' waves in full. `boom`: one directional tier, such as a Yagi.
   */
  kind: 'tapered' | 'boom' | 'plain';
}

/** A multi-band panel is often longer than one band's array, and a stated length may be the radiators' alone. */
export function buildOf(
  { vertical, horizontal }: TwoCutPattern,
  wavelengthM: number,
  statedM: number | undefined,
): Build {
  const { widthDeg } = verticalBeam(ownCut(vertical));
  const inferredM = wavelengthM * lineLengthFor(Math.min(180, widthDeg));
  const lengthsM = [inferredM, statedM ?? inferredM];
  const stacked = widthDeg <= SINGLE_TIER_WIDTH_DEG;
  const directional = horizontalBeam(horizontal).widthDeg < 360;
  const kind = stacked ? (ownCut(vertical).kind === 'table' ? 'tapered' : 'plain') : directional ? 'boom' : 'plain';
  return { shortM: Math.min(...lengthsM), longM: Math.max(...lengthsM), kind };
}
