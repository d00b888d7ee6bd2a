/** The areas of a judged roof that are over each limit, and where on them to measure. */

import { cached } from '../base/cached.js';
import { type FieldPair, overHeights, quickOnly } from '../search/fields.js';
import { boundsOn, toSpace } from '../search/mesh.js';
import { findVolumeMaximum, layerHeightsM } from '../search/volume.js';
import { contains, containsOrTouches, distance, type Point, signedArea, type Point3 } from '../geometry/polygon.js';
import { overlap, type Region, unite } from '../geometry/regions.js';
import { levelMap, openRoof, regionsByLimit } from './areas.js';
import { fieldsAt, type Maxima, stepRadFor } from './place-search.js';
import type { LevelsOf } from './levels.js';
import { type Basis, type Model, SHIFT_HOURS, type Weights } from './model.js';
import { type PlaceOf, staffCriteria, withinPlace } from './places.js';

export interface Areas {
  abovePublic: Region;
  /** Above the workers' limits for the building's stay; with none stated, above their ceiling. */
  aboveStaff: Region;
  aboveCeiling: Region;
}

/** `method` and `envelope` cover a person's height. */
export interface RoofAreas extends Record<Basis, Areas> {
  open: Region;
  /** By the method, at 2 m only. */
  atHead: Areas;
}

function areasOver(
  model: Model,
  place: PlaceOf<'roof'>,
  open: Region,
  maxima: Maxima,
  basis: Basis,
  heightsM: number[],
  stayHours = place.building.stayHours,
): Areas {
  const { at } = heightsM.length > 1 ? maxima.worst : maxima.max;
  const regionAbove = regionsByLimit((weights) => {
    const sampler = overHeights(fieldsAt(model, place, weights, basis).quick, heightsM);
    return levelMap(model.sceneFor(basis), place.surfaces[0], sampler, stepRadFor(model, basis), at, heightsM);
  });
  const above = (weights: Weights, exceeded: boolean): Region => (exceeded ? overlap(regionAbove(weights), open) : []);
  const aboveCeiling = above(model.weights.ceiling, maxima.permittedHours === 0);
  const isTooLong = stayHours !== undefined && maxima.permittedHours < stayHours;
  const aboveExposure = isTooLong ? above(staffCriteria(model, stayHours)[0], true) : [];
  return {
    abovePublic: above(model.weights.public, maxima.worst.ratio > 1),
    aboveStaff: unite(aboveExposure, aboveCeiling),
    aboveCeiling,
  };
}

const joined = (a: Areas, b: Areas): Areas => ({
  abovePublic: unite(a.abovePublic, b.abovePublic),
  aboveStaff: unite(a.aboveStaff, b.aboveStaff),
  aboveCeiling: unite(a.aboveCeiling, b.aboveCeiling),
});

/** A beam that slants through a person's height would leave a gap between every two of the search's layers. */
const METHOD_LAYERS_M = [0, 0.25, 0.5, 0.75, 1, 1.25];

/**
 * The stay for which the envelope's areas are drawn, and readings are asked. With none stated it is the method's time, where
 * that is ordered because the envelope is over the ceiling.
 */
function stayToProve({ place, method, envelope }: LevelsOf<'roof'>): number | undefined {
  const isMethods = envelope.permittedHours === 0 && method.permittedHours > 0;
  return place.building.stayHours ?? (isMethods ? Math.min(SHIFT_HOURS, method.permittedHours) : undefined);
}

export const roofAreas = cached((levels: LevelsOf<'roof'>): RoofAreas => {
  const { model, place } = levels;
  const open = openRoof(model.site, place.building);
  const volume = place.volume;
  const overBody = (basis: Basis, moreM: number[]): Areas => {
    const heightsM = [...layerHeightsM(model.scene, volume, model.stepRad), ...moreM, levels[basis].worst.at[2]];
    return areasOver(
      model,
      place,
      open,
      levels[basis],
      basis,
      [...new Set(heightsM)],
      basis === 'envelope' ? stayToProve(levels) : undefined,
    );
  };
  const atHead = areasOver(model, place, open, levels.method, 'method', [volume.top.plane.zM!]);
  const method = joined(
    overBody(
      'method',
      METHOD_LAYERS_M.map((aboveM) => volume.lowestM + aboveM),
    ),
    atHead,
  );
  return { open, atHead, method, envelope: joined(overBody('envelope', []), method) };
});

export type RoofLimit = 'aboveStaff' | 'abovePublic';

/** Peaks this close together share one point to measure. */
const SAME_SPOT_M = 1;

/** The envelope's worst point, and the highest point of each other area in which it is over this limit. */
export function peaksOnRoof(levels: LevelsOf<'roof'>, limit: RoofLimit): Point3[] {
  const { model, place, envelope } = levels;
  const { top, lowestM } = place.volume;
  const fieldsOf = (weights: Weights): FieldPair => fieldsAt(model, place, weights, 'envelope');
  const criteria = limit === 'abovePublic' ? [model.weights.public] : staffCriteria(model, stayToProve(levels));
  const areas = roofAreas(levels).envelope;
  const largestFirst = (region: Region): Region =>
    region.filter((ring) => signedArea(ring) > 0).sort((a, b) => signedArea(b) - signedArea(a));
  // Several areas over the ceiling may lie in one that is over the limit for the stay.
  const rings = [...(limit === 'aboveStaff' ? largestFirst(areas.aboveCeiling) : []), ...largestFirst(areas[limit])];
  const peaks = [envelope.load.at];
  for (const ring of rings) {
    if (peaks.some(([x, y]) => containsOrTouches(ring, [x, y]))) continue;
    const holds = (u: number, v: number): boolean =>
      top.holds(u, v) && contains(ring, toSpace(top.plane, u, v).slice(0, 2) as Point);
    const area = { top: { ...top, bounds: boundsOn(top.plane, ring), holds, borders: [] }, lowestM };
    const options = { stepRad: stepRadFor(model, 'envelope') };
    const at = findVolumeMaximum(
      model.sceneFor('envelope'),
      area,
      quickOnly(fieldsOf(model.weights.public)),
      options,
    )?.at;
    const isOver = at && criteria.some((weights) => fieldsOf(weights).exact.at(...at) > 1);
    if (isOver && peaks.every(([x, y]) => distance([x, y], [at[0], at[1]]) > SAME_SPOT_M))
      peaks.push(withinPlace(place, at));
  }
  return peaks;
}
