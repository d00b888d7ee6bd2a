/** The status, its reasons and the remedies in words. The terminal, the report and the archive all take them from here. */

import { type Language, type MessageParams, say } from '../base/messages.js';
import { plain, roundDown, roundUp } from '../base/numbers.js';
import { wordProblem } from '../base/problem.js';
import type { BlindArea } from '../site/schema.js';
import type { Building, Site } from '../site/site.js';
import type { Reason, Remedy, RemedyStep, SiteStatus } from './contract.js';
import type { Finding } from './findings.js';
import { GRAVEST_FIRST, type RuleKind } from './rule.js';

export type Reasons = Record<`${RuleKind}s`, Reason[]>;

/** A reason in a stored result may have no subject. */
export type Wordable = Pick<Reason, 'code' | 'id' | 'values'>;

export function wordTime(hours: number, language: Language): string {
  if (hours > 24) return say(language, 'status.time_any');
  if (hours >= 1 || hours === 0) return say(language, 'status.time_hours', { value: roundDown(hours, 1) });
  return say(language, 'status.time_minutes', { value: roundDown(hours * 60, hours < 1 / 60 ? 2 : 0) });
}

export function wordBlindArea(area: BlindArea, language: Language): string {
  const { wall, from_m: from, to_m: to, bottom_m: bottom, top_m: top } = area;
  return say(language, 'status.blind_area', { wall, from, to, along: from ?? to, bottom, top, upright: bottom ?? top });
}

/** A building's `blind_areas` in words. Empty if it has none. */
export const wordBlindAreas = (site: Site, building: Building, language: Language): string =>
  (site.source.file.buildings?.[site.buildings.indexOf(building)]?.blind_areas ?? [])
    .map((area) => wordBlindArea(area, language))
    .join('; ');

/** Adds the parts that are worded before they go into a sentence. */
export function paramsOf({ id, values }: Wordable, language: Language): MessageParams {
  const params: MessageParams = { ...values, id: id ?? undefined };
  const part = (name: string): string => say(language, `status.${name}`, params);
  // Results that were stored before `confirmed` took a figure have only the topic.
  params.confirmation ??= values.topic;
  // Several shares come as one text, with decimal points.
  if (typeof values.percent === 'string')
    params.percent = values.percent.replaceAll(/[\d.]+/g, (figure) => plain(Number(figure), language));
  if (values.place) params.where = part(`at_${values.place}`);
  if (values.ratio !== undefined)
    params.level = part(values.field ? 'level_field' : values.pfd === undefined ? 'level_ratio' : 'level_pfd');
  if (typeof values.stay === 'number')
    params.stayTime = values.ordered
      ? wordTime(values.stay, language)
      : say(language, 'status.time_hours', { value: values.stay });
  if (typeof values.hours === 'number') params.time = wordTime(values.hours, language);
  if (typeof values.warning === 'string')
    params.remark = wordProblem({ severity: 'warning', code: values.warning, params: values }, language).split(
      /\. (?=\p{Lu})/u,
    )[0];
  return params;
}

/** What was found. */
export const wordReason = (kind: RuleKind, reason: Wordable, language: Language): string =>
  say(language, `status.${kind}_${reason.code}`, paramsOf(reason, language));

/** For a condition, its protective measure; for a gap, what to add to the site file. */
export const wordAction = (kind: 'condition' | 'gap', reason: Wordable, language: Language): string =>
  say(language, `status.${kind === 'gap' ? 'fix' : 'measure'}_${reason.code}`, paramsOf(reason, language));

/** The fact that would settle a reason, for the consultant. A failure has one only if its values name it. */
export function wordFact(kind: RuleKind, reason: Wordable, language: Language): string | undefined {
  if (kind === 'gap') return wordAction(kind, reason, language);
  const name = reason.values.settledBy ?? (kind === 'condition' ? reason.code : undefined);
  return name === undefined ? undefined : say(language, `status.fact_${name}`, paramsOf(reason, language));
}

/** A finding as result.json has it. */
export function reasonOf({ kind, code, subject, values }: Finding): Reason {
  const reason = { code, id: subject.id, values };
  const message = [wordReason(kind, reason, 'en'), wordFact(kind, reason, 'en')].filter(Boolean).join('. ');
  return { code, id: subject.id, subject, message, values };
}

/** Every reason with its kind, the gravest first. */
export const listReasons = (reasons: Partial<Reasons>): [RuleKind, Reason][] =>
  GRAVEST_FIRST.flatMap((kind) => (reasons[`${kind}s`] ?? []).map((reason): [RuleKind, Reason] => [kind, reason]));

/** One line for a list of reasons: its kind, the finding, and the fact that would settle it. */
export const reasonLine = ([kind, reason]: [RuleKind, Reason], language: Language): string =>
  say(language, `status.line_${kind}`, {
    text: wordReason(kind, reason, language),
    fix: wordFact(kind, reason, language),
  });

export const wordStatus = (status: SiteStatus, language: Language): string => say(language, `status.${status}`);

/** A hundredth of the power serves no cell. */
export const AS_GOOD_AS_OFF_DB = 20;

function wordStep(step: RemedyStep, language: Language): string {
  const worded = (params: MessageParams): string => say(language, `status.step_${step.kind}`, params);
  if (step.kind === 'access') return worded({ id: step.building, time: wordTime(step.stay_hours, language) });
  if (step.kind === 'fence')
    return worded({
      id: step.building,
      area: roundUp(step.area_m2, step.area_m2 < 99.9 ? 1 : 0),
      whole: step.permitted_hours === null,
    });
  const antennas = step.antennas.join(', ');
  if (step.kind === 'power')
    return worded({ antennas, change: roundUp(step.reduction_db, 1), off: step.reduction_db >= AS_GOOD_AS_OFF_DB });
  const turn = { antennas, change: Math.abs(step.change), negative: step.change < 0 };
  if (step.kind !== 'tilt') return worded(turn);
  const tiltsDeg = [...new Set(step.downtilt_deg)]
    .map((deg) => `${plain(deg, language).replace('-', '−')}°`)
    .join(' / ');
  return worded({ ...turn, tilts: tiltsDeg, beamUp: step.beam_up_deg, leansUp: Math.min(...step.downtilt_deg) < 0 });
}

export const wordSteps = (steps: RemedyStep[], language: Language): string =>
  steps.map((step) => wordStep(step, language)).join('; ');

/** The status that a remedy reaches. */
export const wordReached = ({ status, needs_measurement: measure }: Remedy, language: Language): string =>
  say(language, 'status.reached', { status: wordStatus(status, language), measure });
