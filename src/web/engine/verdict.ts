/** An assessment as the page shows it: each reason in words, with its place and the ways to settle it. */

import type { Assessment } from '../../assess/assess.js';
import type { Reason, SiteStatus } from '../../assess/contract.js';
import {
  listReasons,
  type ReasonKind,
  wordAction,
  wordReached,
  wordReason,
  wordStatus,
  wordSteps,
} from '../../assess/wording.js';
import type { Language } from '../../base/messages.js';
import { roundDown, roundUp } from '../../base/numbers.js';
import { isJudged } from '../../exposure/places.js';
import type { Point } from '../../geometry/polygon.js';
import type { SiteFile } from '../../site/schema.js';
import type { Path } from '../../yaml/edit.js';
import { type Edit, editsFor } from './edits.js';

export type Group = 'buildings' | 'antennas' | 'points';
export interface Subject {
  group: Group;
  index: number;
}

/** `label` names a message of the page's own. */
export type Fix =
  | { label: string; name?: string; edits: Edit[] }
  /** Asks for a number. */
  | { label: string; path: Path; key: string; also: Edit[] }
  | { label: 'fix_draw' | 'fix_programme' | 'fix_text' };

export interface Finding {
  kind: ReasonKind;
  text: string;
  /** For a condition, its protective measure; for a gap, what is wanted. */
  action?: string;
  subject?: Subject;
  at?: Point;
  line?: number;
  fixes: Fix[];
}

export interface Verdict {
  status: SiteStatus;
  word: string;
  findings: Finding[];
  /** Undefined while they are sought, and for a site that needs none. */
  remedies?: { text: string; reached: string; edits: Edit[] }[];
  marginDb: number;
  zone?: { lengthM: number; lowestM: number };
  protection: boolean;
}

function subjectOf({ code, id, values }: Reason, file: SiteFile): Subject | undefined {
  const isPoint = values.place === 'point' || code.includes('point');
  const isAntenna = /^(doubtful|roof_not|roof_amb|tilt_|ground_amb|duty)/.test(code);
  const group = isPoint ? 'points' : isAntenna ? 'antennas' : 'buildings';
  const index = file[group]?.findIndex((entry) => entry.id === id) ?? -1;
  return index < 0 ? undefined : { group, index };
}

function fixesFor({ code, values }: Reason, subject: Subject | undefined, file: SiteFile): Fix[] {
  const path = subject ? [subject.group, subject.index] : [];
  const setting = (label: string, key: string, value: unknown, name?: string): Fix => ({
    label,
    name,
    edits: [{ path, key, value }],
  });
  const radius: Fix = { label: 'fix_radius', path: ['site'], key: 'surveyed_radius_m', also: [] };
  if (code === 'unconfirmed') {
    const index = file.unconfirmed!.findIndex((text) => text?.replace(/[.\s]+$/, '') === values.text);
    return [{ label: 'fix_confirm', edits: [{ path: ['unconfirmed'], removeItem: index }] }];
  }
  if (code.startsWith('doubtful_'))
    return [setting('fix_confirm', 'confirmed', [...(file.antennas[subject!.index].confirmed ?? []), values.topic])];
  const fixes: Record<string, Fix[]> = {
    height_assumed: [
      { label: 'fix_height', path, key: 'height_m', also: [{ path, key: 'height_assumed', value: undefined }] },
    ],
    no_buildings: [{ label: 'fix_draw' }, radius],
    zone_beyond_survey: [{ label: 'fix_draw' }, radius],
    roof_not_described: [{ label: 'fix_draw' }],
    point_outdoors: [{ label: 'fix_draw' }],
    roof_ambiguous: [values.lower, values.higher].map((id) => setting('fix_roof', 'roof', id, String(id))),
    tilt_without_azimuth: [{ label: 'fix_azimuth', path, key: 'azimuth_deg', also: [] }],
    measurement: [{ label: 'fix_programme' }],
    remeasure: [{ label: 'fix_programme' }],
  };
  if (code !== 'roof_loss' && code !== 'wall_loss') return fixes[code] ?? [];
  const barrier = ['buildings', file.buildings!.findIndex(({ id }) => id === values.building)];
  return [{ label: 'fix_loss', path: barrier, key: `${code}_db`, also: [] }, { label: 'fix_programme' }];
}

function spotOf({ outcomes, readings }: Assessment, { id, values, code }: Reason): Point | undefined {
  const read =
    values.byMeasurement || code.startsWith('re')
      ? readings.find(({ reading }) => reading.id === (values.point ?? id))
      : undefined;
  if (read) return read.reading.position;
  const kind = code.endsWith('_loss') ? 'indoors' : values.place;
  const outcome = outcomes.find(
    ({ place }) => place.kind === kind && ((place.point ?? place.building)?.id ?? null) === id,
  );
  const finding = outcome?.[values.byEnvelope ? 'envelope' : 'method'];
  return finding && ((isJudged(outcome!.place) ? finding.load : finding.worst).at.slice(0, 2) as Point);
}

export function verdictOf(assessment: Assessment, file: SiteFile, language: Language): Verdict {
  const { status, remedies, marginDb, zones, site } = assessment;
  const findings = listReasons(assessment).map(([kind, reason]): Finding => {
    const subject = subjectOf(reason, file);
    const fixes = fixesFor(reason, subject, file);
    const doubt = site.doubts.find(
      ({ code, id, params }) =>
        code === reason.code && (id ?? null) === reason.id && params.text === reason.values.text,
    );
    return {
      kind,
      text: wordReason(kind, reason, language),
      action:
        kind === 'failure' || (kind === 'gap' && fixes.length > 0) ? undefined : wordAction(kind, reason, language),
      subject,
      at: spotOf(assessment, reason),
      line: doubt?.location.line,
      fixes: kind === 'gap' && fixes.length === 0 ? [{ label: 'fix_text' }] : fixes,
    };
  });
  const options = remedies?.options.flatMap((option) => {
    const further = option.without_measurement;
    const plans = [
      { steps: option.steps, reached: wordReached(option, language) },
      ...(further ? [{ steps: further.steps, reached: wordStatus(further.status, language) }] : []),
    ];
    return plans.map(({ steps, reached }) => ({
      text: wordSteps(steps, language),
      reached,
      edits: editsFor(steps, file),
    }));
  });
  return {
    status,
    word: wordStatus(status, language),
    findings,
    remedies: options && [...new Map(options.map((own) => [own.text, own])).values()],
    marginDb: roundDown(marginDb, 1),
    zone: zones.overall && { lengthM: roundUp(zones.overall.lengthM, 1), lowestM: roundDown(zones.overall.lowestM, 1) },
    protection: zones.protectionRequired,
  };
}
