/** Judges a site: every place, then the whole. */

import { overlap, type Region, unite } from '../geometry/regions.js';
import type { Site } from '../site/site.js';
import { openRoof, regionAbove } from './areas.js';
import { examine, type Finding } from './examine.js';
import { Model, type Weights } from './model.js';
import { type Place, placesOf, staffCriteria } from './places.js';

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
}

export const verdictOf = (holds: boolean): Verdict => (holds ? 'pass' : 'fail');

function roofOutcome(model: Model, place: Place, method: Finding): RoofOutcome {
  const building = place.building!;
  const open = openRoof(model.site, building);
  const above = (weights: Weights, exceeded: boolean): Region => {
    if (!exceeded) return [];
    const peak = { at: method.max.at, value: 0 };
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

export function assess(site: Site): Assessment {
  const model = new Model(site);
  const outcomes = placesOf(model).flatMap((place) => judge(model, place));
  return { site, model, outcomes, verdict: verdictOf(outcomes.every(({ verdict }) => verdict === 'pass')) };
}

export const outcomesOf = ({ outcomes }: Assessment, kind: Place['kind']): Outcome[] =>
  outcomes.filter(({ place }) => place.kind === kind);
