/** Makes whole tables of those that give only the transmitters, or only the antennas. */

import { error, InputError } from '../../base/problem.js';
import { foldLookalikes } from '../../base/suggest.js';
import { doubted, type Fate, ignored, type Ledger } from '../ledger.js';
import { labelOf } from '../row/cells.js';
import { bandsIn } from './bands.js';
import { type Field, isFrequency, isHeight, isPower } from './fields.js';
import { has, type Row, type Table } from './table.js';

const hasPower = (table: Table): boolean => has(table, isPower);
export const isWhole = (table: Table): boolean => hasPower(table) && has(table, isHeight);

/** A list of buildings or control points has heights too, but nothing of an antenna. */
const tellsOfAntennas = (table: Table): boolean =>
  has(table, (field = 'ignore') => /^(gain|azimuth)|tilt|elevation|beamwidth/.test(field));

const cellOf = ({ columns }: Table, row: Row, isWanted: (field?: Field) => boolean): string =>
  row.cells[columns.find(({ field }) => isWanted(field))?.index ?? -1] ?? '';

const keyOf = (table: Table, row: Row, fields: Field[]): string =>
  fields
    .map((key) => foldLookalikes(cellOf(table, row, (field) => field === key)).replace(/[\s.№]|^0+(?=\d)/g, ''))
    .join('|');

function sameBand(left: Table, a: Row, right: Table, b: Row): boolean {
  const [[own], others] = [cellOf(left, a, isFrequency), cellOf(right, b, isFrequency)].map(
    (cell) => bandsIn(cell) ?? [],
  );
  return (
    own !== undefined && others.some(({ range }) => own.range[0] < 1.08 * range[1] && own.range[1] > range[0] / 1.08)
  );
}

/** For each row on the left, its rows on the right; undefined if some row of either has no partner. */
function partnersBy(left: Table, right: Table, keys: Field[]): Row[][] | undefined {
  const partners = left.rows.map((row) => {
    const named = right.rows.filter((other) => keyOf(right, other, keys) === keyOf(left, row, keys));
    const inBand = named.filter((other) => sameBand(left, row, right, other));
    return inBand.length > 0 ? inBand : named;
  });
  // A catalogue of models may list more than the site has.
  const allUsed = !has(right, isHeight) || right.rows.every((row) => partners.some((rows) => rows.includes(row)));
  return allUsed && partners.every((rows) => rows.length > 0) ? partners : undefined;
}

function joined(left: Table, right: Table, ledger: Ledger, file: string): Table {
  const inBoth = (key: Field): boolean => [left, right].every((table) => has(table, (field) => field === key));
  const station: Field[] = inBoth('station') ? ['station'] : [];
  const names = (['id', 'sector'] as const).filter(inBoth);
  // Where both tables name their antennas, names that do not match are a fault, and no cause to try the order.
  const keys = names.length > 0 ? names : (['row_number', 'model'] as const).filter(inBoth);
  let partners = keys.map((key) => partnersBy(left, right, [...station, key])).find(Boolean);
  const lines = { first: left.headerLine, second: right.headerLine };
  if (!partners && names.length === 0) {
    partners =
      left.rows.length === right.rows.length ? right.rows.map((row) => [row]) : partnersBy(left, right, station);
    if (partners) ledger.doubt(left.rows.length === right.rows.length ? 'joined_in_order' : 'joined_to_all', lines);
  }
  if (!partners) throw new InputError([error('import.cannot_join', lines, { file, line: right.headerLine })]);
  const width = left.columns.length;
  const linesOf = (table: Table, row: Row): number[] => row.lines ?? table.columns.map(() => row.line);
  const rows = left.rows.flatMap((row, i) => {
    if (partners[i].length > 1) ledger.doubt('joined_to_several', {}, labelOf(left, row));
    return partners[i].map((other) => ({
      ...row,
      mark: row.mark ?? other.mark,
      cells: [...left.columns.map(({ index }) => row.cells[index] ?? ''), ...other.cells],
      lines: [...linesOf(left, row), ...linesOf(right, other)],
    }));
  });
  // The antennas' table knows its models better than the transmitters' does.
  const own = left.columns.map((column) =>
    column.field === 'model' && inBoth('model') && !column.chosen ? { ...column, field: 'equipment' as const } : column,
  );
  return {
    ...left,
    columns: [...own, ...right.columns.map((column) => ({ ...column, index: column.index + width }))],
    rows,
  };
}

/** Each table of powers takes the tables of antennas that follow it; or, if those come first, that precede it. */
export function wholeTables(tables: Table[], ledger: Ledger, file: string): Table[] {
  const relevant = tables.filter((table) => table.rows.length > 0 && (hasPower(table) || tellsOfAntennas(table)));
  const leaveOut = (table: Table, fate: Fate<never>): unknown =>
    ledger.account(
      'row',
      table.rows,
      (row) => labelOf(table, row),
      () => fate,
    );
  // Beside a table of antennas, one of buildings or control points is usual. Their heights are not taken from it.
  for (const table of tables.filter((own) => !relevant.includes(own) && relevant.length > 0))
    leaveOut(table, doubted('table_skipped'));
  const isLacking = (table: Table): boolean =>
    hasPower(table) && !(isWhole(table) && has(table, (field = 'ignore') => /^gain/.test(field)));
  const partsFirst = relevant.length > 0 && !hasPower(relevant[0]);
  const wholes: Table[] = [];
  for (const table of partsFirst ? relevant.toReversed() : relevant) {
    const last = wholes.at(-1);
    if (hasPower(table) || !last) wholes.push(table);
    else if (isLacking(last)) wholes[wholes.length - 1] = joined(last, table, ledger, file);
    else
      leaveOut(
        table,
        has(table, isHeight) ? doubted('table_without_power', { line: table.headerLine }) : ignored('repeats'),
      );
  }
  // With nothing to go on, the first table is refused for the columns that it lacks.
  return wholes.length === 0 ? tables.slice(0, 1) : partsFirst ? wholes.toReversed() : wholes;
}
