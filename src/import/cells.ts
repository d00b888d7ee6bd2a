/** Reads one row's cells as the quantities that they stand for, and keeps a record of every doubt. */

import type { TextRow } from '../base/delimited.js';
import type { MessageParams } from '../base/messages.js';
import { DASHES, isAmbiguousNumber, parseNumber } from '../base/numbers.js';
import { error, type Problem } from '../base/problem.js';
import type { Field } from './fields.js';
import type { Column } from './header.js';
import { columnLetter } from './sheet.js';

/** Something that the table leaves open, and what was taken for it. */
export interface Assumption {
  code: string;
  params: MessageParams;
  lines: number[];
}

export class Findings {
  readonly errors: Problem[] = [];
  private readonly noted = new Map<string, Assumption>();

  get assumptions(): Assumption[] {
    return [...this.noted.values()];
  }

  assume(code: string, params: MessageParams = {}, line?: number): void {
    const identity = JSON.stringify([code, params]);
    if (!this.noted.has(identity)) this.noted.set(identity, { code: `import.${code}`, params, lines: [] });
    const { lines } = this.noted.get(identity)!;
    if (line !== undefined && lines.at(-1) !== line) lines.push(line);
  }
}

/** A lone dash is how tables say "none". */
export const isBlank = (text: string): boolean => /^(-*|нет|н\/д|n\/?a|none)$/i.test(text.replace(DASHES, '-').trim());

export interface Cell {
  column: Column;
  text: string;
}

/** Units that may follow a number without changing what its column means. */
const PLAIN_UNIT = /\s*(°|град\.?|deg|м|m|дб|db|шт\.?|pcs)$/i;

export class RowReader {
  readonly line: number;
  private readonly cells: string[];
  private readonly columns: Column[];
  private readonly findings: Findings;
  private readonly file: string;

  constructor({ line, cells }: TextRow, columns: Column[], findings: Findings, file: string) {
    this.line = line;
    this.cells = cells;
    this.columns = columns;
    this.findings = findings;
    this.file = file;
  }

  /** The filled cells of these fields, in the order of the fields. */
  all(...fields: Field[]): Cell[] {
    return fields
      .flatMap((field) => this.columns.filter((column) => column.field === field))
      .map((column) => ({ column, text: (this.cells[column.index] ?? '').replace(/\s+/g, ' ') }))
      .filter(({ text }) => !isBlank(text));
  }

  cell(...fields: Field[]): Cell | undefined {
    return this.all(...fields)[0];
  }

  text(field: Field): string | undefined {
    return this.cell(field)?.text;
  }

  assume(code: string, params?: MessageParams): void {
    this.findings.assume(code, params, this.line);
  }

  fail(code: string, cell?: Cell, params: MessageParams = {}): undefined {
    const about = cell && {
      title: cell.column.title,
      letter: columnLetter(cell.column.index),
      text: cell.text.slice(0, 60),
    };
    const place = { file: this.file, line: this.line, column: cell && cell.column.index + 1 };
    this.findings.errors.push(error(`import.${code}`, { ...about, ...params }, place));
  }

  /** The number in a cell, or in `part` of it. */
  number(cell: Cell, [least, most]: [number, number], part = cell.text): number | undefined {
    const digits = part.trim().replace(PLAIN_UNIT, '');
    const value = parseNumber(digits.replace(DASHES, '-').replace(/^-\s+/, '-'));
    if (value === undefined) return this.fail(cell.text.startsWith('#DATE') ? 'date_cell' : 'not_a_number', cell);
    // 1,125 m can only be a fraction; 1,125 W could be either.
    if (isAmbiguousNumber(digits) && Math.abs(1000 * value) <= most) return this.fail('ambiguous_number', cell);
    return value >= least && value <= most ? value : this.fail('out_of_range', cell, { least, most });
  }

  optional(field: Field, range: [number, number]): number | undefined {
    const cell = this.cell(field);
    return cell && this.number(cell, range);
  }

  /** `935-960`, `2…8` or a single number, which is both ends. */
  range(cell: Cell, limits: [number, number], part = cell.text): [number, number] | undefined {
    const [, ...ends] = /^(?:от\s*)?(.*?\d°?)\s*(?:\.{2,3}|…|÷|до|to|-)\s*(.*\d.*)$/i.exec(
      part.trim().replace(DASHES, '-'),
    ) ?? ['', part];
    const values = ends.map((end) => this.number(cell, limits, end));
    return values.every((value) => value !== undefined) ? [Math.min(...values), Math.max(...values)] : undefined;
  }

  /** The two halves of `0/-2`. A blank half is undefined. */
  halves(cell: Cell): [string | undefined, string | undefined] | undefined {
    const parts = cell.text.split(/[/\\;|]/).map((part) => (isBlank(part) ? undefined : part));
    return parts.length === 2 ? [parts[0], parts[1]] : this.fail('not_a_pair', cell);
  }
}
