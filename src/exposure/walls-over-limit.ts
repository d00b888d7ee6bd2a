/** The parts of a building's walls that are over the public limit by the envelope, as `blind_areas` would describe them. */

import { roundDown, roundUp } from '../base/numbers.js';
import {
  boundsOf,
  distance,
  distanceToOutline,
  edgesOf,
  type Point,
  type Point3,
  unitVector,
} from '../geometry/polygon.js';
import { alongAndLeft, evenAxis, sample, toSpace } from '../search/mesh.js';
import type { Surface } from '../search/surfaces.js';
import type { BlindArea } from '../site/schema.js';
import type { LevelsOf } from './levels.js';
import { fieldsAt } from './place-search.js';
import { ROOF_SLAB_M } from './places.js';

/** The walls are sampled this finely, and each area reaches one such step past its last sample over the limit. */
const STEP_M = 0.25;

function pointsOver({ model, place }: LevelsOf<'facade'>, { plane, bounds, holds }: Surface): Point3[] {
  const axis = (low: number, high: number): Float64Array =>
    evenAxis(low, high, (high - low) / Math.ceil((high - low) / STEP_M));
  const mesh = { ...plane, us: axis(bounds.minX, bounds.maxX), vs: axis(bounds.minY, bounds.maxY) };
  const { us, vs, values } = sample(mesh, fieldsAt(model, place, model.weights.public, 'envelope').quick);
  return [...values.keys()].flatMap((at): Point3[] => {
    const [u, v] = [us[at % us.length], vs[Math.floor(at / us.length)]];
    return values[at] > 1 && holds(u, v) ? [toSpace(plane, u, v)] : [];
  });
}

/** Spots that are farther apart along a wall than this have areas of their own. */
const APART_M = 2;

function clustersOf(spots: Point[]): Point[][] {
  const clusters: Point[][] = [];
  for (const spot of spots.toSorted((a, b) => a[0] - b[0]))
    if (spot[0] - (clusters.at(-1)?.at(-1)![0] ?? -Infinity) > APART_M) clusters.push([spot]);
    else clusters.at(-1)!.push(spot);
  return clusters;
}

/** Rectangles that hold all such parts. A courtyard's walls have no numbers, and are left out. */
export function wallsOverLimit(facade: LevelsOf<'facade'>): BlindArea[] {
  const { site } = facade.model;
  const { building, surfaces } = facade.place;
  const over = [facade.envelope.worst.at, ...surfaces.flatMap((surface) => pointsOver(facade, surface))];
  // The walls are numbered as the file lists their corners.
  const { outline } = site.source.file.buildings![site.buildings.indexOf(building)];
  return edgesOf(outline).flatMap((edge, i) => {
    const lengthM = distance(...edge);
    const wall = { origin: edge[0], direction: unitVector(...edge), zM: undefined };
    const spots = over
      .filter(([x, y]) => lengthM > 0 && distanceToOutline(edge, [x, y]) <= building.balconyM + 0.01)
      .map((at): Point => [alongAndLeft(wall, at)[0], at[2] - building.groundM])
      // A balcony of the next wall comes as close, but past this one's end.
      .filter(([alongM]) => alongM > -0.01 && alongM < lengthM + 0.01);
    return clustersOf(spots)
      .map((cluster) => boundsOf(cluster, STEP_M))
      .map(({ minX, maxX, minY, maxY }) => ({
        wall: i + 1,
        ...(minX > 0 && { from_m: roundDown(minX, 1) }),
        ...(roundUp(maxX, 1) < lengthM && { to_m: roundUp(maxX, 1) }),
        ...(minY > 0 && { bottom_m: roundDown(minY, 1) }),
        ...(maxY < building.heightM - ROOF_SLAB_M && { top_m: roundUp(maxY, 1) }),
      }));
  });
}
