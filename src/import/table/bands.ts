/** Frequencies as tables give them: figures, ranges, both directions of a link, and the names of bands. */

import { DASHES, parseNumber } from '../../base/numbers.js';

type Range = [number, number];

/** 3GPP's bands that are in use in Russia and beside it, in MHz, with the first of their LTE channels. */
const BANDS: { number: number; nominal: number; up?: Range; down: Range; firstChannel?: number }[] = [
  { number: 1, nominal: 2100, up: [1920, 1980], down: [2110, 2170], firstChannel: 0 },
  { number: 3, nominal: 1800, up: [1710, 1785], down: [1805, 1880], firstChannel: 1200 },
  { number: 5, nominal: 850, up: [824, 849], down: [869, 894], firstChannel: 2400 },
  { number: 7, nominal: 2600, up: [2500, 2570], down: [2620, 2690], firstChannel: 2750 },
  { number: 8, nominal: 900, up: [880, 915], down: [925, 960], firstChannel: 3450 },
  { number: 20, nominal: 800, up: [832, 862], down: [791, 821], firstChannel: 6150 },
  { number: 28, nominal: 700, up: [703, 748], down: [758, 803], firstChannel: 9210 },
  { number: 31, nominal: 450, up: [452, 458], down: [462.5, 467.5], firstChannel: 9870 },
  { number: 38, nominal: 2600, down: [2570, 2620], firstChannel: 37750 },
  { number: 40, nominal: 2300, down: [2300, 2400], firstChannel: 38650 },
  { number: 41, nominal: 2600, down: [2496, 2690], firstChannel: 39650 },
  { number: 78, nominal: 3500, down: [3300, 3800] },
  { number: 79, nominal: 4700, down: [4400, 5000] },
  { number: 258, nominal: 26_000, down: [24_250, 27_500] },
];

const NAMED_MHZ: [RegExp, number][] = [
  [/^dcs/i, 1800],
  [/^[ep]-?gsm/i, 900],
  [/^pcs/i, 1900],
];

export const nominalOfBand = (number: number): number | undefined =>
  BANDS.find((band) => band.number === number)?.nominal;

export const isNominal = (text: string): boolean =>
  BANDS.some(({ nominal }) => String(nominal) === text) || text === '1900';

export function frequencyOfChannel(channel: number): number | undefined {
  const band = BANDS.find(
    ({ firstChannel = NaN, down }) => channel >= firstChannel && channel < firstChannel + 10 * (down[1] - down[0]),
  );
  return band && band.down[0] + (channel - band.firstChannel!) / 10;
}

/** The middle of a decimetre channel, 21 to 69. */
export const frequencyOfTvChannel = (channel: number): number | undefined =>
  channel >= 21 && channel <= 69 ? 306 + 8 * channel : undefined;

/** One band of a cell. */
export interface Band {
  text: string;
  /** In the cell's own unit, unless `mhzPerUnit` is set. */
  range: Range;
  mhzPerUnit?: number;
  /** It is a name, such as LTE-1800 or B3. */
  named: boolean;
}

const UNIT = /\s*([кмгkmg]?)(?:гц|hz)\.?/i;
const MHZ_PER: Record<string, number> = { '': 1e-6, к: 1e-3, k: 1e-3, м: 1, m: 1, г: 1000, g: 1000 };

export const mhzPerUnitIn = (text: string): number | undefined => MHZ_PER[UNIT.exec(text)?.[1].toLowerCase() ?? 'none'];

function bandIn(text: string): Band | undefined {
  const figures = text
    .replace(UNIT, '')
    .replace(/^от\s*/i, '')
    .trim();
  const ends = figures.split(/\s*(?:\.{2,3}|…|÷|до|to|(?<=\d)\s*-)\s*/).map(parseNumber);
  if (ends.length <= 2 && ends.every((end) => end !== undefined))
    return { text, range: [Math.min(...ends), Math.max(...ends)], mhzPerUnit: mhzPerUnitIn(text), named: false };
  if (!/\p{L}/u.test(figures)) return undefined;
  // A name may carry its band's own range: «GSM-900 (935-960)». «IMT-2000» and «CDMA2000» are names alone.
  const inner = /[(\s](\d[\d.,]*\s*-\s*\d[\d.,]*)\)?$/.exec(figures)?.[1];
  const digits = /(?<![\d.,])\d{3,5}(?![\d.,]*\d)/.exec(
    figures.replace(/(imt|cdma)[- ]?(2000|2020)|802\.\d+/gi, ''),
  )?.[0];
  const number = /(?:^|[\s(_-])(?:b|в|band|n)[ -]?(\d{1,3})(?!\d)/i.exec(figures)?.[1];
  const inUnits = UNIT.test(text) ? parseNumber(/[\d.,]+$/.exec(figures)?.[0] ?? '') : undefined;
  const mhz =
    nominalOfBand(Number(number)) ??
    (inUnits ? inUnits * mhzPerUnitIn(text)! : Number(digits) || NAMED_MHZ.find(([name]) => name.test(figures))?.[1]);
  const range = (inner ? bandIn(inner)?.range : undefined) ?? (mhz ? ([mhz, mhz] as Range) : undefined);
  return range && { text, range, mhzPerUnit: 1, named: true };
}

const middle = ({ range }: Band): number => (range[0] + range[1]) / 2;
const within = (band: Band, range: Range | undefined): boolean =>
  range !== undefined && middle(band) >= range[0] && middle(band) <= range[1];

/** Of two neighbours in a cell, the one that the station sends on, if they are the two directions of one link. */
function sendingOf(a: Band, b: Band): Band | undefined {
  if (a.named || b.named) return undefined;
  for (const [up, down] of [
    [a, b],
    [b, a],
  ])
    if (BANDS.some((band) => within(up, band.up) && within(down, band.down))) return down;
  // A relay link's two frequencies are close, and either gives the same field.
  const ratio = Math.max(middle(a) / middle(b), middle(b) / middle(a));
  return ratio < 1.16 && middle(a) > 5900 ? a : undefined;
}

/** «900,1800» and «947,1842» are two bands each; «160,500» and «935,800» are one frequency. */
function areTwoBands(left: string, right: string): boolean {
  const isSent = (digits: string): boolean => BANDS.some(({ down }) => +digits >= down[0] && +digits <= down[1]);
  return isNominal(left) ? isNominal(right) : isSent(left) && /^[1-9]...$/.test(right) && isSent(right);
}

/** Two bands that may as well be one channel of a radio, as «450,800» may. */
export const mayBeFraction = (cell: string): boolean => /^450,\d{3}$/.test(cell) && isNominal(cell.slice(4));

/** Parts a cell at slashes, semicolons, pluses, line ends, and commas that are no decimal mark. */
const listIn = (text: string): string[] =>
  text
    .replace(/\d{3,}(?:,\d{3,}){2,}/g, (list) => list.replaceAll(',', ';'))
    .replace(/(\d{3,}),(\d{3,})/g, (pair, left: string, right: string) =>
      areTwoBands(left, right) ? `${left};${right}` : pair,
    )
    .split(/\s*(?:[/\\;|+\n]|,\s|,(?=\p{L})|\sи\s)\s*/u)
    .map((part) => part.trim())
    .filter(Boolean);

/** The bands that a cell lists. Undefined if it cannot be read so. A name with no band, as GSM in GSM/UMTS-900, takes the next one's. */
export function bandsIn(cell: string): Band[] | undefined {
  const whole = cell
    .replace(DASHES, '-')
    // A television channel's number beside its frequency, or in place of it.
    .replace(/(\d\d?)[ -]?твк|твк[ -]?(\d\d?)(?!\d)/gi, (own, a?: string, b?: string) =>
      /\d{3}/.test(cell) ? '' : String(frequencyOfTvChannel(Number(a ?? b)) ?? own),
    )
    .replace(/^\s*\(([^)]*)\)\s*$|\(\s*\)/, '$1')
    // A channel's width after a band's number, as in Atoll's «Band 3 - 20MHz».
    .replace(/(?<=(?:band|\b[bn]) ?\d+) ?[-(_ ] ?[\d.]+ ?(?:mhz|мгц)\)?/gi, '')
    // Planners' short names: G9, L18, U21.
    .replace(
      /\b([gdul])0?(7|8|9|18|21|23|26)\b/gi,
      (_, standard: string, hundreds: string) => `${standard}${hundreds}00`,
    )
    // Pairs of frequencies, parted by spaces.
    .replace(/(?<=\/[\d.,]+) +(?=[\d.,]+\/)/g, ';')
    .replace(/(?<=\d{3}) +(?=\p{L}{1,5}-?\d{3})/gu, '/');
  const parts = listIn(whole);
  const found = parts.map(bandIn);
  const bands: Band[] = [];
  for (const [i, own] of found.entries()) {
    const next = found.slice(i).find((band) => band !== undefined);
    const band =
      own ?? (next?.named && /^\p{L}[\p{L}\d -]*$/u.test(parts[i]) ? { ...next, text: parts[i] } : undefined);
    if (!band) return undefined;
    const sending = bands.length > 0 ? sendingOf(bands.at(-1)!, band) : undefined;
    if (sending) bands[bands.length - 1] = sending;
    else bands.push({ ...band, mhzPerUnit: band.mhzPerUnit ?? mhzPerUnitIn(parts.at(-1)!) });
  }
  return bands.length > 0 ? bands : undefined;
}

const STANDARD = '(?:gsm|dcs|umts|w?cdma|lte|nr|[2-5]g|nb-?iot|[gdul])';

/** The band that a column's title names, as in «Мощность LTE-1800» or under a heading «900». */
export function bandInTitle(title: string): string | undefined {
  const found = new RegExp(`(?<![\\p{L}\\d])(?:${STANDARD}[ _-]?)?(\\d{3,4})(?!\\d)`, 'iu').exec(title);
  return found && isNominal(found[1]) ? found[0] : undefined;
}

export const isStandardName = (cell: string): boolean =>
  new RegExp(`^(?:${STANDARD}[ _-]?\\d{3,4}|gsm|dcs|umts|wcdma|lte|[2-5]g|nr|ррс|ррл)(?![\\p{L}\\d])`, 'iu').test(cell);
