/** A row may stand for several antennas and bands. Here it becomes one row for each transmitter. */

import { DASHES } from '../../base/numbers.js';
import { bandsIn, mayBeFraction } from '../table/bands.js';
import { isFrequency, isMeasure, isPower } from '../table/fields.js';
import { RECEIVE, TRANSMIT } from '../table/titles.js';
import { plainWords, rule } from '../table/words.js';
import { type Cell, isBlank, numbersIn, partsOf, type RowReader } from './cells.js';

/** Fields whose one value is two numbers. */
const IS_PAIR =
  /^(heights_|x_y|latitude_l|longitude_l)|(mechanical_electrical|electrical_mechanical|horizontal_vertical|vertical_horizontal)/;
const OF_ANTENNA =
  /^(id|sector|model|height|mechanical_[de]\w+n_deg|mechanical_downtilt|azimuth|[xy]_|length|size|diameter|latitude|longitude)/;
const MAY_LIST = /^(id|sector|model|standard|equipment|modulation|latitude|longitude)$/;

function itemsIn({ column: { field = 'ignore' }, text }: Cell, count: number): string[] | undefined {
  if (!isMeasure(field) && !MAY_LIST.test(field)) return undefined;
  const marks = [/\s*\n\s*/, /\s*;\s*/, /,\s+/, ...(IS_PAIR.test(field) ? [/\s+/] : [/\s*[/\\|]\s*/, /\s*\+\s*/])];
  // «46+46» is one band's sum unless there are as many bands; a plus before a number may be only its sign.
  const found = marks
    .map((mark) => text.trim().replace(/[;,]$/, '').split(mark))
    .find((items) => items.length === count && items.every(Boolean));
  return found && (!IS_PAIR.test(field) || found.every((item) => numbersIn(item).length > 1 || /[/(]/.test(item)))
    ? found
    : undefined;
}

function azimuthsIn(text: string): string[] {
  const items = text
    .replace(DASHES, '-')
    .split(/\s*[/\\;|\n]\s*|,\s+|(?<=\d°?)\s+(?=\d+°?(?:\s|$))/)
    .filter(Boolean);
  // «0,120,240» has too many commas for a fraction; so has «0-120-240» dashes for a range.
  return items.length === 1 && /^\d+([,-]\d+){2,}$/.test(items[0]) ? items[0].split(/[,-]/) : items;
}

/** Where each band has columns of its own, a row for each band that has a power. */
function byBandColumns(row: RowReader): { row: RowReader; band?: string }[] {
  const { columns } = row.table;
  const numberOf = (band: string): string => /\d{3,4}/.exec(band)![0];
  const powers = columns.filter(({ field, band }) => band && isPower(field));
  const bands = [...new Set(powers.map(({ band }) => band!))];
  if (bands.length === 0) return [{ row }];
  // «КУ 1800» serves both «DCS-1800» and «LTE-1800».
  const serves = (own: string, band: string): boolean =>
    own === band || (!bands.includes(own) && numberOf(own) === numberOf(band));
  const used = bands.filter((band) =>
    powers.some(
      (column) =>
        column.band === band &&
        !/^0?$/.test(row.row.cells[column.index] ?? '') &&
        !isBlank(row.row.cells[column.index]),
    ),
  );
  if (used.length === 0) row.doubt('no_power_row');
  return used.map((band) => ({
    band,
    row: row.with(({ column }) =>
      column.band ? (serves(column.band, band) ? undefined : '') : isFrequency(column.field) ? '' : undefined,
    ),
  }));
}

/** The cell that gives a row's bands. */
export function bandCell(row: RowReader): Cell | undefined {
  const own = row.cell('frequency_mhz', 'frequency_ghz', 'band');
  const named = row.all('band', 'standard').find(({ text }) => bandsIn(text));
  // A range as wide as 1710–2690 MHz is the antenna's, and the transmitter's band is named elsewhere.
  const isVague = !own || (bandsIn(own.text)?.some(({ range }) => range[1] > 1.3 * range[0]) ?? true);
  return (isVague && named) || own;
}

export interface Single {
  row: RowReader;
  /** The band that its columns' titles name. */
  band?: string;
  /** Its place among the azimuths that the row lists, from 1. */
  sector?: number;
}

/** Under «ПРД/ПРМ», «1/3» is no list of two bands: only the transmitting half counts. */
function sendingHalf({ column: { field, title }, text }: Cell): string | undefined {
  const words = plainWords(title);
  const [sent, received] = [TRANSMIT, RECEIVE].map((source) => words.search(rule(source)));
  if (!isMeasure(field) || isFrequency(field) || sent < 0 || received < 0 || !words.includes('/')) return undefined;
  const halves = partsOf(text);
  return halves.length === 2 ? (halves[sent < received ? 0 : 1] ?? '') : undefined;
}

export function singlesOf(whole: RowReader): Single[] {
  return byBandColumns(whole.with(sendingHalf)).flatMap(({ row, band }) => {
    const [azimuth, frequency] = [row.cell('azimuth_deg'), bandCell(row)];
    const azimuths = azimuth ? azimuthsIn(azimuth.text) : [''];
    const bands = (frequency && bandsIn(frequency.text)) ?? [];
    const [sectors, channels] = [azimuths.length, Math.max(1, bands.length)];
    if (
      channels > 1 &&
      !row.table.columns.some(
        (column) => isPower(column.field) && itemsIn({ column, text: row.row.cells[column.index] ?? '' }, channels),
      )
    )
      row.doubt('power_for_each_band');
    if (frequency && mayBeFraction(frequency.text)) row.doubt('comma_list', { text: frequency.text });
    const single = (a: number, b: number): RowReader =>
      row.with((cell) => {
        const { column } = cell;
        if (column === azimuth?.column) return azimuths[a];
        if (column === frequency?.column && channels > 1)
          return bands[b].named
            ? `${bands[b].text}${/\d/.test(bands[b].text) ? '' : `-${bands[b].range[0]}`}`
            : bands[b].text +
                (/гц|hz/i.exec(bands[b].text) ? '' : (/\s*[кмгkmg](гц|hz)/i.exec(frequency.text)?.[0] ?? ''));
        const [bySector, byBand] = [sectors, channels].map((count) => (count > 1 ? itemsIn(cell, count) : undefined));
        const items = bySector && (!byBand || OF_ANTENNA.test(column.field!)) ? bySector : byBand;
        // One height is written «30/3» too, and one tilt «0/-2».
        const mayBePair = items?.length === 2 && /^(height_m|total_(downtilt|elevation))/.test(column.field!);
        if (
          mayBePair &&
          column.field === 'height_m' &&
          (items === byBand || numbersIn(items[1])[0] < numbersIn(items[0])[0] / 2)
        )
          return undefined;
        if (items && new Set(items).size > 1 && isMeasure(column.field) && (mayBePair || (bySector && byBand)))
          row.doubt('list_order', { title: column.title, bySector: items === bySector });
        return items?.[items === bySector ? a : b];
      });
    return azimuths.flatMap((_, a) =>
      Array.from({ length: channels }, (__, b) => ({
        row: single(a, b),
        band,
        sector: sectors > 1 ? a + 1 : undefined,
      })),
    );
  });
}
