/** A table file as rows of text. Its kind is told by its content. */

import { decodeText } from '../../base/decode.js';
import { readDelimited } from '../../base/delimited.js';
import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';
import { isZip, unzip } from '../../base/zip.js';
import type { Sheet } from './grid.js';

const MOST_CELL_LETTERS = 1000;

async function sheetsOf(bytes: Buffer, file: string): Promise<Sheet[]> {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === '25504446' || signature === '7b5c7274') refuse('import.other_format', {}, { file });
  if (signature === 'd0cf11e0') return (await import('./workbook.js')).readXls(bytes, file);
  if (isZip(bytes)) {
    const parts = unzip(bytes, file, (name) => /\.(xml|rels)$/i.test(name));
    const textOf = (name: string): string => decodeText(parts.get(name)!, file);
    if (parts.has('word/document.xml')) return (await import('./word.js')).readWord(textOf('word/document.xml'), file);
    if (parts.has('content.xml'))
      return (await import('./open-document.js')).readOpenDocument(textOf('content.xml'), file);
    return (await import('./workbook.js')).readXlsx(parts, file);
  }
  const text = decodeText(bytes, file);
  // Planning tools export web pages and XML under the name .xls.
  if (/^\s*<(\?xml|!doctype|html|table|meta)/i.test(text))
    return (await import('./workbook.js')).readMarkup(text, file);
  return [{ rows: readDelimited(text, file) }];
}

export async function readSheets(bytes: Buffer, file: string): Promise<Sheet[]> {
  const sheets = await sheetsOf(bytes, file);
  // One row more than the limit is enough to refuse the table.
  return sheets.map(({ name, rows }) => ({
    name,
    rows: rows
      .slice(0, LIMITS.tableRows + 1)
      .map((row) => ({ ...row, cells: row.cells.map((cell) => cell.slice(0, MOST_CELL_LETTERS).normalize('NFC')) })),
  }));
}
