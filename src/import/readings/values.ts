/** A laboratory's figures, as they are typed. */

import { DASHES, parseNumber } from '../../base/numbers.js';

export interface Unit {
  key: 'pfd_uw_cm2' | 'e_v_m';
  factor: number;
}

/** A figure in the site file's units. */
export interface Value {
  key: Unit['key'];
  value: number;
  /** `below` is under the meter's sensitivity; `above` is past its range. */
  bound?: 'below' | 'above';
  /** From «1,2 ± 0,4», as a share of the figure. */
  spread?: number;
}

const PREFIXES: Record<string, number> = {
  мк: 1e-6,
  µ: 1e-6,
  μ: 1e-6,
  u: 1e-6,
  mk: 1e-6,
  м: 1e-3,
  m: 1e-3,
  н: 1e-9,
  n: 1e-9,
  к: 1e3,
  k: 1e3,
};
const UNIT =
  /(?<!\p{L})(мк|mk|[µμuмmнnкk])?(?:(вт|bт|w)\s*\/\s*(?:кв\.?\s*)?([сc][мm]|м|m)(?:\s*(?:\^?2(?![\d.,])|²|кв\.?))?|[вbv]\s*\/\s*[мm])(?!\p{L})/giu;

export function unitsIn(text: string): Unit[] {
  const units = [...text.matchAll(UNIT)].map(([, prefix = '', watts, length]): Unit => {
    const scale = PREFIXES[prefix.toLowerCase()] ?? 1;
    return watts
      ? { key: 'pfd_uw_cm2', factor: scale * (length.length === 2 ? 1e6 : 100) }
      : { key: 'e_v_m', factor: scale };
  });
  return [...new Map(units.map((unit) => [JSON.stringify(unit), unit])).values()];
}

const MARK = /\*+|[¹²³⁴-⁹]/g;

export const isBlank = (cell: string): boolean =>
  /^([\s-]*|[xх×]|не\s*изм\S*|not measured|n\/a)$/iu.test(cell.replace(DASHES, '-').replace(MARK, ''));

export const isUnderSensitivity = (cell: string): boolean =>
  /^(н\.?\s*[/.]?\s*ч\.?\s*п?\.?|ниже\s+(порога|предела|чувств|нижн)\D*|не\s+обнаруж\S*|n\.?d\.?|bdl|below\s+sens\D*)$/iu.test(
    cell.replace(MARK, '').trim(),
  );

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Without units, and with «2,6·10⁻⁴» as 2,6e-4. A document's raised exponent comes as plain digits: «2,5·102». */
const figuresOf = (cell: string): string =>
  cell
    .replace(UNIT, ' ')
    .replace(DASHES, '-')
    .replace(
      /(?<=\d)\s*[·∙⋅•×xх*]\s*10(?:\s*\^\s*)?([-⁻+]?)([1-9¹²³⁴-⁹])(?![\d.,]\d|\d)/g,
      (_, sign: string, digit: string) =>
        `e${sign === '⁻' ? '-' : sign}${RAISED.includes(digit) ? RAISED.indexOf(digit) : digit}`,
    )
    .replace(/(?<![\d.,])10([²³⁴])/g, (_, digit: string) => `1e${RAISED.indexOf(digit)}`);

/** The footnote marks of a cell or a title. */
export const marksIn = (cell: string): string[] => figuresOf(cell).match(MARK) ?? [];

/** Every figure in a cell: repeats, or the ends of a range. Undefined if it holds anything else. */
export function valuesIn(cell: string, unit: Unit): Value[] | undefined {
  const bare = figuresOf(cell)
    .replace(MARK, ' ')
    .replace(/[()]/g, ' ')
    .replace(/\+\/?-/g, '±');
  const values = bare
    .split(/[;/\n…]|\.\.\.|(?<=\d\s*)-(?=\s*\d)|,\s+/)
    .filter((part) => part.trim())
    .map((part): Value | undefined => {
      const [, sign = '', figure, spread, percent] =
        /^\s*(<=?|≤|>=?|≥|менее|меньше|до|не более|более|свыше)?\s*([^±]+?)\s*(?:±\s*([\d.,]+)\s*(%)?)?\s*$/iu.exec(
          part,
        ) ?? [];
      const [value, error] = [parseNumber(figure ?? ''), parseNumber(spread ?? '')];
      if (value === undefined || value < 0) return undefined;
      const bound = /^(>|≥|более|свыше)/i.test(sign) ? 'above' : /^(<|≤|мен)/i.test(sign) ? 'below' : undefined;
      const share = error && (percent ? error / 100 : error / value);
      return { key: unit.key, value: Number((value * unit.factor).toPrecision(12)), bound, spread: share };
    });
  return values.length > 0 && !values.includes(undefined) ? (values as Value[]) : undefined;
}
