/** Runs the rules of the table. */

import { fromDb } from '../base/numbers.js';
import type { Problem } from '../base/problem.js';
import type { Exposure } from '../exposure/exposure.js';
import { withoutStations } from '../site/nearby-layout.js';
import type { Site } from '../site/site.js';
import type { Path } from '../yaml/edit.js';
import type { Fix, Found, Rule, RuleKind } from './rule.js';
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
  for (const found of 'find' in rule ? rule.find(exposure) : rule.findInFile(withoutStations(exposure.site)))
    if (typeof found === 'function') yield found;
    else if (couldMatter(exposure, found)) yield () => found;
}

/** What a neighbouring station brings is in its own file, where no fix reaches. */
function inOwnFile(found: Found, { nearby, source: { file } }: Site): Found {
  if (nearby.length === 0) return found;
  const isOwn = ([group, index]: Path): boolean =>
    (group !== 'antennas' && group !== 'buildings') || !(Number(index) >= (file[group]?.length ?? 0));
  const reaches = (fix: Fix): boolean =>
    ('edits' in fix ? fix.edits : 'path' in fix ? [fix] : []).every(({ path }) => isOwn(path));
  return {
    ...found,
    fixes: found.fixes?.filter(reaches),
    path: found.path && (isOwn(found.path) ? found.path : ['nearby']),
  };
}

export const findingsBy = (exposure: Exposure, isMeant: (rule: Rule, code: RuleCode) => boolean): Finding[] =>
  TABLE.flatMap(([code, rule]) =>
    isMeant(rule, code)
      ? [...casesOf(rule, exposure)].map((found) => ({ ...inOwnFile(found(), exposure.site), code, kind: rule.kind }))
      : [],
  );

export const allFindings = (exposure: Exposure): Finding[] => findingsBy(exposure, () => true);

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
    'findInFile' in rule
      ? [...rule.findInFile(withoutStations(site))].map((found) => ({ ...found, code, kind: rule.kind }))
      : [],
  );

/** The warnings about figures that the user has checked and confirmed. */
export const confirmedWarnings = (site: Site): Problem[] =>
  TABLE.flatMap(([, rule]) => ('confirmedIn' in rule ? rule.confirmedIn!(withoutStations(site)) : []));
