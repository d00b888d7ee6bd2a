/** A result's reasons as lines. All places to measure share one, apart from what the owner must do. */

import { type Language, say } from '../base/messages.js';
import type { Reason } from './contract.js';
import type { RuleKind } from './rule.js';
import { listReasons, paramsOf, reasonLine, type Reasons, wordFact } from './wording.js';

/** Such a condition only adds points to the programme of measurements. */
export const isPlaceToMeasure = ({ code }: Pick<Reason, 'code'>): boolean => code === 'measurement';

const MOST_NAMED = 3;

export interface WordedProgramme {
  /** The highest places, and the count of the others. */
  places: string;
  /** What holds on the antennas' own roofs until they are measured. */
  meanwhile: string[];
  /** Facts that would settle some of the places. */
  facts: string[];
}

/** Undefined if there is nothing to measure. */
export function wordProgramme(conditions: Reason[], language: Language): WordedProgramme | undefined {
  const places = conditions.filter(isPlaceToMeasure).sort((a, b) => Number(b.values.ratio) - Number(a.values.ratio));
  if (places.length === 0) return undefined;
  // One more place takes no more room than the words that would count it.
  const named = places.slice(0, places.length > MOST_NAMED + 1 ? MOST_NAMED : undefined);
  const facts = places.flatMap((own) => (own.values.settledBy ? wordFact('condition', own, language)! : []));
  return {
    places: say(language, 'status.programme_places', {
      places: named.map((own) => paramsOf(own, language).where).join(', '),
      more: places.length - named.length,
    }),
    meanwhile: places
      .filter(({ values }) => values.keepOff || values.stay !== undefined)
      .map((own) => say(language, 'status.programme_meanwhile', paramsOf(own, language))),
    facts: [...new Set(facts)].slice(0, MOST_NAMED),
  };
}

/** The one line for all places to measure, or none. */
export function programmeLines({ conditions = [] }: Partial<Reasons>, language: Language): string[] {
  const programme = wordProgramme(conditions, language);
  if (!programme) return [];
  const text = [programme.places, ...programme.meanwhile, ...programme.facts].join('. ');
  return [say(language, 'status.line_programme', { text })];
}

/** Every reason but the places to measure. */
export const listOtherReasons = (reasons: Partial<Reasons>): [RuleKind, Reason][] =>
  listReasons(reasons).filter(([, reason]) => !isPlaceToMeasure(reason));

export const reasonLines = (reasons: Partial<Reasons>, language: Language): string[] => [
  ...listOtherReasons(reasons).map((entry) => reasonLine(entry, language)),
  ...programmeLines(reasons, language),
];
