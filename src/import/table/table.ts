/** A table that has been found in a sheet. */

import type { SheetRow } from '../files/grid.js';
import type { Field } from './fields.js';

export interface Column {
  /** Among the table's own cells. */
  index: number;
  /** Its letter in the sheet; in a transposed form, its row's number. */
  letter: string;
  title: string;
  /** The title, or what a legend says that it stands for. */
  meaning: string;
  /** Undefined for a column that is not understood. */
  field?: Field;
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
  /** The nearest line of text above it within the table. */
  banner?: string;
}

export interface Table {
  sheet?: string;
  /** Text above the header. */
  titles: string[];
  headerLine: number;
  /** A row's `line` is then its column's number in the sheet. */
  transposed?: boolean;
  columns: Column[];
  rows: Row[];
}

/** A cell that starts as a number does. */
export const isFigure = (cell: string): boolean => /^\D?\d/.test(cell) && !/^\p{L}|^\d+[.)]?\s*\p{L}{4}/u.test(cell);

/** One text, perhaps merged across the row. */
export const isBanner = ({ cells }: SheetRow): boolean => new Set(cells.filter(Boolean)).size === 1;

export const textOfRow = ({ cells }: SheetRow): string => [...new Set(cells)].join(' ').replace(/\s+/g, ' ').trim();

export const has = ({ columns }: Pick<Table, 'columns'>, isWanted: (field?: Field) => boolean): boolean =>
  columns.some(({ field }) => isWanted(field));
export const saysTotal = ({ cells }: Row): boolean =>
  cells.some((cell) => /^(итого|всего|total)(?!\p{L})/iu.test(cell));
