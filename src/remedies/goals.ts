/** What a remedy or a plan aims at, and the field that must stay under the limit for that. */

import { IndoorField, withUnstated } from '../exposure/indoors.js';
import type { Levels, PlaceIn } from '../exposure/levels.js';
import type { Basis, Model, Weights } from '../exposure/model.js';
import { fieldsAt, keptWithin, type LimitUse } from '../exposure/place-search.js';
import type { Place } from '../exposure/places.js';
import { isIndoors } from '../field/scene.js';
import type { Point3 } from '../geometry/polygon.js';
import type { FieldPair } from '../search/fields.js';
import { climbFrom, type Peak } from '../search/maximum.js';
import { climbOverGround } from '../search/relief.js';
import { climbWithin } from '../search/volume.js';
import type { Site } from '../site/site.js';
import { failingLoad } from '../verdict/forecast.js';

export type Goal = 'noFailure' | 'noMeasurement';

export const basisFor = (goal: Goal, { calculation }: Site): Basis =>
  goal === 'noFailure' ? calculation.decideBy : 'envelope';

/** The point at which a judged place misses the goal, if it does. */
export const excessFor = (goal: Goal, levels: Levels): LimitUse | undefined =>
  goal === 'noFailure' ? failingLoad(levels, basisFor(goal, levels.model.site)) : levels.excess('envelope');

/** Rooms do not fail by what passes a barrier of unknown loss. They are measured for it. */
export function fieldsFor(
  goal: Goal,
  model: Model,
  place: Place,
  weights: Weights,
  basis = basisFor(goal, model.site),
): FieldPair {
  return place.kind === 'indoors' && goal === 'noFailure'
    ? keptWithin(place, new IndoorField(model, place.building, weights, basis).through(withUnstated(0)))
    : fieldsAt(model, place, weights, basis);
}

/** The maximum of a place that is nearest to a point. */
export function peakNear({ model, place }: PlaceIn, fields: FieldPair, from: Point3): Peak | undefined {
  const { scene, site, stepRad } = model;
  if (!place.volume) return climbFrom(scene, place.surfaces, fields, from, stepRad);
  if (place.kind !== 'ground') return climbWithin(scene, place.volume, fields, from, stepRad);
  const peak = site.terrain
    ? climbOverGround(scene, site.terrain, place.volume, fields, from, stepRad)
    : climbWithin(scene, place.volume, fields, from, stepRad);
  return isIndoors(scene.prisms, ...peak.at) ? undefined : peak;
}
