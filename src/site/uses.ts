/** A building's `use`, as consultants write it in either language. */

const KINDS: [use: string, words: RegExp][] = [
  // Only this kind exempts anything, so only its own name counts: «технический колледж» is a school.
  ['technical', /^(technical|техническ(ое|ий|ая)( (здание|сооружение|помещение|надстройка))?)$/],
  [
    'residential',
    /^(residential|housing|мкд|ижс|жилье|((многоквартирный|частный) )?(жилой )?дом|жил(ое|ой|ая)( здание)?)$/,
  ],
  ['public', /^(public|общественн(ое|ый|ая)( здание)?)$/],
  ['industrial', /^(industrial|(производственн|промышленн)(ое|ый|ая)( здание)?)$/],
];

export const plainWords = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/[\s.]+/g, ' ')
    .trim();

/** The keyword for a known use; any other text as typed. */
export const useOf = (typed: string): string => KINDS.find(([, words]) => words.test(plainWords(typed)))?.[0] ?? typed;

/** Also true of a longer text, such as «жилой дом с магазином», but not of «нежилое». */
export const isHousing = (use = ''): boolean =>
  /(^|[^а-яa-z-])(?<!не |non )(residential|жил[оаы]|общежит)/.test(plainWords(use));

/** A school or a kindergarten, by its use or its name. */
export const isForChildren = (text: string): boolean =>
  /школ|лице[йя]|гимнази|детск|д\/с|ясли|school|kindergarten|nursery/.test(plainWords(text));
