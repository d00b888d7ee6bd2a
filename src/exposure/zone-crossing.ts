/** Whether the restriction zone reaches a line on the plan. That takes a search of upright walls on the line, and not of the zone. */

import { wholeNumbers } from '../base/lists.js';
import { maxOf } from '../base/numbers.js';
import type { Sampler } from '../field/sampler.js';
import { alongAzimuth, boundsOf, boxesMeet, containsOrTouches, distance, edgesOf } from '../geometry/polygon.js';
import { type Ring, unitVector } from '../geometry/polygon.js';
import { findMaximum } from '../search/maximum.js';
import { ownAntennas } from '../site/antennas.js';
import { Model } from './model.js';
import { columnsOf, extentOf } from './zones.js';

function exceedsOn(outline: Ring, model: Model, sampler: Sampler, level: number): boolean {
  const { reachM, floorM, topM } = extentOf(model);
  const around = boundsOf(
    model.site.antennas.map(({ position }) => position),
    reachM / Math.sqrt(level),
  );
  const walls = edgesOf(outline)
    .filter((edge) => boxesMeet(boundsOf(edge), around))
    .map(([a, b]) => ({
      plane: { origin: a, direction: unitVector(a, b), zM: undefined },
      bounds: { minX: 0, maxX: distance(a, b), minY: floorM, maxY: topM },
      holds: () => true,
      borders: [],
    }));
  const options = { stepRad: model.stepRad, mattersFrom: level };
  return (findMaximum(model.scene, walls, { quick: sampler, exact: sampler }, options)?.value ?? 0) > level;
}

/** Whether the zone crosses an outline, or an antenna stands outside it. */
export const leavesOutline = (model: Model, outline: Ring): boolean =>
  ownAntennas(model.site).some(({ position }) => !containsOrTouches(outline, position)) ||
  exceedsOn(outline, model, columnsOf(model).sampler, 1);

/** From so many times the size of the antennas' roofs, their rays run side by side and only weaken. */
const FAR_FROM_SIZES = 4;
/** This leaves room for two reflections that come to overlap farther out. */
const ENDS_UNDER = 0.7;
const RING_SIDES = 24;

/** True if the field is well under the limit all round at this distance. False proves nothing. */
export function fadesWithin({ site, scene, inFreeSpace }: Model, radiusM: number): boolean {
  const roofs = new Set(scene.viewpoints.flatMap(({ hosts, mirrors }) => [...hosts, ...mirrors]));
  const centre = ownAntennas(site)[0].position;
  const sources = [...site.antennas.map(({ position }) => position), ...[...roofs].flatMap(({ outline }) => outline)];
  if (radiusM < FAR_FROM_SIZES * maxOf(sources, (point) => distance(point, centre))) return false;
  const ring = wholeNumbers(1, RING_SIDES).map((i) => alongAzimuth(centre, (360 * i) / RING_SIDES, radiusM));
  // A point outdoors takes the rays of those roofs, and one inside any other building takes the direct ray alone.
  const outdoors = new Model({ ...site, buildings: site.buildings.filter((_, i) => roofs.has(scene.prisms[i])) });
  return [outdoors, inFreeSpace].every(
    (own) => !exceedsOn(ring, own, own.fields(own.weights.public).quick, ENDS_UNDER),
  );
}
