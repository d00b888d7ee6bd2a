/** Excel's workbooks. */

import { type CellObject, CFB, type ParsingOptions, read, SSF, utils, type WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { InputError, refuse } from '../../base/problem.js';
import { DATE_MARK, Grid, NO_VALUE, type Sheet } from './grid.js';
import { type Marks, xlsMarks, xlsxMarks } from './marks.js';
import { type Style, styled } from './signs.js';

/** The words that a number's format shows beside it, as in `0.0" dBd"`. */
function unitIn(format: string): string {
  const literals =
    format
      .split(';')[0]
      .replace(/\[[^\]]*\]|general/gi, '')
      .match(/"[^"]*"|\\.|[^\p{ASCII}]/gu) ?? [];
  const words = literals.join('').replace(/["\\]/g, '').trim();
  return /\p{L}/u.test(words) ? ` ${words}` : '';
}

/** A number's own digits, not its rounded display. Only leading zeros (0417), per cents and a unit belong to the value. */
function textOf({ t: type, v: value, w: shown, z: format = '' }: CellObject): string {
  if (type === 'n' && format && SSF.is_date(format))
    return `${DATE_MARK} ${/y/i.test(String(format)) ? SSF.format('yyyy-mm-dd', value) : (shown ?? '')}`;
  if (type === 'e') return shown ?? '#ERROR';
  if (typeof value !== 'number') return String(value ?? '').trim();
  if (shown?.endsWith('%')) return `${Number((100 * value).toPrecision(12))}%`;
  if (/^0\d+$/.test(shown ?? '') && Number(shown) === value) return shown!;
  return Number(value.toPrecision(12)) + unitIn(String(format));
}

function rowsOf(sheet: WorkSheet, marks: Marks | undefined, file: string): Sheet['rows'] {
  const grid = new Grid(file);
  for (const [address, cell] of Object.entries(sheet)) {
    const { r, c } = utils.decode_cell(address);
    if (address.startsWith('!')) continue;
    const own = cell as CellObject;
    grid.put(r, c, textOf(own));
    if (marks?.hasRaisedFont && own.t === 's' && /^[-+]?\d[\d.,´]*\d$/.test(textOf(own))) grid.mark(r, 'raised');
  }
  for (const [r, c] of marks?.noValue ?? []) grid.put(r, c, NO_VALUE);
  for (const [r, c] of marks?.struck ?? []) if (grid.get(r, c)) grid.mark(r, 'struck');
  for (const r of marks?.hiddenRows ?? []) grid.mark(r, 'hidden');
  for (const { s: from, e: to } of sheet['!merges'] ?? [])
    grid.span(from.r, from.c, to.r - from.r + 1, to.c - from.c + 1, grid.get(from.r, from.c));
  return grid.rows;
}

const commentsOn = (sheet: WorkSheet): string[] =>
  Object.values(sheet).flatMap((cell) => (cell as CellObject | undefined)?.c?.map?.(({ t: text }) => text) ?? []);

/** The library tells neither struck text nor a formula's missing value, so `marksOf` reads those from the file itself. */
function sheetsIn(data: Uint8Array | string, file: string, marksOf: () => Marks[], more: ParsingOptions = {}): Sheet[] {
  try {
    const marks = marksOf();
    const { SheetNames, Sheets } = read(data, { cellFormula: false, cellHTML: false, cellNF: true, ...more });
    return SheetNames.flatMap((name, i) =>
      Sheets[name] ? { name, rows: rowsOf(Sheets[name], marks[i], file), notes: commentsOn(Sheets[name]) } : [],
    );
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return refuse('import.damaged', {}, { file });
  }
}

/** The library runs a cell's differently formatted pieces together, so their signs are put right first. */
function withSigns(part: Uint8Array): Uint8Array {
  const text = Buffer.from(part).toString();
  if (!/superscript|symbol/i.test(text)) return part;
  const run = /(<(?:\w+:)?rPr>(?:<[^<>]*\/>|\s)*<\/(?:\w+:)?rPr>\s*<(?:\w+:)?t(?: [^>]*)?>)([^<]*)/g;
  const styleOf = (format: string): Style => ({
    isRaised: format.includes('superscript'),
    isSymbol: /"symbol"/i.test(format),
  });
  return Buffer.from(
    text.replace(
      run,
      (_, format: string, own: string) =>
        format +
        own
          .split(/(&\w+;)/)
          .map((piece, i) => (i % 2 ? piece : styled(piece, styleOf(format))))
          .join(''),
    ),
  );
}

/** The parts are packed again without compression, so that the library unpacks nothing that has not been counted. */
export const readXlsx = (parts: Map<string, Uint8Array>, file: string): Sheet[] =>
  sheetsIn(
    zipSync(Object.fromEntries([...parts].map(([name, part]) => [name, withSigns(part)])), { level: 0 }),
    file,
    () => xlsxMarks(parts, file),
  );

export const readXls = (bytes: Uint8Array, file: string): Sheet[] =>
  sheetsIn(bytes, file, () => {
    const container = CFB.read(bytes, { type: 'buffer' });
    const stream = CFB.find(container, 'Workbook') ?? CFB.find(container, 'Book');
    return xlsMarks(Buffer.from((stream ?? refuse('import.other_format', {}, { file })).content));
  });

export function readMarkup(text: string, file: string): Sheet[] {
  if (text.includes('<!ENTITY')) refuse('file.xml_entities', {}, { file });
  const plain = text.replace(/<sup\b[^>]*>([^<]*)<\/sup>/gi, (_, own: string) => styled(own, { isRaised: true }));
  return sheetsIn(plain.trimStart(), file, () => [], { type: 'string', raw: true });
}
