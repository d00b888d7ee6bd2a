/** The parts of a level plane that lie above a limit. */

import { outlineAbove, toPlan } from '../field/contour.js';
import type { Sampler } from '../field/field.js';
import { beamStrips } from '../field/hints.js';
import { fromSpace, gradedPatch, type Patch, type Point3, sample, toSpace, withNodes } from '../field/patch.js';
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

/**
 * The plan region of a level surface's bounds in which the sampler exceeds 1. A `peak` gets a node of its own, so
 * that a spot smaller than a cell still has an outline.
 */
export function regionAbove(
  scene: Scene,
  { plane, bounds }: Pick<Surface, 'plane' | 'bounds'>,
  sampler: Sampler,
  stepRad: number,
  peak?: Point3,
): Region {
  const patch = gradedPatch(scene, plane, bounds, stepRad);
  const outline = (on: Patch): Region => toPlan(on, outlineAbove(sample(on, sampler), 1, sampler));
  const frame = cornersOf(bounds).map(([u, v]) => toSpace(plane, u, v).slice(0, 2) as Point);
  const beams = overlap(beamStrips(scene, patch).flatMap(outline), [frame]);
  const [u, v] = peak ? fromSpace(plane, peak) : [NaN, NaN];
  const region = outline({ ...patch, us: withNodes(patch.us, [u]), vs: withNodes(patch.vs, [v]) });
  return beams.length ? unite(region, beams) : region;
}
