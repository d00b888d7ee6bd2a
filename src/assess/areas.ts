/** The parts of a level plane that lie above a limit. */

import { outlineAbove, toPlan } from '../field/contour.js';
import type { Sampler } from '../field/field.js';
import { beamStrips } from '../field/hints.js';
import type { Peak } from '../field/maximum.js';
import { alongAndLeft, gradedPatch, type Patch, sample, toSpace } from '../field/patch.js';
import type { Scene } from '../field/scene.js';
import type { Surface } from '../field/surfaces.js';
import { boundsOf, boxesMeet, cornersOf, counterClockwise, type Point } from '../geometry/polygon.js';
import { overlap, type Region, subtract, unite } from '../geometry/regions.js';
import type { Building, Site } from '../site/site.js';

/** A building's roof, less what higher prisms cover. */
export function openRoof(site: Site, building: Building): Region {
  const higher = site.buildings.filter(
    (other) => other.heightM > building.heightM && boxesMeet(boundsOf(other.outline), boundsOf(building.outline)),
  );
  return subtract(
    [counterClockwise(building.outline)],
    higher.map((other) => counterClockwise(other.outline)),
  );
}

/** Adds nodes through a point, so that a spot smaller than a cell still gets its outline. */
export function through(patch: Patch, [x, y]: Peak['at']): Patch {
  const [u, v] = alongAndLeft(patch, [x, y]);
  const withNode = (axis: Float64Array, at: number): Float64Array => Float64Array.from(new Set([...axis, at])).sort();
  return { ...patch, us: withNode(patch.us, u), vs: withNode(patch.vs, v) };
}

/** The plan region of a level surface's bounds in which the sampler exceeds 1. */
export function regionAbove(scene: Scene, surface: Surface, sampler: Sampler, stepRad: number, peak?: Peak): Region {
  const { plane, bounds } = surface;
  const patch = gradedPatch(scene, plane, bounds, stepRad);
  const outline = (on: Patch): Region => toPlan(on, outlineAbove(sample(on, sampler), 1, sampler));
  const frame = cornersOf(bounds).map(([u, v]) => toSpace(plane, u, v).slice(0, 2) as Point);
  const beams = overlap(beamStrips(scene, patch).flatMap(outline), [frame]);
  return unite(outline(peak ? through(patch, peak.at) : patch), beams);
}
