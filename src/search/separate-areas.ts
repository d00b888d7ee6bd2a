/** The separate areas in which a field is over 1, each by its highest point. */

import { highest } from '../base/numbers.js';
import type { Scene } from '../field/scene.js';
import { distanceInSpace, type Point3 } from '../geometry/polygon.js';
import { PROMISING_SHARE } from './care.js';
import { type FieldPair, quickOnly } from './fields.js';
import { climbFrom, firstStepM, type Peak } from './maximum.js';
import { gradedMesh, localMaxima, type Raster, sample, toSpace } from './mesh.js';
import { narrowPeaksOn } from './narrow-peaks.js';
import { atHeight, type Surface } from './surfaces.js';
import { axisPeaks, climbWithin, layerHeightsM, type Volume } from './volume.js';

/** Where to look: a volume if there is one, and else the surfaces. */
export interface Extent {
  surfaces: Surface[];
  volume?: Volume;
  /** Whether an area can run through this point. */
  holds(at: Point3): boolean;
}

const best = (peaks: Peak[]): Peak => highest(peaks, ({ value }) => value);
const isOverLimit = ({ value }: Peak): boolean => value > 1;

/** Gives all nodes over 1 that touch one another the same number. The other nodes get 0. */
function patchesOf({ us, vs, values }: Raster, holds: Surface['holds']): Int32Array {
  const patches = new Int32Array(values.length);
  const width = us.length;
  const isOver = (node: number): boolean => values[node] > 1 && holds(us[node % width], vs[Math.floor(node / width)]);
  for (let first = 0; first < values.length; first++) {
    for (const queue = [first]; queue.length > 0;) {
      const node = queue.pop()!;
      if (patches[node] !== 0 || !isOver(node)) continue;
      patches[node] = first + 1;
      const column = node % width;
      for (const row of [node - width, node, node + width].filter((at) => at >= 0 && at < values.length))
        queue.push(row, ...(column > 0 ? [row - 1] : []), ...(column < width - 1 ? [row + 1] : []));
    }
  }
  return patches;
}

/** The sampled maxima of a surface that are over 1 or could be. Those of one patch form one list. */
function startsOn(scene: Scene, surface: Surface, { quick }: FieldPair, stepRad: number): Peak[][] {
  const raster = sample(gradedMesh(scene, surface.plane, surface.bounds, stepRad), quick);
  const patches = patchesOf(raster, surface.holds);
  const lists = new Map<unknown, Peak[]>();
  for (const summit of localMaxima(raster, PROMISING_SHARE, surface.holds)) {
    const key = patches[raster.vs.indexOf(summit.v) * raster.us.length + raster.us.indexOf(summit.u)] || summit;
    lists.set(key, [...(lists.get(key) ?? []), { at: toSpace(raster, summit.u, summit.v), value: summit.value }]);
  }
  const { minX, maxX, minY, maxY } = surface.bounds;
  const narrow = narrowPeaksOn(scene, raster, stepRad)
    .filter(({ u, v }) => u >= minX && u <= maxX && v >= minY && v <= maxY && surface.holds(u, v))
    .map(({ u, v }) => toSpace(raster, u, v))
    .map((at) => ({ at, value: quick.at(...at) }));
  return [...lists.values(), ...narrow.filter(({ value }) => value > PROMISING_SHARE).map((peak) => [peak])];
}

/** A line is tested at points this far apart, and at no more than so many. */
const [LINE_STEP_M, MOST_LINE_STEPS] = [0.25, 100];

/** The two points, one of each list, that are nearest to each other. */
function nearestPair(first: Peak[], second: Peak[]): [Point3, Point3] {
  let [nearest, nearestM]: [[Point3, Point3], number] = [[first[0].at, second[0].at], Infinity];
  for (const a of first)
    for (const b of second) {
      const apartM = distanceInSpace(a.at, b.at);
      if (apartM < nearestM) [nearest, nearestM] = [[a.at, b.at], apartM];
    }
  return nearest;
}

/** Whether the field stays over 1 all the way from one point to another. */
function isJoined(from: Point3, to: Point3, extent: Extent, { quick }: FieldPair): boolean {
  const steps = Math.min(MOST_LINE_STEPS, Math.ceil(distanceInSpace(from, to) / LINE_STEP_M));
  for (let step = 1; step < steps; step++) {
    const at = from.map((m, i) => m + ((to[i] - m) * step) / steps) as Point3;
    if (!extent.holds(at) || quick.at(...at) <= 1) return false;
  }
  return true;
}

/** Climbs that start closer together than this share of their first step end on one summit. */
const SAME_START = 0.25;

/** The highest point of each area that holds none of the `known` points, the highest first. */
export function furtherPeaks(
  scene: Scene,
  extent: Extent,
  pair: FieldPair,
  stepRad: number,
  known: Point3[],
): Point3[] {
  const [{ volume }, fields] = [extent, quickOnly(pair)];
  const surfaces = volume
    ? layerHeightsM(scene, volume, stepRad).map((zM) => atHeight(volume.top, zM))
    : extent.surfaces;
  const pieces = [
    ...surfaces.flatMap((surface) => startsOn(scene, surface, fields, stepRad).map((starts) => ({ surface, starts }))),
    ...(volume ? axisPeaks(scene, volume, fields).map((start) => ({ surface: volume.top, starts: [start] })) : []),
  ].map((piece) => ({ ...piece, top: best(piece.starts) }));

  let areas: Peak[][] = [];
  const areasJoinedTo = (peaks: Peak[]): Peak[][] =>
    peaks.length > 0 ? areas.filter((area) => isJoined(...nearestPair(area, peaks), extent, fields)) : [];
  const add = (peaks: Peak[], joined = areasJoinedTo(peaks)): void => {
    if (peaks.length > 0) areas = [...areas.filter((area) => !joined.includes(area)), [...joined.flat(), ...peaks]];
  };
  for (const at of known) add([{ at, value: Infinity }]);

  // A wall has hundreds of starts in thin reflections, and nearly all lead into an area that is already found.
  const taken: typeof pieces = [];
  for (const piece of pieces.sort((a, b) => b.top.value - a.top.value)) {
    const { surface, top } = piece;
    const over = piece.starts.filter(isOverLimit);
    const nearM = SAME_START * firstStepM(scene, top.at, stepRad);
    const isBeside = taken.some((own) => own.surface === surface && distanceInSpace(own.top.at, top.at) < nearM);
    const joined = isBeside ? areasJoinedTo(over) : [];
    if (isBeside && (over.length === 0 || joined.length > 0)) {
      add(over, joined);
      continue;
    }
    taken.push(piece);
    const summit = volume
      ? climbWithin(scene, volume, fields, top.at, stepRad)
      : climbFrom(scene, [surface], fields, top.at, stepRad);
    add(summit && isOverLimit(summit) ? [summit, ...over] : over);
  }
  return areas
    .map(best)
    .filter(({ value }) => value < Infinity)
    .sort((a, b) => b.value - a.value)
    .map(({ at }) => at);
}
