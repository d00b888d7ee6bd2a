/** The cells of an XLSX workbook as text. A full spreadsheet library is too slow to start for every site. */

import type { TextRow } from '../../base/delimited.js';
import { LIMITS } from '../../base/limits.js';
import { refuse } from '../../base/problem.js';

export interface Sheet {
  name: string;
  rows: TextRow[];
}

export const isWorkbookPart = (path: string): boolean =>
  /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|worksheets\/[^/]+\.xml)$/i.test(path);

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescaped = (text: string): string =>
  text
    .replace(/&(?:#(x[\da-f]{1,4}|\d{1,5})|(\w{2,4}));/gi, (whole, code?: string, name?: string) =>
      code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES[name!] ?? whole),
    )
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Elements of this name, under any prefix. None that is read here nests within itself. */
function* elements(xml: string, name: string): Generator<{ tag: string; body: string }> {
  const opening = new RegExp(`<((?:\\w{1,20}:)?${name})(?=[\\s/>])[^<>]*>`, 'g');
  for (let match; (match = opening.exec(xml));) {
    const from = opening.lastIndex;
    const to = match[0].endsWith('/>') ? from : xml.indexOf(`</${match[1]}>`, from);
    if (to < 0) return;
    opening.lastIndex = to;
    yield { tag: match[0], body: xml.slice(from, to) };
  }
}

const attribute = (tag: string, name: string): string =>
  unescaped(new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(tag)?.[2] ?? '');

const textOf = (xml: string, name: string): string =>
  unescaped(Array.from(elements(xml, name), ({ body }) => body).join(''));

function cellText(tag: string, body: string, strings: string[]): string {
  const [type, value] = [attribute(tag, 't'), textOf(body, 'v')];
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'inlineStr') return textOf(body, 't');
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  // A formula that was never calculated must not pass for a blank.
  if (!value && !elements(body, 'f').next().done && (type !== 'str' || elements(body, 'v').next().done))
    return `=${textOf(body, 'f')}`;
  return value;
}

/** Counts from 0: A is 0 and AA is 26. */
const columnAt = (letters: string): number =>
  [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;

const MOST_ROWS = 2 ** 20;

export function readSheets(parts: Map<string, Uint8Array>, file: string): Sheet[] {
  const texts = new Map([...parts].map(([path, bytes]) => [path.toLowerCase(), new TextDecoder().decode(bytes)]));
  const part = (path: string): string => texts.get(`xl/${path.toLowerCase()}`) ?? '';
  const strings = Array.from(elements(part('sharedStrings.xml'), 'si'), ({ body }) => textOf(body, 't'));
  const targets = new Map(
    Array.from(elements(part('_rels/workbook.xml.rels'), 'Relationship'), ({ tag }) => [
      attribute(tag, 'Id'),
      attribute(tag, 'Target').replace(/^\/?xl\//, ''),
    ]),
  );
  let cellCount = 0;
  const rowsOf = (xml: string): TextRow[] => {
    const rows: TextRow[] = [];
    let line = 0;
    for (const row of elements(xml, 'row')) {
      line = Math.min(MOST_ROWS, Math.max(line + 1, parseInt(attribute(row.tag, 'r')) || 0));
      const cells: string[] = [];
      let column = -1;
      for (const { tag, body } of elements(row.body, 'c')) {
        const letters = /^[A-Z]{1,3}/.exec(attribute(tag, 'r'))?.[0];
        column = letters ? columnAt(letters) : column + 1;
        const text = cellText(tag, body, strings).trim();
        if (!text) continue;
        cellCount += Math.max(1, column + 1 - cells.length);
        if (cellCount > LIMITS.tableCells) refuse('file.too_many_cells', { limit: LIMITS.tableCells }, { file });
        while (cells.length < column) cells.push('');
        cells[column] = text;
      }
      if (cells.length > 0) rows.push({ line, cells });
    }
    return rows;
  };
  return Array.from(elements(part('workbook.xml'), 'sheet'), ({ tag }) => {
    const id = attribute(tag, 'id');
    const rows = rowsOf(part(targets.get(id) ?? ''));
    targets.delete(id);
    return { name: attribute(tag, 'name'), rows };
  });
}
