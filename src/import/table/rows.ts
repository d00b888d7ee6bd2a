/** Tells a table's rows of data from its banners, totals and notes. */

import { foldLookalikes } from '../../base/suggest.js';
import type { Findings } from '../findings.js';
import { isBlank, isDitto, labelOf } from '../row/cells.js';
import { type Field, isFrequency, isHeight, isMeasure, isPower } from './fields.js';
import { isBanner, isFigure, type Row, saysTotal, type Table, textOfRow } from './table.js';
import { says } from './words.js';

/** Fields that hold for a run of antennas, and stand only in the first of its rows. */
const OF_GROUP = /^(station|address|operator)$/;
const OF_STATION = /^(latitude|longitude|roof_height|ground_above)/;
/** Fields that a further row of the same antenna leaves blank, as merged cells are when saved as text. */
const OF_ANTENNA =
  /^(id|sector|row_number|model|antenna_|mounting|height|azimuth|length_m|size_m|[xy]_|count|front_to|diameter|frequency|band|gain)|tilt|elevation|beamwidth/;
const OF_TRANSMITTER = /^(count|electrical_[de]\w+_deg|front_to|diameter|frequency|gain)|beamwidth/;

/** A remark that may change how the figures are to be read. */
export const bearsOnFigures = (text: string): boolean =>
  says(text, '\\d ?(к?вт|дб ?(м|вт|и)?|k?w|db[mwi]?)>') ||
  (says(text, 'мощност|высот|наклон|угол|усилен|азимут|power|height|tilt|gain|azimuth') &&
    says(
      text,
      'указан|приведен|дан[аыо]?>|отсчит|на (один|одну|кажд|порт|несущ)|увелич|измен|после|модерниз|будет|given|stated|<per>|measured|will be',
    ));

function skip(row: Row, table: Table, findings: Findings): void {
  const text = textOfRow(row);
  const named = table.columns.filter(
    ({ field, index }) => /^(id|sector|model)$/.test(field ?? '') && /\d/.test(row.cells[index] ?? ''),
  );
  const params = { text: text.slice(0, 200) };
  if (named.length > 0 && !isBanner(row)) findings.doubt('row_empty', params, labelOf(table, row));
  else if (bearsOnFigures(text)) findings.doubt('remark', params, labelOf(table, row));
  else findings.assume('row_skipped', { text: text.slice(0, 60) }, labelOf(table, row));
}

/** The rows that describe transmitters, with the blanks of merged cells filled in. */
export function withDataRows(table: Table, findings: Findings): Table {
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
  for (const text of table.titles.filter(bearsOnFigures)) findings.doubt('remark', { text: text.slice(0, 200) });
  for (const written of rows) {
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
    if (isTitle || isTotal || !figures.some((cell) => /\d|^#/.test(cell))) {
      if (isTitle) banner = textOfRow(row);
      skip(row, table, findings);
      continue;
    }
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
        findings.doubt('inherited', { title }, labelOf(table, row));
      else if (OF_TRANSMITTER.test(field) || field === 'operator')
        findings.assume('inherited', { title }, labelOf(table, row));
      return above!.cells[index];
    });
    kept.push({ ...row, banner, cells: [...cells, ...row.cells.slice(columns.length)] });
  }
  return { ...table, rows: kept };
}
