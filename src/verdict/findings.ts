/** Runs the rules of the table. */

import { fromDb } from '../base/numbers.js';
import type { Problem } from '../base/problem.js';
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

function* casesOf(rule: Rule, exposure: Exposure): Generator<() => Found> {
  for (const found of 'find' in rule ? rule.find(exposure) : rule.findInFile(exposure.site))
    if (typeof found === 'function') yield found;
    else if (couldMatter(exposure, found)) yield () => found;
}

export const allFindings = (exposure: Exposure): Finding[] =>
  TABLE.flatMap(([code, rule]) => [...casesOf(rule, exposure)].map((found) => ({ ...found(), code, kind: rule.kind })));

/** Whether any of these rules has a case. It stops at the first. */
export const findsAny = (exposure: Exposure, isMeant: (rule: Rule) => boolean): boolean =>
  TABLE.some(([, rule]) => isMeant(rule) && !casesOf(rule, exposure).next().done);

/** The codes of the gaps that a site has, other than these. */
export const gapsIn = (exposure: Exposure, known: RuleCode[] = []): RuleCode[] =>
  TABLE.flatMap(([code, rule]) =>
    rule.kind === 'gap' && !known.includes(code) && !casesOf(rule, exposure).next().done ? code : [],
  );

/** The doubts that show with no field computed. One of a known size may yet prove not to matter. */
export const doubtsInFile = (site: Site): Finding[] =>
  TABLE.flatMap(([code, rule]) =>
    'findInFile' in rule ? [...rule.findInFile(site)].map((found) => ({ ...found, code, kind: rule.kind })) : [],
  );

/** The warnings about figures that the user has checked and confirmed. */
export const confirmedWarnings = (site: Site): Problem[] =>
  TABLE.flatMap(([, rule]) => ('confirmedIn' in rule ? rule.confirmedIn!(site) : []));
