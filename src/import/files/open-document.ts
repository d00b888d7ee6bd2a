/** The tables of an OpenDocument spreadsheet or text. */

import { type Attributes, walkXml } from '../../base/xml.js';
import { DATE_MARK, Grid, NO_VALUE, type Sheet } from './grid.js';
import { isSymbolFont, type Style, styled } from './signs.js';

const times = (attribute: string | undefined): number => Math.max(1, Math.floor(Number(attribute)) || 1);

/** A number's own digits, with the unit that its format shows. */
function textOf({ 'value-type': type, value, formula }: Attributes, shown: string): string {
  if (formula && !shown && value === undefined && type !== 'string') return NO_VALUE;
  if (type === 'date' || type === 'time') return `${DATE_MARK} ${shown}`;
  if (type !== 'float' || value === undefined || /^0\d+$|^#/.test(shown)) return shown;
  return Number(Number(value).toPrecision(12)) + (/\s*(?!E[+-]?\d)\p{L}.*$/u.exec(shown)?.[0] ?? '');
}

export function readOpenDocument(content: string, file: string): Sheet[] {
  const sheets: { name?: string; grid: Grid }[] = [];
  const struckStyles = new Set<string | undefined>();
  const [styles, spans, notes] = [new Map<string | undefined, Style>(), [] as Style[], [] as string[]];
  let [style, row, column, repeats, inNote, isSpreadsheet] = [undefined as string | undefined, 0, 0, 1, false, false];
  let cell: { attributes: Attributes; lines: string[]; struck: boolean } | undefined;
  const grid = (): Grid => sheets.at(-1)!.grid;
  const add = (text: string): void => {
    const lines = inNote || !cell ? notes : cell.lines;
    if (lines.length > 0) lines[lines.length - 1] += styled(text, spans.at(-1) ?? {});
  };
  walkXml(content, file, {
    open(name, attributes) {
      isSpreadsheet ||= name === 'spreadsheet';
      if (name === 'style') style = attributes.name;
      if ((attributes['text-line-through-style'] ?? 'none') !== 'none') struckStyles.add(style);
      const [position, font] = [attributes['text-position'] ?? '', attributes['font-name']];
      if (name === 'text-properties')
        styles.set(style, { isRaised: /^(super|[1-9])/.test(position), isSymbol: isSymbolFont(font) });
      if (name === 'span') spans.push({ ...spans.at(-1), ...styles.get(attributes['style-name']) });
      inNote ||= name === 'annotation';
      if (name === 'p' || name === 'line-break') (inNote || !cell ? notes : cell.lines).push('');
      // The tables of a text follow one another, as on one sheet.
      if (name === 'table' && (isSpreadsheet || sheets.length === 0)) {
        sheets.push({ name: isSpreadsheet ? attributes.name : undefined, grid: new Grid(file) });
        row = 0;
      }
      if (sheets.length === 0) return;
      if (name === 'table-row') [column, repeats] = [0, times(attributes['number-rows-repeated'])];
      if (name === 'table-row' && (attributes.visibility ?? 'visible') !== 'visible')
        for (let r = row; r < row + Math.min(repeats, 1000); r++) grid().mark(r, 'hidden');
      if (name === 'table-cell') cell = { attributes, lines: [], struck: false };
      if (name === 'covered-table-cell') column += times(attributes['number-columns-repeated']);
      if (name === 's' || name === 'tab') add(' ');
      if (cell && attributes['style-name']) cell.struck ||= struckStyles.has(attributes['style-name']);
    },
    text: add,
    close(name) {
      inNote &&= name !== 'annotation';
      if (name === 'span') spans.pop();
      if (name === 'table-row') row += repeats;
      if (name !== 'table-cell' || !cell) return;
      const { attributes, lines, struck } = cell;
      const [text, across] = [
        textOf(attributes, lines.join('\n').trim()),
        times(attributes['number-columns-repeated']),
      ];
      const rows = Math.max(repeats, times(attributes['number-rows-spanned']));
      grid().span(row, column, rows, Math.max(across, times(attributes['number-columns-spanned'])), text);
      if (struck && text) grid().mark(row, 'struck');
      column += across;
      cell = undefined;
    },
  });
  return sheets.map(({ name, grid: cells }, i) => ({ name, rows: cells.rows, notes: i === 0 ? notes : [] }));
}
