/** Runs the rules of the table. */

import { fromDb } from '../base/numbers.js';
import type { Exposure } from '../exposure/exposure.js';
import type { Site } from '../site/site.js';
import type { Found, Rule, RuleKind } from './rule.js';
import { type RuleCode, RULES } from './rules.js';

export interface Finding extends Found {
  code: RuleCode;
  kind: RuleKind;
}

const TABLE = Object.entries(RULES) as [RuleCode, Rule][];

/** A doubt of a known size is a gap only if that much more power would put the envelope over the public limit somewhere. */
const couldMatter = ({ places }: Exposure, { upToDb }: Found): boolean =>
  upToDb === undefined || places.some((levels) => levels.exceedsPublicLimit('envelope', fromDb(upToDb)));

/** The findings of the rules that are wanted, one by one. */
export function* findingsBy(exposure: Exposure, isWanted: (rule: Rule) => boolean): Generator<Finding> {
  for (const [code, rule] of TABLE.filter(([, own]) => isWanted(own)))
    for (const found of 'find' in rule ? rule.find(exposure) : rule.findInFile(exposure.site))
      if (couldMatter(exposure, found)) yield { ...found, code, kind: rule.kind };
}

/** The doubts that show with no field computed. One of a known size may yet prove not to matter. */
export const doubtsInFile = (site: Site): Finding[] =>
  TABLE.flatMap(([code, rule]) =>
    'findInFile' in rule ? [...rule.findInFile(site)].map((found) => ({ ...found, code, kind: rule.kind })) : [],
  );
