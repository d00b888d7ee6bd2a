/** A table file as rows of text. Its kind is told by its content. */

import { decodeText } from '../../base/decode.js';
import { readDelimited } from '../../base/delimited.js';
import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';
import { walkXml } from '../../base/xml.js';
import { isZip, namesInZip, unzip } from '../../base/zip.js';
import { EMBEDDED, type Sheet } from './grid.js';
import { withoutPrivateSigns } from './signs.js';

const MOST_CELL_LETTERS = 1000;

/** The paragraphs of a part that lies beside the cells. */
function paragraphsOf(xml: string, file: string): string[] {
  const paragraphs = [''];
  let inText = false;
  walkXml(xml, file, {
    open: (name) => void (inText = name === 't'),
    text: (text) => void (inText && (paragraphs[paragraphs.length - 1] += text)),
    close: (name) => void ((inText = false), name === 'p' && paragraphs.push('')),
  });
  return paragraphs;
}

async function zippedSheets(bytes: Buffer, file: string): Promise<Sheet[]> {
  const parts = unzip(bytes, file, (name) => /\.(xml|rels)$/i.test(name));
  const textOf = (name: string): string => decodeText(parts.get(name)!, file);
  const [first, ...others] = parts.has('word/document.xml')
    ? (await import('./word.js')).readWord(textOf('word/document.xml'), file)
    : parts.has('content.xml')
      ? (await import('./open-document.js')).readOpenDocument(textOf('content.xml'), file)
      : (await import('./workbook.js')).readXlsx(parts, file);
  const notes = namesInZip(bytes, file).flatMap((name) => {
    if (/\/embeddings\/|^Object \d+\/content/.test(name)) return `${EMBEDDED} ${name}`;
    return /^(word\/(footnotes|endnotes|comments)|xl\/drawings\/drawing\d*)\.xml$/.test(name)
      ? paragraphsOf(textOf(name), file)
      : [];
  });
  return first ? [{ ...first, notes: [...(first.notes ?? []), ...notes] }, ...others] : [];
}

async function sheetsOf(bytes: Buffer, file: string): Promise<Sheet[]> {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === '25504446' || signature === '7b5c7274') refuse('import.other_format', {}, { file });
  if (signature === 'd0cf11e0') return (await import('./workbook.js')).readXls(bytes, file);
  if (isZip(bytes)) return zippedSheets(bytes, file);
  const text = decodeText(bytes, file);
  // Planning tools export web pages and XML under the name .xls.
  if (/^\s*<(\?xml|!doctype|html|table|meta)/i.test(text))
    return (await import('./workbook.js')).readMarkup(text, file);
  return [{ rows: readDelimited(text, file) }];
}

export async function readSheets(bytes: Buffer, file: string): Promise<Sheet[]> {
  const sheets = await sheetsOf(bytes, file);
  // One row more than the limit is enough to refuse the table.
  return sheets.map(({ name, rows, notes = [] }) => ({
    name,
    notes: notes.filter((note) => note.trim()).map((note) => note.slice(0, MOST_CELL_LETTERS)),
    rows: rows.slice(0, LIMITS.tableRows + 1).map((row) => ({
      ...row,
      cells: row.cells.map((cell) => withoutPrivateSigns(cell.slice(0, MOST_CELL_LETTERS)).normalize('NFC')),
    })),
  }));
}
