/**
 * An Atoll antenna table: a row for each pattern, whose Pattern cell is `2 0 0 n …pairs… 1 0 n …pairs… 0`.
 * A beamforming table has a row for each beam, and the beams of one model make one pattern.
 */

import type { TextRow } from '../../base/delimited.js';
import { LIMITS } from '../../base/limits.js';
import { groupBy } from '../../base/lists.js';
import { parseNumber } from '../../base/numbers.js';
import { refuse, warning } from '../../base/problem.js';
import { addSample, emptyPattern, type Listed, type RawPattern, setGain } from './raw.js';

export const isAtoll = (text: string): boolean => /(^|[\t,;])"? ?2 0 0 \d+ /m.test(text);

const PATTERN = /^(beam )?pattern$/i;
const BEAM_COLUMN = /^(beamforming (model|antenna)|beam (index|pattern))/i;
const GAIN = /^((boresight|beam|max\.?|peak) )?gain/i;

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

/** The first column with each title in turn. */
const columnOf = (header: string[], ...titles: RegExp[]): number =>
  titles.map((title) => header.findIndex((cell) => title.test(cell))).find((column) => column >= 0) ?? -1;

export function readAtoll(rows: TextRow[], file: string): Listed[] {
  const start = rows.findIndex(({ cells }) => cells.some((cell) => PATTERN.test(cell)));
  if (start < 0) refuse('pattern.atoll_header', {}, { file, line: 1 });
  const [header, body] = [rows[start].cells, rows.slice(start + 1)];
  const cellOf = ({ cells }: TextRow, ...titles: RegExp[]): string => cells[columnOf(header, ...titles)] ?? '';
  const numberOf = (row: TextRow, title: RegExp): number | undefined => parseNumber(cellOf(row, title));
  const frequencyOf = (row: TextRow): number | undefined => {
    const [lowMhz, highMhz] = [numberOf(row, /^(min freq|fmin)/i), numberOf(row, /^(max freq|fmax)/i)];
    return numberOf(row, /^frequency/i) || (lowMhz && highMhz ? (lowMhz + highMhz) / 2 : undefined);
  };
  const patternOf = (row: TextRow): RawPattern => {
    const place = { file, line: row.line };
    const pattern = {
      ...emptyPattern(),
      frequencyMhz: frequencyOf(row),
      declaredTiltDeg: numberOf(row, /electrical tilt/i),
    };
    const gainColumn = columnOf(header, /^gain/i, GAIN);
    const unit = /dbd/i.test(header[gainColumn] ?? '') ? 'dBd' : 'dBi';
    const gain = row.cells[gainColumn];
    if (gain) setGain(pattern, /db/i.test(gain) ? gain : `${gain} ${unit}`, place);
    readCuts(pattern, cellOf(row, /^pattern$/i, PATTERN), place);
    return pattern;
  };
  // A table that names each row's Pattern is an antenna table, whatever else it tells of beams.
  const namesRows = columnOf(header, /^name$/i) >= 0 && columnOf(header, /^pattern$/i) >= 0;
  if (namesRows || columnOf(header, BEAM_COLUMN) < 0) {
    return body.map((row) => ({
      name: cellOf(row, /^name$/i),
      model: cellOf(row, /^physical antenna/i) || undefined,
      frequencyMhz: frequencyOf(row),
      read: () => patternOf(row),
    }));
  }

  const beamOf = (row: TextRow, index: number): RawPattern => {
    const beam = patternOf(row);
    const name = [cellOf(row, /^beam type/i), cellOf(row, /^beam (index|id|name)/i) || index].join(' ').trim();
    // A beam that is switched off in a planner's model can be switched on in the field.
    if (/^(false|no|0|ложь|нет)$/i.test(cellOf(row, /^active/i)))
      beam.warnings.push(warning('pattern.beam_inactive', {}, { file, line: row.line }));
    return {
      ...beam,
      name,
      line: row.line,
      declaredTiltDeg: beam.declaredTiltDeg ?? numberOf(row, /^(beam )?(down)?tilt/i),
      declaredAzimuthDeg: numberOf(row, /^(pattern )?(electrical |beam )?azimuth/i),
    };
  };
  // A spreadsheet may name the model in its first row only.
  let above = '';
  const models = groupBy(
    body,
    (row) => (above = cellOf(row, /^beamforming (model|antenna)/i, /^(model|antenna)$/i) || above),
  );
  return [...models].map(([model, beams]) => {
    const frequencyMhz = beams.map(frequencyOf).find(Boolean);
    const read = (): RawPattern => {
      if (beams.length > LIMITS.patternsInFile) refuse('pattern.too_many', { limit: LIMITS.patternsInFile }, { file });
      return { ...emptyPattern(), frequencyMhz, beams: beams.map(beamOf) };
    };
    return { name: model || undefined, frequencyMhz, read };
  });
}
