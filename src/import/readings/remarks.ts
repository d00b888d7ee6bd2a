/** Footnotes and remarks that change what a figure means. */

import { parseNumber } from '../../base/numbers.js';
import type { SheetRow } from '../files/grid.js';

const NOT_TAKEN =
  /не\s*(провод|провед|производ|измер|замер|выполн)|(нет|без|отсутстви\p{L}+)\s+доступа(?!\s+(для\s+)?(насел|посторон))|доступа?\s+(нет|отсутств|не\s)|недоступ(?!\p{L}*\s+(для\s+)?(насел|посторон))|отказ|not\s+(measured|taken)|no\s+access/iu;
const SWITCHED_OFF =
  /(?<!\p{L}|уч[её]том\s|включая\s|вычетом\s|\+\s?)фон(а|ов\p{L}+)?(?!\p{L})|выкл|откл(юч|\.)|не\s+(работа|включ)|до\s+включ|background|\boff\b/iu;
const POWER = /мощност|загрузк|нагрузк|power(?!\s*(flux|dens))|\bload/i;
const FULL = /(?<!не\s?|от\s)(?<!\p{L})(полн|максимальн|номинальн|full)|(?<![\d–-])100\s*%/iu;

export const saysNotTaken = (text: string): boolean => NOT_TAKEN.test(text);
export const saysSwitchedOff = (text: string): boolean => SWITCHED_OFF.test(text);

/** The least share of full power that a remark names, if it is under the whole. */
export function shareIn(text: string): number | undefined {
  const percents = POWER.test(text) ? [...text.matchAll(/(\d+(?:[.,]\d+)?)\s*(?:[-–…]\s*[\d.,]+\s*)?%/g)] : [];
  const least = Math.min(...percents.map(([, figure]) => parseNumber(figure)!));
  return least > 0 && least < 100 ? least / 100 : undefined;
}

export const saysLessPower = (text: string): boolean =>
  shareIn(text) !== undefined ||
  (/(при|на|at)\s.*(мощност|загрузк|нагрузк|power)|(сниж|пониж|уменьш).*мощност|мощност.*(сниж|пониж|уменьш)/i.test(
    text,
  ) &&
    !FULL.test(text));

/** A row's words, with a merged cell's once. */
export const textOf = ({ cells }: SheetRow): string =>
  [...new Set(cells.map((cell) => cell.trim()).filter(Boolean))].join(' ');

/** The mark that a footnote starts with. */
export const footnoteMark = (text: string): string | undefined =>
  /^(?:примечани[ея]|notes?)?[\s:.–—-]*(\*+|[¹²³⁴-⁹])/i.exec(text)?.[1];
