/** One cell of power, in whatever unit and form. */

import { fromDb, sumOf, toDb } from '../../base/numbers.js';
import { says } from '../table/words.js';
import { type Cell, numbersIn, partsOf, type Range, type RowReader } from './cells.js';

const UNITS = {
  dbm: { words: '<дб ?м(вт)?>|<dbm>', range: [-30, 90], toWatts: (dbm: number) => fromDb(dbm - 30) },
  dbw: { words: '<дб ?вт>|<dbw>', range: [-60, 80], toWatts: fromDb },
  kw: { words: '<квт>|<kw>', range: [1e-6, 999], toWatts: (kilowatts: number) => 1000 * kilowatts },
  mw: { words: '<мвт>|<mw>', range: [1e-3, 1e6], toWatts: (milliwatts: number) => milliwatts / 1000 },
  w: { words: '<вт>|<w>|ватт|watt', range: [1e-6, 1e7], toWatts: (watts: number) => watts },
};
type Unit = keyof typeof UNITS;

const unitsIn = (text: string): Unit[] =>
  (Object.keys(UNITS) as Unit[]).filter((unit) => says(text, UNITS[unit].words));

export interface Power {
  cell: Cell;
  watts: number;
  /** Set where it was given in dBm, so that the site file shows the table's own figure. */
  dbm?: number;
  /** From «2×20» or «46+46». */
  count?: number;
}

/** 20, 30, 40, 50, 60, 80 and 100 W in dBm. Nobody makes a transmitter of 43 W. */
const USUAL_DBM = [43, 44.8, 46, 47, 47.8, 49, 43.01, 46.02, 44.77, 47.78, 49.03];

/** With no unit anywhere, the whole column's figures and the kind of antenna tell. It is still a guess. */
function guessedUnit(row: RowReader, { column, text }: Cell, isDish: boolean): Unit {
  const values = row.table.rows.flatMap(({ cells }) => numbersIn(cells[column.index] ?? '').slice(-1));
  const [own] = numbersIn(text).slice(-1);
  const asDbm = isDish ? own >= 10 || own <= 0 : USUAL_DBM.includes(own) && values.every((value) => value < 53);
  if (own <= 63) row.doubt('power_unit', { title: column.title, letter: column.letter, field: column.field, asDbm });
  return asDbm ? 'dbm' : 'w';
}

function unitOf(row: RowReader, cell: Cell, isDish: boolean): Unit {
  const { field, meaning } = cell.column;
  const [ofField] = /(?<=_)(w|dbm|dbw)$/.exec(field!) ?? [];
  const titled = unitsIn(meaning);
  if (ofField === 'w') return titled.find((unit) => unit === 'kw' || unit === 'mw') ?? 'w';
  return (ofField as Unit | undefined) ?? (titled.length === 1 ? titled[0] : guessedUnit(row, cell, isDish));
}

/** «20 (43)» and «43/20» are one power in watts and in dBm. */
function inBothUnits(text: string): string | undefined {
  const parts = partsOf(text).map((part) => numbersIn(part ?? ''));
  if (parts.length !== 2 || parts.some((numbers) => numbers.length !== 1) || /[x×х*]/i.test(text)) return undefined;
  const watts = parts.find(([value], i) => Math.abs(toDb(value) + 30 - parts[1 - i][0]) < 0.3);
  return watts && `${watts[0]} W`;
}

function termIn(row: RowReader, cell: Cell, term: string, unitOfCell: () => Unit): Omit<Power, 'cell'> | undefined {
  const [named] = unitsIn(term);
  const unit = named ?? unitOfCell();
  const factors = term
    .replace(/(дб ?)?(вт|м(вт)?|квт)(?!\p{L})|db[mw]|[km]?w(?!\p{L})|шт\.?|trx/giu, '')
    .split(/[x×х*·]/i)
    .filter((part) => part.trim());
  const values = factors.map((factor) => row.range(cell, UNITS[unit].range as Range, factor)?.[1]);
  if (values.length === 0) return row.fail('not_a_number', cell);
  if (!values.every((value) => value !== undefined)) return undefined;
  // «20×2» is as common as «2×20»: the count is the smaller whole number.
  const counts = values
    .filter((value) => Number.isInteger(value) && value >= 1)
    .sort((a, b) => a - b)
    .slice(0, values.length - 1);
  if (counts.length < values.length - 1) return row.fail('not_a_number', cell);
  const value = counts.reduce((rest, count) => rest.toSpliced(rest.indexOf(count), 1), values)[0];
  const count = counts.length > 0 ? counts.reduce((product, factor) => product * factor) : undefined;
  return { watts: UNITS[unit].toWatts(value), dbm: unit === 'dbm' ? value : undefined, count };
}

/** «20 (2 шт.)» */
const COUNT_IN_BRACKETS = /\s*\((\d+) ?шт\.?\)/giu;

export function powerIn(row: RowReader, cell: Cell, isDish: boolean): Power | undefined {
  const counted = cell.text.replace(COUNT_IN_BRACKETS, ' x $1');
  const text = (inBothUnits(counted) ?? counted).replace(/^\+/, '');
  if (/[/;\\\n]/.test(text)) return row.fail('list_length', cell);
  const unit = (): Unit => unitsIn(text)[0] ?? unitOf(row, cell, isDish);
  const terms = text.split('+').map((term) => termIn(row, cell, term, unit));
  if (!terms.every((term) => term !== undefined)) return undefined;
  if (terms.length === 1) return { cell, ...terms[0] };
  const count = sumOf(terms, (term) => term.count ?? 1);
  const watts = sumOf(terms, (term) => term.watts * (term.count ?? 1)) / count;
  return { cell, watts, count, dbm: terms.every((term) => term.dbm === terms[0].dbm) ? terms[0].dbm : undefined };
}
