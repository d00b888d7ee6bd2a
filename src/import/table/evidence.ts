/** Settles what each column holds by its cells and by the other columns, where its title is silent or misleading. */

import { groupBy } from '../../base/lists.js';
import { error } from '../../base/problem.js';
import type { Findings } from '../findings.js';
import { isBlank, isDitto, numbersIn } from '../row/cells.js';
import { bandInTitle, bandsIn, isStandardName } from './bands.js';
import { type Field, isFrequency, isHeight, isMeasure, isPower } from './fields.js';
import { type Column, isBanner, isFigure, saysTotal, type Table } from './table.js';
import { FEEDER, fieldOf, TRANSMIT } from './titles.js';
import { says } from './words.js';

const MOST_ROWS_SEEN = 2000;

/** The columns of one table, with their cells. */
class Evidence {
  readonly columns: Column[];
  private readonly cells: string[][];

  constructor({ columns, rows }: Table) {
    const data = rows
      .slice(0, MOST_ROWS_SEEN)
      .filter((row) => !isBanner(row) && !saysTotal(row) && row.cells.some(isFigure));
    this.columns = columns.map((column) => ({ ...column }));
    this.cells = columns.map(({ index }) => data.map(({ cells }) => cells[index] ?? ''));
  }

  texts = ({ index }: Column): string[] => this.cells[index].filter((cell) => !isBlank(cell) && !isDitto(cell));
  numbers = (column: Column): number[] => this.texts(column).flatMap(numbersIn);
  all = (column: Column, holds: (cell: string) => boolean): boolean =>
    this.texts(column).length > 0 && this.texts(column).every(holds);
  any = (isWanted: (field?: Field) => boolean): boolean => this.columns.some(({ field }) => isWanted(field));
  /** The columns that the user has not settled. */
  open = (...fields: (Field | undefined)[]): Column[] =>
    this.columns.filter(({ field, chosen }) => !chosen && fields.includes(field));
  alike = (a: Column, b: Column): boolean => this.cells[a.index].every((cell, i) => cell === this.cells[b.index][i]);
}

/** A1, 2, А-3, РРС1, 1.2, 1SC, «Антенна 4». A model's name is longer, or has more digits. */
const isId = (cell: string): boolean =>
  cell
    .split(/\s*[/;,]\s*/)
    .every((part) =>
      /^((антенна|antenna|ant|сектор|sector)\.?\s*№?\s*|\p{L}{0,3}[ _-]?)\d{1,2}([._-]\d{1,2}){0,2}\p{L}{0,2}\.?$|^0?\d{3}$|^\p{L}$/iu.test(
        part,
      ),
    );

const isDegrees = (cell: string): boolean => /°|^[NEСВ]? ?\d{2,3}([.,]\d{4,}|\s\d\d?\s\d\d?)/u.test(cell);

function readUntitled(table: Evidence): void {
  for (const column of table.open(undefined)) {
    const units = new Set(
      table.texts(column).map((cell) => fieldOf(/^[-+\d\s.,x×х*/]+(\p{L}+)$/u.exec(cell)?.[1] ?? '')),
    );
    const [byUnit] = units;
    if (units.size === 1 && (isPower(byUnit) || isFrequency(byUnit) || byUnit?.startsWith('gain')))
      column.field = byUnit;
    else if (table.all(column, isStandardName)) column.field = 'standard';
    else if (table.all(column, (cell) => /^\d+t\d+r$/i.test(cell))) column.field = 'ports';
    else if (table.all(column, (cell) => /^(сектор|sector)\s*№?\s*\d+$/i.test(cell))) column.field = 'sector';
    else if (table.all(column, (cell) => isId(cell) && /^(ант|ant|[aа][ -]?\d|ррс)/i.test(cell))) column.field = 'id';
    else if (
      says(column.meaning, '^(назван|наимен|name|производит|vendor)') &&
      !table.any((field) => field === 'model')
    )
      column.field = 'model';
  }
}

function readNames(table: Evidence): void {
  for (const column of table.open('id')) {
    const saysNumber = says(column.meaning, '№|#|номер|<no>|<id>|number|обознач|поз');
    if (!saysNumber && !table.all(column, isId))
      column.field = table.any((field) => field === 'model') ? 'sector' : 'model';
  }
  for (const column of table.open('model', 'equipment'))
    if (table.all(column, isStandardName) && !table.any((f) => f === 'standard')) column.field = 'standard';
  // A bare «Тип» beside «Тип антенны» is the transmitter's.
  const models = table.open('model');
  const ofAntenna =
    models.find(({ meaning }) => says(meaning, '<ант|<ant') && says(meaning, 'модел|марка|model')) ??
    models.find(({ meaning }) => says(meaning, '<ант|<ant'));
  for (const column of models)
    if (ofAntenna && column !== ofAntenna)
      column.field = says(column.meaning, '<ант|<ant') ? 'antenna_kind' : 'equipment';
}

function readPlaces(table: Evidence): void {
  for (const column of table.open('x_y_m')) if (table.all(column, isDegrees)) column.field = 'latitude_longitude';
  const [[x], [y]] = [table.open('x_m'), table.open('y_m')];
  const areDegrees = (column: Column | undefined): boolean =>
    column !== undefined &&
    table.all(column, isDegrees) &&
    table.numbers(column)[0] > 19 &&
    table.numbers(column)[0] <= 180;
  if (areDegrees(x) && areDegrees(y)) [x.field, y.field] = ['longitude', 'latitude'];
}

/** No antenna is longer, and no mast is lower. */
const LONGEST_ANTENNA_M = 3.5;

/** A bare «Тип» or «Длина» is the feeder's under that heading, after its type, or where no antenna is so long. */
function readFeeders(table: Evidence): void {
  const ofFeeder = (column?: Column): boolean => column !== undefined && says(column.title, FEEDER);
  for (const column of table.open('model')) if (ofFeeder(column)) column.field = 'ignore';
  for (const column of table.open('length_m').filter(({ title }) => !says(title, '<ант|<ant|<[мс]м>|<[mc]m>'))) {
    const isLong = table.numbers(column).some((value) => value > LONGEST_ANTENNA_M && value < 200);
    if (isLong || ofFeeder(column) || ofFeeder(table.columns[column.index - 1])) column.field = 'feeder_length_m';
  }
}

/** A bare «Кол-во» beside a count of transmitters counts antennas. */
function readCounts(table: Evidence): void {
  const counts = table.open('count');
  const named = counts.filter(({ title }) => says(title, `${TRANSMIT}|trx|<rru>`));
  for (const column of counts)
    if (named.length > 0 && !named.includes(column) && table.columns[column.index - 1]?.field === 'model')
      column.field = 'antenna_count';
}

function readHeights(table: Evidence): void {
  const heights = table.open('height_m');
  const isMounting = ({ meaning }: Column): boolean =>
    says(meaning, 'подвес|установ|размещ|фаз|центр|<зем|ground|<agl>');
  const others = table.columns.filter(({ field }) => isHeight(field));
  for (const column of heights.filter((height) => !isMounting(height) && others.length > 1)) {
    if (says(column.meaning, '<[мс]м>|<[mc]m>') || table.numbers(column).every((value) => value <= LONGEST_ANTENNA_M))
      column.field = 'length_m';
  }
}

function readBeams(table: Evidence): void {
  const widths = table.open('beamwidth');
  const mean = (column: Column): number =>
    table.numbers(column).reduce((sum, value, _, all) => sum + value / all.length, 0);
  for (const column of widths) {
    const isPair = table.texts(column).some((cell) => numbersIn(cell).length === 2);
    const isWider =
      widths.length === 2
        ? widths.every((other) => mean(column) >= mean(other))
        : mean(column) >= 25 || mean(column) < 3;
    column.field = isPair
      ? 'horizontal_vertical_beamwidth_deg'
      : isWider
        ? 'horizontal_beamwidth_deg'
        : 'vertical_beamwidth_deg';
  }
}

/** Of several columns of frequencies, the one that the transmitter sends on stays; the rest are labels or the antenna's own range. */
function readFrequencies(table: Evidence): void {
  const columns = table.columns.filter(({ field, band }) => field?.startsWith('frequency') && !band);
  const spread = (column: Column): number =>
    Math.max(
      1,
      ...table
        .texts(column)
        .flatMap((cell) => bandsIn(cell) ?? [])
        .map(({ range }) => range[1] / range[0]),
    );
  const rank = (column: Column): number =>
    100 * Number(column.chosen === true) +
    8 * Number(table.all(column, (cell) => bandsIn(cell) !== undefined)) -
    6 * Number(spread(column) > 1.3) +
    2 * Number(says(column.meaning, 'передач|<прд>|<tx>|<dl>|downlink|центр|несущ|cent')) +
    Number(!says(column.meaning, 'диап|<band'));
  for (const column of columns.toSorted((a, b) => rank(b) - rank(a)).slice(1))
    if (!column.chosen) column.field = 'band';
}

/** Nobody points a whole site's panels at the sky: the angles point down, whichever way the title counts. */
function readSigns(table: Evidence): void {
  for (const column of table.columns.filter(({ field, chosen }) => !chosen && /tilt|elevation/.test(field ?? ''))) {
    const signs = new Set(table.numbers(column).map(Math.sign).filter(Boolean));
    const upwards = column.field!.includes('elevation') ? 1 : -1;
    // A mechanical uptilt beside a larger electrical downtilt is usual.
    const offsets =
      column.field === 'mechanical_downtilt_deg' &&
      table.open('electrical_downtilt_deg').some((other) => table.numbers(other).some((value) => value > 0));
    if (signs.size === 1 && signs.has(upwards) && !offsets) column.sense = 'down';
  }
}

/** Where each band has a power column of its own. */
function readBandGroups({ columns, any }: Evidence): void {
  const banded = columns.filter(({ field, title }) => isPower(field) && bandInTitle(title));
  if (banded.length < (any(isFrequency) ? 2 : 1)) return;
  for (const column of columns) if (column.field !== 'ignore') column.band = bandInTitle(column.title);
}

/** Several columns may fill these: losses add up, and two units of one power must agree. */
const MAY_REPEAT = /^(ignore|extra_loss_db|band|note|status|antenna_kind)$/;

function settleTwins(table: Evidence, findings: Findings, place: { file: string; line: number }): void {
  const filled = table.columns.filter((column) => column.field && !MAY_REPEAT.test(column.field));
  for (const twins of groupBy(filled, ({ field, band }) => `${field} ${band}`).values()) {
    const isWhole = ({ meaning }: Column): boolean => says(meaning, 'сумм|общи|total|<афт>|тракт|итог');
    const rank = (column: Column): number =>
      8 * Number(column.chosen === true) +
      4 * Number(table.texts(column).length > 0) +
      2 * Number(says(column.meaning, 'передач|<прд>|<tx>')) +
      Number(isWhole(column));
    const [first, ...others] = twins.toSorted((a, b) => rank(b) - rank(a));
    for (const other of others) {
      const isSpare =
        !isMeasure(first.field) ||
        table.alike(first, other) ||
        table.texts(other).length === 0 ||
        (first.field === 'loss_db' && isWhole(first) && !isWhole(other));
      if (isSpare || (first.chosen && !other.chosen)) other.field = 'ignore';
      else if (first.field === 'loss_db' && !isWhole(other)) other.field = 'extra_loss_db';
      else
        findings.errors.push(
          error(
            'import.column_twice',
            { field: first.field, title: other.title, other: first.title, letter: other.letter, first: first.letter },
            { ...place, column: other.index + 1 },
          ),
        );
    }
  }
}

/** Before tables are joined: what one table's own cells tell. */
export function weighCells(table: Table): Table {
  const evidence = new Evidence(table);
  for (const read of [
    readUntitled,
    readFeeders,
    readNames,
    readCounts,
    readPlaces,
    readHeights,
    readBeams,
    readSigns,
    readBandGroups,
  ])
    read(evidence);
  return { ...table, columns: evidence.columns };
}

/** After that: one column for each field. A column of figures that nothing explains may hold a count or a tilt. */
export function settleColumns(table: Table, findings: Findings, file: string): Table {
  const evidence = new Evidence(table);
  readFrequencies(evidence);
  settleTwins(evidence, findings, { file, line: table.headerLine });
  for (const column of evidence.open(undefined)) {
    const couldMatter =
      evidence.all(column, (cell) => isFigure(cell)) &&
      evidence.numbers(column).every((value) => Math.abs(value) < 1000);
    if (couldMatter) findings.doubt('column_left_out', { letter: column.letter, title: column.title });
  }
  return { ...table, columns: evidence.columns };
}
