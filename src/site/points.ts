/** Lists of points: to probe, or spot heights. */

import { decodeText } from '../base/decode.js';
import { readDelimited } from '../base/delimited.js';
import { parseNumber } from '../base/numbers.js';
import { error, InputError, type Problem, refuse } from '../base/problem.js';
import { foldLookalikes } from '../base/suggest.js';

export type Coordinates = [x: number, y: number, z: number];

const MOST_ERRORS = 20;

export const isCoordinate = (value: unknown): value is number => typeof value === 'number' && Math.abs(value) <= 1e8;

/** `x,y,z`, or `x;y;z` where the numbers have decimal commas. */
export function parsePoint(text: string): Coordinates {
  const values = text.split(text.includes(';') ? ';' : ',').map(parseNumber);
  return values.length === 3 && values.every(isCoordinate)
    ? (values as Coordinates)
    : refuse('cli.bad_point', { text });
}

export function readPoints(bytes: Uint8Array, file: string, third = 'z_m'): Coordinates[] {
  const columns = ['x_m', 'y_m', third];
  const rows = readDelimited(decodeText(bytes, file), file);
  const namesIn = (cells: string[]): string[] => cells.map(foldLookalikes);
  const start = rows.findIndex(({ cells }) => columns.every((name) => namesIn(cells).includes(name)));
  if (start < 0)
    refuse(third === 'z_m' ? 'cli.no_point_columns' : 'site.terrain_columns', {}, { file, line: rows[0]?.line ?? 1 });
  const header = namesIn(rows[start].cells);
  const twice = columns.find((name) => header.indexOf(name) !== header.lastIndexOf(name));
  if (twice) refuse('cli.column_twice', { name: twice }, { file, line: rows[start].line });
  const problems: Problem[] = [];
  const points = rows.slice(start + 1).map(({ line, cells }) => {
    if (cells.slice(header.length).some(Boolean)) problems.push(error('cli.extra_cells', {}, { file, line }));
    return columns.map((name) => {
      const text = cells[header.indexOf(name)] ?? '';
      const value = parseNumber(text);
      if (!isCoordinate(value)) problems.push(error('cli.bad_coordinate', { name, text }, { file, line }));
      return value;
    }) as Coordinates;
  });
  if (problems.length > 0) throw new InputError(problems.slice(0, MOST_ERRORS));
  return points;
}
