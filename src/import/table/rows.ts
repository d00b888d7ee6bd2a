/** Tells a table's rows of data from its banners, totals and notes. */

import { sumOf } from '../../base/numbers.js';
import { foldLookalikes } from '../../base/suggest.js';
import type { SheetRow } from '../files/grid.js';
import { doubted, type Fate, ignored, type Ledger, used } from '../ledger.js';
import { isBlank, isDitto, labelOf, numbersIn } from '../row/cells.js';
import { type Field, isFrequency, isHeight, isMeasure, isPower } from './fields.js';
import { remarkFate } from './remarks.js';
import { isBanner, isFigure, type Row, saysTotal, type Table, textOfRow } from './table.js';
import { says } from './words.js';

/** Fields that hold for a run of antennas, and stand only in the first of its rows. */
const OF_GROUP = /^(station|address|operator)$/;
const OF_STATION = /^(latitude|longitude|roof_height|ground_above)/;
/** Fields that a further row of the same antenna leaves blank, as merged cells are when saved as text. */
const OF_ANTENNA =
  /^(id|sector|row_number|model|antenna_|mounting|height|azimuth|length_m|size_m|[xy]_|count|front_to|diameter|frequency|band|gain)|tilt|elevation|beamwidth/;
const OF_TRANSMITTER = /^(count|electrical_[de]\w+_deg|front_to|diameter|frequency|gain)|beamwidth/;

/** With this many figures, a row that is in no table could be an antenna's. */
const FIGURES_OF_ANTENNA = 3;

/** Of a row that is in no table. */
export function looseFate(row: SheetRow): Fate<never> {
  const couldBeData = !isBanner(row) && row.cells.filter(isFigure).length >= FIGURES_OF_ANTENNA;
  return couldBeData ? doubted('row_loose') : remarkFate(textOfRow(row));
}

/** A total of the powers that is more than the rows above it give tells of a row, or a count, that is missing. */
function totalFate(total: Row, { columns }: Table, above: Row[]): Fate<never> {
  const product = (cell = ''): number =>
    sumOf(cell.split(/[+/;\n]/), (term) => numbersIn(term).reduce((a, b) => a * b, 1));
  const factors = columns.filter(({ field }) => /^(count|carriers|ports|antenna_count)$/.test(field ?? ''));
  const isMore = columns
    .filter(({ field, index }) => isPower(field) && !/db[mw]$/.test(field!) && isFigure(total.cells[index] ?? ''))
    .some(({ index }) => {
      const rowsW = sumOf(above, ({ cells }) =>
        factors.reduce((watts, own) => watts * product(cells[own.index]), product(cells[index])),
      );
      return numbersIn(total.cells[index])[0] > 1.05 * rowsW;
    });
  return isMore ? doubted('total_is_more') : ignored('total');
}

function skippedFate(row: Row, table: Table): Fate<never> {
  const text = textOfRow(row);
  const isNamed = table.columns.some(
    ({ field, index }) => /^(id|sector|model)$/.test(field ?? '') && /\d/.test(row.cells[index] ?? ''),
  );
  return isNamed && !isBanner(row) ? doubted('row_empty', { text: text.slice(0, 200) }) : looseFate(row);
}

/** The rows that describe transmitters, with the blanks of merged cells filled in. */
export function withDataRows(table: Table, ledger: Ledger): Table {
  const { columns, rows } = table;
  const cellsOf = (row: Row, isWanted: (field?: Field) => boolean): string[] =>
    columns.flatMap(({ field, index }) => (isWanted(field) ? (row.cells[index] ?? '') : []));
  const naming = [/^id$/, /^sector$/, /^azimuth/, /^height/, /^row_number/].find((kind) =>
    columns.some(({ field }) => kind.test(field ?? '')),
  );
  const nameOf = (row: Row): string =>
    foldLookalikes(cellsOf(row, (field) => naming?.test(field ?? '') ?? false).join(''));
  const stationOf = (row: Row): string => cellsOf(row, (field) => field === 'station').join('');
  const kept: Row[] = [];
  let banner: string | undefined;
  const fateOf = (written: Row): Fate<Row> => {
    const row = {
      ...written,
      cells: written.cells.map((cell, i) => (isDitto(cell) ? (kept.at(-1)?.cells[i] ?? cell) : cell)),
    };
    const isTitle = isBanner(row) && !row.cells.some((cell) => isFigure(cell) && !/\p{L}{4}/u.test(cell));
    const isTotal = saysTotal(row) && !cellsOf(row, isHeight).some(isFigure);
    const figures = cellsOf(
      row,
      (field) =>
        isMeasure(field) &&
        (!isFrequency(field) || !columns.some((c) => isPower(c.field)) || row.cells.filter(Boolean).length > 1),
    );
    banner = isTitle ? textOfRow(row) : (row.banner ?? banner);
    if (isTotal && !isTitle) return totalFate(row, table, kept);
    if (isTitle || !figures.some((cell) => /\d|^#/.test(cell))) return skippedFate(row, table);
    const hasPower = cellsOf(row, isPower).some((cell) => /[1-9#]/.test(cell));
    if (!hasPower && says(textOfRow(row), '<gps>|глонасс|<gnss>|приемн(ая|ик)|только прием|rx only|receive only'))
      return ignored('receiving');
    const above = kept.at(-1);
    const sameStation = above && above.banner === banner && ['', stationOf(above)].includes(stationOf(row));
    // A row that gives an azimuth of its own is another antenna, even with no name.
    const turned =
      above &&
      cellsOf(row, (field) => field === 'azimuth_deg').some(
        (cell, i) => cell && cell !== cellsOf(above, (field) => field === 'azimuth_deg')[i],
      );
    const continues = sameStation && ['', nameOf(above)].includes(nameOf(row));
    const cells = columns.map(({ field = 'ignore', index, title }) => {
      const cell = row.cells[index] ?? '';
      const isShared = sameStation && (OF_GROUP.test(field) || OF_STATION.test(field));
      const isOwn = continues && OF_ANTENNA.test(field) && !isPower(field) && !(turned && /^(id|sector)$/.test(field));
      if (cell || !(isShared || isOwn) || isBlank(above!.cells[index])) return cell;
      if (/^gain/.test(field) || (turned && /^height/.test(field)))
        ledger.doubt('inherited', { title }, labelOf(table, row));
      else if (OF_TRANSMITTER.test(field) || field === 'operator')
        ledger.assume('inherited', { title }, labelOf(table, row));
      return above!.cells[index];
    });
    kept.push({ ...row, banner, cells: [...cells, ...row.cells.slice(columns.length)] });
    return used(kept.at(-1)!);
  };
  return { ...table, rows: ledger.account('row', rows, (row) => labelOf(table, row), fateOf) };
}
