/** Reads one row's cells as the quantities that they stand for, and keeps a record of every doubt. */

import type { MessageParams } from '../../base/messages.js';
import { DASHES, isAmbiguousNumber, parseNumber, round } from '../../base/numbers.js';
import { error } from '../../base/problem.js';
import { columnLetter, DATE_MARK, NO_VALUE } from '../files/grid.js';
import type { Ledger } from '../ledger.js';
import { type Field, isMeasure } from '../table/fields.js';
import type { Column, Row, Table } from '../table/table.js';
import { says } from '../table/words.js';

export type Range = [number, number];

/** A lone dash is how tables say "none". */
export const isBlank = (text: string): boolean =>
  /^([-_ /]*|нет( данных)?|н\/д|n\/?a|none|отсутствует)$/i.test(text.replace(DASHES, '-').trim());

/** «-//-», «то же» and quotation marks repeat the cell above. */
export const isDitto = (text: string): boolean =>
  /^(-* ?(\/\/|\\\\|["«»“”〃]{1,2}) ?-*|то ?же|ditto)$/i.test(text.replace(DASHES, '-').trim());

/** A spreadsheet's «2,0E+01» is one number, and no sum. */
const withoutExponent = (text: string): string =>
  /^-?\d+([.,]\d+)?e[-+]?\d\d?$/i.test(text) ? Number(text.replace(',', '.')).toFixed(6) : text;

/** Raised figures after a value, as in «25²», point to a footnote. In «2·10²» they are a power of ten. */
export const FOOTNOTE_MARK = /(?<![·×xх*] ?10⁻?|[¹²³⁴-⁹])[¹²³⁴-⁹][⁾)]?$/;

/** The numbers in a text. A dash between two of them parts them, and is no sign. */
export const numbersIn = (text: string): number[] =>
  (text.replace(DASHES, '-').match(/(?:(?<![\d°)]\s?)-\s?)?\d+(?:[.,]\d+)?/g) ?? []).map((digits) =>
    Number(digits.replace(',', '.').replace(/\s/g, '')),
  );

/** A row's number; in a transposed form, its column's letter. */
export const labelOf = (
  { transposed, prefix = '' }: Pick<Table, 'transposed' | 'prefix'>,
  { line, blockLine }: Row,
): string => prefix + (transposed ? columnLetter(line - 1) + (blockLine ?? '') : String(line));

/** Starts a cell that has not as many parts as its column. */
export const WRONG_PARTS = '#PARTS';

export interface Cell {
  column: Column;
  text: string;
}

/** Marks that may stand around a number without changing what its column means. */
const PLAIN_UNIT = /\s*(°|º|˚|⁰|ᵒ|град\.?|deg|м\.?|m|дб|db|шт\.?|pcs)$/i;
const ORNAMENT = /^(≈|~|≤|<=?|до|не более|max\.?|макс\.?)\s*|\s*\*+$/gi;

const METRES_PER: [words: string, metres: number][] = [
  ["<ft>|<feet>|<foot>|<фут|\\d ?['′]$", 0.3048],
  ['<мм>|<mm>', 0.001],
  ['<см>|<cm>', 0.01],
  ['<inch|<in>[)\\]]?$|дюйм', 0.0254],
  ['<м>|<m>|<метр|<met(er|re)', 1],
];

/** Undefined where the text names no unit of length. */
export const metresPerUnit = (text: string): number | undefined => METRES_PER.find(([words]) => says(text, words))?.[1];

export class RowReader {
  readonly table: Table;
  readonly row: Row;
  private readonly ledger: Ledger;
  private readonly file: string;

  constructor(table: Table, row: Row, ledger: Ledger, file: string) {
    this.table = table;
    this.row = row;
    this.ledger = ledger;
    this.file = file;
  }

  get label(): string {
    return labelOf(this.table, this.row);
  }

  /** The same row with some cells changed. */
  with(change: (cell: Cell) => string | undefined): RowReader {
    const cells = this.table.columns.map((column) => this.row.cells[column.index] ?? '');
    const changed = cells.map((text, index) => change({ column: this.table.columns[index], text }) ?? text);
    return new RowReader(this.table, { ...this.row, cells: changed }, this.ledger, this.file);
  }

  hasColumn(...fields: Field[]): boolean {
    return this.table.columns.some(({ field }) => fields.includes(field!));
  }

  /** The filled cells of these fields, in the order of the fields. A band's own column comes before a common one. */
  all(...fields: Field[]): Cell[] {
    return fields
      .flatMap((field) => this.table.columns.filter((column) => column.field === field))
      .map((column) => ({ column, text: (this.row.cells[column.index] ?? '').replace(/[^\S\n]+/g, ' ').trim() }))
      .map((cell) =>
        isMeasure(cell.column.field)
          ? { ...cell, text: withoutExponent(cell.text.replace(FOOTNOTE_MARK, '').trim()) }
          : cell,
      )
      .filter(({ text }) => !isBlank(text))
      .sort((a, b) => Number(!a.column.band) - Number(!b.column.band));
  }

  cell(...fields: Field[]): Cell | undefined {
    return this.all(...fields)[0];
  }

  text(field: Field): string | undefined {
    return this.cell(field)?.text.replace(/\s+/g, ' ');
  }

  assume(code: string, params?: MessageParams): void {
    this.ledger.assume(code, params, this.label);
  }

  doubt(code: string, params?: MessageParams): void {
    this.ledger.doubt(code, params, this.label);
  }

  fail(code: string, cell?: Cell, params: MessageParams = {}): undefined {
    const { transposed } = this.table;
    const line = (cell && this.row.lines?.[cell.column.index]) ?? (transposed ? this.table.headerLine : this.row.line);
    const about = cell && {
      title: cell.column.title,
      letter: cell.column.letter,
      address: (transposed ? columnLetter(this.row.line - 1) : cell.column.letter) + line,
      text: cell.text.replace(/\s+/g, ' ').slice(0, 60),
    };
    const column = transposed ? this.row.line : cell && (cell.column.partOf ?? cell.column.index) + 1;
    this.ledger.errors.push(error(`import.${code}`, { ...about, ...params }, { file: this.file, line, column }));
  }

  /** Refuses the cells that hold no value of their own. False if there are any. */
  isComputed(): boolean {
    const broken = this.table.columns
      .filter(({ field = 'ignore' }) => !['ignore', 'note', 'row_number'].includes(field))
      .map((column) => ({ column, text: this.row.cells[column.index] ?? '' }))
      .filter(
        ({ text }) =>
          /^#(\p{Lu}{1,8}[!?/]|N\/A|ERROR)/u.test(text) || text === NO_VALUE || text.startsWith(WRONG_PARTS),
      );
    for (const { column, text } of broken) {
      const code = text === NO_VALUE ? 'no_value' : text.startsWith(WRONG_PARTS) ? 'wrong_parts' : 'error_cell';
      this.fail(code, { column, text: text.replace(`${WRONG_PARTS} `, '') });
    }
    return broken.length === 0;
  }

  /** The number in a cell, or in `part` of it. */
  number(cell: Cell, [least, most]: Range, part = cell.text): number | undefined {
    const digits = part
      .trim()
      .replace(ORNAMENT, '')
      .replace(/\s*±.*/, '')
      .replace(PLAIN_UNIT, '');
    const signed = digits.replace(DASHES, '-').replace(/^([-+])\s+/, '$1');
    const [, sign, degrees, minutes] = /^([-+]?)(\d+)°\s*(\d+)['′]$/.exec(signed) ?? [];
    const value = degrees ? round(Number(sign + (Number(degrees) + Number(minutes) / 60)), 2) : parseNumber(signed);
    if (value === undefined) return this.fail(cell.text.startsWith(DATE_MARK) ? 'date_cell' : 'not_a_number', cell);
    // 1,125 m can only be a fraction; 1,125 W could be either, unless the row shows that mark in a fraction.
    const isDecimalMark = (): boolean =>
      this.row.cells.some((text) => /^-?\d+[.,]\d\d?$/.test(text) && text.includes(digits.at(-4)!));
    if (isAmbiguousNumber(digits) && Math.abs(1000 * value) <= most && !isDecimalMark())
      return this.fail('ambiguous_number', cell);
    return value >= least && value <= most ? value : this.fail('out_of_range', cell, { least, most });
  }

  optional(field: Field, range: Range): number | undefined {
    const cell = this.cell(field);
    return cell && this.number(cell, range);
  }

  /** A length in the unit that the cell or else its title names; in metres if neither does. */
  metres(cell: Cell, [least, most]: Range, part = cell.text): number | undefined {
    const scale = metresPerUnit(part) ?? metresPerUnit(cell.text) ?? metresPerUnit(cell.column.meaning) ?? 1;
    const value = this.number(
      cell,
      [least / scale, most / scale],
      part.replace(/\s*(\p{L}+\.?|['′])\s*$/u, (unit) => (metresPerUnit(`1 ${unit}`) ? '' : unit)),
    );
    return value === undefined ? undefined : round(value * scale, 4);
  }

  /** `935-960`, `2…8` or a single number, which is both ends. */
  range(cell: Cell, limits: Range, part = cell.text): Range | undefined {
    const values = endsOf(part).map((end) => this.number(cell, limits, end));
    return values.every((value) => value !== undefined) ? [Math.min(...values), Math.max(...values)] : undefined;
  }
}

/** The two ends of a range in the order written, or else the text alone. */
export const endsOf = (text: string): string[] =>
  /^(?:от\s*)?(.*?\d°?)\s*(?:\.{2,3}|…|÷|~|до|to|-)\s*(.*\d.*)$/i.exec(text.trim().replace(DASHES, '-'))?.slice(1) ?? [
    text,
  ];

/** The parts of `0/-2`, `17 (4,5)`, `65x7` or `14; -6`. A blank part is undefined. */
export const partsOf = (text: string): (string | undefined)[] =>
  text
    .replace(/[)\]]\s*$/, '')
    .replace(/^\s*[([]/, '')
    .split(/\s*(?:[/\\;|:\n([]+|,\s|(?<=[\d°])\s*[x×х*]\s*(?=\d))\s*|(?<=[\d°мm])\s+(?=[-+−–]?\d)/)
    .map((part) => (isBlank(part) ? undefined : part));

/** Two quantities that a table gives in a column each, or in one column in either order. */
export function twoOf(
  row: RowReader,
  [first, second, both, reversed]: Field[],
  split = partsOf,
): ([Cell, string] | undefined)[] {
  const joint = row.cell(both, reversed ?? both);
  const halves = joint ? split(joint.text) : [];
  if (joint && halves.length !== 2) row.fail('not_a_pair', joint);
  if (joint?.column.field === reversed) halves.reverse();
  return [first, second].map((field, i) => {
    const own = row.cell(field);
    return own ? [own, own.text] : halves[i] === undefined || halves.length !== 2 ? undefined : [joint!, halves[i]];
  });
}
