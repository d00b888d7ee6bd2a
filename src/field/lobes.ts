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
import { cached, once } from '../base/cached.js';
import { clamp, fromDb, RAD_PER_DEG } from '../base/numbers.js';
import { anglesOf, horizontalCell, lookUp } from './tables.js';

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
/** In wavelengths: 1/(1 + sin 14°), the widest that keeps a grating lobe out over a panel's range of tilts. */
const TIER_SPACING = 0.8;
/** Two tiers that far apart already make a beam this narrow, so a wider one comes from a single tier. */
const SINGLE_TIER_WIDTH_DEG = 30;
/** A slanted dipole a quarter wave before a flat reflector has a beam this wide, up and down as well as across. */
const PANEL_TIER_WIDTH_RAD = Math.PI / 2;

/** The usual parabola, 12·widths² dB. Past half power the loss goes on along its tangent, as a diffracted wave decays. */
const beamPower = (widths: number): number => fromDb(widths > 0.5 ? 3 - 12 * widths : -12 * widths ** 2);

/** The vertical cut of one tier. A collinear is alike all round its axis, so it sends nothing along it. */
const TIER_CUTS = {
  panel: once(() => anglesOf('vertical').map((angleRad) => beamPower(Math.abs(angleRad) / PANEL_TIER_WIDTH_RAD))),
  collinear: once(() => anglesOf('vertical').map((angleRad) => Math.cos(angleRad) ** 2)),
};

type Tier = keyof typeof TIER_CUTS;

/**
 * A `line` stands for N real tiers. Their side lobes peak at 1/(N·sin u)², with u = π·spacing·(sin α − sin tilt), so
 * they stop falling at 1/N² and then rise towards the grating lobe. One tier's own cut multiplies that.
 */
function withTierFloor(whole: VerticalCut, tier: Tier, table: Float64Array): Float64Array {
  const cut = ownCut(whole);
  if (cut.kind !== 'line') return table;
  const anglesRad = anglesOf('vertical');
  const dipole = cut.dipoleElement && anglesRad.map((angleRad) => verticalPower({ ...cut, length: 0 }, angleRad));
  const { widthDeg } = verticalBeam(cut);
  if (widthDeg > SINGLE_TIER_WIDTH_DEG)
    return table.map((power, i) => Math.max(power, FIRST_SIDE_LOBE * (dipole ? dipole[i] : 1)));
  // The table may be the worst case of a range of tilts; its beam's edges tell the first and the last.
  const [isInBeam, halfRad] = [(power: number): boolean => power >= 0.5, (widthDeg / 2) * RAD_PER_DEG];
  const leastSine = Math.sin(anglesRad[table.findIndex(isInBeam)] + halfRad);
  const mostSine = Math.sin(anglesRad[table.findLastIndex(isInBeam)] - halfRad);
  const [tiers, tierCut] = [cut.length / TIER_SPACING, dipole || TIER_CUTS[tier]()];
  return table.map((power, i) => {
    const sine = Math.sin(anglesRad[i]);
    const u = Math.PI * clamp(TIER_SPACING * Math.max(sine - leastSine, mostSine - sine), 0.5, 1);
    return Math.max(power, tierCut[i] / Math.max(1, (tiers * Math.sin(u)) ** 2));
  });
}

const integralsOf = cached((_: VerticalCut): Partial<Record<Tier, Float64Array>> => ({}));

/** ∫F²(α)dα of the filled vertical cut from the zenith, cell by cell. */
export function verticalIntegral(cut: VerticalCut, tier: Tier): Float64Array {
  const known = integralsOf(cut);
  if (known[tier]) return known[tier];
  const anglesRad = anglesOf('vertical');
  const filled = withTierFloor(cut, tier, fillBetweenLobes(anglesRad.map((angleRad) => verticalPower(cut, angleRad))));
  const integral = new Float64Array(filled.length);
  for (let i = 1; i < filled.length; i++)
    integral[i] = integral[i - 1] + ((filled[i] + filled[i - 1]) / 2) * (anglesRad[i] - anglesRad[i - 1]);
  return (known[tier] = integral);
}

/**
 * cosⁿφ fits a sector's main lobe, but falls to nothing at 90°, where waves around the reflector's edges keep a real
 * panel only 10 to 15 dB down. What leaks through to the back adds to those waves. A narrow beam comes from a row of
 * columns, whose side lobes lie anywhere in the front half.
 */
function sectorWithSkirts(cut: HorizontalCut & { kind: 'sector' }): Float64Array {
  const widthRad = horizontalBeam(cut).widthDeg * RAD_PER_DEG;
  return anglesOf('horizontal').map((angleRad) => {
    const widths = Math.abs(angleRad) / widthRad;
    if (widths <= 0.5) return horizontalPower(cut, angleRad);
    // The weights keep half power at the beam's edge.
    const skirt = cut.floorPower + (1 - 2 * cut.floorPower) * beamPower(widths);
    const sideLobe = FIRST_SIDE_LOBE * Math.min(1, beamPower(widths) / beamPower(Math.PI / 2 / widthRad));
    return Math.max(horizontalPower(cut, angleRad), skirt, sideLobe);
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

const BORESIGHT_CELL = horizontalCell(1, 0);

/**
 * F²(φ) at a depression α, from `horizontalLogarithm`. Straight down there is no front or back: paths across the panel
 * shrink by cos α, and with them the loss in dB around its edges. In front, its beam widens by as much.
 * It never grows towards the back or towards the horizon.
 */
export function horizontalPowerAt(logarithm: Float64Array, cell: number, cosine: number): number {
  const around = cosine * lookUp(logarithm, cell);
  const widened = lookUp(logarithm, BORESIGHT_CELL + cosine * (cell - BORESIGHT_CELL));
  // 1 in the front half, and 0 straight behind, where the two sides meet.
  const frontness = Math.min(1, 2 - 2 * Math.abs(cell / BORESIGHT_CELL - 1));
  return Math.exp(around + frontness * Math.max(0, widened - around));
}

export interface Build {
  /** The shorter and the longer of the stated length and the one that the beamwidth needs. */
  shortM: number;
  longM: number;
  /**
   * `tapered`: a stack with measured side lobes, which may be low. The formulas are for uniform stacks, whose side
   * lobes are their ends' waves in full. `boom`: one directional tier, such as a Yagi.
   */
  kind: 'tapered' | 'boom' | 'plain';
  /** A directional antenna's elements lean by ±45°, unless the site file says that they are plain dipoles. */
  slanted: boolean;
  tier: Tier;
}

/** A multi-band panel is often longer than one band's array, and a stated length may be the radiators' alone. */
export function buildOf(
  { vertical, horizontal }: TwoCutPattern,
  wavelengthM: number,
  gainLinear: number,
  statedM: number | undefined,
): Build {
  const cut = ownCut(vertical);
  const { widthDeg } = verticalBeam(cut);
  const inferredM = wavelengthM * lineLengthFor(Math.min(180, widthDeg));
  const lengthsM = [inferredM, statedM ?? inferredM];
  const stacked = widthDeg <= SINGLE_TIER_WIDTH_DEG;
  const directional = horizontalBeam(horizontal).widthDeg < 360;
  const kind = stacked ? (cut.kind === 'table' ? 'tapered' : 'plain') : directional ? 'boom' : 'plain';
  const upright = cut.kind === 'dipole' || (cut.kind !== 'table' && cut.dipoleElement);
  // `omni` may stand for a panel of unknown azimuth. A bare line's gain is 2·L/λ, and a reflector at least doubles it.
  const tier = directional || gainLinear >= (4 * inferredM) / wavelengthM ? 'panel' : 'collinear';
  return { shortM: Math.min(...lengthsM), longM: Math.max(...lengthsM), kind, slanted: directional && !upright, tier };
}
