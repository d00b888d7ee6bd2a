/** Flat pieces of space, sampled densely near the antennas and more sparsely far from them. */

import { horizontalBeam, verticalBeam } from '../antenna/beam.js';
import { clamp, minOf, RAD_PER_DEG } from '../base/numbers.js';
import { type Box, boundsOf, type Point, type Point3 } from '../geometry/polygon.js';
import type { Row, Sampler } from '../field/sampler.js';
import { emittersOf, type Scene } from '../field/scene.js';
import type { PlaneSummit } from './climb.js';

/** A plane with coordinates u, v. u runs level. On a level plane v runs to the left of u; on an upright one v is z. */
export interface Plane {
  origin: Point;
  /** The unit vector along u. */
  direction: Point;
  /** The height of a level plane; undefined for an upright one. */
  zM: number | undefined;
}

export interface Mesh extends Plane {
  us: Float64Array;
  vs: Float64Array;
}

/** Values on a mesh, row after row of equal v. */
export interface Raster extends Mesh {
  values: Float64Array;
  /** 1 at each node whose value is the field's own. Undefined if all are. */
  isEvaluated?: Uint8Array;
}

export const levelPlane = (zM: number): Plane => ({ origin: [0, 0], direction: [1, 0], zM });

export function toSpace({ origin, direction, zM }: Plane, u: number, v: number): Point3 {
  const ux = direction[0];
  const uy = direction[1];
  if (zM === undefined) return [origin[0] + u * ux, origin[1] + u * uy, v];
  return [origin[0] + u * ux - v * uy, origin[1] + u * uy + v * ux, zM];
}

/** At `toSpace`'s point. Searches call this a million times, so it makes no array. */
export function valueOn({ origin, direction, zM }: Plane, sampler: Pick<Sampler, 'at'>, u: number, v: number): number {
  const x = origin[0] + u * direction[0];
  const y = origin[1] + u * direction[1];
  return zM === undefined ? sampler.at(x, y, v) : sampler.at(x - v * direction[1], y + v * direction[0], zM);
}

/** Distances of a plan point along the plane's u and to the left of it. */
export function alongAndLeft({ origin, direction }: Plane, point: Point | Point3): Point {
  const dx = point[0] - origin[0];
  const dy = point[1] - origin[1];
  return [dx * direction[0] + dy * direction[1], dy * direction[0] - dx * direction[1]];
}

/** A point's u and v, and its distance from the plane. */
export function fromSpace(plane: Plane, point: Point3): Point3 {
  const flat = alongAndLeft(plane, point);
  return plane.zM === undefined
    ? [flat[0], point[2], Math.abs(flat[1])]
    : [flat[0], flat[1], Math.abs(point[2] - plane.zM)];
}

/** The u, v box of a level plane that holds these plan points. */
export function boundsOn(plane: Plane, points: Point[], marginM = 0): Box {
  return boundsOf(
    points.map((point) => alongAndLeft(plane, point)),
    marginM,
  );
}

/** A moving dish's beam is a sheet with no lobes beside it, so a climb finds it from nodes a third of this apart. */
const SHEET_DEG = 2;

/** A third of the narrowest lobe, which catches every lobe within 1 dB of its peak. Dishes are searched apart, unless they move. */
export function lobeStepRad(scene: Scene): number {
  const narrowestDeg = minOf(emittersOf(scene), ({ pattern, wavelengthM }) =>
    pattern.kind === 'dish'
      ? pattern.sweep
        ? Math.max(SHEET_DEG, (70 * wavelengthM) / pattern.diameterM)
        : Infinity
      : Math.min(verticalBeam(pattern.vertical).widthDeg, horizontalBeam(pattern.horizontal).widthDeg / 2),
  );
  return clamp(narrowestDeg / 3, 0.25, 1.5) * RAD_PER_DEG;
}

/** An antenna as one axis sees it: its foot on the axis and its distance from that foot. */
export type Focus = [at: number, offsetM: number];

/** Closer than this the formula has no structure left, since distances stop at 0.1 m. */
const FINEST_STEP_M = 0.04;
/** Many antennas close to a plane would otherwise ask for the finest step all over it. */
const MOST_EVEN_STEPS = 600;

/** Far away a surface is small against the lobes, but not against the reflections of other roofs. */
const LEAST_STEPS = 7.99;
const STEPS_IN_FAR_LOBE = 5;

/** Whether the field has steps: the edges of reflections and shadows. */
export const hasSteps = ({ prisms }: Scene): boolean => prisms.length > 0;

export const leastStepsIn = (scene: Scene): number => (hasSteps(scene) ? LEAST_STEPS : 1.99);

/** Nodes from `low` to `high`, each step subtending at most `stepRad` from the nearest focus. */
export function gradedAxis(
  low: number,
  high: number,
  foci: Focus[],
  stepRad: number,
  leastSteps = LEAST_STEPS,
): Float64Array {
  let first = high;
  let last = low;
  for (const focus of foci) {
    first = Math.min(first, Math.max(low, focus[0]));
    last = Math.max(last, Math.min(high, focus[0]));
  }
  const finestM = Math.max(FINEST_STEP_M, (last - first) / MOST_EVEN_STEPS / Math.max(1, 12 / foci.length) ** 2);
  const nodes = [low];
  for (let at = low; at < high;) {
    let nearestSquared = Infinity;
    for (let f = 0; f < foci.length; f++) {
      const squared = (at - foci[f][0]) ** 2 + foci[f][1] ** 2;
      if (squared < nearestSquared) nearestSquared = squared;
    }
    const stepM = Math.min(Math.max(finestM, stepRad * Math.sqrt(nearestSquared)), (high - low) / leastSteps);
    const leftM = high - at;
    at = leftM <= stepM ? high : at + (leftM < 2 * stepM ? leftM / 2 : stepM);
    nodes.push(at);
  }
  return Float64Array.from(nodes);
}

/** Along u and along v. Lobes are narrow only in height, so level axes take twice the step. */
export const stepsRadOn = ({ zM }: Plane, stepRad: number): [number, number] => [
  2 * stepRad,
  zM === undefined ? stepRad : 2 * stepRad,
];

/** A mesh over `bounds` (u as x, v as y). It is nowhere denser than at `nearestM` from an antenna. */
export function gradedMesh(scene: Scene, plane: Plane, bounds: Box, stepRad: number, nearestM = 0): Mesh {
  const awayM = (offsetM: number, asideM: number): number =>
    Math.max(nearestM, Math.sqrt(offsetM * offsetM + asideM * asideM));
  const uFoci: Focus[] = [];
  const vFoci: Focus[] = [];
  for (const view of scene.viewpoints) {
    const [u, v, offsetM] = fromSpace(plane, [view.x, view.y, view.z]);
    uFoci.push([u, awayM(offsetM, v - clamp(v, bounds.minY, bounds.maxY))]);
    vFoci.push([v, awayM(offsetM, u - clamp(u, bounds.minX, bounds.maxX))]);
  }
  // On a wall, reflections are level bands that are sought apart, so a short one needs few nodes along it.
  const [uRad, vRad] = stepsRadOn(plane, stepRad);
  const lobeM = uRad * minOf(uFoci, ([, offsetM]) => offsetM);
  const alongWall = clamp((STEPS_IN_FAR_LOBE * (bounds.maxX - bounds.minX)) / lobeM, 1.99, leastStepsIn(scene));
  return {
    origin: plane.origin,
    direction: plane.direction,
    zM: plane.zM,
    us: gradedAxis(
      bounds.minX,
      bounds.maxX,
      uFoci,
      uRad,
      plane.zM === undefined ? alongWall || 1.99 : leastStepsIn(scene),
    ),
    vs: gradedAxis(bounds.minY, bounds.maxY, vFoci, vRad, leastStepsIn(scene)),
  };
}

/** Nodes exactly `stepM` apart, from `low` to at most `high`. */
export function evenAxis(low: number, high: number, stepM: number): Float64Array {
  return Float64Array.from({ length: Math.floor((high - low) / stepM + 1e-9) + 1 }, (_, i) => low + i * stepM);
}

export function rowOf(mesh: Mesh, v: number): Row {
  const start = toSpace(mesh, 0, v);
  return { x0: start[0], y0: start[1], ux: mesh.direction[0], uy: mesh.direction[1], z: start[2], us: mesh.us };
}

export function sample(mesh: Mesh, sampler: Sampler): Raster {
  const { origin, direction, zM, us, vs } = mesh;
  const values = new Float64Array(us.length * vs.length);
  for (let j = 0; j < vs.length; j++) sampler.row(rowOf(mesh, vs[j]), values.subarray(j * us.length));
  return { origin, direction, zM, us, vs, values };
}

/** The distance between the nodes around a coordinate. */
export function stepAt(axis: Float64Array, at: number): number {
  let i = 1;
  while (i < axis.length - 1 && axis[i] < at) i++;
  return axis[i] - axis[i - 1];
}

/** An axis with extra nodes. Those outside its range are left out. */
export function withNodes(axis: Float64Array, nodes: number[]): Float64Array {
  const inRange = nodes.filter((at) => at > axis[0] && at < axis[axis.length - 1]);
  return Float64Array.from(new Set([...axis, ...inRange])).sort();
}

/** The nodes of at least `least` that no neighbour along either axis exceeds, among those that `holds` admits. */
export function localMaxima(
  { us, vs, values, isEvaluated }: Raster,
  least: number,
  holds: (u: number, v: number) => boolean = () => true,
): PlaneSummit[] {
  const width = us.length;
  const summits: PlaneSummit[] = [];
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value < least || isEvaluated?.[at] === 0) continue;
    const i = at % width;
    const j = (at - i) / width;
    const beaten =
      (i > 0 && values[at - 1] >= value && holds(us[i - 1], vs[j])) ||
      (i < width - 1 && values[at + 1] > value && holds(us[i + 1], vs[j])) ||
      (j > 0 && values[at - width] >= value && holds(us[i], vs[j - 1])) ||
      (j < vs.length - 1 && values[at + width] > value && holds(us[i], vs[j + 1]));
    if (!beaten && holds(us[i], vs[j])) summits.push({ u: us[i], v: vs[j], value });
  }
  return summits;
}
