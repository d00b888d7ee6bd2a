/** Reading numbers as people type them, and printing them as a report needs. */

type Locale = 'ru' | 'en';

/** Hyphen, the Unicode dashes and the minus sign: word processors put any of them in front of a number. */
export const DASHES = /[\u2010-\u2015\u2212\uFE58\uFE63\uFF0D]/g;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A finite number written with a decimal point or comma and optional spaces between thousands; else undefined. */
export function parseNumber(text: string): number | undefined {
  let clean = text.trim().replace(DASHES, '-').replace(',', '.');
  if (/^[+-]?\d{1,3}(\s\d{3})+(\.\d+)?$/.test(clean)) clean = clean.replace(/\s/g, '');
  const value = DECIMAL.test(clean) ? Number(clean) : NaN;
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** "1,500" is 1.5 in Russian and 1500 in English. */
export function isAmbiguousNumber(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim());
}

/** Rounds up. A value that is already on a step stays, despite binary noise such as 0.1 + 0.2. */
export function roundUp(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.ceil(Number((value * scale).toPrecision(15))) / scale + 0;
}

/** The decimals that leave three significant digits; negative from 1,000 up. Next to nothing keeps five. */
export const levelDecimals = (value: number): number => Math.min(5, 2 - Math.floor(Math.log10(value) + 1e-12));

/** A PFD or a ratio, to three significant digits. */
export const roundUpLevel = (value: number): number => Number(roundUp(value, levelDecimals(value)).toPrecision(12));

export function roundDown(value: number, decimals: number): number {
  return 0 - roundUp(-value, decimals);
}

/** A power as a transmitter is set to it. */
export const threeDigitsDown = (value: number): number => roundDown(value, 2 - Math.floor(Math.log10(value)));

export function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}

function localise(text: string, locale: Locale): string {
  return locale === 'ru' ? text.replace('.', ',') : text;
}

/** Up to seven significant digits with no trailing zeros. */
export function plain(value: number, locale: Locale): string {
  return localise(String(Number(value.toPrecision(7))), locale);
}

/** A fixed number of decimals, with a typographic minus. */
export function fixed(value: number, decimals: number, locale: Locale): string {
  return localise(round(value, decimals).toFixed(decimals), locale).replace('-', '−');
}

export const fromDb = (db: number): number => 10 ** (db / 10);
export const toDb = (powerRatio: number): number => 10 * Math.log10(powerRatio);
export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));
/** A half-wave dipole's gain over an isotropic radiator. */
export const DBD_TO_DBI = 2.15;
export const RAD_PER_DEG = Math.PI / 180;
/** E²/3.77 turns V/m into µW/cm². */
export const FIELD_SQUARED_PER_PFD = 3.77;

/** Math.max(...values) overflows the stack on long lists. */
export function maxOf<T>(items: Iterable<T>, value: (item: T) => number): number {
  let most = -Infinity;
  for (const item of items) most = Math.max(most, value(item));
  return most;
}

export function minOf<T>(items: Iterable<T>, value: (item: T) => number): number {
  return -maxOf(items, (item) => -value(item));
}

export function sumOf<T>(items: Iterable<T>, value: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += value(item);
  return sum;
}

/** The first item with the highest value. The list must not be empty. */
export function highest<T>(items: readonly T[], value: (item: T) => number): T {
  return items.reduce((best, item) => (value(item) > value(best) ? item : best));
}

/** The smallest of 1, 2, 5, 10, 20… that is at least `least`. */
export function niceStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].find((factor) => factor * decade >= least * (1 - 1e-9))! * decade;
}
