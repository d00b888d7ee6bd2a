/** Judges a site: every place, then the zones, then what follows from them. */

import { maxOf, toDb } from '../base/numbers.js';
import type { Site } from '../site/site.js';
import { Model, type Reading } from './model.js';
import { judgePlaces, type Outcome } from './outcome.js';
import type { Verdict } from './contract.js';
import { isJudged, type Place } from './places.js';
import { findRemedies, type Remedies } from './remedies.js';
import { findZones, type Zones } from './zones.js';

export interface Assessment {
  site: Site;
  model: Model;
  verdict: Verdict;
  needsMeasurement: boolean;
  outcomes: Outcome[];
  zones: Zones;
  /** By how much the power of all transmitters could rise; negative for a site that fails. */
  marginDb: number;
  /** For a site that fails. */
  remedies?: Remedies;
}

/** Keeps the margin a finite number where no field reaches any judged place. */
const MOST_MARGIN_DB = 99;

export function assess(site: Site): Assessment {
  const model = new Model(site);
  const outcomes = judgePlaces(model);
  const failures = outcomes.filter(({ status }) => status === 'fail');
  const judged = outcomes.filter(({ place }) => isJudged(place));
  return {
    site,
    model,
    verdict: failures.length > 0 ? 'fail' : 'pass',
    needsMeasurement: outcomes.some(({ needsMeasurement }) => needsMeasurement),
    outcomes,
    zones: findZones(model, outcomes.find(({ place }) => place.kind === 'ground')!.method.max),
    marginDb: Math.min(
      MOST_MARGIN_DB,
      -toDb(maxOf(judged, (outcome) => outcome[site.calculation.decideBy].load.value)),
    ),
    remedies: failures.length > 0 ? findRemedies(model, failures) : undefined,
  };
}

export const outcomesOf = ({ outcomes }: Assessment, kind: Place['kind']): Outcome[] =>
  outcomes.filter(({ place }) => place.kind === kind);

/** The points to measure, in the order of their numbers, with the envelope and the method value at each. */
export function measurementPoints({
  model,
  outcomes,
}: Assessment): { place: Place; method: Reading; envelope: Reading }[] {
  return outcomes.flatMap(({ place, measureAt }) =>
    measureAt.map((at) => ({
      place,
      method: model.read(at, 'method', place.transmission),
      envelope: model.read(at, 'envelope', place.transmission),
    })),
  );
}
