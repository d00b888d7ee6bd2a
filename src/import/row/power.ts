/** A row's power, count and losses, from whichever columns give them. Where several do, they check one another. */

import { DBD_TO_DBI, fromDb, round, sumOf, toDb } from '../../base/numbers.js';
import { type Field, POWER_KINDS, type PowerKind } from '../table/fields.js';
import { says } from '../table/words.js';
import { type Cell, partsOf, type RowReader } from './cells.js';
import { type Power, powerIn } from './watts.js';

export interface PowerFields {
  power_w?: number;
  power_dbm?: number;
  count?: number;
  loss_db?: number;
}

export const powerFields = (kind: PowerKind): Field[] => [`${kind}_w`, `${kind}_dbm`, `${kind}_dbw`, kind];

const disagree = (row: RowReader, cell: Cell, { column }: Cell): undefined =>
  row.fail('disagree', cell, { other: column.title, first: column.letter });

/** Tables round powers to the watt or the decibel. */
const ROUNDING_DB = 0.55;

/** The first of a quantity's columns. Where there are two, as in W and in dBm, they must agree. */
function onePower(row: RowReader, kind: PowerKind, isDish: boolean): Power | undefined {
  const [first, second] = row.all(...powerFields(kind)).flatMap((cell) => powerIn(row, cell, isDish) ?? []);
  return second && Math.abs(toDb(first.watts / second.watts)) > ROUNDING_DB
    ? disagree(row, second.cell, first.cell)
    : first;
}

/** «2», «2+2», and for ports «4T4R» or «2×2». */
function countIn(row: RowReader, field: Field): number | undefined {
  const cell = row.cell(field);
  if (!cell) return undefined;
  const mimo =
    /(\d+) ?(?:t\w? ?\d+ ?r|[x×х*] ?\d)/i.exec(cell.text)?.[1] ?? (/siso/i.test(cell.text) ? '1' : undefined);
  if (mimo && (field === 'ports' || /t/i.test(cell.text))) return Number(mimo);
  if (field === 'ports' && !/^\d+$/.test(cell.text)) return undefined;
  if (/[/;\\\n]/.test(cell.text)) return row.fail('list_length', cell);
  const terms = cell.text
    .replace(/trx|прд|xpic|[ac]cdp|accp|acap/gi, '')
    // A relay link's «2+0» has no spare.
    .replace(/\+\s*0\s*$/, '')
    .split('+')
    .map((term) => term.split(/[x×х*]/i).map((factor) => row.number(cell, [1, 1000], factor) ?? 1));
  const count = sumOf(terms, (factors) => factors.reduce((product, factor) => product * factor));
  return Number.isInteger(count) ? count : row.fail('not_a_number', cell);
}

/** «LTE 4T4R» or «MIMO 4×4», where a standard or a transmitter is named. */
function portsInWords(row: RowReader): number {
  const words = row.all('standard', 'band', 'equipment').map(({ text }) => text);
  const [, sending, mimo] = /(?<!\d)(\d\d?) ?[tт] ?\d\d? ?r|mimo ?(\d\d?) ?[x×х*]/i.exec(words.join(';')) ?? [];
  return Number(sending ?? mimo ?? 1);
}

/** How many times the power is sent. Undefined where the row does not say. */
function countOf(row: RowReader, { cell, count: inCell }: Power, kind: PowerKind): number | undefined {
  const [transmitters, carriers, ports] = (['count', 'carriers', 'ports'] as const).map((field) => countIn(row, field));
  const { meaning, title } = cell.column;
  const perCarrier = says(meaning, 'несущ|carrier|канал|channel');
  if (kind === 'port_power' && !ports && !inCell) row.doubt('ports_unknown', { title });
  const named = ports ?? portsInWords(row);
  if (kind === 'power' && !inCell && (transmitters ?? 1) === 1 && named > 1)
    row.doubt('ports_not_counted', { title, ports: named, letter: cell.column.letter });
  // Carriers that share a transmitter share its power too, unless the power is a carrier's.
  const carrierFactor = carriers && (!transmitters || (perCarrier && carriers !== transmitters)) ? carriers : undefined;
  if (carriers && transmitters && carriers > 1 && carriers !== transmitters)
    row.doubt('carriers_and_count', { perCarrier });
  const factors = [transmitters, carrierFactor, kind === 'port_power' && ports !== inCell ? ports : undefined].filter(
    (factor) => factor !== undefined,
  );
  const listed = factors.length > 0 ? factors.reduce((product, factor) => product * factor) : undefined;
  if (!inCell || !listed || listed === 1 || listed === inCell) return inCell ?? listed;
  row.doubt('count_twice', { title });
  return inCell * listed;
}

const saysDecibels = ({ column }: Cell): boolean => says(column.meaning, '<дб>|<db>');
const saysPercent = (cell: Cell): boolean => says(cell.column.meaning, '%|процент|per ?cent') && !saysDecibels(cell);

/** A loss in watts, or in per cent for each metre, taken as decibels would lower the field. */
function refuseOtherUnits(row: RowReader): void {
  const perLength = row.all('feeder_loss_db_per_m', 'feeder_loss_db_per_100m');
  for (const cell of [...row.all('loss_db', 'extra_loss_db'), ...perLength]) {
    const isPower =
      says(cell.column.meaning, '<[км]?вт>|ватт|<[km]?w>|watt|<дб ?(м|вт)>|<db[mw]>|<дол[яие]') && !saysDecibels(cell);
    if (isPower || (perLength.some(({ column }) => column === cell.column) && saysPercent(cell)))
      row.fail('loss_unit', cell);
  }
}

function lossIn(row: RowReader, cell: Cell): number {
  const { meaning } = cell.column;
  if (saysPercent(cell)) return -toDb(1 - (row.number(cell, [0, 99], cell.text.replace('%', '')) ?? 0) / 100);
  const values = cell.text
    .split('+')
    .filter(Boolean)
    .map((term) => row.range(cell, [-30, 30], partsOf(term)[0] ?? '0')?.map(Math.abs) ?? [0]);
  const loss = sumOf(values, (ends) => Math.min(...ends));
  if (/^[-−–]/.test(cell.text)) row.assume('negative_loss');
  return says(meaning, '<раз(>|ы|ах)') && !says(meaning, 'дб|<db') && loss > 0 ? Math.abs(toDb(loss)) : loss;
}

const ROUNDED_LOSS_DB = 0.15;

/** The loss that the row states, and then other readings of a figure with no unit beside a feeder's length. */
function lossesOf(row: RowReader): number[] {
  refuseOtherUnits(row);
  const [stated, efficiency, feeder] = [row.cell('loss_db'), row.cell('efficiency'), row.cell('feeder_length_m')];
  const extras = row.all('extra_loss_db');
  const extraDb = sumOf(extras, (cell) => lossIn(row, cell));
  const perMetre =
    row.optional('feeder_loss_db_per_m', [0, 2]) ?? (row.optional('feeder_loss_db_per_100m', [0, 200]) ?? NaN) / 100;
  const lengthM =
    (feeder && (stated || perMetre >= 0) && /^[\d.,\s]+(м|m|ft)?$/i.test(feeder.text)
      ? row.metres(feeder, [0, 2000])
      : undefined) ?? NaN;
  const share = efficiency && (row.number(efficiency, [0.01, 100], efficiency.text.replace('%', '')) ?? 1);
  const efficiencyDb = share && -toDb(share > 1 ? share / 100 : share);
  if (stated) {
    const statedDb = lossIn(row, stated);
    const differs = Math.abs(statedDb - efficiencyDb!) > ROUNDED_LOSS_DB;
    const lossDb = differs ? Math.min(statedDb, efficiencyDb!) : statedDb;
    if (differs) row.doubt('losses_differ', { loss: round(lossDb, 2) });
    const isWhole = says(stated.column.meaning, 'сумм|общи|total|<афт>|тракт|итог') && lossDb >= extraDb;
    return [lossDb, lossDb * lengthM, (lossDb * lengthM) / 100]
      .map((part) => part + (isWhole ? 0 : extraDb))
      .filter(Number.isFinite);
  }
  // A feeder's efficiency leaves out the other parts of the line. The whole line's does not.
  if (efficiency) return [efficiencyDb! + (says(efficiency.column.meaning, 'фидер|кабел|feeder|cable') ? extraDb : 0)];
  return perMetre * lengthM >= 0 || extras.length > 0 ? [(perMetre * lengthM || 0) + extraDb] : [];
}

/** The power before and after the feeder tell its loss, and which reading of the stated one is right. */
function lossBetween(
  row: RowReader,
  sent: Power,
  count: number,
  atAntenna: Power,
  stated: number[],
): number | undefined {
  const arrivedW = atAntenna.watts * (atAntenna.count ?? 1);
  // The power at the antenna is each transmitter's, or else that of them all.
  const implied = [sent.watts / arrivedW, (sent.watts * count) / arrivedW].map(toDb).filter((lossDb) => lossDb > -0.1);
  if (implied.length === 0) return disagree(row, atAntenna.cell, sent.cell);
  const agreeing = stated.find((lossDb) => implied.some((other) => Math.abs(other - lossDb) < ROUNDED_LOSS_DB));
  const lossDb = Math.max(0, Math.min(implied[0], stated[0] ?? Infinity));
  if (agreeing === undefined && stated.length > 0) row.doubt('losses_differ', { loss: round(lossDb, 2) });
  return agreeing ?? lossDb;
}

/** Feeders lose this much only when they are very long. */
const SUSPECT_LOSS_DB = 6;

const fieldsOf = (
  { watts, dbm }: Pick<Power, 'watts' | 'dbm'>,
  count: number | undefined,
  lossDb: number | undefined,
): PowerFields => ({
  ...(dbm === undefined ? { power_w: Number(watts.toPrecision(6)) } : { power_dbm: dbm }),
  count,
  loss_db: lossDb === undefined ? undefined : round(lossDb, 3),
});

function fromTransmitter(row: RowReader, powers: Partial<Record<PowerKind, Power>>, isDish: boolean): PowerFields {
  const { total_power: total, antenna_power: atAntenna } = powers;
  const kind = powers.power ? 'power' : powers.port_power ? 'port_power' : 'total_power';
  const sent = powers[kind]!;
  let count = sent === total ? (total.count ?? 1) : countOf(row, sent, kind);
  // With no count, the two powers give it; a total that is more than they explain would be lost.
  const implied = total && sent !== total ? (total.watts * (total.count ?? 1)) / sent.watts : undefined;
  if (implied && count === undefined) count = Math.max(1, Math.ceil(implied - 0.06));
  if (implied && implied > 1.06 * count!) disagree(row, total!.cell, sent.cell);
  if (sent === total) row.assume('total_power');
  if (count === undefined && !powers.eirp && !powers.erp) row[isDish ? 'assume' : 'doubt']('count');
  const losses = lossesOf(row);
  const lossDb = atAntenna ? lossBetween(row, sent, count ?? 1, atAntenna, losses) : losses[0];
  if (lossDb === undefined) row.assume('no_loss');
  else if (lossDb > SUSPECT_LOSS_DB && !atAntenna) row.doubt('high_loss', { loss: round(lossDb, 1) });
  return fieldsOf(sent, count, lossDb);
}

export const inputWattsOf = ({ power_w, power_dbm, count = 1, loss_db = 0 }: PowerFields): number =>
  (power_w ?? fromDb(power_dbm! - 30)) * count * fromDb(-loss_db);

/** A power after the losses, or a radiated one, may be each transmitter's or that of them all. */
function afterLosses(row: RowReader, power: Power, kind: PowerKind): PowerFields {
  const isTotal = says(power.cell.column.meaning, 'сумм|общ|полн|total');
  const count = isTotal ? (power.count ?? 1) : countOf(row, power, kind);
  if (
    !isTotal &&
    !power.count &&
    count &&
    count > 1 &&
    !says(power.cell.column.meaning, 'кажд|одн|несущ|канал|<per>|each')
  )
    row.doubt('power_for_each', { title: power.cell.column.title });
  row.assume(kind === 'antenna_power' ? 'antenna_power' : 'radiated_power');
  return fieldsOf(power, count, 0);
}

export function powerOf(row: RowReader, gainDbi: number | undefined, isDish: boolean): PowerFields {
  const powers: Partial<Record<PowerKind, Power>> = Object.fromEntries(
    POWER_KINDS.map((kind) => [kind, onePower(row, kind, isDish)]),
  );
  const radiated = powers.eirp ?? powers.erp;
  const fed =
    radiated && gainDbi !== undefined
      ? { ...radiated, dbm: undefined, watts: radiated.watts * fromDb((powers.eirp ? 0 : DBD_TO_DBI) - gainDbi) }
      : undefined;
  const direct =
    (powers.power ?? powers.port_power ?? powers.total_power)
      ? fromTransmitter(row, powers, isDish)
      : powers.antenna_power && afterLosses(row, powers.antenna_power, 'antenna_power');
  // A radiated power above what the rest explains tells of transmitters that the row does not count.
  const isMore = direct && fed && toDb((fed.watts * (fed.count ?? 1)) / inputWattsOf(direct)) > ROUNDING_DB;
  if (isMore) row.doubt('radiated_is_more', { title: fed.cell.column.title });
  if (direct) return isMore ? fieldsOf(fed, fed.count ?? 1, 0) : direct;
  if (fed) return afterLosses(row, fed, 'eirp');
  const subcarrier = row.cell('subcarrier_power');
  if (radiated) row.fail('radiated_needs_gain', radiated.cell);
  else if (subcarrier) row.fail('subcarrier_power', subcarrier);
  else if (!row.cell(...POWER_KINDS.flatMap(powerFields))) row.fail('missing', undefined, { field: 'power_w' });
  return {};
}
