/** An Atoll antenna table: a row for each pattern, whose Pattern cell is `2 0 0 n …pairs… 1 0 n …pairs… 0`. */

import { readDelimited, type TextRow } from '../../base/delimited.js';
import { parseNumber } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import { addSample, emptyPattern, type Listed, type RawPattern, setGain } from './raw.js';

export const isAtoll = (text: string): boolean => /[\t,;]"? ?2 0 0 \d+ /.test(text);

function readCuts(pattern: RawPattern, cell: string, place: { file: string; line: number }): void {
  const numbers = cell.split(/\s+/).map(parseNumber);
  let at = 1;
  const next = (): number => numbers[at++] ?? refuse('pattern.atoll_cell', {}, place);
  for (const [plane, code] of [
    ['horizontal', 0],
    ['vertical', 1],
  ] as const) {
    if (next() !== code || next() !== 0) refuse('pattern.atoll_cell', {}, place);
    for (let count = next(); count > 0; count--) addSample(pattern[plane], [next(), next()], place);
  }
}

export function readAtoll(text: string, file: string): Listed[] {
  const rows = readDelimited(text, file);
  const start = rows.findIndex(({ cells }) => cells.some((cell) => /^pattern$/i.test(cell)));
  if (start < 0) refuse('pattern.atoll_header', {}, { file, line: 1 });
  const header = rows[start].cells;
  const cellOf = ({ cells }: TextRow, title: RegExp): string =>
    cells[header.findIndex((cell) => title.test(cell))] ?? '';
  return rows.slice(start + 1).map((row) => {
    const number = (title: RegExp): number | undefined => parseNumber(cellOf(row, title));
    const [lowMhz, highMhz] = [number(/^(min freq|fmin)/i), number(/^(max freq|fmax)/i)];
    const frequencyMhz = number(/^frequency/i) || (lowMhz && highMhz ? (lowMhz + highMhz) / 2 : undefined);
    const read = (): RawPattern => {
      const place = { file, line: row.line };
      const pattern = { ...emptyPattern(), frequencyMhz, declaredTiltDeg: number(/electrical tilt/i) };
      const unit = /dbd/i.test(header.find((cell) => /^gain/i.test(cell)) ?? '') ? 'dBd' : 'dBi';
      const gain = cellOf(row, /^gain/i);
      if (gain) setGain(pattern, /db/i.test(gain) ? gain : `${gain} ${unit}`, place);
      readCuts(pattern, cellOf(row, /^pattern$/i), place);
      return pattern;
    };
    return { name: cellOf(row, /^name$/i), model: cellOf(row, /^physical antenna/i) || undefined, frequencyMhz, read };
  });
}
