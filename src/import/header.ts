/** Finds the header among titles and notes, and says what each column holds. */

import type { TextRow } from '../base/delimited.js';
import { maxOf, parseNumber } from '../base/numbers.js';
import { refuse } from '../base/problem.js';
import { foldLookalikes, suggest } from '../base/suggest.js';
import { type Field, fieldOf, FIELDS } from './fields.js';
import { columnLetter } from './sheet.js';

export interface Column {
  index: number;
  title: string;
  /** Undefined for a column that is not understood. */
  field?: Field;
}

export interface Table {
  /** Text above the header. */
  titles: string[];
  headerLine: number;
  columns: Column[];
  rows: TextRow[];
}

const MOST_ROWS_ABOVE = 40;
const MOST_COLUMNS = 256;
const MOST_TITLE_LENGTH = 200;
const LEAST_KNOWN_COLUMNS = 3;

/** A cell that starts as a number does. */
export const isFigure = (cell: string): boolean => /^\D?\d/.test(cell) && !/^\p{L}|^\d+\s*\p{L}{4}/u.test(cell);

const isUnit = (cell: string): boolean =>
  /^[([]?(вт|w|дб[идм]?|db[idm]?|[мгmg](гц|hz)|м|m|град|deg|°|шт|%)\.?[)\]]?$/i.test(cell);
const isHeading = ({ cells }: TextRow): boolean => cells.filter(isFigure).length < 2;
export const isBanner = ({ cells }: TextRow): boolean => new Set(cells.filter(Boolean)).size === 1;

/** Russian tables number their columns under the header. */
function numbersColumns({ cells }: TextRow): boolean {
  const numbers = cells.filter(Boolean).map(parseNumber);
  return numbers.length > 2 && numbers.every((value, i) => value === i + 1);
}

/** Joins the rows of a header. A group's title stands over its first column only, once merged cells are saved as text. */
function titlesOf(header: TextRow[]): string[][] {
  const width = Math.min(
    MOST_COLUMNS,
    maxOf(header, ({ cells }) => cells.length),
  );
  const parts = Array.from({ length: width }, (): string[] => []);
  header.forEach(({ cells }, level) => {
    const hasBelow = (c: number): boolean => header.slice(level + 1).some((row) => row.cells[c]);
    let group = '';
    for (let c = 0; c < width; c++) {
      const startsAbove = header.slice(0, level).some((row) => row.cells[c]);
      group = hasBelow(c) ? cells[c] || (startsAbove ? '' : group) : '';
      const part = (cells[c] || group).slice(0, MOST_TITLE_LENGTH);
      if (part && part !== parts[c].at(-1)) parts[c].push(part);
    }
  });
  return parts;
}

const familyOf = (field: Field | undefined): string | undefined =>
  /power|gain|height|beamwidth|tilt/.exec(field?.replace('elevation', 'tilt') ?? '')?.[0];

/** A column's lowest title decides, so that "Power" over "Count" is a count; the titles above may only refine it. */
function fieldOfParts(parts: string[]): Field | undefined {
  const lowest = parts.findLast((part) => !isUnit(part)) ?? '';
  const [whole, own] = [fieldOf(parts.join(' ')), fieldOf(parts.slice(parts.indexOf(lowest)).join(' '))];
  // Under "Beamwidth", "H" and "in azimuth" name a plane.
  const namesPlane = familyOf(whole) === 'beamwidth' && /^(.|по .*|azimuth.*|elevation.*)$/i.test(lowest);
  return namesPlane || (familyOf(whole) && familyOf(whole) === familyOf(own)) ? whole : (own ?? whole);
}

function columnsOf(header: TextRow[]): Column[] {
  return titlesOf(header).map((parts, index) => ({
    index,
    title: parts.join(' ').replace(/\s+/g, ' '),
    field: fieldOfParts(parts),
  }));
}

const knownIn = (columns: Column[]): number =>
  new Set(columns.flatMap(({ field }) => (field && field !== 'ignore' ? field : []))).size;

/** Undefined if no rows look like the header of an antenna table. Where the user maps columns, any header will do. */
export function findTable(rows: TextRow[], mapped: boolean): Table | undefined {
  let best: { from: number; to: number; columns: Column[] } | undefined;
  for (let to = 1; to <= Math.min(MOST_ROWS_ABOVE, rows.length) && !(best && to > best.to + 2); to++) {
    // A header ends where the figures, or a banner over them, begin.
    if (rows[to] && isHeading(rows[to]) && !isBanner(rows[to])) continue;
    for (let from = to - 1; from >= Math.max(0, to - 3) && isHeading(rows[from]); from--) {
      if (isBanner(rows[from]) && rows[from].cells[0] && from < to - 1) break;
      const columns = columnsOf(rows.slice(from, to));
      if (
        knownIn(columns) >
        (best ? knownIn(best.columns) : mapped && !isBanner(rows[from]) ? -1 : LEAST_KNOWN_COLUMNS - 1)
      )
        best = { from, to, columns };
    }
  }
  if (!best) return undefined;
  const body = rows.slice(best.to);
  return {
    titles: rows.slice(0, best.from).map(({ cells }) => [...new Set(cells)].join(' ').trim()),
    headerLine: rows[best.from].line,
    columns: best.columns,
    rows: body.length > 0 && numbersColumns(body[0]) ? body.slice(1) : body,
  };
}

/** Applies `TITLE=FIELD`, where a column may also be given by its letter or number. */
export function remap(table: Table, mappings: string[]): Table {
  const columns = table.columns.map((column) => ({ ...column }));
  const plain = (text: string): string => foldLookalikes(text).replace(/\s+/g, ' ').trim();
  for (const mapping of mappings) {
    const [, name, wanted] = /^(.*)=([^=]*)$/s.exec(mapping) ?? refuse('import.bad_mapping', { mapping });
    const field =
      FIELDS.find((known) => known === wanted.trim()) ??
      refuse('import.no_field', { field: wanted, meant: suggest(wanted, FIELDS), fields: FIELDS.join(', ') });
    const tests = [
      ({ title }: Column): boolean => plain(title) === plain(name),
      ({ index }: Column): boolean => plain(columnLetter(index)) === plain(name) || String(index + 1) === name.trim(),
      ({ title }: Column): boolean => plain(title).includes(plain(name)),
    ];
    const [column, another] = tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
    if (!column || another) refuse('import.no_column', { name });
    column.field = field;
  }
  return { ...table, columns };
}
