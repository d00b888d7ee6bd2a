/** Patterns that a site file describes by formula or by digitised points. */

import { horizontalBeam, verticalBeam } from '../antenna/beam.js';
import { dipoleCut, type HorizontalCut, lineLengthFor, sectorCut, type VerticalCut } from '../antenna/cuts.js';
import { pointsUp, WIDTHS_DIFFER } from '../antenna/inspect.js';
import { asLosses, horizontalCutOf, looksLikeRatios, type Sample } from '../antenna/samples.js';
import { verticalCutOf, widestGapDeg } from '../antenna/samples.js';
import { RAD_PER_DEG, round } from '../base/numbers.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { PatternEntry } from './schema.js';

type VerticalEntry = NonNullable<PatternEntry['vertical']>;
type HorizontalEntry = NonNullable<PatternEntry['horizontal']>;

/** For each kind, the keys that it needs and those that it may have. */
const KEYS: Record<string, [needed: string[], allowed: string[]]> = {
  dipole: [[], ['arm_m']],
  array: [['elements', 'spacing_m'], ['element']],
  line: [[], ['length_m', 'beamwidth_deg', 'element']],
  omni: [[], []],
  sector: [['beamwidth_deg'], ['front_to_back_db']],
  table: [['points'], []],
};

function keysFit(entry: VerticalEntry | HorizontalEntry, cursor: YamlCursor): boolean {
  const [needed, allowed] = KEYS[entry.kind];
  const missing = needed.filter((key) => !(key in entry));
  const foreign = Object.keys(entry).filter((key) => key !== 'kind' && ![...needed, ...allowed].includes(key));
  for (const key of missing) cursor.lacks('yaml.missing_key', { missing: key });
  for (const key of foreign) cursor.at(key).error('site.not_for_kind', { kind: entry.kind });
  return missing.length + foreign.length === 0;
}

function digitised(points: Sample[], cursor: YamlCursor, vertical: boolean): Sample[] | undefined {
  const losses = asLosses(points);
  if (!losses) return cursor.error('pattern.mixed_signs', { vertical });
  const peaksAhead = points.some(([angleDeg, value]) => Math.abs(angleDeg) < 15 && value >= 0.97);
  if (looksLikeRatios(losses) && peaksAhead) return cursor.error('pattern.ratios', { vertical });
  // Datasheets often draw one half of a symmetric pattern.
  const oneSided = [1, -1].some((side) => losses.every(([angleDeg]) => side * angleDeg >= 0 && side * angleDeg <= 180));
  if (oneSided && !vertical) {
    cursor.warn('site.table_mirrored');
    return [...losses, ...losses.map(([angleDeg, lossDb]): Sample => [-angleDeg, lossDb])];
  }
  const gap = widestGapDeg(losses, vertical ? 90 : 180);
  if (gap > (vertical ? 85 : 180)) cursor.warn('site.table_gap', { gap });
  return losses;
}

export interface CutContext {
  wavelengthM: number;
  gainLinear: number;
  tiltDeg: number;
  antennaLengthM: number | undefined;
  horizontal: HorizontalCut | undefined;
}

/** Lobes narrower than the searches' finest step could be missed. */
const MOST_WAVELENGTHS = 120;

/** In wavelengths, for a `line` with neither length nor beamwidth. */
function guessedLineLength(
  { wavelengthM, gainLinear, antennaLengthM, horizontal }: CutContext,
  cursor: YamlCursor,
): number {
  // The paper's eq. 6 is for an omni. A sector owes a part of its gain to its horizontal beam, not to its length.
  const shareOfCircle = horizontal ? horizontalBeam(horizontal).widthDeg / 360 : 1;
  const stated = antennaLengthM !== undefined && antennaLengthM / wavelengthM <= MOST_WAVELENGTHS;
  const length = stated ? antennaLengthM / wavelengthM : (gainLinear * shareOfCircle) / 2;
  const { widthDeg } = verticalBeam({ kind: 'line', length, tiltRad: 0, dipoleElement: false });
  if (stated || shareOfCircle < 1) cursor.warn('site.width_guessed', { width: round(widthDeg, 1), fromLength: stated });
  return length;
}

export function verticalCutFrom(
  entry: VerticalEntry,
  cursor: YamlCursor,
  context: CutContext,
): VerticalCut | undefined {
  if (!keysFit(entry, cursor)) return undefined;
  const { wavelengthM, tiltDeg } = context;
  const shared = { tiltRad: tiltDeg * RAD_PER_DEG, dipoleElement: entry.element === 'dipole' };
  const withinReason = (wavelengths: number, cut: VerticalCut): VerticalCut | undefined =>
    wavelengths > MOST_WAVELENGTHS ? cursor.error('site.too_long', { wavelengths: Math.round(wavelengths) }) : cut;
  switch (entry.kind) {
    case 'table': {
      const losses = digitised(entry.points!, cursor.at('points'), true);
      const cut = losses && verticalCutOf(losses);
      if (cut && pointsUp(verticalBeam(cut)))
        cursor.at('points').warn('pattern.odd_tilt', { tilt: round(verticalBeam(cut).peakDeg, 1) });
      return cut;
    }
    case 'dipole': {
      const arm = (entry.arm_m ?? wavelengthM / 4) / wavelengthM;
      return withinReason(2 * arm, dipoleCut(Math.max(arm, 1e-3), shared.tiltRad));
    }
    case 'array': {
      const spacing = entry.spacing_m! / wavelengthM;
      return withinReason((entry.elements! - 1) * spacing, {
        kind: 'array',
        elements: entry.elements!,
        spacing,
        ...shared,
      });
    }
    case 'line': {
      const fromWidth = entry.beamwidth_deg ? lineLengthFor(entry.beamwidth_deg) : undefined;
      const length = entry.length_m ? entry.length_m / wavelengthM : (fromWidth ?? guessedLineLength(context, cursor));
      if (fromWidth && length > WIDTHS_DIFFER * fromWidth)
        cursor.at('beamwidth_deg').warn('site.width_differs', { stated: entry.beamwidth_deg, length: entry.length_m });
      return withinReason(length, { kind: 'line', length, ...shared });
    }
  }
}

export function horizontalCutFrom(entry: HorizontalEntry, cursor: YamlCursor): HorizontalCut | undefined {
  if (!keysFit(entry, cursor)) return undefined;
  if (entry.kind === 'omni') return { kind: 'omni' };
  if (entry.kind === 'sector') return sectorCut(entry.beamwidth_deg!, entry.front_to_back_db ?? 25);
  const losses = digitised(entry.points!, cursor.at('points'), false);
  return losses && horizontalCutOf(losses);
}
