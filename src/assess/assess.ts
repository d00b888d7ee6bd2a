/** Judges a site: every place, then the zones, then what follows from them. */

import { maxOf, sumOf, toDb } from '../base/numbers.js';
import type { Site } from '../site/site.js';
import { Model, type Reading } from './model.js';
import { judgePlaces, type Outcome } from './outcome.js';
import type { ResultRemedies, SiteStatus } from './contract.js';
import { readAt } from './examine.js';
import { isJudged, type Place } from './places.js';
import { type Progress, SILENT } from './progress.js';
import { findRemedies } from './remedies.js';
import { reasonsOf, statusOf } from './status.js';
import type { Reasons } from './wording.js';
import { findZones, type Zones } from './zones.js';

export interface Assessment extends Reasons {
  site: Site;
  model: Model;
  status: SiteStatus;
  needsMeasurement: boolean;
  outcomes: Outcome[];
  zones: Zones;
  /** By how much the power of all transmitters could rise before a place is over its limit; negative for a site that fails. */
  marginDb: number;
  /** For a site that fails. */
  remedies?: ResultRemedies;
}

/** Keeps the margin a finite number where no field reaches any judged place. */
const MOST_MARGIN_DB = 99;

function marginDbOf({ calculation }: Site, outcomes: Outcome[]): number {
  // Rooms that rely on an unknown loss have a condition, and no margin to tell of.
  const deciding = outcomes.filter(({ place, shielding }) => isJudged(place) && !shielding);
  return Math.min(MOST_MARGIN_DB, -toDb(maxOf(deciding, (outcome) => outcome[calculation.decideBy].load.value)));
}

export function assess(site: Site, progress: Progress = SILENT): Assessment {
  const model = new Model(site);
  const outcomes = judgePlaces(model, progress);
  progress('zones');
  const zones = findZones(model, outcomes.find(({ place }) => place.kind === 'ground')!.method.max);
  const reasons = reasonsOf(model, outcomes, zones.overall?.lengthM ?? 0);
  const status = statusOf(reasons);
  return {
    site,
    model,
    status,
    ...reasons,
    needsMeasurement: outcomes.some(({ needsMeasurement }) => needsMeasurement),
    outcomes,
    zones,
    marginDb: marginDbOf(site, outcomes),
    remedies: status === 'fail' ? findRemedies(model, outcomes, progress) : undefined,
  };
}

export const outcomesOf = ({ outcomes }: Assessment, kind: Place['kind']): Outcome[] =>
  outcomes.filter(({ place }) => place.kind === kind);

/** The number of a place's first point to measure. */
export const firstMeasurementAt = ({ outcomes }: Assessment, outcome: Outcome): number =>
  1 + sumOf(outcomes.slice(0, outcomes.indexOf(outcome)), ({ measureAt }) => measureAt.length);

/** The points to measure, in the order of their numbers, with the envelope and the method value at each. */
export function measurementPoints({
  model,
  outcomes,
}: Assessment): { place: Place; method: Reading; envelope: Reading }[] {
  return outcomes.flatMap(({ place, measureAt }) =>
    measureAt.map((at) => ({
      place,
      method: readAt(model, place, at, 'method'),
      envelope: readAt(model, place, at, 'envelope'),
    })),
  );
}
