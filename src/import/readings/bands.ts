/** Readings that are each a part of the field: of one band, standard or operator. */

import { groupBy } from '../../base/lists.js';
import { DASHES, highest, parseNumber } from '../../base/numbers.js';
import type { Value } from './values.js';

const FIGURE = String.raw`\d+(?:[.,]\d+)?`;
const HERTZ = '[кмгkmg](?:гц|hz)';
const NAMES = 'gsm|dcs|umts|wcdma|lte|nr|[2-5]g|мтс|мегафон|билайн|вымпелком|теле2|tele2|[тt]2(?= мобайл)|yota';
const FREQUENCY = new RegExp(`(${FIGURE})\\s*(${HERTZ})?`, 'giu');
const NAMED = new RegExp(
  `(?:${FIGURE}\\s*-\\s*)?${FIGURE}\\s*${HERTZ}|(?<!\\p{L})(?:${NAMES})(?!\\p{L})(?:[\\s-]*\\d{3,4})?`,
  'giu',
);
const MHZ: Record<string, number> = { к: 1e-3, k: 1e-3, г: 1e3, g: 1e3 };

export const TOTAL = /(?<!\p{L})(сумм|итог|всего|общ(ая|ий|ее)|широкополос|total|sum\b|broadband)|[Σ∑]/iu;

/** The bands that a title or a remark names; empty if none. */
export const bandIn = (text: string): string => (text.replace(DASHES, '-').match(NAMED) ?? []).join(' ');

function frequenciesIn(band: string): number[] {
  const found = [...band.matchAll(FREQUENCY)];
  return found.map(([, figure], i) => {
    const unit = found.slice(i).find((later) => later[2])?.[2] ?? 'м';
    return parseNumber(figure)! * (MHZ[unit[0].toLowerCase()] ?? 1);
  });
}

/** A band's name, such as 900, lies this near its channels. */
const NAME_SHARE = 0.08;

/** The site's frequencies that a table of separate bands leaves out. A figure with no frequency may be of any. */
export function unmeasuredMhz(bands: string[], siteMhz: number[]): number[] {
  const spans = bands.map((band) => frequenciesIn(band).filter((mhz) => mhz >= 27));
  const holds = (span: number[], mhz: number): boolean =>
    span.length === 0 || (mhz >= Math.min(...span) * (1 - NAME_SHARE) && mhz <= Math.max(...span) * (1 + NAME_SHARE));
  return [...new Set(siteMhz)].filter((mhz) => !spans.some((span) => holds(span, mhz)));
}

/** «300 МГц – 40 ГГц» beside «900 МГц» and «1800 МГц» is a broadband reading of them both. */
function covers(band: string, parts: string[]): boolean {
  const [low, high, ...more] = /^[\d\s.,кмгцkmghz-]+$/i.test(band) ? frequenciesIn(band) : [];
  const isWithin = (part: string): boolean =>
    /\d{3}|гц|hz/i.test(part) && frequenciesIn(part).every((mhz) => mhz > low && mhz < high);
  return more.length === 0 && parts.length > 0 && parts.every(isWithin);
}

/**
 * The field at one spot, from figures of one quantity. The highest repeat of each band is added up. A figure with no
 * band is of the whole field, and so stands against that sum.
 */
export function wholeOf(figures: { band?: string; value?: Value }[]): { value: Value; summed: boolean } {
  const groups = groupBy(figures, ({ band = '' }) => band.replace(DASHES, '-').toLowerCase().replace(/\s/g, ''));
  const most = (band: string): Value => highest(groups.get(band)!, ({ value }) => value!.value).value!;
  const named = [...groups.keys()].filter(Boolean);
  const own = (band: string): string => band.split('|').at(-1)!;
  const apart = named.filter((band, i) => !covers(own(band), named.toSpliced(i, 1).map(own))).map(most);
  const wholes = [...groups.keys()].map(most);
  if (apart.length > 1) {
    const { key } = apart[0];
    // Powers add, so field strengths do by their squares.
    const power = key === 'e_v_m' ? 2 : 1;
    const sum = apart.reduce((total, { value }) => total + value ** power, 0) ** (1 / power);
    const bound = apart.every((part) => part.bound === 'below') ? 'below' : undefined;
    wholes.push({ key, value: Number(sum.toPrecision(12)), bound });
  }
  return { value: highest(wholes, ({ value }) => value), summed: apart.length > 1 };
}
