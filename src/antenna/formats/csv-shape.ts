/** Tells tables of numbers that are not two cuts side by side, so that each is refused for its true cause. */

import type { TextRow } from '../../base/delimited.js';
import { maxOf, minOf, parseNumber } from '../../base/numbers.js';
import { linesOf } from './raw.js';

export const HORIZONTAL = /hor|azim|гориз|гор\.|азим|^(h|az)\b/i;
export const VERTICAL = /vert|elev|верт|мест|^(v|el)\b/i;
const NO_CUT = /freq|phase|cross|x-?pol|частот|фаза|кросс/i;

const spanOf = (values: number[]): number => maxOf(values, Number) - minOf(values, Number);
const stepsOf = (values: number[]): number[] => values.slice(1).map((value, i) => value - values[i]);

/** Angles run one way but for a wrap or a second cut; levels rise and fall. */
function runsOneWay(values: number[]): boolean {
  const steps = stepsOf(values);
  return [1, -1].some((sign) => steps.filter((step) => sign * step > 0).length >= 0.85 * steps.length);
}

export const areAngles = (values: number[]): boolean => runsOneWay(values) && spanOf(values) >= 90;

export const columnOf = (body: TextRow[], column: number): number[] =>
  body.flatMap(({ cells }) => parseNumber(cells[column] ?? '') ?? []);

/** One number a line. "12,5" may also be an angle and a loss, or two losses in a row for each degree. */
export function isOneColumn(text: string): boolean {
  const lines = Array.from(linesOf(text.slice(0, 200_000)), ([line]) => line).filter(Boolean);
  const numbers = lines.filter((line) => /^[-+−]?\d+([.,]\d+)?(e[-+]?\d+)?$/i.test(line));
  if (numbers.length < 16 || numbers.length < 0.8 * lines.length) return false;
  const withComma = numbers.filter((line) => line.includes(','));
  if (withComma.length < numbers.length / 2) return true;
  if (runsOneWay(withComma.map((line) => parseInt(line)))) return false;
  return withComma.length !== 360 && withComma.length !== 361;
}

/** Where commas part both cells and decimals, every cell is whole, and fractions stand as cells of their own. */
export function hasSplitDecimals(body: TextRow[], titles: string[]): boolean {
  if (!body.every(({ cells }) => cells.every((cell) => /^([-+−]?\d+)?$/.test(cell)))) return false;
  const width = maxOf(body, ({ cells }) => cells.filter(Boolean).length);
  const outrunsTitles = /angle|угол|deg|град/i.test(titles[0] ?? '') && titles.length > 1 && width > titles.length;
  const namesOneCut = titles.length === 1 && HORIZONTAL.test(titles[0]) !== VERTICAL.test(titles[0]);
  if (namesOneCut && width === 2 && !areAngles(columnOf(body, 0))) return true;
  return outrunsTitles || body.some(({ cells }) => cells.length > 1 && /^0\d/.test(cells.at(-1)!));
}

/** Whether the columns after the angle all tell of one cut: its frequency, its phase, its level twice over. */
export function holdsOneCut(body: TextRow[], columns: number[], titles: string[]): boolean {
  const [angles, ...others] = columns.map((column) => columnOf(body, column));
  const names = (plane: RegExp): boolean => titles.some((title) => plane.test(title));
  if (!areAngles(angles)) return false;
  if (columns.length === 2) return true;
  if (names(HORIZONTAL) && names(VERTICAL)) return false;
  if (columns.length > 3) return !others.some(runsOneWay);
  const gaps = others[0].map((value, i) => value - others[1][i]);
  return (
    titles.slice(1).some((title) => NO_CUT.test(title)) ||
    [HORIZONTAL, VERTICAL].some((plane) => titles.slice(1).every((title) => plane.test(title))) ||
    others.some((values) => spanOf(values) === 0 && values[0] > 100) ||
    (spanOf(gaps) < 0.11 && Math.abs(gaps[0]) > 0.11)
  );
}

/** Whether the angles run through the same range twice. */
export const startsOver = (angles: number[]): boolean =>
  areAngles(angles) && new Set(angles).size < 0.8 * angles.length;
