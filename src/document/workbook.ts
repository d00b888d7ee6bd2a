/** A spreadsheet as plain data. */

/** Text stays text, whatever it starts with. */
export type SheetCell = string | number | null;

export interface SheetColumn {
  title: string;
  widthLetters: number;
  /** For a person to fill in. */
  input?: boolean;
}

export interface Sheet {
  name: string;
  columns: SheetColumn[];
  rows: SheetCell[][];
}

export interface Workbook {
  /** YYYY-MM-DD. */
  date: string;
  sheets: Sheet[];
}
