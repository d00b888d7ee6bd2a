/** The separate areas in which a field is over 1, each by its highest point. */

import { highest } from '../base/numbers.js';
import type { Sampler } from '../field/sampler.js';
import type { Scene } from '../field/scene.js';
import { distanceInSpace, type Point, type Point3 } from '../geometry/polygon.js';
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

/** A line is tested at points this far apart, and at no more than so many: fewer between two nodes of a raster. */
const LINE_STEP_M = 0.25;
const MOST_STEPS = { line: 100, link: 12 };

/** Whether a test holds all the way from one point to another. */
function holdsAlong(from: Point3, to: Point3, mostSteps: number, test: (at: Point3) => boolean): boolean {
  const steps = Math.min(mostSteps, Math.ceil(distanceInSpace(from, to) / LINE_STEP_M));
  for (let step = 1; step < steps; step++)
    if (!test(from.map((m, i) => m + ((to[i] - m) * step) / steps) as Point3)) return false;
  return true;
}

/** The nodes over 1, in groups that are linked by neighbours between which the field stays over 1. */
function patchesOf(raster: Raster, holds: Surface['holds'], field: Sampler): number[][] {
  const { us, vs, values } = raster;
  const width = us.length;
  const onPlane = (node: number): Point => [us[node % width], vs[Math.floor(node / width)]];
  const inSpace = (node: number): Point3 => toSpace(raster, ...onPlane(node));
  const free = new Set([...values.keys()].filter((node) => values[node] > 1 && holds(...onPlane(node))));
  const patches: number[][] = [];
  for (const first of free) {
    const patch = [first];
    free.delete(first);
    for (const node of patch) {
      const column = node % width;
      const around = [node - width, node + width, column > 0 ? node - 1 : -1, column < width - 1 ? node + 1 : -1];
      for (const next of around.filter((other) => free.has(other))) {
        if (!holdsAlong(inSpace(node), inSpace(next), MOST_STEPS.link, (at) => field.at(...at) > 1)) continue;
        free.delete(next);
        patch.push(next);
      }
    }
    patches.push(patch);
  }
  return patches;
}

/** The sampled maxima of a surface that are over 1 or could be. Those of one patch form one list. */
function startsOn(scene: Scene, surface: Surface, { quick }: FieldPair, stepRad: number): Peak[][] {
  const raster = sample(gradedMesh(scene, surface.plane, surface.bounds, stepRad), quick);
  const { us, vs, values } = raster;
  const peakAt = (node: number): Peak => ({
    at: toSpace(raster, us[node % us.length], vs[Math.floor(node / us.length)]),
    value: values[node],
  });
  const summits = new Set(
    localMaxima(raster, PROMISING_SHARE, surface.holds).map(({ u, v }) => vs.indexOf(v) * us.length + us.indexOf(u)),
  );
  // A patch beside a higher one may hold no local maximum.
  const lists = patchesOf(raster, surface.holds, quick).map((patch) => {
    const top = highest(patch, (node) => values[node]);
    return patch.filter((node) => summits.has(node) || node === top).map(peakAt);
  });
  const underLimit = [...summits].filter((node) => values[node] <= 1).map((node) => [peakAt(node)]);
  const { minX, maxX, minY, maxY } = surface.bounds;
  const narrow = narrowPeaksOn(scene, raster, stepRad)
    .filter(({ u, v }) => u >= minX && u <= maxX && v >= minY && v <= maxY && surface.holds(u, v))
    .map(({ u, v }) => toSpace(raster, u, v))
    .map((at) => ({ at, value: quick.at(...at) }));
  return [...lists, ...underLimit, ...narrow.filter(({ value }) => value > PROMISING_SHARE).map((peak) => [peak])];
}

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
const isJoined = (from: Point3, to: Point3, extent: Extent, { quick }: FieldPair): boolean =>
  holdsAlong(from, to, MOST_STEPS.line, (at) => extent.holds(at) && quick.at(...at) > 1);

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
    const reached = summit && isOverLimit(summit) ? [summit] : [];
    // A climb may step over a gap into a higher area.
    const hasLeft = reached.length > 0 && over.length > 0 && !isJoined(...nearestPair(reached, over), extent, fields);
    for (const peaks of hasLeft ? [reached, over] : [[...reached, ...over]]) add(peaks);
  }
  return areas
    .map(best)
    .filter(({ value }) => value < Infinity)
    .sort((a, b) => b.value - a.value)
    .map(({ at }) => at);
}
