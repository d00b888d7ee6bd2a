/** The cells of a sheet, gathered within the size limits. */

import type { TextRow } from '../../base/delimited.js';
import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';

export interface SheetRow extends TextRow {
  /** What a reader of the sheet would not see, would take as withdrawn, or may read as a degree sign. */
  mark?: 'hidden' | 'struck' | 'raised';
}

export interface Sheet {
  /** Absent for a text file or a document. */
  name?: string;
  rows: SheetRow[];
  /** Texts outside the cells: comments, text boxes and footnotes. */
  notes?: string[];
}

/** Stands among the notes for a document that is embedded in this one. */
export const EMBEDDED = '#OBJECT';

/** Stands for a formula whose value the file does not hold. */
export const NO_VALUE = '#FORMULA';
/** Starts a cell that the spreadsheet took for a date, as it does with a typed 2/4. */
export const DATE_MARK = '#DATE';

export const MOST_COLUMNS = 256;

/** A spreadsheet's name for a column: A, B, … AA. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** Rows and columns count from 0. */
export class Grid {
  private readonly cells = new Map<number, string[]>();
  private readonly marks = new Map<number, SheetRow['mark']>();
  private readonly file: string;
  private count = 0;

  constructor(file: string) {
    this.file = file;
  }

  get(row: number, column: number): string {
    return this.cells.get(row)?.[column] ?? '';
  }

  put(row: number, column: number, text: string): void {
    if (!text) return;
    if (column >= MOST_COLUMNS) refuse('import.too_wide', { limit: MOST_COLUMNS }, { file: this.file, line: row + 1 });
    if (++this.count > LIMITS.tableCells)
      refuse('file.too_many_cells', { limit: LIMITS.tableCells }, { file: this.file });
    if (!this.cells.has(row)) this.cells.set(row, []);
    this.cells.get(row)![column] = text;
  }

  /** A merged cell's value holds in each row and column that it spans. */
  span(row: number, column: number, rows: number, columns: number, text: string): void {
    for (let r = row; text && r < row + rows; r++)
      for (let c = column; c < Math.min(column + columns, Math.max(MOST_COLUMNS, column + 1)); c++)
        this.put(r, c, text);
  }

  mark(row: number, mark: SheetRow['mark']): void {
    this.marks.set(row, mark);
  }

  get rows(): SheetRow[] {
    return [...this.cells]
      .sort((a, b) => a[0] - b[0])
      .map(([r, cells]) => ({ line: r + 1, cells: Array.from(cells, (cell) => cell ?? ''), mark: this.marks.get(r) }));
  }
}
