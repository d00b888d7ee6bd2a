/** Settles what each column holds, and what becomes of those that hold nothing that is needed. */

import { groupBy } from '../../base/lists.js';
import { error } from '../../base/problem.js';
import { doubted, type Fate, type Harmless, ignored, type Ledger, used } from '../ledger.js';
import { isBlank, isDitto, numbersIn } from '../row/cells.js';
import { bandInTitle, bandsIn } from './bands.js';
import { type Choices, choiceFor } from './choices.js';
import type { Evidence } from './clues.js';
import { familyOf, isFrequency, isMeasure, isPower } from './fields.js';
import { chosenParts, partsInTitle, withParts } from './parts.js';
import { bearsOnFigures, hasWatts } from './remarks.js';
import { columnsAtStage, mayRemain } from './stages.js';
import { type Column, has, isBanner, isFigure, saysTotal, type Table } from './table.js';
import { asField, exactField, meaningOf } from './titles.js';
import { plainWords, says } from './words.js';

/** The filled cells of each column, in the rows that look like data. */
function cellsOf({ columns, rows }: Table): string[][] {
  const data = rows.filter((row) => !isBanner(row) && !saysTotal(row) && row.cells.some(isFigure));
  return columns.map(({ index }) =>
    data.map(({ cells }) => cells[index] ?? '').filter((cell) => !isBlank(cell) && !isDitto(cell)),
  );
}

const MOST_CELLS_WEIGHED = 2000;

/** Nobody points a whole site's panels at the sky: the angles point down, whichever way the title counts. */
function senseOf({ field = 'ignore', index, chosen }: Column, columns: Column[], cells: string[][]): Column['sense'] {
  if (chosen || !/tilt|elevation/.test(field)) return undefined;
  const signsIn = (at: number): Set<number> => new Set(cells[at].flatMap(numbersIn).map(Math.sign).filter(Boolean));
  // A mechanical uptilt beside a larger electrical downtilt is usual.
  const offsets =
    field === 'mechanical_downtilt_deg' &&
    columns.some((other) => other.field === 'electrical_downtilt_deg' && signsIn(other.index).has(1));
  return signsIn(index).size === 1 && signsIn(index).has(field.includes('elevation') ? 1 : -1) && !offsets
    ? 'down'
    : undefined;
}

/** Scores each column again, now with its cells and the columns of its own stage. */
function weighed(table: Table): Table {
  const cells = cellsOf(table).map((own) => own.slice(0, MOST_CELLS_WEIGHED));
  const evidence = table.columns.map(({ subject, meaning, field, index }): Evidence => ({
    text: plainWords(subject),
    title: plainWords(meaning),
    cells: cells[index],
    field,
    others: [],
  }));
  const scored = table.columns.map((column, i): Column => {
    if (column.chosen || exactField(column.subject)) return column;
    const others = evidence.filter(
      (_, c) => c !== i && (!column.stage || [undefined, column.stage].includes(table.columns[c].stage)),
    );
    const meaning = meaningOf({ ...evidence[i], others, left: evidence[i - 1] });
    return { ...column, field: asField(meaning), why: /^ignore_(.*)/.exec(meaning ?? '')?.[1] as Harmless | undefined };
  });
  // Each band may have a power column of its own.
  const isBanded =
    scored.filter(({ field, title }) => isPower(field) && bandInTitle(title)).length >
    Number(has({ columns: scored }, isFrequency));
  const columns = scored.map((column) => ({
    ...column,
    sense: senseOf(column, scored, cells),
    band: isBanded && column.field !== 'ignore' ? bandInTitle(column.title) : undefined,
  }));
  return { ...table, columns };
}

/** Before tables are joined: the user's word, and what one table's own cells tell. */
export function readColumns(table: Table, choices: Choices): Table {
  const cells = cellsOf(table);
  const columns = table.columns.map((column): Column => {
    const [field, second] = choiceFor(column, choices) ?? [];
    return field && !second ? { ...column, field, chosen: true } : column;
  });
  const parted = withParts({ ...table, columns }, (column) => {
    const fields = choiceFor(column, choices);
    return fields
      ? fields.length > 1
        ? chosenParts(column, fields)
        : undefined
      : partsInTitle(column, cells[column.index]);
  });
  return columnsAtStage(weighed(parted), choices.stage ?? 'after');
}

/** Several columns may fill these: losses add up, and two units of one power must agree. */
const MAY_REPEAT = /^(ignore|extra_loss_db|band|note|status|antenna_kind)$/;

const saysWhole = ({ meaning }: Column): boolean => says(meaning, 'сумм|общи|total|<афт>|тракт|итог');
const middlesIn = (cell: string): number[] => (bandsIn(cell) ?? []).map(({ range }) => (range[0] + range[1]) / 2);
const isWide = (cell: string): boolean => (bandsIn(cell) ?? []).some(({ range }) => range[1] > 1.3 * range[0]);

/** Of several columns for one field, the one with the highest rank is read. Of frequencies, that is the one that the transmitter sends on. */
function rankOf(column: Column, cells: string[]): number {
  const { chosen, meaning, field } = column;
  const ofBands = isFrequency(field)
    ? 8 * Number(cells.every((cell) => bandsIn(cell))) -
      6 * Number(cells.some(isWide)) +
      Number(says(meaning, 'центр|несущ|cent')) +
      Number(!says(meaning, 'диап|<band'))
    : 0;
  return (
    100 * Number(chosen === true) +
    20 * Number(cells.length > 0) +
    2 * Number(says(meaning, 'передач|<прд>|<tx>|<dl>|downlink')) +
    Number(saysWhole(column)) +
    ofBands
  );
}

/** Whether two columns of frequencies can name the same bands, in any unit. */
function areOneBand(table: Table, a: Column, b: Column): boolean {
  const mantissa = (value: number): number => Math.log(value) / Math.log(1000);
  const isClose = (x: number, y: number): boolean => Math.abs(((mantissa(x / y) + 10.5) % 1) - 0.5) < mantissa(1.25);
  return table.rows.every(({ cells }) => {
    const [own, other] = [a, b].map(({ index }) => cells[index] ?? '');
    const isLabel = isWide(other) || middlesIn(own).length === 0 || /^\d\d?$/.test(other);
    return isLabel || middlesIn(other).every((y) => middlesIn(own).some((x) => isClose(x, y)));
  });
}

/** What becomes of a column whose field a better one has too. Undefined where only the user can tell. */
function asTwin(table: Table, first: Column, other: Column, cells: string[][]): Partial<Column> | undefined {
  const isAlike = table.rows.every((row) => row.cells[first.index] === row.cells[other.index]);
  // One title over two powers tells of two transmitters, however alike they are.
  if (isPower(first.field) && first.title === other.title && !other.chosen) return { field: undefined };
  // A second tilt may be the other part of the whole, so it stays in doubt.
  if (first.chosen && !other.chosen)
    return familyOf(first.field) === 'tilt' && !isAlike ? { field: undefined } : { field: 'ignore', why: 'chosen' };
  if (isFrequency(first.field) && !other.chosen && areOneBand(table, first, other)) return { field: 'band' };
  if (isAlike || cells[other.index].length === 0 || !isMeasure(first.field)) return { field: 'ignore', why: 'repeats' };
  if (first.field !== 'loss_db' || saysWhole(other)) return undefined;
  return saysWhole(first) ? { field: 'ignore', why: 'repeats' } : { field: 'extra_loss_db' };
}

/** A figure that stands by itself, and not in a name or a long code. */
const hasFigure = (cell: string): boolean =>
  /(?<![\p{L}\d]|[\p{L}\d][-.,_])[x×х]?\d{1,4}(?![\d]|[-._]\d+[-._]\d)/u.test(cell);

/** A column that is not understood may hold a count, a tilt or a power. So may one that seems to be of no use, if it says so. */
function fateOf({ field, why, chosen, letter, title }: Column, cells: string[]): Fate {
  const doubt = doubted('column_left_out', { letter, title });
  if (field && field !== 'ignore') return used(field);
  if (chosen || why === 'chosen') return ignored('chosen');
  if (cells.length === 0) return ignored('empty');
  if (!field) return cells.some((cell) => hasFigure(cell) || bearsOnFigures(cell)) ? doubt : ignored('words');
  if (why === 'other_stage' && mayRemain(title)) return doubted('column_existing');
  const isOffTitle =
    (why === 'no_bearing' || why === 'repeats') &&
    !says(title, 'потребл|питани|consum|чувствит|sensitiv|шум|noise') &&
    cells.some(hasWatts);
  return isOffTitle ? doubt : ignored(why ?? 'no_bearing');
}

const nameOfColumn = ({ letter, title }: Column): string => `${letter} «${title}»`;

function accountForColumns(table: Table, ledger: Ledger): void {
  const cells = cellsOf(table);
  // A column that is in parts is used if any part is, so those come last.
  const columns = table.columns
    .filter(({ title, index }) => title || cells[index].length > 0)
    .sort((a, b) => Number(b.field === 'ignore') - Number(a.field === 'ignore') || 0);
  ledger.account('column', columns, nameOfColumn, (column) => fateOf(column, cells[column.index]));
}

/** After tables are joined: one column for each field. */
export function settleColumns(table: Table, ledger: Ledger, file: string): Table {
  const [cells, columns] = [cellsOf(table), table.columns.map((column) => ({ ...column }))];
  const single = columns.filter(({ field }) => field && !MAY_REPEAT.test(field));
  for (const twins of groupBy(single, ({ field, band }) => `${field!.replace('_ghz', '_mhz')} ${band}`).values()) {
    const [first, ...others] =
      twins.length > 1 ? twins.toSorted((a, b) => rankOf(b, cells[b.index]) - rankOf(a, cells[a.index])) : twins;
    for (const other of others) {
      const settled = asTwin(table, first, other, cells);
      const params = {
        field: first.field,
        title: other.title,
        other: first.title,
        letter: other.letter,
        first: first.letter,
      };
      if (settled) Object.assign(other, settled);
      else
        ledger.errors.push(
          error('import.column_twice', params, { file, line: table.headerLine, column: other.index + 1 }),
        );
    }
  }
  accountForColumns({ ...table, columns }, ledger);
  return { ...table, columns };
}
