/** The antennas as a table with a row for each transmitter: what its cells show, and the edits that typing in them makes. */

import { groupBy } from '../../../base/lists.js';
import { DBD_TO_DBI, fromDb, round, toDb } from '../../../base/numbers.js';
import { foldLookalikes } from '../../../base/suggest.js';
import type { Edit } from '../../../edit/edits.js';
import { withEdits } from '../../../edit/values.js';
import type { Path } from '../../../yaml/edit.js';
import { idMaker } from '../editing/copies.js';
import { setting } from '../editing/setting.js';
import { type Entry, type File, isPoint, listOf, SECTOR, valueAt } from '../entries.js';
import { numberIn, numbersIn, written } from '../forms/figures.js';
import { keyAt } from '../forms/keys.js';
import { t } from '../words.js';

export interface Column {
  of: 'antenna' | 'transmitter';
  /** Within that. A last number is a coordinate of a pair. */
  path: Path;
  label: string;
}

const column = (of: Column['of'], path: Path, label?: string): Column => ({
  of,
  path,
  label: label ?? keyAt(['antennas', ...(of === 'antenna' ? [] : ['transmitters']), ...path])!.label,
});
const columns = (of: Column['of'], names: string): Column[] => names.split(' ').map((name) => column(of, [name]));

/** In the order of an operator's table. */
export const COLUMNS: Column[] = [
  ...columns('antenna', 'id model'),
  ...columns('transmitter', 'standard frequency_mhz power_w count loss_db gain_dbi'),
  ...columns('antenna', 'height_m height_above_roof_m azimuth_deg mechanical_downtilt_deg'),
  column('transmitter', ['electrical_downtilt_deg']),
  column('transmitter', ['pattern', 'horizontal', 'beamwidth_deg']),
  column('transmitter', ['pattern', 'vertical', 'beamwidth_deg']),
  column('antenna', ['position', 0], 'field_x_m'),
  column('antenna', ['position', 1], 'field_y_m'),
];

export type Row = [antenna: number, transmitter: number];

export const rowsOf = (file: File): Row[] =>
  listOf(file?.antennas).flatMap(({ transmitters }, a) =>
    Array.from({ length: Math.max(1, listOf(transmitters).length) }, (_, i): Row => [a, i]),
  );

const holderOf = ([a, i]: Row, { of }: Column): Path => [
  'antennas',
  a,
  ...(of === 'antenna' ? [] : ['transmitters', i]),
];
export const pathOf = (row: Row, own: Column): Path => [...holderOf(row, own), ...own.path];

/** A quantity that the file gives in another way, in the column's own unit. */
function converted(entry: Record<string, number>, key: unknown): number {
  const feeder: Record<string, number> = Object(entry.feeder);
  const feederDb = (feeder.length_m * feeder.loss_db_per_100m) / 100 + (feeder.other_loss_db ?? 0);
  const ways: Record<string, number[]> = {
    power_w: [fromDb(entry.power_dbm - 30)],
    gain_dbi: [entry.gain_dbd + DBD_TO_DBI, toDb(entry.gain_linear)],
    loss_db: [-toDb(entry.efficiency), feederDb],
  };
  return ways[String(key)]?.find(Number.isFinite) ?? NaN;
}

const OMNI_DEG = 360;

/** A pattern from a file, or a dish's, has no widths to type. */
export const isLocked = (file: File, row: Row, own: Column): boolean =>
  own.path[0] === 'pattern' &&
  !['line', 'sector', 'omni'].includes(String(valueAt(file, [...pathOf(row, own).slice(0, -1), 'kind'])));

export function textOf(file: File, row: Row, own: Column): string {
  const path = pathOf(row, own);
  if (own.path[1] === 'horizontal' && valueAt(file, path.with(-1, 'kind')) === 'omni') return written(OMNI_DEG);
  const other = converted(Object(valueAt(file, holderOf(row, own))), own.path[0]);
  return written(valueAt(file, path) ?? (Number.isNaN(other) ? undefined : round(other, 4)));
}

/** A text that is no number goes into the file as it is, so that no verdict rests on the old value. */
function editsAt(file: File, row: Row, own: Column, text: string, isAlone: boolean): Edit[] {
  const path = pathOf(row, own);
  const { kind, alternatives: others } = keyAt(path)!;
  const figures =
    kind === 'range' &&
    (text
      .match(/^(\d[\d.,]*) ?(?:-|–|…|\.\.) ?(\d[\d.,]*)$/)
      ?.slice(1)
      .join(';') ??
      text);
  const read = figures ? numbersIn(figures) : kind === 'text' ? text : numberIn(text);
  const value = text === '' ? undefined : Array.isArray(read) && read.length === 1 ? read[0] : (read ?? text);
  if (own.path[0] === 'position') {
    const position = valueAt(file, path.slice(0, -1));
    const pair: unknown[] = Array.isArray(position) && position.length === 2 ? position : [0, 0];
    return setting(file, path.slice(0, -1), pair.with(Number(path.at(-1)), value ?? '?'));
  }
  if (own.path[1] === 'horizontal' && (value === OMNI_DEG || valueAt(file, path.with(-1, 'kind')) === 'omni'))
    return setting(
      file,
      path.slice(0, -1),
      value === OMNI_DEG ? { kind: 'omni' } : { kind: 'sector', beamwidth_deg: value },
    );
  // A blank clears the quantity in whichever way it was given.
  const cleared = value === undefined && own.of === 'transmitter' && own.path.length === 1 ? others : [];
  const keys = [path, ...cleared.map((name) => path.with(-1, name))];
  if (value === undefined) return keys.map((key) => ({ path: key.slice(0, -1), key: String(key.at(-1)), value }));
  return isAlone ? setting(file, path, value, others) : [{ path: path.slice(0, -1), key: String(path.at(-1)), value }];
}

export interface Typed {
  row: number;
  column: number;
  text: string;
}

/** Rows under the last become transmitters: of the antenna that they name, or of the one above if they name none. */
function withNewRows(file: File, cells: Typed[]): { edits: Edit[]; rows: Row[] } {
  const [rows, edits, nextId] = [rowsOf(file), [] as Edit[], idMaker(file, 'antennas')];
  const antennas = listOf(file?.antennas).map(({ id, transmitters }) => ({ id, count: listOf(transmitters).length }));
  const position = listOf(file?.antennas).findLast((own) => isPoint(own.position))?.position ?? [0, 0];
  const known = rows.length;
  for (const [row, own] of groupBy(cells, (cell) => cell.row)) {
    if (row < known || own.every(({ text }) => !text)) continue;
    const textIn = (key: string): string | undefined => own.find((cell) => COLUMNS[cell.column].path[0] === key)?.text;
    // An azimuth of its own makes another antenna, even with no name.
    const id = textIn('id') || (textIn('azimuth_deg') || antennas.length === 0 ? nextId() : antennas.at(-1)!.id);
    let a = antennas.findIndex((antenna) => foldLookalikes(String(antenna.id)) === foldLookalikes(String(id)));
    if (a < 0) {
      a = antennas.push({ id, count: 0 }) - 1;
      edits.push({ path: [], key: 'antennas', append: { id, position, transmitters: [{ pattern: SECTOR }] } });
      if (!textIn('position') && a > 0)
        edits.push({ path: [], key: 'unconfirmed', append: t('placed_by_last', { id: String(id) }) });
    } else edits.push({ path: ['antennas', a], key: 'transmitters', append: { pattern: SECTOR } });
    rows[row] = [a, antennas[a].count++];
  }
  return { edits, rows };
}

const isHeight = (cell: Typed): boolean => String(COLUMNS[cell.column].path[0]).startsWith('height');

/** By a key's ending. Any other unit stays, and is an error. */
const UNITS: Record<string, RegExp> = {
  deg: /\s*(°|град\.?)$/i,
  w: /\s*(вт|w)$/i,
  m: /\s*[мm]$/i,
  mhz: /\s*(мгц|mhz)$/i,
  db: /\s*(дб|db)$/i,
  dbi: /\s*(дби|dbi)$/i,
};

function withoutUnit(cell: Typed): Typed {
  const unit = UNITS[String(COLUMNS[cell.column].path.at(-1)).split('_').at(-1)!];
  return unit ? { ...cell, text: cell.text.replace(new RegExp(`(?<=\\d)${unit.source}`, 'i'), '') } : cell;
}

/** A pasted header would become an antenna. */
export const startsWithTitles = ([first, ...others]: string[][]): boolean =>
  others.length > 0 &&
  first.filter((text) => /^\D{4,}$/.test(text)).length > 2 &&
  !first.some((text) => /^[\d.,]+$/.test(text));

/** Throws if two rows of one antenna would give it different values. */
export function editsOf(start: File, typed: Typed[]): Edit[] {
  const cells = typed.map(withoutUnit);
  const { edits, rows } = withNewRows(start, cells);
  let file = withEdits(start, edits);
  const known = rowsOf(start).length;
  // A new row's id has already chosen its antenna.
  const targets = cells.filter((cell) => cell.row < known || (cell.text && COLUMNS[cell.column].path[0] !== 'id'));
  for (const same of groupBy(targets, (cell) => String(pathOf(rows[cell.row], COLUMNS[cell.column]))).values()) {
    const [row, own] = [rows[same[0].row], COLUMNS[same[0].column]];
    // Merged cells are pasted as a value and blanks.
    const [text = '', other] = [...new Set(same.map((cell) => cell.text).filter(Boolean))];
    if (other !== undefined) {
      const { id } = valueAt(file, ['antennas', row[0]]) as Entry;
      throw new Error(t('rows_disagree', { id: String(id), label: t(own.label), first: text, second: other }));
    }
    if (isLocked(file, row, own) || text === textOf(file, row, own)) continue;
    const heights = targets.filter((cell) => rows[cell.row][0] === row[0] && isHeight(cell) && cell.text);
    const givesBoth = isHeight(same[0]) && new Set(heights.map((cell) => cell.column)).size > 1;
    const made = editsAt(file, row, own, text, !givesBoth);
    edits.push(...made);
    file = withEdits(file, made);
  }
  return edits;
}

/** An antenna goes with its last transmitter. */
export function removingRows(file: File, indices: number[]): Edit[] {
  const all = rowsOf(file);
  const rows = indices.flatMap((index) => (all[index] ? [all[index]] : []));
  return [...groupBy(rows, ([a]) => a)]
    .sort(([a], [b]) => b - a)
    .flatMap(([a, own]): Edit[] =>
      own.length === all.filter((row) => row[0] === a).length
        ? [{ path: ['antennas'], removeItem: a }]
        : own.toReversed().map(([, i]) => ({ path: ['antennas', a, 'transmitters'], removeItem: i })),
    );
}

/** A range as a spreadsheet puts it on the clipboard. */
export const rangeIn = (text: string): string[][] =>
  text
    .replace(/(?<=^|[\t\n])"((?:[^"]|"")*)"(?=[\t\r\n]|$)/g, (_, inner: string) =>
      inner.replaceAll('""', '"').replace(/\s+/g, ' '),
    )
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
