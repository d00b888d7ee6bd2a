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
/** A cosine taper widens a line's beam from 0.886 to 1.189 λ/L, so the same beam takes this much more length. */
const TAPER_GROWTH = 1.189 / 0.886 - 1;

/** The usual shape of a main lobe, at so many beamwidths from its peak. */
const parabola = (widths: number): number => fromDb(-12 * widths ** 2);

/** Past half power the loss goes on along the parabola's tangent, as a diffracted wave decays. */
const beamPower = (widths: number): number => (widths > 0.5 ? fromDb(3 - 12 * widths) : parabola(widths));

const HALF_WAVE_DIPOLE: VerticalCut = { kind: 'dipole', arm: 0.25, peakField: 1, tiltRad: 0 };

/** The vertical cut of one tier. */
const TIER_CUTS = {
  panel: once(() => anglesOf('vertical').map((angleRad) => beamPower(Math.abs(angleRad) / PANEL_TIER_WIDTH_RAD))),
  dipole: once(() => anglesOf('vertical').map((angleRad) => verticalPower(HALF_WAVE_DIPOLE, angleRad))),
};

type Tier = keyof typeof TIER_CUTS;

/**
 * A `line` stands for N real tiers. Their side lobes peak at 1/(N·sin u)², with u = π·spacing·(sin α − sin tilt), so
 * they stop falling at 1/N² and then rise towards the grating lobe. One tier's own cut multiplies that.
 * Their feed may be tapered, which widens the main lobe's foot to the parabola.
 */
function withRealTiers(whole: VerticalCut, tier: Tier, table: Float64Array): Float64Array {
  const cut = ownCut(whole);
  if (cut.kind !== 'line') return table;
  const [anglesRad, tierCut] = [anglesOf('vertical'), TIER_CUTS[tier]()];
  const { widthDeg } = verticalBeam(cut);
  if (widthDeg > SINGLE_TIER_WIDTH_DEG)
    return table.map((power, i) => Math.max(power, FIRST_SIDE_LOBE * (cut.dipoleElement ? tierCut[i] : 1)));
  // The table may be the worst case of a range of tilts; its beam's edges tell the least and the most.
  const [isInBeam, widthRad] = [(power: number): boolean => power >= 0.5, widthDeg * RAD_PER_DEG];
  const leastRad = anglesRad[table.findIndex(isInBeam)] + widthRad / 2;
  const mostRad = anglesRad[table.findLastIndex(isInBeam)] - widthRad / 2;
  const [leastSine, mostSine, tiers] = [Math.sin(leastRad), Math.sin(mostRad), cut.length / TIER_SPACING];
  return table.map((power, i) => {
    const sine = Math.sin(anglesRad[i]);
    const u = Math.PI * clamp(TIER_SPACING * Math.max(sine - leastSine, mostSine - sine), 0.5, 1);
    const widths = Math.max(leastRad - anglesRad[i], anglesRad[i] - mostRad) / widthRad;
    const foot = widths > 0.5 ? parabola(widths) : 0;
    return Math.max(power, foot, tierCut[i] / Math.max(1, (tiers * Math.sin(u)) ** 2));
  });
}

const integralsOf = cached<VerticalCut, Partial<Record<Tier, Float64Array>>>(() => ({}));

/** ∫F²(α)dα of the filled vertical cut from the zenith, cell by cell. */
export function verticalIntegral(cut: VerticalCut, tier: Tier): Float64Array {
  const known = integralsOf(cut);
  if (known[tier]) return known[tier];
  const anglesRad = anglesOf('vertical');
  const filled = withRealTiers(cut, tier, fillBetweenLobes(anglesRad.map((angleRad) => verticalPower(cut, angleRad))));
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
  /** The most that the longer one grows by. A `line`'s lobes hold its ends' waves in full, which leaves only its taper. */
  mostBlurM: number;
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
  const collinear = !directional && gainLinear < (4 * inferredM) / wavelengthM;
  const longM = Math.max(...lengthsM);
  return {
    shortM: Math.min(...lengthsM),
    longM,
    mostBlurM: longM * (stacked && cut.kind === 'line' ? TAPER_GROWTH : 1),
    kind,
    slanted: directional && !upright,
    tier: upright || collinear ? 'dipole' : 'panel',
  };
}
