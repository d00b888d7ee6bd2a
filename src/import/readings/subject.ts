/** Whether a protocol's own words are about this site. */

import { foldLookalikes } from '../../base/suggest.js';
import type { Site } from '../../site/site.js';
import type { SheetRow } from '../files/grid.js';
import { textOf } from './remarks.js';

const LABEL =
  /^(?:\d+\.\s*)?(объект|(наименование|адрес)( и \p{L}+)? (объекта|прто|бс)|(адрес|место) (места )?(проведения|измерени|установки|размещения)|прто|бс(?!\p{L})|базовая станция|site|object)/iu;
/** «Объект: базовая станция» names none in particular. */
const PARTICULAR = /\d|(?<!\p{L})(г|ул|пос|пр)\./iu;
const KINDS = /(?<!\p{L})(г|город|ул|улица|д|дом|пр|проспект|обл|область|россия|рф|\d{6})(?![\p{L}\d])/giu;

const wordsOf = (text: string): string[] => foldLookalikes(text.replace(/ё/gi, 'е')).match(/\p{L}+|\d+/gu) ?? [];

function names(text: string, { id, name = '', address = '' }: Site): boolean {
  const words = wordsOf(text);
  // A short number could be a house's.
  const isCalled = (title: string): boolean =>
    title.length > 2 && ` ${words.join(' ')} `.includes(` ${wordsOf(title).join(' ')} `);
  const place = wordsOf(address.replace(KINDS, ' '));
  return (
    [id, `БС ${id}`, PARTICULAR.test(name) ? name : ''].some(isCalled) ||
    (place.length > 0 && place.every((word) => words.includes(word)))
  );
}

/** The line that names a site, if no such line names this one by its id, name or address. */
export function strangerIn(rows: SheetRow[], site: Site): SheetRow | undefined {
  const naming = rows.filter((row) => LABEL.test(textOf(row)));
  return naming.some((row) => names(textOf(row), site))
    ? undefined
    : naming.find((row) => PARTICULAR.test(textOf(row).replace(LABEL, '')));
}
