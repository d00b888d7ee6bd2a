/** Judges a site: every place, then the whole. */

import { overlap, type Region, unite } from '../geometry/regions.js';
import type { Site } from '../site/site.js';
import { openRoof, regionAbove } from './areas.js';
import { examine, type Finding } from './examine.js';
import { Model, type Weights } from './model.js';
import { type Place, placesOf, staffCriteria } from './places.js';
import { findRemedies, type Remedies } from './remedies.js';
import { findZones, type Zones } from './zones.js';
import { maxOf, toDb } from '../base/numbers.js';

export type Verdict = 'pass' | 'fail';

/** Both answers for a judged roof, whoever may in fact go there. */
export interface RoofOutcome {
  open: Region;
  publicVerdict: Verdict;
  staffVerdict: Verdict;
  abovePublic: Region;
  /** Above the workers' limits for the building's stay. */
  aboveStaff: Region;
  aboveCeiling: Region;
}

export interface Outcome {
  place: Place;
  method: Finding;
  /** Always `pass` at a place that is not judged. */
  verdict: Verdict;
  roof?: RoofOutcome;
}

export interface Assessment {
  site: Site;
  model: Model;
  verdict: Verdict;
  outcomes: Outcome[];
  zones: Zones;
  /** By how much the power of all transmitters could rise; negative for a site that fails. */
  marginDb: number;
  /** For a site that fails. */
  remedies?: Remedies;
}

export const verdictOf = (holds: boolean): Verdict => (holds ? 'pass' : 'fail');

function roofOutcome(model: Model, place: Place, method: Finding): RoofOutcome {
  const building = place.building!;
  const open = openRoof(model.site, building);
  const above = (weights: Weights, exceeded: boolean): Region => {
    if (!exceeded) return [];
    const peak = method.max.at;
    return overlap(regionAbove(model.scene, place.surfaces[0], model.fields(weights).quick, model.stepRad, peak), open);
  };
  const [exposure, ceiling] = staffCriteria(model, building.stayHours);
  const staffHolds = method.permittedHours >= building.stayHours;
  const aboveCeiling = above(ceiling, !method.withinCeiling);
  return {
    open,
    publicVerdict: verdictOf(method.max.ratio <= 1),
    staffVerdict: verdictOf(staffHolds),
    abovePublic: above(model.weights.public, method.max.ratio > 1),
    aboveStaff: unite(above(exposure, !staffHolds), aboveCeiling),
    aboveCeiling,
  };
}

function judge(model: Model, place: Place): Outcome[] {
  const method = examine(model, place);
  if (!method) return [];
  const judged = place.judgedFor !== 'nobody';
  const roof = judged && place.kind === 'roof' ? roofOutcome(model, place, method) : undefined;
  return [{ place, method, verdict: verdictOf(!judged || method.load.value <= 1), roof }];
}

/** Keeps the margin a finite number where no field reaches any judged place. */
const MOST_MARGIN_DB = 99;

export function assess(site: Site): Assessment {
  const model = new Model(site);
  const outcomes = placesOf(model).flatMap((place) => judge(model, place));
  const failures = outcomes.filter(({ verdict }) => verdict === 'fail');
  const worstLoad = maxOf(outcomes, ({ place, method }) => (place.judgedFor === 'nobody' ? 0 : method.load.value));
  return {
    site,
    model,
    verdict: verdictOf(failures.length === 0),
    outcomes,
    zones: findZones(model, outcomes.find(({ place }) => place.kind === 'ground')!.method.max),
    marginDb: Math.min(MOST_MARGIN_DB, -toDb(worstLoad)),
    remedies: failures.length > 0 ? findRemedies(model, failures) : undefined,
  };
}

export const outcomesOf = ({ outcomes }: Assessment, kind: Place['kind']): Outcome[] =>
  outcomes.filter(({ place }) => place.kind === kind);
