/** A row's frequency and gain. */

import { DBD_TO_DBI, round, toDb } from '../../base/numbers.js';
import type { TransmitterEntry } from '../../site/schema.js';
import { bandsIn, frequencyOfChannel, frequencyOfTvChannel, mhzPerUnitIn, nominalOfBand } from '../table/bands.js';
import { says } from '../table/words.js';
import { type Cell, numbersIn, partsOf, type RowReader } from './cells.js';
import { bandCell } from './lists.js';

/** No panel has this gain, and no dish has less. */
export const LEAST_DISH_DBI = 27;
const [LOWEST_MHZ, HIGHEST_MHZ] = [27, 300_000];

/** What a figure in a column of frequencies stands for, where the cell names no unit. */
function inMhz(row: RowReader, { column }: Cell, value: number): number {
  const titled = column.chosen ? undefined : mhzPerUnitIn(column.meaning);
  const isDish = numbersIn(row.cell('gain_dbi', 'gain_dbd', 'gain')?.text ?? '')[0] > LEAST_DISH_DBI;
  // One column often serves panels in MHz and relay links in GHz.
  if (value < 100 && isDish) return 1000 * value;
  if (Number.isInteger(value) && says(column.meaning, '<твк>')) return frequencyOfTvChannel(value) ?? value;
  if (column.field === 'frequency_ghz') return value > HIGHEST_MHZ / 1000 ? value : 1000 * value;
  if (titled !== undefined || column.chosen) return value * (titled ?? 1);
  if (Number.isInteger(value) && says(column.meaning, 'диап|band') && nominalOfBand(value))
    return nominalOfBand(value)!;
  return value < 7 ? 1000 * value : value;
}

export function frequencyOf(
  row: RowReader,
  titledBand: string | undefined,
): Partial<Pick<TransmitterEntry, 'standard' | 'frequency_mhz' | 'band_mhz'>> {
  const standard = row.text('standard');
  const [cell, channel] = [bandCell(row), row.cell('earfcn')];
  if (!cell && titledBand)
    return {
      standard: /\p{L}/u.test(titledBand) ? titledBand : undefined,
      frequency_mhz: bandsIn(titledBand)![0].range[0],
    };
  if (!cell && channel)
    return { standard, frequency_mhz: frequencyOfChannel(Number(channel.text)) ?? row.fail('not_a_band', channel) };
  if (!cell) return { standard, frequency_mhz: row.fail('missing', undefined, { field: 'frequency_mhz' }) };
  const [band] = bandsIn(cell.text) ?? [];
  if (!band) return { standard, frequency_mhz: row.fail('not_a_band', cell) };
  const written = (band.range[0] + band.range[1]) / 2;
  const frequencyMhz = round(band.mhzPerUnit ? written * band.mhzPerUnit : inMhz(row, cell, written), 4);
  if (band.range[1] > 1.3 * band.range[0]) return { standard, frequency_mhz: row.fail('several_bands', cell) };
  if (frequencyMhz < LOWEST_MHZ) return { standard, frequency_mhz: row.fail('short_wave', cell) };
  if (frequencyMhz > HIGHEST_MHZ)
    return { standard, frequency_mhz: row.fail('out_of_range', cell, { least: LOWEST_MHZ, most: HIGHEST_MHZ }) };
  if (numbersIn(cell.text)[0] !== frequencyMhz || band.named)
    row.assume('frequency', { text: cell.text, frequency: frequencyMhz });
  const label = row.all('band').find(({ text }) => /\p{L}{2}/u.test(text) && bandsIn(text)?.[0].named)?.text;
  const [from, to] = band.range.map((end) => round((end * frequencyMhz) / written, 4));
  return {
    standard: standard ?? (band.named ? band.text : label),
    frequency_mhz: frequencyMhz,
    band_mhz: from < to ? [from, Math.min(to, HIGHEST_MHZ)] : undefined,
  };
}

export type GainFields = Partial<Record<'gain_dbi' | 'gain_dbd' | 'gain_linear', number>>;

export const gainDbiOf = ({ gain_dbi, gain_dbd, gain_linear }: GainFields): number | undefined =>
  gain_dbi ??
  (gain_dbd === undefined ? (gain_linear === undefined ? undefined : toDb(gain_linear)) : gain_dbd + DBD_TO_DBI);

export interface Gain {
  fields: GainFields;
  /** The title of its column, where nothing says what the decibels are counted from. */
  unitlessIn?: string;
}

function gainIn(row: RowReader, cell: Cell, frequencyMhz: number): Gain {
  const { meaning, field, title } = cell.column;
  const parts = partsOf(cell.text);
  const [a, b] = parts.map((part) => numbersIn(part ?? '')[0]);
  // «16 (39,8)» is one gain in decibels and in times; «17,15/15» in dBi and in dBd.
  const twice =
    parts.length === 2 &&
    [toDb(b) - a, toDb(a) - b, Math.abs(a - b) - DBD_TO_DBI].findIndex((gap) => Math.abs(gap) < 0.15);
  if (twice === 2) return { fields: { gain_dbi: Math.max(a, b) } };
  const text = twice === 0 || twice === 1 ? parts[twice]! : cell.text;
  const [, digits, unit = ''] = /^(.*?) ?(?:(?:дб|db) ?([иiдd])|(раз\p{L}*))?\.?$/isu
    .exec(text)!
    .map((part, i, all) => (i === 2 ? (part ?? all[3]) : part));
  const named = unit ? (/^[иi]/i.test(unit) ? 'gain_dbi' : /^[дd]/i.test(unit) ? 'gain_dbd' : 'gain_linear') : field;
  // No antenna below the relay bands has 30 dB, so such a figure with no unit is a ratio.
  const isRatio =
    named === 'gain' && a > (frequencyMhz < 3000 ? 30 : 65) && (says(meaning, '<раз') || !says(meaning, 'дб|<db'));
  if (isRatio && twice !== 1) row.doubt('gain_ratio', { title });
  const key = named === 'gain' ? (isRatio && twice !== 1 ? 'gain_linear' : 'gain_dbi') : named!;
  const value = row.range(cell, key === 'gain_linear' ? [0.01, 1e7] : [-20, 65], digits)?.[1];
  return {
    fields: { [key]: value },
    unitlessIn: named === 'gain' && key === 'gain_dbi' && twice !== 0 && twice !== 1 ? title : undefined,
  };
}

export function gainOf(row: RowReader, frequencyMhz: number): Gain {
  const cells = row.all('gain_dbi', 'gain_dbd', 'gain_linear', 'gain');
  const [first = { fields: {} }, second] = cells
    .filter(({ column }) => column.band === cells[0].column.band)
    .map((cell) => gainIn(row, cell, frequencyMhz));
  if (second && Math.abs(gainDbiOf(first.fields)! - gainDbiOf(second.fields)!) > 0.25)
    row.fail('disagree', cells[1], { other: cells[0].column.title, first: cells[0].column.letter });
  return first;
}
