/** Finding word stems in titles and cells. */

import { foldLookalikes } from '../../base/suggest.js';

const ALPHABETS = { а: 'a', в: 'b', е: 'e', к: 'k', м: 'm', н: 'h', о: 'o', р: 'p', с: 'c', т: 't', у: 'y', х: 'x' };
const TO_CYRILLIC = Object.fromEntries(Object.entries(ALPHABETS).map(([cyrillic, latin]) => [latin, cyrillic]));

/** A word with letters of both alphabets is put into the one that it cannot do without. */
function inOneAlphabet(word: string): string {
  if (!/[a-z]/.test(word) || !/[а-я]/.test(word)) return word;
  const rest = foldLookalikes(word);
  if (!/[а-я]/.test(rest) && /[^abekmhopctyx]/.test(rest)) return rest;
  // «Pвых» and «Hподв» start with a Latin symbol.
  return word.replace(/[a-z]/g, (letter) => TO_CYRILLIC[letter] ?? letter);
}

/** Lower case, one alphabet a word, with words that were run together or broken at a line's end put right. */
export function plainWords(title: string): string {
  return title
    .replace(/\u00ad/g, '')
    .replace(/(\p{L})-\s*\n\s*(?=\p{Ll})/gu, '$1')
    .replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, ' ')
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/\p{L}+/gu, inOneAlphabet)
    .replace(/[_\s]+/g, ' ')
    .trim();
}

const compiled = new Map<string, RegExp>();

/** In a rule, < and > are a word's edges. */
export function rule(source: string): RegExp {
  if (!compiled.has(source))
    compiled.set(source, new RegExp(source.replaceAll('<', '(?<!\\p{L})').replaceAll('>', '(?!\\p{L})'), 'u'));
  return compiled.get(source)!;
}

export const says = (text: string, source: string): boolean => rule(source).test(plainWords(text));
