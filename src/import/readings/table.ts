/** Finds a table of readings in a sheet, and what each of its columns holds. */

import { parseNumber } from '../../base/numbers.js';
import type { Sheet, SheetRow } from '../files/grid.js';
import { doubted, type Fate, ignored, used } from '../ledger.js';
import { bandIn, TOTAL } from './bands.js';
import { footnoteMark, saysSwitchedOff, textOf } from './remarks.js';
import { isUnderSensitivity, unitsIn } from './values.js';

/** `upper` is a reading with its uncertainty added, and `error` that uncertainty alone. */
const FIGURES = ['value', 'background', 'upper', 'error'] as const;
export type Role =
  'point' | 'place' | 'x' | 'y' | 'height' | 'datum' | 'unit' | 'band' | 'other' | (typeof FIGURES)[number];

export const holdsFigures = (role: Role): boolean => FIGURES.some((own) => own === role);

export interface ReadingsColumn {
  index: number;
  title: string;
  role: Role;
  /** For one of several columns, each for its own height. */
  heightM?: number;
  /** For one of several columns, each for its own band. */
  band?: string;
}

export interface ReadingsTable {
  columns: ReadingsColumn[];
  rows: SheetRow[];
  /** The rows of its sheet that are in no table. */
  around: SheetRow[];
  sheet?: string;
}

const NOT_MEASURED =
  /пду|допуст|норм[аи]|предельн|limit|прогноз|расч[её]т|forecast|оценк|envelope|чувствит|sensitiv|привязк|расстоян|distance|азимут|диапазон\s+измер|назначен|purpose|setting out|примечан|remark|вывод/i;
const UNCERTAINTY = /погрешн|неопредел|uncertain|error/i;
const UPPER =
  /(с\s+уч[её]том|включая|\+)\s*(\p{L}+\s+)?(погрешн|неопредел|[uΔ](?!\p{L}))|верхн\p{L}+\s+границ|(with|including|plus)\s+(\w+\s+)?uncertain|upper\s+bound/iu;
const ERROR =
  /^±?\s*((расширенная|относительная|абсолютная|expanded)\s+)?(погрешн|неопредел|uncertain|error|[uΔ][pр]?(?!\p{L}))|^±/iu;
const VALUE =
  /ппэ|плотность\s+потока|напряж[её]нн|результат|измер[её]нн|показани|замер|pfd|power density|reading|result|measured|^e\b|^е(,|$)|^e_v_m/i;
const ROLES: [Role, RegExp][] = [
  ['unit', /^(единиц|ед\.?\s*изм|unit)/i],
  ['datum', /^(отсч[её]т|height from)/i],
  ['x', /^(координата\s+)?[xх](_m|\s*[,(]\s*[мm]\)?)?$/i],
  ['y', /^(координата\s+)?[yу](_m|\s*[,(]\s*[мm]\)?)?$/i],
  ['height', /^(высота|height|h\b)/i],
  ['place', /^(место|описание|наименование|place|location|description)/i],
  [
    'band',
    /^((рабочая|несущая)\s+)?(частот|диапазон(?!\s+измер)|полоса|стандарт(?!н)|технологи|оператор|frequen|band|operator|f\s*,)/i,
  ],
  ['point', /точк|^point|^id$|^№|^no\b|^n$/i],
];
/** Only a table of antennas has these. */
const OF_ANTENNAS = /усилени|gain|наклон|tilt|мощность|power(?!\s*(flux|dens))/i;
const HEIGHT_IN_TITLE = /(?:^|[\s=(])(\d+(?:[.,]\d+)?)\s*[мm](?![\p{L}/²2])/u;

function columnOf(parts: string[], index: number): ReadingsColumn {
  const title = parts.join(' ').replace(/\s+/g, ' ').trim();
  const hasUnit = unitsIn(title).length > 0;
  const underHeights = /высот|height/i.test(parts.slice(0, -1).join()) ? parseNumber(parts.at(-1) ?? '') : undefined;
  const heightM = parseNumber(HEIGHT_IN_TITLE.exec(title)?.[1] ?? '') ?? underHeights;
  const named = hasUnit ? undefined : ROLES.find(([, words]) => words.test(title))?.[0];
  const band = TOTAL.test(title) ? '' : bandOf(parts, title);
  const isByBand = named === 'band' && parts.length > 1 && band !== '';
  if (named && !isByBand && !(named === 'height' && heightM !== undefined)) return { index, title, role: named };
  return { index, title, role: figuresRole(parts, title, hasUnit || named !== undefined), heightM, band };
}

/** A lower title may be a bare frequency, or any name under «по операторам». */
function bandOf(parts: string[], title: string): string {
  const isSplit = /частот|диапазон|оператор|frequen|band|operator/i.test(parts.slice(0, -1).join());
  const bare = title.match(/(?<![\d.,])\d{3,4}(?![\d.,]\d|\d|\s*%)/g);
  const last = parts.at(-1) ?? '';
  const own = isSplit && /^[\p{L}\s«»"-]+\d?$/u.test(last) && !/макс|мин|средн|замер|измер|max|min|mean/i.test(last);
  const named = bandIn(title);
  return [named, ...(bare ?? []).filter((figure) => !named.includes(figure)), own && !named && last]
    .filter(Boolean)
    .join(' ');
}

function figuresRole(parts: string[], title: string, isQuantity: boolean): Role {
  if (UPPER.test(title) && !/пду|допуст|limit|вывод|соответств/i.test(title)) return 'upper';
  if (NOT_MEASURED.test(title)) return 'other';
  if (ERROR.test(parts.at(-1) ?? '') || (UNCERTAINTY.test(title) && !title.includes('±'))) return 'error';
  if (!isQuantity && !VALUE.test(title)) return 'other';
  return saysSwitchedOff(title) ? 'background' : 'value';
}

/** 1, 2, 3… under the titles, as forms number their columns. */
const numbersColumns = ({ cells }: SheetRow): boolean =>
  cells.length > 2 && cells.every((cell, i) => cell.trim() === String(i + 1));

/** A header's lower row leaves the point's own columns empty, or repeats their merged titles. */
function continuesHeader(first: SheetRow, row: SheetRow | undefined, own: ReadingsColumn[]): boolean {
  const naming = own.filter(({ role }) => !holdsFigures(role) && role !== 'other' && role !== 'band');
  return (
    row !== undefined &&
    !row.cells.some(isUnderSensitivity) &&
    naming.every(({ index }) => !row.cells[index]?.trim() || row.cells[index] === first.cells[index])
  );
}

function headerAt(rows: SheetRow[], start: number): { columns: ReadingsColumn[]; count: number } | undefined {
  const first = rows[start];
  const top = first.cells.map((cell, index) => columnOf([cell], index));
  if (new Set(first.cells.filter(Boolean)).size < 2 || !top.some(({ role }) => ['point', 'place', 'x'].includes(role)))
    return undefined;
  let count = 1;
  while (count < 3 && continuesHeader(first, rows[start + count], top)) count++;
  const header = rows.slice(start, start + count);
  const width = Math.max(...header.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, index) => {
    // In a text file a title over several columns stands only over the first.
    const parts = header.map(
      ({ cells }, r) =>
        cells[index] ||
        (header.slice(r + 1).some((lower) => lower.cells[index])
          ? (cells.slice(0, index).findLast(Boolean) ?? '')
          : ''),
    );
    return columnOf([...new Set(parts.filter(Boolean))], index);
  });
  const isOfAntennas = columns.some(({ title }) => title.length < 60 && OF_ANTENNAS.test(title));
  return columns.some(({ role }) => holdsFigures(role) && role !== 'error') && !isOfAntennas
    ? { columns, count }
    : undefined;
}

/** A column of fractions that no title explains may hold readings. */
export function columnFate({ role, title, index }: ReadingsColumn, { rows }: ReadingsTable): Fate {
  if (role !== 'other') return used(role);
  if (NOT_MEASURED.test(title)) return ignored('no_bearing');
  return rows.some(({ cells }) => /^<? ?\d+[.,]\d+$/.test(cells[index] ?? ''))
    ? doubted('measure.column_other', { title })
    : ignored('words');
}

/** Words across a table, or in one cell outside its readings. */
function isCaption(row: SheetRow, { columns }: ReadingsTable): boolean {
  const { cells } = row;
  const filled = [...cells.keys()].filter((index) => cells[index].trim());
  if (/\p{L}{4}/u.test(cells[filled[0]] ?? '') && footnoteMark(textOf(row)) && filled.length === 1) return true;
  if (/^\*+$/.test(cells[filled[0]] ?? '') && filled.length === 2 && /\p{L}{4}/u.test(cells[filled[1]])) return true;
  if (filled.length <= 1) return !['value', 'upper', 'band'].includes(columns[filled[0]]?.role);
  return filled.every((index) => cells[index] === cells[filled[0]]) && /\p{L}{4}/u.test(cells[filled[0]]);
}

/** The tables of a sheet, and its rows that are in none. */
export function readingsTablesIn({ name, rows }: Sheet): { tables: ReadingsTable[]; others: SheetRow[] } {
  const [tables, others]: [ReadingsTable[], SheetRow[]] = [[], []];
  for (let r = 0; r < rows.length; r++) {
    const isText = !rows[r].cells.some(
      (cell) => parseNumber(cell) !== undefined || /^\s*</.test(cell) || isUnderSensitivity(cell),
    );
    const header = isText ? headerAt(rows, r) : undefined;
    if (header) {
      tables.push({ columns: header.columns, rows: [], around: others, sheet: name });
      r += header.count - 1;
    } else if (tables.length === 0 || isCaption(rows[r], tables.at(-1)!)) others.push(rows[r]);
    else if (!numbersColumns(rows[r])) tables.at(-1)!.rows.push(rows[r]);
  }
  return { tables, others };
}
