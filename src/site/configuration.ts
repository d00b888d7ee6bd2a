/**
 * A short code for all that makes the antennas' field. Readings carry the code under which they were taken. Site files
 * keep it, so it is made of physical figures alone, and must come out the same in every later release.
 */

import { horizontalPower, type Pattern, verticalPower } from '../antenna/cuts.js';
import { wholeNumbers } from '../base/lists.js';
import { round } from '../base/numbers.js';
import type { Antenna } from './site.js';

/** In radians, so that no sample falls on a file's round figures, which could be rounded either way. */
const STEP_RAD = 0.0087;

function patternFigures(pattern: Pattern): number[] {
  if (pattern.kind === 'dish') return [pattern.diameterM];
  const vertical = wholeNumbers(-180, 180).map((i) => verticalPower(pattern.vertical, (i + 0.37) * STEP_RAD));
  const horizontal = wholeNumbers(-180, 179).map((i) => horizontalPower(pattern.horizontal, (i + 0.37) * 2 * STEP_RAD));
  return [...vertical, ...horizontal].map(Math.sqrt);
}

/** Fowler, Noll and Vo's FNV-1a, of 64 bits. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++) hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}

/** Names and order do not count. The letter keeps a spreadsheet from taking it for a number. */
export function configurationOf(antennas: Antenna[]): string {
  const lines = antennas.flatMap(({ position, heightM, azimuthDeg, mechanicalDowntiltDeg, transmitters }) =>
    transmitters.map(({ frequencyMhz, powerW, count, lossDb, gainDbi, dutyFactor, pattern }) => {
      const placement = [...position, heightM, azimuthDeg, mechanicalDowntiltDeg];
      const signal = [frequencyMhz, Math.log10(powerW * count), lossDb, gainDbi, dutyFactor];
      return [...placement, ...signal, ...patternFigures(pattern)].map((figure) => round(figure, 3)).join();
    }),
  );
  return `K${hashOf(lines.sort().join(';')).slice(0, 12).toUpperCase()}`;
}
