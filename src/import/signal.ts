/** A row's frequency, power, losses and gain. */

import { DBD_TO_DBI } from '../antenna/formats/raw.js';
import { DASHES, fromDb, round, toDb } from '../base/numbers.js';
import type { Cell, RowReader } from './cells.js';

export function frequencyOf(row: RowReader): { standard?: string; frequency_mhz?: number } {
  const standard = row.text('standard');
  const cell =
    row.cell('frequency_mhz', 'frequency_ghz') ?? (/\d{3}/.test(standard ?? '') ? row.cell('standard') : undefined);
  if (!cell) return { standard, frequency_mhz: row.fail('missing', undefined, { field: 'frequency_mhz' }) };
  const [, prefix, figures, unit] = /^(\p{L}{1,8}[\s-]*(?=\d))?(.*?)\s*([мгmg](?:гц|hz))?$/iu.exec(
    cell.text.replace(DASHES, '-'),
  )!;
  const perMhz = (unit ? /^[гg]/i.test(unit) : cell.column.field === 'frequency_ghz') ? 1000 : 1;
  // "890-915/935-960" gives both directions of one band, and a base station transmits on the upper.
  const bands = figures.split('/').map((part) => row.range(cell, [27 / perMhz, 300_000 / perMhz], part));
  if (!bands.every((band) => band !== undefined)) return { standard };
  const [lowest, highest] = [Math.min(...bands.flat()), Math.max(...bands.flat())];
  if (
    bands.length > 2 ||
    highest / lowest > 1.3 ||
    (bands.length === 2 && bands.some(([low, high]) => low === high) && highest / lowest > 1.1)
  ) {
    return { standard, frequency_mhz: row.fail('several_bands', cell) };
  }
  const [low, high] = bands.find((band) => band[1] === highest)!;
  const frequencyMhz = round((perMhz * (low + high)) / 2, 4);
  if (cell.column.field === 'standard' || lowest < highest)
    row.assume('frequency', { text: cell.text, frequency: frequencyMhz });
  return { standard: standard ?? (prefix && cell.text), frequency_mhz: frequencyMhz };
}

const POWER_UNITS: [RegExp, (value: number) => number][] = [
  [/дбм|dbm/i, (dbm) => fromDb(dbm - 30)],
  [/дбвт|dbw/i, fromDb],
  [/квт|kw/i, (kilowatts) => 1000 * kilowatts],
  [/мвт|mw/i, (milliwatts) => milliwatts / 1000],
  [/(?<!\p{L})(вт|w)(?!\p{L})|ватт|watt/iu, (watts) => watts],
];

interface Power {
  cell: Cell;
  watts: number;
  /** Set where it was given in dBm, so that the site file shows the table's own figure. */
  dbm?: number;
  /** From "2×20". */
  count?: number;
}

function powerIn(row: RowReader, cell: Cell): Power | undefined {
  const [, times, digits, suffix] = /^(?:(\d+) ?[x×х*] ?)?(.*?) ?(\p{L}*)$/iu.exec(cell.text)!;
  const ofColumn = /_(w|dbm)$/.exec(cell.column.field!)?.[1] ?? cell.column.title;
  const unit = POWER_UNITS.findIndex(([name]) => name.test(suffix || ofColumn));
  if (unit < 0) return row.fail(suffix ? 'not_a_number' : 'power_unit', cell);
  const value = row.number(cell, unit <= 1 ? [-30, 80] : [1e-6, unit === 2 ? 999 : 100_000], digits);
  if (value === undefined) return undefined;
  // "20×2" is as common as "2×20", and the product is the same; but not in decibels.
  if (times && unit <= 1 && Number(times) > value) return row.fail('not_a_number', cell);
  return {
    cell,
    watts: POWER_UNITS[unit][1](value),
    dbm: unit === 0 ? value : undefined,
    count: times ? Number(times) : undefined,
  };
}

/** The first of a quantity's columns. Where there are two, as in W and in dBm, they must agree. */
function onePower(row: RowReader, kind: 'power' | 'total_power' | 'antenna_power'): Power | undefined {
  const [first, second] = row.all(`${kind}_w`, `${kind}_dbm`, kind).flatMap((cell) => powerIn(row, cell) ?? []);
  return second && Math.abs(toDb(first.watts / second.watts)) > 0.55
    ? row.fail('disagree', second.cell, { other: first.cell.column.title })
    : first;
}

function lossOf(row: RowReader): number | undefined {
  const stated = row.optional('loss_db', [-30, 30]);
  if (stated !== undefined && stated < 0) row.assume('negative_loss');
  if (stated !== undefined) return Math.abs(stated);
  const efficiency = row.cell('efficiency');
  if (efficiency) {
    const share = row.number(efficiency, [0.01, 100], efficiency.text.replace('%', '')) ?? 1;
    return round(-toDb(share > 1 ? share / 100 : share), 3);
  }
  const perM =
    row.optional('feeder_loss_db_per_m', [0, 2]) ?? (row.optional('feeder_loss_db_per_100m', [0, 200]) ?? NaN) / 100;
  const lossDb = perM * (row.optional('feeder_length_m', [0, 2000]) ?? NaN);
  return Number.isFinite(lossDb) ? round(lossDb, 3) : undefined;
}

export interface PowerFields {
  power_w?: number;
  power_dbm?: number;
  count?: number;
  loss_db?: number;
}

export function powerOf(row: RowReader): PowerFields {
  const [each, total, atAntenna] = (['power', 'total_power', 'antenna_power'] as const).map((kind) =>
    onePower(row, kind),
  );
  const power = each ?? total ?? atAntenna;
  const countCell = row.cell('count');
  const listed = countCell && row.number(countCell, [1, 1000]);
  if (listed !== undefined && !Number.isInteger(listed)) row.fail('not_a_number', countCell);
  if (!power) {
    const filled = row.cell(
      'power',
      'power_w',
      'power_dbm',
      'total_power',
      'total_power_w',
      'total_power_dbm',
      'antenna_power',
      'antenna_power_w',
      'antenna_power_dbm',
    );
    return { power_w: filled ? undefined : row.fail('missing', undefined, { field: 'power_w' }) };
  }
  if (power.count && listed && listed !== 1 && listed !== power.count)
    row.fail('disagree', countCell, { other: power.cell.column.title });
  // With no count, the two powers give it; a total that is more than they explain would be lost.
  const implied = each && total ? total.watts / each.watts : undefined;
  const count =
    power === total ? (power.count ?? 1) : (power.count ?? listed ?? (implied && Math.max(1, Math.round(implied))));
  if (implied && implied > 1.06 * count!) row.fail('disagree', total!.cell, { other: each!.cell.column.title });
  if (each && atAntenna && atAntenna.watts > 1.06 * each.watts * (count ?? 1))
    row.fail('disagree', atAntenna.cell, { other: each.cell.column.title });
  if (power !== each) row.assume(power === total ? 'total_power' : 'antenna_power');
  if (count === undefined) row.assume('count');
  const lossDb = power === atAntenna ? 0 : lossOf(row);
  if (lossDb === undefined) row.assume('no_loss');
  const amount = power.dbm === undefined ? { power_w: Number(power.watts.toPrecision(6)) } : { power_dbm: power.dbm };
  return { ...amount, count, loss_db: lossDb };
}

export type GainFields = Partial<Record<'gain_dbi' | 'gain_dbd' | 'gain_linear', number>>;

export const gainDbiOf = ({ gain_dbi, gain_dbd, gain_linear }: GainFields): number | undefined =>
  gain_dbi ??
  (gain_dbd === undefined ? (gain_linear === undefined ? undefined : toDb(gain_linear)) : gain_dbd + DBD_TO_DBI);

export function gainOf(row: RowReader): GainFields {
  const cells = row.all('gain_dbi', 'gain_dbd', 'gain_linear', 'gain');
  const [first = {}, second] = cells.map((cell): GainFields => {
    const [, digits, unit] = /^(.*?) ?(?:(?:дб|db)([иiдd]))?$/i.exec(cell.text)!;
    const named = unit ? (/[иi]/i.test(unit) ? 'gain_dbi' : 'gain_dbd') : cell.column.field!;
    if (named === 'gain') row.assume('gain_unit', { title: cell.column.title });
    return {
      [named === 'gain' ? 'gain_dbd' : named]: row.number(
        cell,
        named === 'gain_linear' ? [0.01, 1e7] : [-20, 65],
        digits,
      ),
    };
  });
  if (second && Math.abs(gainDbiOf(first)! - gainDbiOf(second)!) > 0.25)
    row.fail('disagree', cells[1], { other: cells[0].column.title });
  return first;
}
