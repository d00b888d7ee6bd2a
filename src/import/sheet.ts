/** A table file as rows of text, whether it is a workbook or delimited text. */

import { decodeText } from '../base/decode.js';
import { readDelimited, type TextRow } from '../base/delimited.js';
import { readBytes } from '../base/files.js';
import { LIMITS } from '../base/limits.js';
import { refuse } from '../base/problem.js';

export interface Sheet {
  /** Absent for a text file. */
  name?: string;
  rows: TextRow[];
}

async function sheetsOf(file: string): Promise<Sheet[]> {
  const bytes = readBytes(file, LIMITS.tableBytes);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === 'd0cf11e0' || signature === '25504446') refuse('import.other_format', {}, { file });
  if (signature === '504b0304') return (await import('./workbook.js')).readWorkbook(bytes, file);
  return [{ rows: readDelimited(decodeText(bytes, file), file) }];
}

export async function readSheets(file: string): Promise<Sheet[]> {
  const tidy = ({ line, cells }: TextRow): TextRow => ({
    line,
    cells: cells.map((cell) => cell.slice(0, 1000).normalize('NFC')),
  });
  // One row more than the limit is enough to refuse the table.
  return (await sheetsOf(file)).map(({ name, rows }) => ({
    name,
    rows: rows.slice(0, LIMITS.tableRows + 1).map(tidy),
  }));
}

/** A spreadsheet's name for a column: A, B, … AA. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
