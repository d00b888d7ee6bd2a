/** Electrical tilt: one value, or a range over which the worst case is taken. */

import { verticalBeam } from '../antenna/beam.js';
import type { VerticalCut } from '../antenna/cuts.js';
import { tiltToleranceDeg } from '../antenna/inspect.js';
import { turned } from '../antenna/samples.js';
import { round } from '../base/numbers.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { type Variant, worstCase } from '../antenna/worst-case.js';
import type { Radiation, Stated, TiltRange } from './radiation.js';

export function tiltRangeOf(written: number | [number, number]): TiltRange {
  return typeof written === 'number' ? [written, written] : [Math.min(...written), Math.max(...written)];
}

/** A measured cut holds a tilt of its own. Where another is stated, the cut is turned to that. */
export function atStatedTilt(
  cut: VerticalCut,
  stated: Stated,
  owner: YamlCursor,
): { vertical: VerticalCut; tiltDeg: number } {
  if (cut.kind !== 'table') return { vertical: cut, tiltDeg: stated.tiltDeg ?? 0 };
  const beam = verticalBeam(cut);
  const found = round(beam.peakDeg, 1);
  const { tiltDeg = found, nominalTiltDeg } = stated;
  // A peak is known to half a sample. A pattern measured at the stated setting may peak a little farther off it.
  const toleranceDeg = tiltDeg === nominalTiltDeg ? tiltToleranceDeg(beam) : Math.max(0.5, beam.widthDeg / 16);
  if (Math.abs(tiltDeg - found) <= toleranceDeg) return { vertical: cut, tiltDeg };
  const code = tiltDeg < 0 && found >= 0 ? 'site.tilt_reversed' : 'site.tilt_differs';
  owner.at('electrical_downtilt_deg').warn(code, { stated: tiltDeg, found });
  return { vertical: turned(cut, tiltDeg - found), tiltDeg };
}

/**
 * The worst case of patterns over a range. Each is turned towards its neighbours until they meet half-way, so that
 * the tilts between the measured ones are covered too. `radiations` hold single tilts.
 */
export function overRange(radiations: Radiation[], [fromDeg, toDeg]: TiltRange): Radiation {
  const tilts = [...new Set(radiations.map((radiation) => radiation.downtiltDeg[0]))].sort((a, b) => a - b);
  const variants = radiations.flatMap(({ pattern, gainDbi, downtiltDeg: [ownDeg] }): Variant[] => {
    const rank = tilts.indexOf(ownDeg);
    const low = Math.max(fromDeg, (ownDeg + (tilts[rank - 1] ?? -Infinity)) / 2);
    const high = Math.min(toDeg, (ownDeg + (tilts[rank + 1] ?? Infinity)) / 2);
    return pattern.kind === 'cuts' && low <= high
      ? [{ pattern, gainDbi, shiftDeg: [low - ownDeg, high - ownDeg] }]
      : [];
  });
  if (variants.length === 0) return radiations[0];
  const files = [...new Set(radiations.flatMap(({ origin }) => origin.file ?? []))];
  const origin =
    radiations.length === 1
      ? radiations[0].origin
      : { file: files.join(', ') || undefined, mirrored: radiations.some((r) => r.origin.mirrored) };
  const { pattern, gainDbi } = worstCase(variants);
  return { pattern, gainDbi, downtiltDeg: [fromDeg, toDeg], origin };
}
