/** Electrical tilt: one value, or a range over which the worst case is taken. */

import { type Variant, worstCase } from '../antenna/worst-case.js';
import type { Radiation } from './patterns.js';

/** From and to, in degrees down; equal for a single tilt. */
export type TiltRange = [number, number];

export function tiltRangeOf(written: number | [number, number]): TiltRange {
  return typeof written === 'number' ? [written, written] : [Math.min(...written), Math.max(...written)];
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
