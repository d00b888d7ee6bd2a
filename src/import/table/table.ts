/** A table that has been found in a sheet. */

import type { SheetRow } from '../files/grid.js';
import type { Harmless } from '../ledger.js';
import type { Field } from './fields.js';

/** Before the works, or after them. */
export type Stage = 'before' | 'after';

export interface Column {
  /** Among the table's own cells. */
  index: number;
  /** Its letter in the sheet; in a transposed form, its row's number. */
  letter: string;
  title: string;
  /** The title, or what a legend says that it stands for. */
  meaning: string;
  /** The part of that which names its quantity. */
  subject: string;
  /** Undefined for a column that is not understood. */
  field?: Field;
  /** Why it is left out, if its field is `ignore`. */
  why?: Harmless;
  /** Where it is one part of its cells, as the 65 of «40/-2/65»: their column's index in the sheet. */
  partOf?: number;
  stage?: Stage;
  /** The user gave the field, so no evidence overrules it. */
  chosen?: boolean;
  /** The band that it alone is for, where each band has columns of its own. */
  band?: string;
  /** Set where the signs of its cells overrule its title: `down` takes every angle as pointing down. */
  sense?: 'down';
}

export interface Row extends SheetRow {
  /** For a row joined from two tables or turned from a column, the line of each cell. */
  lines?: number[];
  /** In a form of several blocks, the line on which its own starts. */
  blockLine?: number;
  /** The nearest line of text above it within the table. */
  banner?: string;
}

export interface Table {
  sheet?: string;
  /** Tells its rows from another sheet's, as in «Лист2!5». */
  prefix?: string;
  /** Text above the header. */
  titles: string[];
  headerLine: number;
  /** All the sheet's lines that hold titles of its columns. */
  headerLines: number[];
  /** How many of them make up its titles. */
  headerRows?: number;
  /** A row's `line` is then its column's number in the sheet. */
  transposed?: boolean;
  /** For a transposed form, the sheet's column that holds the titles. */
  titlesIn?: number;
  columns: Column[];
  rows: Row[];
}

/** A cell that starts as a number does. */
export const isFigure = (cell: string): boolean =>
  /^\D?\d/.test(cell) && !/^\p{L}|^2[θφ]|^\d+[.)]?\s*\p{L}{4}/u.test(cell);

/** One text, perhaps merged across the row. */
export const isBanner = ({ cells }: SheetRow): boolean => new Set(cells.filter(Boolean)).size === 1;

export const textOfRow = ({ cells }: SheetRow): string => [...new Set(cells)].join(' ').replace(/\s+/g, ' ').trim();

export const has = ({ columns }: Pick<Table, 'columns'>, isWanted: (field?: Field) => boolean): boolean =>
  columns.some(({ field }) => isWanted(field));
export const saysTotal = ({ cells }: Row): boolean =>
  cells.some((cell) => /^(итого|всего|в сумме|суммарн\p{L}+|total)(?!\p{L})/iu.test(cell));

/** The same table with other columns and cells. A row's cells beyond the header stay beyond it. */
export function withCells(table: Table, columns: Column[], cellsOf: (row: Row) => string[]): Table {
  const rows = table.rows.map((row) => ({
    ...row,
    cells: isBanner(row) ? row.cells : [...cellsOf(row), ...row.cells.slice(table.columns.length)],
  }));
  return { ...table, columns, rows };
}
