/**
 * A short code for all that makes the antennas' field. Readings carry the code under which they were taken. Site files
 * keep it, so it is made of physical figures alone, and must come out the same in every later release.
 */

import { horizontalPower, type Pattern, verticalPower } from '../antenna/cuts.js';
import { cached } from '../base/cached.js';
import { fnv1a } from '../base/fnv.js';
import { wholeNumbers } from '../base/lists.js';
import { round } from '../base/numbers.js';
import type { Antenna } from './site.js';

/** In radians, so that no sample falls on a file's round figures, which could be rounded either way. */
const STEP_RAD = 0.0087;

export const asText = (figures: number[]): string => figures.map((figure) => round(figure, 3)).join();

export const patternText = cached((pattern: Pattern): string => {
  if (pattern.kind === 'dish')
    return asText([
      pattern.diameterM,
      ...(pattern.sweep ? [pattern.sweep.asideDeg, ...pattern.sweep.downtiltDeg] : []),
    ]);
  const vertical = wholeNumbers(-180, 180).map((i) => verticalPower(pattern.vertical, (i + 0.37) * STEP_RAD));
  const horizontal = wholeNumbers(-180, 179).map((i) => horizontalPower(pattern.horizontal, (i + 0.37) * 2 * STEP_RAD));
  return asText([...vertical, ...horizontal].map(Math.sqrt));
});

/** One transmitter in the text that is hashed: its power, and what stands before and after that. */
export interface Line {
  before: string;
  /** The logarithm of power times count. */
  logPower: number;
  after: string;
}

/** In the order of the site file. */
export const linesOf = (antennas: Antenna[]): Line[] =>
  antennas.flatMap(({ position, heightM, azimuthDeg, mechanicalDowntiltDeg, transmitters }) =>
    transmitters.map(({ frequencyMhz, powerW, count, lossDb, gainDbi, dutyFactor, pattern }) => ({
      before: `${asText([...position, heightM, azimuthDeg, mechanicalDowntiltDeg, frequencyMhz])},`,
      logPower: Math.log10(powerW * count),
      after: `,${asText([lossDb, gainDbi, dutyFactor])},${patternText(pattern)}`,
    })),
  );

/** Names and order do not count. The letter keeps a spreadsheet from taking it for a number. */
export function codeOf(lines: Line[]): string {
  const texts = lines.map(({ before, logPower, after }) => before + asText([logPower]) + after);
  return `K${fnv1a(texts.sort().join(';')).slice(0, 12)}`;
}

export const configurationOf = (antennas: Antenna[]): string => codeOf(linesOf(antennas));
