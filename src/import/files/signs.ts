/** Signs that a document makes by formatting: raised figures, and the Symbol font. As plain text they would be further digits, or nothing. */

/** A raised zero or «о» is a degree sign. */
export const raised = (text: string): string =>
  /^\s*[0oо]\s*$/i.test(text) ? '°' : text.replace(/[\d-]/g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻');

/** The Symbol font's signs, by the letters whose codes they have. */
const SYMBOLS = Object.fromEntries(
  [...'´°±¸×»£³¢²Æ¼®*-abdfjlqhDSQ'].map((letter, i) => [letter, '×°±÷·≈≤≥′″∅…→*−αβδφφλθηΔΣΘ'[i]]),
);

/** A sign that is not known stays as a mark, so that the figures beside it are not run together. */
export const inSymbolFont = (text: string): string =>
  text.replace(/[^ -@]|[*-]/g, (sign) => {
    const letter = String.fromCharCode(sign.charCodeAt(0) & 0xff);
    return sign > 'ÿ' && !/\p{Co}/u.test(sign) ? sign : (SYMBOLS[letter] ?? (/[ -@]/.test(letter) ? letter : '\ufffd'));
  });

/** Word and Excel also keep those signs at U+F020 to U+F0FF. */
export const withoutPrivateSigns = (text: string): string => text.replace(/[\uf020-\uf0ff]+/g, inSymbolFont);

export const isSymbolFont = (name = ''): boolean => /^'?symbol'?$/i.test(name);

export interface Style {
  isRaised?: boolean;
  isSymbol?: boolean;
}

export function styled(text: string, { isRaised, isSymbol }: Style): string {
  const signs = isSymbol ? inSymbolFont(text) : text;
  return isRaised ? raised(signs) : signs;
}
