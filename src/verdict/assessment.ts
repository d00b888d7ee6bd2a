/** A judged site, as result.json, the report and the page take it. */

import { groupBy } from '../base/lists.js';
import { maxOf } from '../base/numbers.js';
import type { Exposure } from '../exposure/exposure.js';
import type { FieldValue, Model } from '../exposure/model.js';
import { sumAt, valueAt } from '../exposure/place-search.js';
import { criteriaOf, type Place, type PlaceKind, type PlaceOf } from '../exposure/places.js';
import { isNear, type Measured } from '../exposure/readings.js';
import type { Zones } from '../exposure/zones.js';
import type { Point3 } from '../geometry/polygon.js';
import type { Site } from '../site/site.js';
import { type Conclusions, conclusionsOf } from './conclusions.js';
import type { Reason, ResultReading, ResultRemedies, SiteStatus } from './contract.js';
import type { Finding } from './findings.js';
import type { Verdict } from './judge.js';
import { failingReadings, openPoints, pointsAreFor } from './measured-place.js';
import type { Outcome } from './outcome.js';
import { pointsToMeasure } from './points.js';
import { givesPresentLevel, isAboveEnvelope, resultOfReading } from './readings.js';
import type { RuleKind } from './rule.js';
import { spotsToRepeat } from './rules/remeasure.js';
import { reasonOf, type Reasons } from './wording.js';

export interface JudgedReading extends Measured {
  result: ResultReading['result'];
  /** It is over the limit today, though it may have lapsed and been scaled. */
  isOver: boolean;
  isAboveEnvelope: boolean;
}

export interface MeasurementPoint {
  number: number;
  place: Place;
  method: FieldValue;
  envelope: FieldValue;
}

export interface Assessment extends Reasons {
  site: Site;
  model: Model;
  exposure: Exposure;
  zones: Zones;
  status: SiteStatus;
  findings: Finding[];
  outcomes: Outcome[];
  conclusions: Conclusions;
  marginDb: number;
  /** Some place is over its limit by the envelope alone, or has a reading to take again. */
  needsMeasurement: boolean;
  readings: JudgedReading[];
  /** Those that are still open. A point keeps its number when others are cleared. */
  measurementPoints: MeasurementPoint[];
  /** For a site that fails by the forecast. */
  remedies?: ResultRemedies;
}

export const pointAt = (model: Model, place: Place, at: Point3, number: number): MeasurementPoint => ({
  number,
  place,
  method: valueAt(model, place, at, 'method'),
  envelope: valueAt(model, place, at, 'envelope'),
});

/** Ranked by the envelope's share of the limit that each must be shown to meet. Readings to take again come last. */
function measurementPointsOf(exposure: Exposure): MeasurementPoint[] {
  const { model, places } = exposure;
  const forecast = places
    .flatMap((levels) =>
      pointsToMeasure(levels).map((at) => {
        const limits = criteriaOf(model, { ...levels.place, judgedFor: pointsAreFor(levels), transmission: 1 });
        const load = maxOf(limits, (weights) => sumAt(model, levels.place, weights, 'envelope', at));
        return { levels, at, load, isOpen: openPoints(levels).includes(at) };
      }),
    )
    .sort((a, b) => b.load - a.load);
  const repeats = spotsToRepeat(exposure)
    .map(({ levels, measured }) => ({ levels, at: measured.level.at, isOpen: true }))
    .filter(({ levels, at }) => !openPoints(levels).some((other) => isNear(at, other)));
  return [...forecast, ...repeats].flatMap(({ levels, at, isOpen }, i) =>
    isOpen ? pointAt(model, levels.place, at, i + 1) : [],
  );
}

function readingsOf({ model, places, readings }: Exposure): JudgedReading[] {
  const failing = new Set(places.flatMap(failingReadings));
  return readings().map((own) => {
    const result = resultOfReading(model, own);
    const isOver = result === 'over' || failing.has(own);
    return { ...own, result, isOver, isAboveEnvelope: givesPresentLevel(own) && isAboveEnvelope(own) };
  });
}

export function assessmentOf(exposure: Exposure, { status, findings: all, outcomes, marginDb }: Verdict): Assessment {
  // Two transmitters of one antenna may give the same doubt in the same words.
  const worded = all.map((finding) => ({ finding, reason: reasonOf(finding) }));
  const distinct = [...groupBy(worded, ({ reason }) => reason.id + reason.message).values()].map(([first]) => first);
  const reasons = (kind: RuleKind): Reason[] =>
    distinct.flatMap((own) => (own.finding.kind === kind ? own.reason : []));
  return {
    site: exposure.site,
    model: exposure.model,
    exposure,
    zones: exposure.zones(),
    status,
    findings: distinct.map(({ finding }) => finding),
    failures: reasons('failure'),
    conditions: reasons('condition'),
    gaps: reasons('gap'),
    outcomes,
    conclusions: conclusionsOf(outcomes, all, exposure.zones()),
    marginDb,
    needsMeasurement: outcomes.some((own) => own.needsMeasurement || own.unsure) || spotsToRepeat(exposure).length > 0,
    readings: readingsOf(exposure),
    measurementPoints: measurementPointsOf(exposure),
  };
}

export type OutcomeOf<Kind extends PlaceKind> = Outcome & { place: PlaceOf<Kind> };

export const outcomesOf = <Kind extends PlaceKind>({ outcomes }: Assessment, kind: Kind): OutcomeOf<Kind>[] =>
  outcomes.filter((outcome): outcome is OutcomeOf<Kind> => outcome.place.kind === kind);
