/** The cells of a project's rows, as text, numbers and lists. */

import { parseNumber } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';

export type Row = Record<string, unknown>;
export type RtoTables = Partial<Record<'Sost' | 'Prmt' | 'Sved' | 'Calc_Task' | 'Krysh' | 'Metal', Row[]>>;

/** One line, or undefined for an empty cell. */
export const textOf = (cell: unknown, mostChars = 1000): string | undefined =>
  String(cell ?? '')
    .trim()
    .slice(0, mostChars)
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim() || undefined;

export const itemsOf = (cell: unknown): string[] => textOf(cell, 20_000)?.replace(/;$/, '').split(';') ?? [];

/** Seven digits, since numbers have been through float32: 1.2999999523 is 1.3. */
export function numberOf(cell: unknown): number | undefined {
  const value = parseNumber(textOf(cell) ?? '');
  return value && Number(value.toPrecision(7));
}

/** Reads one row, and refuses a bad cell by its name. */
export class Cells {
  readonly row: Row;
  /** The row's key, which stays when other rows come and go. */
  readonly key: string;
  /** The row as messages name it. */
  readonly label: string;
  readonly file: string;

  constructor(table: string, row: Row, index: number, file: string) {
    const name = textOf(row.Name, 60);
    this.row = row;
    this.key = String(numberOf(row.Npp) ?? index + 1);
    this.label = `${table} ${this.key}${name ? ` (${name})` : ''}`;
    this.file = file;
  }

  number(name: string, cell: unknown, least: number, most: number): number {
    const value = numberOf(cell);
    if (value !== undefined && value >= least && value <= most) return value;
    return refuse(
      'rto.bad_number',
      { row: this.label, name, text: textOf(cell, 30), least, most },
      { file: this.file },
    );
  }

  list(column: string, expected: number): string[] {
    const items = itemsOf(this.row[column]);
    if (items.length === expected) return items;
    return refuse('rto.bad_list', { row: this.label, column, count: items.length, expected }, { file: this.file });
  }
}
