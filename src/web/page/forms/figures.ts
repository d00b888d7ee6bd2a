/** Numbers as they are typed and shown. Null stands for a text that is none. */

import { isAmbiguousNumber, parseNumber } from '../../../base/numbers.js';
import { language } from '../words.js';

/** In English, "1,500" could be either of two numbers. */
export const numberIn = (text: string): number | null =>
  language.value === 'en' && isAmbiguousNumber(text) ? null : (parseNumber(text) ?? null);

/** Parted by semicolons or tabs. */
export function numbersIn(text: string): number[] | null {
  const numbers = text.split(/[;\t]|,\s/).map(numberIn);
  return numbers.includes(null) ? null : (numbers as number[]);
}

export function written(value: unknown): string {
  if (Array.isArray(value)) return value.map(written).join('; ');
  return typeof value === 'number'
    ? String(Number(value.toPrecision(12))).replace('.', language.value === 'ru' ? ',' : '.')
    : String(value ?? '');
}
