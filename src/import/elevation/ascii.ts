/** ESRI ASCII grids, which state no projection. */

import { refuse } from '../../base/problem.js';
import type { Ledger } from '../ledger.js';
import { MOST, type Raster } from './raster.js';

const numberOf = (word: string): number => Number(word.replace(',', '.'));

export function openAscii(bytes: Uint8Array, file: string, inMetres: boolean, ledger: Ledger): Raster {
  if (bytes.length > MOST.textBytes) refuse('file.too_large', { limit: MOST.textBytes / 2 ** 20 }, { file });
  const words = new TextDecoder().decode(bytes).matchAll(/\S+/g);
  const next = (): string => words.next().value?.[0] ?? '';
  const header = new Map<string, number>();
  let word = next();
  for (; /^(ncols|nrows|[xy]llc(orner|enter)|cellsize|d[xy]|nodata_value)$/i.test(word); word = next())
    header.set(word.toLowerCase(), numberOf(next()));
  const value = (key: string): number =>
    Number.isFinite(header.get(key)) ? header.get(key)! : refuse('elevation.header', { key }, { file });
  const [columns, rows] = [value('ncols'), value('nrows')];
  const [dx, dy] = ['dx', 'dy'].map((key) => value(header.has(key) ? key : 'cellsize'));
  const centre = (axis: string, cell: number): number =>
    header.has(`${axis}llcenter`) ? value(`${axis}llcenter`) : value(`${axis}llcorner`) + cell / 2;
  const [west, south] = [centre('x', dx), centre('y', dy)];
  if (!(dx > 0 && dy > 0)) refuse('elevation.header', { key: 'cellsize' }, { file });
  if (columns * rows > MOST.cells) refuse('elevation.too_many', { limit: MOST.cells }, { file });
  const values = new Float32Array(columns * rows);
  const nodata = Math.fround(header.get('nodata_value') ?? -9999);
  let count = 0;
  for (; word; word = next()) {
    const cell = numberOf(word);
    if (Number.isNaN(cell) && !/^-?nan$/i.test(word)) refuse('elevation.damaged', {}, { file });
    values[count++] = Math.fround(cell) === nodata ? NaN : cell;
  }
  if (count !== columns * rows) refuse('elevation.count', { count, expected: columns * rows }, { file });
  const inDegrees = !inMetres && dx < 0.05 && Math.abs(west) <= 360 && Math.abs(south) <= 90;
  if (inDegrees) ledger.assume('elevation.degrees');
  return {
    columns,
    rows,
    first: [west, south + (rows - 1) * dy],
    step: [dx, -dy],
    projection: inDegrees ? 'degrees' : undefined,
    read: async () => (column, row) => values[row * columns + column],
  };
}
