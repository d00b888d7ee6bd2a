/** The parts of a level plane that lie above a limit. */

import { outlineAbove, toPlan } from '../search/contour.js';
import type { Sampler } from '../field/sampler.js';
import { sampleOver } from '../search/grid.js';
import { beamStrips } from '../search/narrow-peaks.js';
import { fromSpace, gradedMesh, type Raster, sample, withNodes } from '../search/mesh.js';
import type { Scene } from '../field/scene.js';
import type { Surface } from '../search/surfaces.js';
import { boxesMeet, boxOf, cornersOf, type Point3 } from '../geometry/polygon.js';
import { overlap, type Region, subtract, unite } from '../geometry/regions.js';
import type { Building, Site } from '../site/site.js';
import { shapeOf, type Weights } from './model.js';
import { regionOf } from '../geometry/footprint.js';

/** A building's roof, less what higher prisms cover. */
export function uncoveredRoof(site: Site, building: Building): Region {
  const box = boxOf(building.outline);
  const higher = site.buildings.filter((other) => other.zM > building.zM && boxesMeet(boxOf(other.outline), box));
  return subtract(regionOf(building), higher.flatMap(regionOf));
}

/** The part of it that is not fenced off. */
export const openRoof = (site: Site, building: Building): Region =>
  subtract(uncoveredRoof(site, building), building.closedAreas);

export interface Frame extends Pick<Surface, 'plane' | 'bounds' | 'rim'> {
  /** For a drawing: detail is no finer than this far from an antenna. Each antenna then gets a node of its own. */
  nearestM?: number;
}

/** A level surface, sampled once for any number of levels. */
export interface LevelMap {
  raster: Raster;
  /** The plan region of the surface's bounds in which the sampler exceeds a level. */
  above(level: number): Region;
}

/**
 * A `peak` gets a node of its own, so that a spot smaller than a cell still has an outline. `heightsM` are those that
 * the sampler looks at, where that is more than the plane's own.
 */
export function levelMap(
  scene: Scene,
  { plane, bounds, rim, nearestM }: Frame,
  sampler: Sampler,
  stepRad: number,
  peak?: Point3,
  heightsM = [plane.zM!],
): LevelMap {
  const mesh = gradedMesh(scene, plane, bounds, stepRad, nearestM);
  const antennas = nearestM ? scene.viewpoints.map(({ x, y, z }): Point3 => [x, y, z]) : [];
  const spots = [...(peak ? [peak] : []), ...antennas].map((spot) => fromSpace(plane, spot));
  const [us, vs] = [mesh.us, mesh.vs].map((axis, i) =>
    withNodes(
      axis,
      spots.map((spot) => spot[i]),
    ),
  );
  const raster = sampleOver({ rim }, { ...mesh, us, vs }, sampler);
  const strips = heightsM.flatMap((zM) => beamStrips(scene, { ...mesh, zM })).map((strip) => sample(strip, sampler));
  const frame = toPlan(plane, [cornersOf(bounds)]);
  const above = (level: number): Region => {
    const outline = (of: Raster): Region => toPlan(of, outlineAbove(of, level, sampler));
    return unite(outline(raster), overlap(strips.flatMap(outline), frame));
  };
  return { raster, above };
}

/** The region above each limit. Limits that differ only by a factor are levels of one map. */
export function regionsByLimit(mapOf: (weights: Weights) => LevelMap): (limit: Weights) => Region {
  const maps = new Map<string, { weights: Weights; map: LevelMap }>();
  return (limit) => {
    if (!maps.has(shapeOf(limit))) maps.set(shapeOf(limit), { weights: limit, map: mapOf(limit) });
    const { weights, map } = maps.get(shapeOf(limit))!;
    return map.above(weights[0] / limit[0]);
  };
}
