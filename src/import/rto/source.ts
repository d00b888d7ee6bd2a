/** One row of the table Sost: an antenna at one frequency. */

import { round, roundDown, toDb } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import type { AntennaEntry, PatternEntry, TransmitterEntry } from '../../site/schema.js';
import type { Ledger } from '../ledger.js';
import { type Cells, numberOf, textOf } from './cells.js';

/** Where each figure stands in `Params`. A feeder's length is followed by its loss a metre, VSWR and other losses. */
const CUTS = { items: 24, power: 1, feeder: 4, count: 8, x: 11, height: 13, azimuth: 14, tilt: 15, hours: 17 };
const DISH = { items: 25, power: 11, feeder: 12, count: 16, x: 19, height: 22, azimuth: 21, tilt: 18, hours: 23 };
const LAYOUTS = new Map([
  [100, CUTS],
  [15, DISH],
]);

/** The kind of transmitter, and three items of unknown meaning. */
const ZERO_ITEMS = [0, 2, 3, 16];

export interface Source {
  key: string;
  model?: string;
  mount: Omit<AntennaEntry, 'id' | 'model' | 'transmitters'>;
  transmitter: TransmitterEntry;
  hours: string;
}

type Item = (index: number, least: number, most: number) => number;

/** The project counts upwards and anticlockwise, and a site file downwards and clockwise. */
function cutOf(cells: Cells, column: string): { kind: 'table'; points: [number, number][] } {
  const lossesDb = cells.list(column, 360).map((text, i) => cells.number(`${column}[${i}]`, text, 0, 360));
  return { kind: 'table', points: lossesDb.map((_, angleDeg) => [angleDeg, lossesDb[(360 - angleDeg) % 360]]) };
}

function lossesOf(item: Item, at: number, key: string, ledger: Ledger): Partial<TransmitterEntry> {
  const [lengthM, dbPerM, vswr, otherDb] = [
    item(at, 0, 2000),
    item(at + 1, 0, 2),
    item(at + 2, 0, 100),
    item(at + 3, 0, 30),
  ];
  // A VSWR under 1 is one that was not filled in.
  const mismatchDb = vswr > 1 ? roundDown(-toDb((4 * vswr) / (vswr + 1) ** 2), 3) : 0;
  const restDb = round(otherDb + mismatchDb, 6);
  if (mismatchDb > 0) ledger.assume('rto.vswr', { vswr, loss: mismatchDb }, key);
  if (lengthM * dbPerM + otherDb > 0) ledger.doubt('rto.losses', { loss: round(lengthM * dbPerM + restDb, 2) }, key);
  if (lengthM === 0) return { loss_db: restDb };
  return { feeder: { length_m: lengthM, loss_db_per_100m: round(dbPerM * 100, 6), other_loss_db: restDb } };
}

function doubtUnread({ row, key }: Cells, params: string[], isDish: boolean, ledger: Ledger): void {
  const unread = [
    ...(isDish ? [] : ZERO_ITEMS).filter((i) => numberOf(params[i]) !== 0).map((i) => [`Params[${i}]`, params[i]]),
    ...(numberOf(row.Tpdu) === 3 ? [] : [['Tpdu', row.Tpdu]]),
    ['Model_ant', row.Model_ant],
    ['Model_dat', row.Model_dat],
  ];
  for (const [name, cell] of unread)
    if (textOf(cell)) ledger.doubt('rto.unread_value', { name: String(name), text: textOf(cell, 30) }, key);
}

/** Undefined for a row that radiates nothing. */
export function readSource(cells: Cells, ledger: Ledger): Source | undefined {
  const { row, key, label, file } = cells;
  const at =
    LAYOUTS.get(numberOf(row.id_type) ?? NaN) ??
    refuse('rto.unknown_type', { row: label, type: textOf(row.id_type, 30) ?? '?' }, { file });
  const isDish = at === DISH;
  const params = cells.list('Params', at.items);
  const item: Item = (index, least, most) => cells.number(`Params[${index}]`, params[index], least, most);
  const [powerW, count] = [item(at.power, 0, 1e6), Math.ceil(item(at.count, 0, 1000))];
  if (powerW * count === 0) return undefined;
  const gainDbi = isDish ? item(0, -20, 70) : cells.number('KU', row.KU, -20, 70);
  const sizeM = isDish ? item(1, 0.05, 50) : item(10, 0, 100);
  const azimuthDeg = item(at.azimuth, -360, 360);
  const isBareOmni = numberOf(params[19]) === 0 && !textOf(row.Dn_gor);
  const pattern: PatternEntry = isDish
    ? { dish: { diameter_m: sizeM } }
    : { vertical: cutOf(cells, 'Dn_vert'), horizontal: isBareOmni ? { kind: 'omni' } : cutOf(cells, 'Dn_gor') };
  if (isDish) ledger.doubt('rto.dish', { gain: gainDbi, diameter: sizeM, power: powerW, azimuth: azimuthDeg }, key);
  else ledger.doubt('rto.cuts', {}, key);
  if (count > 1) ledger.assume('rto.power_each', {}, key);
  doubtUnread(cells, params, isDish, ledger);
  const owner = textOf(row.Vlad);
  return {
    key,
    model: textOf(row.Name),
    mount: {
      operator: owner?.toLowerCase() === 'не указан' ? undefined : owner,
      position: [item(at.x, -1e8, 1e8), item(at.x + 1, -1e8, 1e8)],
      height_m: item(at.height, 0, 1000),
      azimuth_deg: azimuthDeg,
      mechanical_downtilt_deg: 0 - item(at.tilt, -90, 90),
      length_m: isDish || sizeM === 0 ? undefined : sizeM,
    },
    transmitter: {
      frequency_mhz: cells.number('Freq', row.Freq, 27, 300_000),
      power_w: powerW,
      count,
      ...lossesOf(item, at.feeder, key, ledger),
      gain_dbi: gainDbi,
      pattern,
    },
    hours: [params[at.hours], params[at.hours + 1]].flatMap((time) => textOf(time, 10) ?? []).join('–'),
  };
}
