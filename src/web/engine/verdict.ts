/** An assessment as the page shows it: each reason in words, with its place and the ways to settle it. */

import { type Language, say } from '../../base/messages.js';
import { roundDown, roundUp } from '../../base/numbers.js';
import type { Edit } from '../../edit/edits.js';
import type { Point } from '../../geometry/polygon.js';
import { editsFor } from '../../remedies/steps.js';
import type { BlindArea } from '../../site/schema.js';
import type { Site } from '../../site/site.js';
import type { Assessment } from '../../verdict/assessment.js';
import type { SiteStatus } from '../../verdict/contract.js';
import type { Finding as Judged } from '../../verdict/findings.js';
import { type Fix, GRAVEST_FIRST, type RuleKind } from '../../verdict/rule.js';
import { isPlaceToMeasure, wordProgramme } from '../../verdict/reason-lines.js';
import {
  reasonOf,
  wordAction,
  wordBlindArea,
  wordReached,
  wordReason,
  wordStatus,
  wordSteps,
} from '../../verdict/wording.js';
import type { Path } from '../../yaml/edit.js';

export type { Fix };

export type Group = 'buildings' | 'antennas' | 'points';
export interface Subject {
  group: Group;
  index: number;
}

export interface Finding {
  /** The same in a later verdict, though its figures may not be. */
  id: string;
  /** `programme` stands for all places to measure. */
  kind: RuleKind | 'programme';
  text: string;
  /** For a condition, its protective measure; for a gap, what is wanted. */
  action?: string;
  subject?: Subject;
  at?: Point;
  path?: Path;
  fixes: Fix[];
}

/** The gravest thing that is found at a building. */
export type BuildingResult = RuleKind | 'clear';

export interface Verdict {
  status: SiteStatus;
  word: string;
  findings: Finding[];
  /** Undefined while they are sought, and for a site that needs none. */
  remedies?: { text: string; reached: string; edits: Edit[] }[];
  marginDb: number;
  zone?: { lengthM: number; lowestM: number };
  protection: boolean;
  /** In the order of the site's buildings. */
  results: BuildingResult[];
}

/** The entry of the site file that the page can select. */
function entryOf({ subject: { kind, id } }: Judged, site: Site): Subject | undefined {
  if (kind !== 'building' && kind !== 'antenna' && kind !== 'point') return undefined;
  const group = `${kind}s` as const;
  const index = site.source.file[group]?.findIndex((entry) => entry.id === id) ?? -1;
  return index < 0 ? undefined : { group, index };
}

/** A button that declares walls blind must show which parts it means. */
function blindAreasIn(fixes: Fix[], language: Language): string | undefined {
  const edits = fixes.flatMap((fix) => (fix.label === 'fix_blind_areas' && 'edits' in fix ? fix.edits : []));
  const parts = edits.flatMap((edit) => ('append' in edit ? wordBlindArea(edit.append as BlindArea, language) : []));
  return parts.length > 0 ? say(language, 'status.areas_over_limit', { parts: parts.join('; ') }) : undefined;
}

function findingOf(finding: Judged, site: Site, language: Language): Finding {
  const { kind, at, path, fixes = [] } = finding;
  const reason = reasonOf(finding);
  return {
    id: [finding.code, reason.id, finding.values.text ?? finding.values.confirmation].join(),
    kind,
    text: wordReason(kind, reason, language),
    action:
      kind === 'failure' || (kind === 'gap' && fixes.length > 0)
        ? blindAreasIn(fixes, language)
        : wordAction(kind, reason, language),
    subject: entryOf(finding, site),
    at: at && [at[0], at[1]],
    path,
    fixes: kind === 'gap' && fixes.length === 0 ? [{ label: 'fix_text' }] : fixes,
  };
}

/** One entry for all places to measure. Its fixes are the programme, and the facts that would settle some. */
function programmeOf({ findings, conditions }: Assessment, language: Language): Finding[] {
  const programme = wordProgramme(conditions, language);
  if (!programme) return [];
  const facts = findings.filter(isPlaceToMeasure).flatMap(({ fixes = [] }) => fixes.filter((fix) => 'name' in fix));
  const distinct = [...new Map(facts.map((fix) => [fix.label + fix.name, fix])).values()];
  return [
    {
      id: 'programme',
      kind: 'programme',
      text: [programme.places, ...programme.meanwhile].join('. '),
      action: blindAreasIn(distinct, language),
      fixes: [{ label: 'fix_programme' }, ...distinct],
    },
  ];
}

function resultsOf({ findings, outcomes, site }: Assessment): BuildingResult[] {
  const kinds = new Set([
    ...findings.flatMap(({ kind, subject }) => (subject.kind === 'building' ? `${kind} ${subject.id}` : [])),
    ...outcomes.flatMap(({ place: { building }, status }) =>
      building && status !== 'pass' ? `${status === 'fail' ? 'failure' : 'condition'} ${building.id}` : [],
    ),
  ]);
  return site.buildings.map(({ id }) => GRAVEST_FIRST.find((kind) => kinds.has(`${kind} ${id}`)) ?? 'clear');
}

export function verdictOf(assessment: Assessment, language: Language): Verdict {
  const { status, remedies, marginDb, zones, site } = assessment;
  const findings = GRAVEST_FIRST.flatMap((kind) => assessment.findings.filter((own) => own.kind === kind))
    .filter((finding) => !isPlaceToMeasure(finding))
    .map((finding) => findingOf(finding, site, language));
  const options = remedies?.options.flatMap((option) => {
    const further = option.without_measurement;
    const plans = [
      { steps: option.steps, reached: wordReached(option, language) },
      ...(further ? [{ steps: further.steps, reached: wordStatus(further.status, language) }] : []),
    ];
    return plans.map(({ steps, reached }) => ({
      text: wordSteps(steps, language),
      reached,
      edits: editsFor(steps, site.source.file),
    }));
  });
  return {
    status,
    word: wordStatus(status, language),
    findings: [...findings, ...programmeOf(assessment, language)],
    remedies: options && [...new Map(options.map((own) => [own.text, own])).values()],
    marginDb: roundDown(marginDb, 1),
    zone: zones.overall && { lengthM: roundUp(zones.overall.lengthM, 1), lowestM: roundDown(zones.overall.lowestM, 1) },
    protection: zones.protectionRequired,
    results: resultsOf(assessment),
  };
}
