/**
 * The powers at which a lapsed protocol was taken, if nothing but powers has changed since. A set of powers is the right
 * one if today's antennas, given those powers, have the protocol's code.
 */

import { LOW_START, lowHalfAfter, lowHalfOver } from '../base/fnv.js';
import { groupBy } from '../base/lists.js';
import { round } from '../base/numbers.js';
import { asText, codeOf, type Line, linesOf } from './configuration.js';
import type { Antenna, Measurement } from './site.js';

/** Each transmitter's power times its count, in the order of the site file. */
export const powersOf = (antennas: Antenna[]): number[] =>
  antennas.flatMap(({ transmitters }) =>
    transmitters.map(({ powerW, count }) => Number((powerW * count).toPrecision(9))),
  );

const hasCode = (lines: Line[], logPowers: number[], code: string): boolean =>
  codeOf(lines.map((line, i) => ({ ...line, logPower: logPowers[i] }))) === code;

/** The same test, quick enough for a hundred thousand tries: 16 bits of the code rule out nearly all of them. */
function quickTest(lines: Line[], code: string): (logPowers: number[]) => boolean {
  const tails = new Map(lines.map(({ after }) => [after, lowHalfOver(after)]));
  const digits = new Map<number, string>();
  const digitsOf = (log: number): string => digits.get(log) ?? digits.set(log, asText([log])).get(log)!;
  // The code sorts its lines, and only those that start alike can change places with their powers.
  const groups = [...groupBy(lines.keys(), (i) => lines[i].before)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([before, indices], rank) => ({ indices, head: lowHalfOver(before), isFirst: rank === 0 }));
  const tailOf = lines.map(({ after }) => tails.get(after)!);
  const wanted = parseInt(code.slice(-4), 16);
  return (logPowers) => {
    const restOf = (i: number): string => digitsOf(logPowers[i]) + lines[i].after;
    let low = LOW_START;
    for (const { indices, head, isFirst } of groups) {
      const sorted = indices.length > 1 ? indices.toSorted((a, b) => (restOf(a) < restOf(b) ? -1 : 1)) : indices;
      for (const i of sorted) {
        if (!isFirst || i !== sorted[0]) low = lowHalfAfter(low, ';');
        low = tailOf[i](lowHalfAfter(head(low), digitsOf(logPowers[i])));
      }
    }
    return low >>> 16 === wanted && hasCode(lines, logPowers, code);
  };
}

/** The transmitters whose power is usually changed together: all, an operator's, an antenna's, a band's, or one. */
function usualGroups(antennas: Antenna[]): number[][] {
  const traits = antennas.flatMap(({ id, operator, transmitters }) =>
    transmitters.map(({ frequencyMhz }, t) => ['all', operator, id, frequencyMhz, `${t} ${id}`]),
  );
  const groups = traits[0].flatMap((_, trait) => [...groupBy(traits.keys(), (i) => traits[i][trait]).values()]);
  return [...new Map(groups.map((group) => [group.join(), group])).values()];
}

/** The code holds a power's logarithm to a thousandth. Changes of up to 20 dB are tried. */
const [STEPS_IN_DECADE, MOST_STEPS] = [1000, 2000];

/** Tries one common factor on a group, at every value that gives another code. */
function withCommonFactor(lines: Line[], group: number[], isRight: (logs: number[]) => boolean): number[] | undefined {
  const exact = lines.map(({ logPower }) => logPower * STEPS_IN_DECADE);
  // Within one step, each member's rounded figure goes up at a point of its own.
  const jumps = [...new Set(group.map((i) => Math.ceil(exact[i] + 0.5) - exact[i] - 0.5))].sort((a, b) => a - b);
  const offsets = jumps.map((jump, j) => (jump + (jumps[j + 1] ?? jumps[0] + 1)) / 2);
  const logs = lines.map(({ logPower }) => logPower);
  for (let step = -MOST_STEPS; step <= MOST_STEPS; step++)
    for (const offset of offsets) {
      for (const i of group) logs[i] = Math.round(exact[i] + step + offset) / STEPS_IN_DECADE;
      if (isRight(logs)) return logs;
    }
  return undefined;
}

/** The roundest power that has this logarithm, as the code rounds it. */
const roundestPower = (logPower: number): number =>
  [1, 2, 3, 4]
    .map((digits) => Number((10 ** logPower).toPrecision(digits)))
    .find((watts) => round(Math.log10(watts), 3) === logPower) ?? 10 ** logPower;

/** As `powersOf` gives them. A protocol that an import wrote has them on record; for another they are searched for. */
export function earlierPowers(
  antennas: Antenna[],
  { configuration: code, powersW }: Measurement,
): number[] | undefined {
  if (!code || !/^K[\dA-F]{12}$/.test(code)) return undefined;
  const lines = linesOf(antennas);
  if (powersW?.length === lines.length && hasCode(lines, powersW.map(Math.log10), code)) return powersW;
  const isRight = quickTest(lines, code);
  for (const group of usualGroups(antennas)) {
    const logs = withCommonFactor(lines, group, isRight);
    if (logs) return powersOf(antennas).map((watts, i) => (group.includes(i) ? roundestPower(logs[i]) : watts));
  }
  return undefined;
}
