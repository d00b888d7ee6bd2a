/** How far and how low a field exceeds 1, over all directions. */

import { wholeNumbers } from '../base/lists.js';
import { maxOf, minOf, RAD_PER_DEG } from '../base/numbers.js';
import { distanceInSpace, alongAzimuth, distance, type Point, type Point3 } from '../geometry/polygon.js';
import { bisect, climbPlane, climbSpace } from './climb.js';
import { type Columns, NEARLY } from './column.js';
import { gradedMesh, localMaxima, sample, toSpace } from './mesh.js';

export interface Extremes {
  /** The point farthest in plan from its nearest antenna. */
  farthest: Point3;
  lengthM: number;
  lowestM: number;
}

export interface ExtremesSearch {
  /** No point farther than this from every antenna exceeds 1. */
  reachM: number;
  heightsM: [number, number];
  /** Points on the zone's surface that other searches have found. */
  known: Point3[];
  /** Lengths count from the nearest of these. */
  masts: Point[];
}

const FAN_STEP_DEG = 6;
const TOLERANCE_M = 0.004;
const MOST_CLIMBS = 5;

/** Upright half-planes all around each group of antennas give points in the zone, and peaks that may be. */
function sampleFans(
  { scene, sampler, stepRad }: Columns,
  { reachM, heightsM }: ExtremesSearch,
): Record<'inside' | 'nearly', Point3[]> {
  const centres: Point[] = [];
  for (const { radiator } of scene.viewpoints)
    if (centres.every((centre) => distance(centre, radiator.position) > reachM / 4)) centres.push(radiator.position);
  const bounds = { minX: 0, maxX: 1.25 * reachM, minY: heightsM[0], maxY: heightsM[1] };
  const found = { inside: [] as Point3[], nearly: [] as Point3[] };
  for (const origin of centres) {
    // The zone's ends are far from the antennas, so every plane can share the nodes that suit one of them.
    const own = scene.viewpoints.filter((view) => distance(origin, view.radiator.position) <= reachM / 4);
    const viewpoints = own.map((view) => ({ ...view, x: origin[0], y: origin[1] + reachM / 20 }));
    const nodes = gradedMesh(
      { ...scene, viewpoints },
      { origin, direction: [1, 0], zM: undefined },
      bounds,
      1.5 * stepRad,
    );
    for (const step of wholeNumbers(0, 360 / FAN_STEP_DEG - 1)) {
      const direction = alongAzimuth([0, 0], own[0].radiator.azimuthDeg + step * FAN_STEP_DEG, 1);
      const raster = sample({ ...nodes, direction }, sampler);
      const { us, vs, values } = raster;
      const nodeAt = (at: number): Point3 => toSpace(raster, us[at % us.length], vs[Math.floor(at / us.length)]);
      let [farthest, lowest] = [-1, -1];
      for (let at = 0; at < values.length; at++) {
        if (!(values[at] > 1)) continue;
        if (lowest < 0) lowest = farthest = at;
        const farther = (at % us.length) - (farthest % us.length);
        if (farther > 0 || (farther === 0 && values[at] > values[farthest])) farthest = at;
        if (at - (at % us.length) <= lowest && values[at] > values[lowest]) lowest = at;
      }
      if (lowest >= 0) found.inside.push(nodeAt(farthest), nodeAt(lowest));
      for (const { u, v, value } of localMaxima(raster, NEARLY))
        if (value <= 1) found.nearly.push(toSpace(raster, u, v));
    }
  }
  return found;
}

/** From a point near the zone's surface to where it is crossed along a line; NaN if the zone is not on that line. */
function crossing(exceeds: (at: number) => boolean, near: number, stepM: number, last: number): number {
  const outwards = Math.sign(last - near) || -1;
  let inside = near;
  for (let back = 1; !exceeds(inside); back *= 2) {
    if (back > 8) return NaN;
    inside = near - outwards * back * stepM;
  }
  for (; (last - inside) * outwards > 0; inside += outwards * stepM) {
    const next = Math.abs(last - inside) < stepM ? last : inside + outwards * stepM;
    if (!exceeds(next)) return bisect(exceeds, inside, next, TOLERANCE_M);
  }
  return last;
}

/** The best few, with no two of them close together. */
function leaders(points: Point3[], score: (point: Point3) => number, apartM: number): Point3[] {
  const chosen: Point3[] = [];
  for (const { point } of points.map((at) => ({ point: at, value: score(at) })).sort((a, b) => b.value - a.value))
    if (chosen.length < MOST_CLIMBS && chosen.every((other) => distanceInSpace(other, point) > apartM))
      chosen.push(point);
  return chosen;
}

/** Undefined if the field exceeds 1 nowhere. */
export function findExtremes(columns: Columns, search: ExtremesSearch): Extremes | undefined {
  const { sampler, stepRad } = columns;
  const [floorM, ceilingM] = search.heightsM;
  const { masts } = search;
  const awayM = ([x, y]: Point3): number => minOf(masts, (mast) => distance(mast, [x, y]));
  const valueAt = (x: number, y: number, z: number): number => (z < floorM || z > ceilingM ? 0 : sampler.at(x, y, z));
  const { inside, nearly } = sampleFans(columns, search);
  const points = [...search.known, ...inside];
  const [sizeM, bottomM] = [Math.max(1, maxOf(points, awayM)), minOf(points, (point) => point[2])];
  const stepM = stepRad * sizeM;
  const islands = [
    ...leaders(
      nearly.filter((point) => awayM(point) > 0.9 * sizeM),
      (point) => valueAt(...point),
      sizeM / 10,
    ),
    ...leaders(
      nearly.filter((point) => point[2] < bottomM + stepM),
      (point) => valueAt(...point),
      sizeM / 10,
    ),
  ].map((point) => climbSpace(valueAt, point, [2 * stepM, 2 * stepM, stepM / 2], 0.05));
  points.push(...islands.flatMap(({ at, value }) => (value > 1 ? [at] : [])));
  if (points.length === 0) return undefined;

  let farthest = leaders(points, awayM, 0)[0];
  for (const start of leaders(points, awayM, sizeM / 5)) {
    const mast = masts.find((position) => distance(position, [start[0], start[1]]) === awayM(start))!;
    const [startM, startDeg] = [awayM(start), Math.atan2(start[0] - mast[0], start[1] - mast[1]) / RAD_PER_DEG];
    const reachAt = (azimuthDeg: number, z: number): number => {
      const exceeds = (outM: number): boolean => outM >= 0 && valueAt(...alongAzimuth(mast, azimuthDeg, outM), z) > 1;
      const tip: Point3 = [
        ...alongAzimuth(mast, azimuthDeg, crossing(exceeds, startM, stepM, startM + 2 * search.reachM)),
        z,
      ];
      if (awayM(tip) > awayM(farthest)) farthest = tip;
      return awayM(tip) || -Infinity;
    };
    climbPlane(
      reachAt,
      { u: startDeg, v: start[2], value: reachAt(startDeg, start[2]) },
      FAN_STEP_DEG / 2,
      stepM / 2,
      0.02,
    );
  }
  const depths = leaders(points, (point) => -point[2], sizeM / 10).map(([u, v, z]) => {
    const depthAt = (x: number, y: number): number =>
      -crossing((zM) => valueAt(x, y, zM) > 1, z, stepM / 4, floorM) || -Infinity;
    return Math.max(-z, climbPlane(depthAt, { u, v, value: depthAt(u, v) }, 2 * stepM, 2 * stepM, 0.02).value);
  });
  return { farthest, lengthM: awayM(farthest), lowestM: -Math.max(...depths) };
}
