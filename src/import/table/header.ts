/** Finds the tables of a sheet among its titles and notes. */

import { maxOf, parseNumber } from '../../base/numbers.js';
import { foldLookalikes } from '../../base/suggest.js';
import { columnLetter, MOST_COLUMNS, type Sheet, type SheetRow } from '../files/grid.js';
import { bandInTitle, isNominal } from './bands.js';
import { familyOf, isMeasure } from './fields.js';
import { stagesIn, withoutStage } from './stages.js';
import { type Column, isBanner, isFigure, type Table, textOfRow } from './table.js';
import { unstacked } from './stacked.js';
import { fieldOf } from './titles.js';

const MOST_HEADER_ROWS = 4;
const MOST_TITLE_LENGTH = 200;
const LEAST_KNOWN_COLUMNS = 3;

const isUnit = (cell: string): boolean =>
  /^[([]?([км]?вт|[km]?w|дб(и|д|м|вт)?|db[idmw]?|[кмгkmg](гц|hz)|[смcm]?[мm]|ft|град(ус\p{L}*)?|deg|°|шт|раз|%|[-–—])\.?[)\]]?$/iu.test(
    cell,
  );

/** Words, or the nominal bands that head a group of columns. */
const isHeading = ({ cells }: SheetRow): boolean => {
  const figures = cells.filter(isFigure);
  return figures.length < 2 || figures.every(isNominal);
};

/** Russian tables number their columns under the header. */
function numbersColumns({ cells }: SheetRow): boolean {
  const numbers = [...new Set(cells.filter(Boolean))].map(parseNumber);
  return numbers.length > 3 && numbers.every((value, i) => value === i + 1);
}

/** Joins the rows of a header. A group's title stands over its first column only, once merged cells are saved as text. */
function titlesOf(header: SheetRow[], leastWidth: number): string[][] {
  const width = Math.min(
    MOST_COLUMNS,
    Math.max(
      leastWidth,
      maxOf(header, ({ cells }) => cells.length),
    ),
  );
  const parts = Array.from({ length: width }, (): string[] => []);
  header.forEach(({ cells }, level) => {
    const below = (c: number): string[] => header.slice(level + 1).flatMap((row) => row.cells[c] || []);
    let group = '';
    for (let c = 0; c < width; c++) {
      const startsAbove = header.slice(0, level).some((row) => row.cells[c]);
      group = below(c).length > 0 ? cells[c] || (startsAbove ? '' : group) : '';
      const part = (cells[c] || group).slice(0, MOST_TITLE_LENGTH);
      if (part && part !== parts[c].at(-1)) parts[c].push(part);
    }
  });
  return parts;
}

/** A column's lowest title decides, so that "Power" over "Count" is a count; the titles above may only refine it. */
function subjectOf(parts: string[]): string {
  const lowest = parts.findLast((part) => !isUnit(part) && bandInTitle(part) !== part) ?? '';
  const [wholeText, ownText] = [parts, parts.slice(Math.max(0, parts.indexOf(lowest)))].map((own) => own.join(' '));
  const [whole, own] = [fieldOf(wholeText), fieldOf(ownText)];
  // Under "Beamwidth", "H" and "in azimuth" name a plane. Under "Loss", "feeder" and "antenna" name a part.
  const refines =
    (familyOf(whole) === 'beamwidth' && /^(.|по .*|azimuth.*|elevation.*)$/i.test(lowest)) ||
    (isMeasure(whole) &&
      !isMeasure(own) &&
      own !== 'ignore' &&
      /^(\S+[аы]|на .*|в .*|от .*)$/i.test(lowest) &&
      !/^(марка|система|антенна)$/i.test(lowest));
  return refines || !own || (familyOf(whole) && familyOf(whole) === familyOf(own)) ? wholeText : ownText;
}

function columnOf(parts: string[], index: number, letter: string, explained?: string): Column {
  const title = parts.join(' ').replace(/\s+/g, ' ');
  const stages = parts.flatMap(stagesIn);
  const plain = (explained ? [explained] : parts).map(withoutStage).filter(Boolean);
  const subject = subjectOf(plain);
  const stage = stages.length === 1 ? stages[0] : undefined;
  return {
    index,
    letter,
    title,
    meaning: plain.join(' ').replace(/\s+/g, ' '),
    subject,
    field: fieldOf(subject),
    stage,
  };
}

/** «А - номер антенны; Б - частота, МГц», anywhere on the sheet, gives the meaning of columns that bear only a sign. */
function legendIn(rows: SheetRow[]): Map<string, string> {
  const entries = rows
    .filter(({ cells }) => new Set(cells.filter(Boolean)).size <= 2)
    .flatMap((row) =>
      [...new Set(row.cells.filter(Boolean))].join(' - ').split(/[;\n]|[.,:]\s+(?=[\p{Lu}\d]{1,2}\s*[-–—=]\s)/u),
    )
    .flatMap((entry): [string, string][] => {
      const [, sign, meaning] = /^\s*(\p{Lu}|\d{1,2})\s*[-–—=]\s*(\p{L}.*)/u.exec(entry) ?? [];
      return sign ? [[foldLookalikes(sign), meaning]] : [];
    });
  return new Map(entries.length >= LEAST_KNOWN_COLUMNS ? entries : []);
}

const columnsOf = (header: SheetRow[], legend: Map<string, string>, leastWidth = 0): Column[] =>
  titlesOf(header, leastWidth).map((parts, index) =>
    columnOf(parts, index, columnLetter(index), legend.get(foldLookalikes(parts.join(' ')))),
  );

const knownIn = (columns: Column[]): number =>
  new Set(columns.flatMap(({ field }) => (field && field !== 'ignore' ? field : []))).size;

interface Header {
  from: number;
  to: number;
  columns: Column[];
}

const firstFilled = ({ cells }: SheetRow): number => cells.findIndex(Boolean);

/** The best header that ends just above the row `to`. */
function headerAbove(rows: SheetRow[], to: number, legend: Map<string, string>): Header | undefined {
  let best: Header | undefined;
  const isSigns = (row: SheetRow): boolean => legend.size > 0 && numbersColumns(row);
  for (let from = to - 1; from >= Math.max(0, to - MOST_HEADER_ROWS); from--) {
    const isCaption = isBanner(rows[from]) && firstFilled(rows[from]) <= firstFilled(rows[from + 1]);
    if (!(isHeading(rows[from]) || isSigns(rows[from])) || isCaption) break;
    const columns = columnsOf(rows.slice(from, to), legend);
    // A further row counts if it tells more, or tells twin columns apart, as «GSM-900» and «LTE-1800» do.
    const distinct = (list: Column[]): number => new Set(list.map(({ title }) => title)).size;
    const gain = best ? knownIn(columns) - knownIn(best.columns) : 1;
    if (gain > 0 || (gain === 0 && distinct(columns) > distinct(best!.columns))) best = { from, to, columns };
  }
  return best;
}

/** `anyWords`: where no header is recognised, the first row of words over figures will do. */
function headersIn(rows: SheetRow[], anyWords: boolean): Header[] {
  const [legend, headers] = [legendIn(rows), [] as Header[]];
  let fallback: Header | undefined;
  for (let to = 1; to < rows.length; to++) {
    // A header ends where the figures, or a banner over them, begin.
    if (isHeading(rows[to]) && !(isBanner(rows[to]) && rows[to].cells[0])) continue;
    const header = headerAbove(rows, to, legend);
    if (header && header.columns.length > (fallback?.columns.length ?? 0)) fallback = header;
    if (header && knownIn(header.columns) >= LEAST_KNOWN_COLUMNS) headers.push(header);
  }
  return headers.length === 0 && anyWords && fallback ? [fallback] : headers;
}

const linesOf = (rows: SheetRow[]): number[] => rows.map(({ line }) => line);

function uprightTables(rows: SheetRow[], headers: Header[]): Table[] {
  const tables: Table[] = [];
  headers.forEach(({ from, to, columns }, i) => {
    const below = rows.slice(to, headers[i + 1]?.from);
    const [body, headerLines] = [
      below.filter((row) => !numbersColumns(row)),
      linesOf([...rows.slice(from, to), ...below.filter(numbersColumns)]),
    ];
    const before = tables.at(-1);
    if (before?.columns.map(({ title }) => title).join() === columns.map(({ title }) => title).join()) {
      before.rows.push(...body);
      before.headerLines.push(...headerLines);
      return;
    }
    // A further table has the first one's titles, and then its own caption.
    const caption = i > 0 && isBanner(rows[from - 1]) ? textOfRow(rows[from - 1]) : '';
    const titles = i === 0 ? rows.slice(0, from).map(textOfRow) : [...tables[0].titles, caption];
    tables.push({ titles, headerLine: rows[from]?.line ?? 1, headerLines, headerRows: to - from, columns, rows: body });
  });
  return tables;
}

const MOST_FORM_ROWS = 300;

/** A form with a row for each quantity, titled in the column `titleAt`, and a column for each antenna. */
function transposedTable(rows: SheetRow[], titleAt: number, isChosen = false): Table | undefined {
  const filled = rows.filter((row) => row.cells[titleAt] && !isBanner(row));
  const hasUnits = filled.filter(({ cells }) => isUnit(cells[titleAt + 1] ?? '')).length >= LEAST_KNOWN_COLUMNS;
  const first = titleAt + (hasUnits ? 2 : 1);
  const columns = filled.map(({ cells, line }, index): Column => {
    const unit = hasUnits && isUnit(cells[titleAt + 1] ?? '') ? `, ${cells[titleAt + 1]}` : '';
    // A group's title may stand to the left of its members'.
    const group =
      titleAt > 0 && /\p{L}{3}/u.test(cells[titleAt - 1]) && cells[titleAt - 1] !== cells[titleAt]
        ? [cells[titleAt - 1]]
        : [];
    return columnOf([...group, cells[titleAt].slice(0, MOST_TITLE_LENGTH) + unit], index, String(line));
  });
  const measured = columns.filter(
    ({ field, index }) => (isChosen || isMeasure(field)) && /\d/.test(filled[index].cells[first] ?? ''),
  );
  if (isChosen ? measured.length === 0 : knownIn(measured) < LEAST_KNOWN_COLUMNS) return undefined;
  const width = Math.min(
    MOST_COLUMNS,
    maxOf(filled, ({ cells }) => cells.length),
  );
  const mark = filled.find((row) => row.mark)?.mark;
  const turned = Array.from({ length: width - first }, (_, i) => ({
    line: first + i + 1,
    lines: filled.map(({ line }) => line),
    mark,
    // A value for all antennas is one merged cell, which a text file holds only in its first column.
    cells: filled.map(({ cells }) =>
      cells.slice(first + 1).some(Boolean) ? (cells[first + i] ?? '') : (cells[first] ?? ''),
    ),
    own: measured.some(({ index }) => /\d/.test(filled[index].cells[first + i] ?? '')),
  }));
  const titles = rows.filter((row) => isBanner(row)).map(textOfRow);
  const [headerLines, antennas] = [linesOf(filled), turned.filter(({ own }) => own)];
  const form = { titles, headerLine: filled[0].line, headerLines, transposed: true, titlesIn: titleAt };
  return unstacked({ ...form, columns, rows: antennas }, rows.filter(isBanner));
}

const measuresIn = (tables: Table[]): number =>
  knownIn(tables.flatMap(({ columns }) => columns).filter(({ field }) => isMeasure(field)));

const ofSheet = (tables: Table[], { name }: Sheet): Table[] =>
  tables.filter(({ rows }) => rows.length > 0).map((table) => ({ ...table, sheet: name }));

export function findTables(sheet: Sheet, anyWords = false): Table[] {
  const { rows } = sheet;
  const upright = uprightTables(rows, headersIn(rows, anyWords));
  const turned =
    rows.length > MOST_FORM_ROWS ? [] : [0, 1, 2].flatMap((titleAt) => transposedTable(rows, titleAt) ?? []);
  const [form] = turned.sort((a, b) => measuresIn([b]) - measuresIn([a]));
  return ofSheet(form && measuresIn([form]) > measuresIn(upright) ? [form] : upright, sheet);
}

/** Where the titles are: on these lines, which may be none, or down this column. */
export type HeaderPlace = { lines: [first: number, last: number] } | { column: number };

/** The table whose header the user has pointed at. */
export function tableAt(sheet: Sheet, place: HeaderPlace): Table[] {
  const { rows } = sheet;
  if ('column' in place) return ofSheet([transposedTable(rows, place.column, true) ?? []].flat(), sheet);
  const [from, to] = [
    rows.filter(({ line }) => line < place.lines[0]).length,
    rows.filter(({ line }) => line <= place.lines[1]).length,
  ];
  const width = maxOf(rows.slice(to), ({ cells }) => cells.findLastIndex(Boolean) + 1);
  return ofSheet(
    uprightTables(rows, [{ from, to, columns: columnsOf(rows.slice(from, to), legendIn(rows), width) }]),
    sheet,
  );
}
