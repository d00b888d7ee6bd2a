/** Judges a site: every place, then the zones, then what follows from them. */

import { maxOf, toDb } from '../base/numbers.js';
import type { Site } from '../site/site.js';
import type { Point3 } from '../geometry/polygon.js';
import { type JudgedReading, withMeasurements } from './measured.js';
import type { Measured } from './readings.js';
import { Model, type FieldValue } from '../exposure/model.js';
import { judgePlaces, type Outcome } from './outcome.js';
import type { Remedy, ResultRemedies, SiteStatus } from './contract.js';
import { valueAt } from '../exposure/place-search.js';
import { isJudged, type Place } from '../exposure/places.js';
import { type Progress, SILENT } from '../base/progress.js';
import { findRemedies } from './remedies.js';
import { reasonsOf, statusOf } from './status.js';
import type { Reasons } from './wording.js';
import { findZones, type Zones } from '../exposure/zones.js';

export interface Assessment extends Reasons {
  site: Site;
  model: Model;
  status: SiteStatus;
  needsMeasurement: boolean;
  outcomes: Outcome[];
  readings: JudgedReading[];
  toRepeat: Measured[];
  /** Of the points to measure. A point keeps its number when others are cleared. */
  pointNumbers: Map<Point3, number>;
  zones: Zones;
  /** By how much the power of all transmitters could rise before a place is over its limit; negative for a site that fails. */
  marginDb: number;
  /** For a site that fails by the forecast. */
  remedies?: ResultRemedies;
}

/** Keeps the margin a finite number where no field reaches any judged place. */
const MOST_MARGIN_DB = 99;

function marginDbOf({ calculation }: Site, forecast: Outcome[], outcomes: Outcome[]): number {
  // Rooms that rely on an unknown loss have a condition, and no margin to tell of.
  const deciding = forecast.filter(({ place, shielding }) => isJudged(place) && !shielding);
  const loads = [
    ...deciding.map((outcome) => outcome[calculation.decideBy].load.value),
    ...outcomes.map(({ place, measured }) => (isJudged(place) && measured?.load) || 0),
  ];
  return Math.min(MOST_MARGIN_DB, -toDb(maxOf(loads, (load) => load)));
}

/** Remedies are found by the forecast. Where a reading has proved it too low, what they reach must be measured anew. */
function subjectToMeasurement(remedies: ResultRemedies): ResultRemedies {
  const options = remedies.options.map((option): Remedy => ({
    ...option,
    status: option.status === 'pass' ? 'conditional' : option.status,
    needs_measurement: true,
    without_measurement: null,
  }));
  return { ...remedies, options };
}

/** `onVerdict` is given all but the remedies, which can take several times as long. */
export function assess(site: Site, progress: Progress = SILENT, onVerdict?: (early: Assessment) => void): Assessment {
  const model = new Model(site);
  const forecast = judgePlaces(model, progress);
  progress('zones');
  const zones = findZones(model, forecast.find(({ place }) => place.kind === 'ground')!.method.max);
  const measurements = withMeasurements(model, forecast);
  const { outcomes, readings, toRepeat } = measurements;
  const reasons = reasonsOf(model, forecast, zones.overall?.lengthM ?? 0, measurements);
  const assessment = {
    site,
    model,
    status: statusOf(reasons),
    ...reasons,
    needsMeasurement: outcomes.some(({ needsMeasurement, unsure }) => needsMeasurement || unsure !== undefined),
    outcomes,
    readings,
    toRepeat,
    pointNumbers: new Map(forecast.flatMap(({ measureAt }) => measureAt).map((at, i) => [at, i + 1])),
    zones,
    marginDb: marginDbOf(site, forecast, outcomes),
  };
  if (!forecast.some(({ status }) => status === 'fail')) return assessment;
  onVerdict?.(assessment);
  const remedies = findRemedies(model, forecast, progress);
  const disproved = toRepeat.length > 0 || outcomes.some(({ measured }) => measured?.fails);
  return { ...assessment, remedies: disproved ? subjectToMeasurement(remedies) : remedies };
}

export const outcomesOf = ({ outcomes }: Assessment, kind: Place['kind']): Outcome[] =>
  outcomes.filter(({ place }) => place.kind === kind);

export interface MeasurementPoint {
  number: number;
  place: Place;
  method: FieldValue;
  envelope: FieldValue;
}

export const pointAt = (model: Model, place: Place, at: Point3, number: number): MeasurementPoint => ({
  number,
  place,
  method: valueAt(model, place, at, 'method'),
  envelope: valueAt(model, place, at, 'envelope'),
});

/** The points that are still to be measured, with the envelope and the method value at each. */
export function measurementPoints({ model, outcomes, pointNumbers, toRepeat }: Assessment): MeasurementPoint[] {
  return [
    ...outcomes.flatMap(({ place, measureAt }) =>
      measureAt.map((at) => pointAt(model, place, at, pointNumbers.get(at)!)),
    ),
    ...toRepeat.map(({ places, level }, i) =>
      pointAt(model, places.find(isJudged)!, level.at, pointNumbers.size + i + 1),
    ),
  ];
}
