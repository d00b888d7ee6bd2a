/** Which differences between two revisions a consultant needs to see first. */

import { type Language, say } from '../../base/messages.js';
import { parseNumber } from '../../base/numbers.js';
import type { Comparison, Difference } from '../protocol.js';

/** A tenth of the usual public limit. */
const LEAST_UW_CM2 = 1;
const LEAST_CHANGE = 0.05;
const MOST_LEVELS = 8;

const figuresOf = ({ before, after }: Difference): number[] =>
  [before, after].map((text) => parseNumber(text ?? '') ?? 0);
const higherOf = (row: Difference): number => Math.max(...figuresOf(row));

export function byWeight(
  inputs: Difference[],
  results: Difference[],
  language: Language,
): Pick<Comparison, 'rows' | 'minor'> {
  const isLevel = ({ unit }: Difference): boolean => unit.trim() === say(language, 'diff.unit_pfd').trim();
  const levels = results.filter(isLevel).sort((a, b) => higherOf(b) - higherOf(a));
  const major = levels
    .filter((row) => higherOf(row) >= LEAST_UW_CM2 && Math.min(...figuresOf(row)) < (1 - LEAST_CHANGE) * higherOf(row))
    .slice(0, MOST_LEVELS);
  const isOfSector = ({ subject, quantity }: Difference): boolean =>
    subject !== say(language, 'diff.result') &&
    ['zone_length', 'zone_lowest'].some((name) => quantity === say(language, `diff.${name}`));
  return {
    rows: [...results.filter((row) => !isLevel(row) && !isOfSector(row)), ...inputs, ...major],
    minor: [...results.filter(isOfSector), ...levels.filter((row) => !major.includes(row))],
  };
}
