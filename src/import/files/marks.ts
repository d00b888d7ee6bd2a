/** What an Excel sheet says beside its values: hidden rows, struck text, and formulas that were never computed. */

import { utils } from '@e965/xlsx';
import { decodeText } from '../../base/decode.js';
import { walkXml, type XmlVisitor } from '../../base/xml.js';

type Address = [row: number, column: number];

export interface Marks {
  hiddenRows: number[];
  struck: Address[];
  noValue: Address[];
  /** Some font of an old workbook is raised or Symbol, and its text does not say where. */
  hasRaisedFont?: boolean;
}

const noMarks = (): Marks => ({ hiddenRows: [], struck: [], noValue: [] });
const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

type Walk = (part: string, visitor: XmlVisitor) => void;

/** For each element of one kind, whether any of its text is struck. */
function struckAmong(walk: Walk, part: string, list: string, item: string): boolean[] {
  const found: boolean[] = [];
  let inList = false;
  walk(part, {
    open(name, { val = '1' }) {
      inList ||= name === list;
      if (inList && name === item) found.push(false);
      if (inList && name === 'strike' && isOn(val)) found[found.length - 1] = true;
    },
    close: (name) => void (inList &&= name !== list),
  });
  return found;
}

function struckStyles(walk: Walk): boolean[] {
  const [fonts, styles] = [struckAmong(walk, 'xl/styles.xml', 'fonts', 'font'), [] as boolean[]];
  let inList = false;
  walk('xl/styles.xml', {
    open(name, { fontId }) {
      inList ||= name === 'cellXfs';
      if (inList && name === 'xf') styles.push(fonts[Number(fontId)]);
    },
    close: (name) => void (inList &&= name !== 'cellXfs'),
  });
  return styles;
}

function sheetMarks(walk: Walk, part: string, styles: boolean[], strings: boolean[]): Marks {
  const marks = noMarks();
  let [row, column, inValue] = [-1, -1, false];
  let cell = { type: '', formula: false, value: undefined as string | undefined };
  walk(part, {
    open(name, { r, s, t = 'n', hidden, ht, val = '1' }) {
      if (name === 'row') [row, column] = [r ? Number(r) - 1 : row + 1, -1];
      if (name === 'row' && (isOn(hidden) || Number(ht) === 0)) marks.hiddenRows.push(row);
      if (name === 'c')
        [column, cell] = [r ? utils.decode_cell(r).c : column + 1, { type: t, formula: false, value: undefined }];
      if ((name === 'c' && styles[Number(s)]) || (name === 'strike' && isOn(val))) marks.struck.push([row, column]);
      cell.formula ||= name === 'f';
      inValue = name === 'v';
      if (inValue) cell.value = '';
    },
    text: (text) => void (inValue && (cell.value += text)),
    close(name) {
      inValue = false;
      if (name !== 'c') return;
      // A formula may well give an empty text.
      if (cell.formula && !cell.value && !(cell.type === 'str' && cell.value === '')) marks.noValue.push([row, column]);
      if (cell.type === 's' && strings[Number(cell.value)]) marks.struck.push([row, column]);
    },
  });
  return marks;
}

/** In the order of the workbook's sheets. */
export function xlsxMarks(parts: Map<string, Uint8Array>, file: string): Marks[] {
  const walk: Walk = (part, visitor) =>
    void (parts.has(part) && walkXml(decodeText(parts.get(part)!, file), file, visitor));
  const [targets, sheets] = [new Map<string | undefined, string>(), [] as string[]];
  walk('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => void targets.set(Id, Target.replace(/^(\/?xl\/)?/, 'xl/')),
  });
  walk('xl/workbook.xml', { open: (name, { id }) => void (name === 'sheet' && sheets.push(targets.get(id) ?? '')) });
  const [styles, strings] = [struckStyles(walk), struckAmong(walk, 'xl/sharedStrings.xml', 'sst', 'si')];
  return sheets.map((part) => sheetMarks(walk, part, styles, strings));
}

/** Records of the binary format, [MS-XLS] section 2.3. */
const RECORD = { begin: 0x809, end: 0xa, font: 0x31, style: 0xe0, row: 0x208, numbers: 0xbd };
const CELL_RECORDS = [0x203, 0x27e, 0xfd, 0x204, 0x6];

export function xlsMarks(stream: Buffer): Marks[] {
  const [fonts, styles, sheets] = [[] as boolean[], [] as boolean[], [] as Marks[]];
  let hasRaisedFont = false;
  for (let at = 0, depth = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const [type, size] = [stream.readUInt16LE(at), stream.readUInt16LE(at + 2)];
    const word = (offset: number): number => stream.readUInt16LE(at + 4 + offset);
    if (type === RECORD.begin && depth++ === 0) sheets.push(noMarks());
    if (type === RECORD.end) depth--;
    // There is no font number 4.
    if (type === RECORD.font) fonts.push(...(fonts.length === 4 ? [false] : []), (word(2) & 8) !== 0);
    if (type === RECORD.font)
      hasRaisedFont ||=
        word(8) === 1 || /symbol/i.test(stream.toString('latin1', at, at + 4 + size).replaceAll('\0', ''));
    if (type === RECORD.style) styles.push(fonts[word(0)]);
    if (type === RECORD.row && word(12) & 0x20) sheets.at(-1)!.hiddenRows.push(word(0));
    const cells = type === RECORD.numbers ? (size - 6) / 6 : CELL_RECORDS.includes(type) ? 1 : 0;
    for (let i = 0; i < cells; i++) if (styles[word(4 + 6 * i)]) sheets.at(-1)!.struck.push([word(0), word(2) + i]);
  }
  // The first part of the stream is the workbook's own.
  return sheets.slice(1).map((marks) => ({ ...marks, hasRaisedFont }));
}
