/** From the outcomes at all places to one status, with its reasons. */

import { groupBy } from '../base/lists.js';
import { fromDb, highest, maxOf, round, roundDown, roundUp, roundUpLevel } from '../base/numbers.js';
import type { Site } from '../site/site.js';
import type { Barrier } from '../exposure/barriers.js';
import type { Reason, SiteStatus } from './contract.js';
import { valueAt } from '../exposure/place-search.js';
import { withMeasurements } from './measured.js';
import type { Model, FieldValue } from '../exposure/model.js';
import type { Outcome } from './outcome.js';
import { isJudged, stayHoursAt } from '../exposure/places.js';
import { reasonOf, type Reasons } from './wording.js';
import { dutyConditions } from './duty.js';
import { leavesTerrain } from '../exposure/zones.js';
import { assumedHeightGaps } from './assumed.js';

const idOf = ({ place }: Outcome): string | undefined => (place.point ?? place.building)?.id;

/** In µW/cm² where one limit holds for all transmitters; else only the ratio tells how a level stands to it. */
function levelOf({ weights }: Model, { pfdUwCm2, ratio, fieldVM, at }: FieldValue): Reason['values'] {
  const oneLimit = weights.public.every((weight) => weight === weights.public[0]);
  const pfd = oneLimit && fieldVM === undefined ? roundUpLevel(pfdUwCm2) : undefined;
  return { pfd, field: fieldVM && roundUpLevel(fieldVM), ratio: roundUpLevel(ratio), z: round(at[2], 1) };
}

/** The method's value where that is over the limit, and else the envelope's. */
function excessAt(model: Model, outcome: Outcome, byEnvelope = outcome.method.worst.ratio <= 1): Reason['values'] {
  return {
    place: outcome.place.kind,
    byEnvelope,
    ...levelOf(model, outcome[byEnvelope ? 'envelope' : 'method'].worst),
  };
}

const measuredAt = (model: Model, { place, measured }: Outcome): Reason['values'] => ({
  place: place.kind,
  point: measured!.id,
  byMeasurement: true,
  ...levelOf(model, measured!.level),
});

function failuresAt(model: Model, outcome: Outcome, forecast: Outcome): Reason[] {
  const values = outcome.measured?.fails && {
    ...measuredAt(model, outcome),
    staff: outcome.place.judgedFor === 'staff',
  };
  return [
    ...(values ? [reasonOf('failure', 'measured', idOf(outcome), values)] : []),
    ...(forecast.status === 'fail' ? [failureAt(model, forecast)] : []),
  ];
}

function failureAt(model: Model, outcome: Outcome): Reason {
  const { place, needsMeasurement } = outcome;
  const basis = needsMeasurement ? 'envelope' : 'method';
  const { load, permittedHours } = outcome[basis];
  const values = excessAt(model, outcome, needsMeasurement);
  // Rooms fail where the known losses do not suffice, which need not be their worst point.
  if (place.kind === 'indoors') Object.assign(values, levelOf(model, valueAt(model, place, load.at, basis)));
  if (place.judgedFor !== 'staff') return reasonOf('failure', 'public_limit', idOf(outcome), values);
  const times = { stay: stayHoursAt(place), hours: roundDown(permittedHours, 4) };
  return reasonOf('failure', permittedHours > 0 ? 'staff_time' : 'staff_ceiling', idOf(outcome), {
    ...values,
    ...times,
  });
}

function shieldingAt(model: Model, outcome: Outcome): Reason[] {
  const { place, shielding, needsMeasurement } = outcome;
  const basis = needsMeasurement ? 'envelope' : 'method';
  const named = shielding!.rooms.flatMap(({ barriers, at }) => barriers.map((barrier) => ({ barrier, at })));
  const keyOf = ({ building, wall }: Barrier): string => `${Boolean(wall)} ${building.id}`;
  return [...groupBy(named, ({ barrier }) => keyOf(barrier)).values()].map((group) => {
    const [{ barrier, at }] = group;
    return reasonOf('condition', barrier.wall ? 'wall_loss' : 'roof_loss', idOf(outcome), {
      ...levelOf(model, valueAt(model, place, at, basis)),
      byEnvelope: needsMeasurement,
      needed_db: roundUp(shielding!.neededDb, 1),
      building: barrier.building.id,
      own: barrier.building === place.building,
      walls: barrier.wall && group.map((entry) => entry.barrier.wall!.number).join(', '),
      several: group.length > 1,
    });
  });
}

/** What keeps the public away from a place that is over its limit. An exemption that hides nothing is no condition. */
function exemptionAt({ place, envelope, confirmedFor, measured, unsureForPublic }: Outcome): string | undefined {
  const mayExceed = (envelope.worst.ratio > 1 && confirmedFor !== 'public') || unsureForPublic;
  if ((!mayExceed && (measured?.level.ratio ?? 0) <= 1) || place.judgedFor === 'public') return undefined;
  if (place.judgedFor === 'staff') return place.kind === 'point' ? 'staff_point' : 'staff_only';
  return place.kind === 'roof' ? 'closed_roof' : place.kind === 'closed' ? 'closed_area' : 'technical_building';
}

function conditionsAt(model: Model, outcome: Outcome): Reason[] {
  if (outcome.shielding) return shieldingAt(model, outcome);
  const { place, status, envelope } = outcome;
  const [exemption, forStaff] = [exemptionAt(outcome), place.judgedFor === 'staff'];
  const stay = forStaff ? stayHoursAt(place) : undefined;
  const byReading =
    (outcome.measured?.level.ratio ?? 0) > Math.max(Math.min(1, envelope.worst.ratio), outcome.method.worst.ratio);
  const level = byReading ? measuredAt(model, outcome) : excessAt(model, outcome);
  const conditions = exemption ? [reasonOf('condition', exemption, idOf(outcome), { ...level, stay })] : [];
  if (status !== 'measure' || !outcome.needsMeasurement) return conditions;
  const until = { stay, hours: forStaff ? roundDown(envelope.permittedHours, 4) : undefined };
  return [
    ...conditions,
    reasonOf('condition', 'measurement', idOf(outcome), { ...excessAt(model, outcome, true), ...until }),
  ];
}

/** What the gaps depend on, asked for only when a doubt needs it. */
export interface Exposure {
  /** Whether the envelope would be over the public limit anywhere, were all power this many times higher. */
  exceedsAt(factor: number): boolean;
  greatestLengthM(): number;
  leavesTerrain(): boolean;
}

export function gapsOf({ doubts, surveyedRadiusM: radius }: Site, exposure: Exposure): Reason[] {
  // More power can only exceed more, so the least margin that exceeds answers for every doubt.
  const marginsDb = [...new Set(doubts.flatMap(({ upToDb }) => upToDb ?? []))].sort((a, b) => a - b);
  const mattersFromDb = marginsDb.find((marginDb) => exposure.exceedsAt(fromDb(marginDb))) ?? Infinity;
  const gaps = doubts
    .filter(({ upToDb }) => upToDb === undefined || upToDb >= mattersFromDb)
    .map(({ code, id, params }) => reasonOf('gap', code, id, params));
  const length = radius === undefined ? 0 : exposure.greatestLengthM();
  if (length > (radius ?? Infinity))
    gaps.push(reasonOf('gap', 'zone_beyond_survey', undefined, { radius, length: roundUp(length, 0) }));
  if (exposure.leavesTerrain()) gaps.push(reasonOf('gap', 'zone_beyond_terrain', undefined, {}));
  return [...new Map(gaps.map((gap) => [gap.message, gap])).values()];
}

export function reasonsOf(
  model: Model,
  forecast: Outcome[],
  greatestLengthM: number,
  measurements = withMeasurements(model, forecast),
): Reasons {
  const { outcomes, toRepeat } = measurements;
  const ratioOf = ({ envelope }: Outcome): number => envelope.worst.ratio;
  // A technical building's walls and inside make one condition.
  const subjects = groupBy(outcomes, (o) => (exemptionAt(o) === 'technical_building' ? o.place.building : o));
  const told = [...subjects.values()]
    .map((group) => highest(group, ({ method, measured }) => Math.max(method.worst.ratio, measured?.level.ratio ?? 0)))
    .filter(({ repeatsFacade }) => !repeatsFacade)
    .sort((a, b) => b.method.load.value - a.method.load.value);
  const failures = told
    .filter(({ status }) => status === 'fail')
    .flatMap((outcome) => failuresAt(model, outcome, forecast[outcomes.indexOf(outcome)]));
  const conditions = told.filter(({ status }) => status !== 'fail').flatMap((outcome) => conditionsAt(model, outcome));
  const repeats = toRepeat.map(({ reading, protocol, level, places }) => {
    const place = places.find(({ judgedFor }) => judgedFor === 'public') ?? places.find(isJudged)!;
    const { envelope } = outcomes.find((outcome) => outcome.place === place)!;
    const forStaff = place.judgedFor === 'staff' && {
      stay: stayHoursAt(place),
      hours: roundDown(envelope.permittedHours, 4),
    };
    const doubt = protocol.antennas !== 'changed' && { unsure: true, ...forStaff };
    return reasonOf('condition', 'remeasure', reading.id, { ...levelOf(model, level), ...doubt });
  });
  return {
    failures,
    conditions: [
      ...conditions,
      ...repeats,
      ...(failures.length ? [] : dutyConditions(model.site, conditions.length > 0)),
    ],
    gaps: [
      ...gapsOf(model.site, {
        exceedsAt: (factor) => factor * maxOf(outcomes, ratioOf) > 1,
        greatestLengthM: () => greatestLengthM,
        leavesTerrain: () => leavesTerrain(model),
      }),
      ...assumedHeightGaps(model),
      ...measurements.gaps,
    ],
  };
}

export const statusOf = ({ failures, gaps, conditions }: Reasons): SiteStatus =>
  failures.length ? 'fail' : gaps.length ? 'incomplete' : conditions.length ? 'conditional' : 'pass';
