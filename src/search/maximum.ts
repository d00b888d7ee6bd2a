/** The highest value on a set of surfaces: sample by lobe width, then climb every promising peak off the grid. */

import { clamp, minOf } from '../base/numbers.js';
import { between, distance, type Point, type Point3 } from '../geometry/polygon.js';
import { CARE, type Care, MOST_CLIMBS, PROMISING_SHARE } from './care.js';
import { climbLine, climbPlane, type PlaneSummit } from './climb.js';
import type { FieldPair } from './fields.js';
import type { Sampler } from '../field/sampler.js';
import { gridRows, sampleHeld, worthVisiting } from './grid.js';
import { dishPeaksOn, type NarrowPeak, narrowPeaksOn } from './narrow-peaks.js';
import { evenAxis, type Focus, fromSpace, gradedAxis, gradedMesh, hasSteps, leastStepsIn } from './mesh.js';
import { localMaxima, type Mesh, type Raster, sample, stepAt, toSpace, valueOn } from './mesh.js';
import type { Scene } from '../field/scene.js';
import type { Surface } from './surfaces.js';
import { sampleThinned } from './thinned.js';

export interface Peak {
  at: Point3;
  value: number;
}

/** A start for a climb. On a border it climbs along that border first. */
interface Seed extends PlaneSummit {
  surface: Surface;
  stepU: number;
  stepV: number;
  border?: [Point, Point];
}

/** The highest node of a raster that is on the surface and above `best`; else `best`. */
function highestNode(surface: Surface, { us, vs, values, isEvaluated }: Raster, best: PlaneSummit): PlaneSummit {
  for (let at = 0, { value } = best; at < values.length; at++) {
    if (!(values[at] > value) || isEvaluated?.[at] === 0) continue;
    const u = us[at % us.length];
    const v = vs[(at / us.length) | 0];
    if (surface.holds(u, v)) best = { u, v, value: (value = values[at]) };
  }
  return best;
}

const NOWHERE: PlaneSummit = { u: 0, v: 0, value: -Infinity };

function localPeaks(surface: Surface, raster: Raster): Seed[] {
  const least = PROMISING_SHARE * highestNode(surface, raster, NOWHERE).value;
  return localMaxima(raster, least, surface.holds)
    .sort((a, b) => b.value - a.value)
    .slice(0, MOST_CLIMBS)
    .map(({ u, v, value }) => ({ surface, u, v, value, stepU: stepAt(raster.us, u), stepV: stepAt(raster.vs, v) }));
}

/** The sampler on a surface: −∞ off it, and held at the bounds. */
function restrict(surface: Surface, sampler: FieldPair['exact']): (u: number, v: number) => number {
  const { minX, maxX, minY, maxY } = surface.bounds;
  return (freeU, freeV) => {
    const u = clamp(freeU, minX, maxX);
    const v = clamp(freeV, minY, maxY);
    return surface.holds(u, v) ? valueOn(surface.plane, sampler, u, v) : -Infinity;
  };
}

function borderPeaks(scene: Scene, surface: Surface, sampler: Sampler, stepRad: number): Seed[] {
  return surface.borders.flatMap((border) => {
    const lengthM = distance(...border);
    const [[x0, y0, z], [x1, y1]] = border.map(([u, v]) => toSpace(surface.plane, u, v));
    const line = { origin: [x0, y0] as Point, direction: [(x1 - x0) / lengthM, (y1 - y0) / lengthM] as Point, zM: z };
    const foci = scene.viewpoints.map((view): Focus => {
      const [along, left, offsetM] = fromSpace(line, [view.x, view.y, view.z]);
      return [along, Math.hypot(left, offsetM)];
    });
    // The ends stay clear of the neighbouring edges.
    const us = gradedAxis(lengthM * 1e-5, lengthM * (1 - 1e-5), foci, stepRad / 3, leastStepsIn(scene));
    const onBorder = (along: number): Point => between(...border, along / lengthM);
    const holds = (along: number): boolean => surface.holds(...onBorder(along));
    const raster = sampleHeld(holds, { ...line, us, vs: Float64Array.of(0) }, sampler);
    return localPeaks({ ...surface, holds }, raster).map((seed) => {
      const [u, v] = onBorder(seed.u);
      return { surface, border, u, v, value: seed.value, stepU: seed.stepU, stepV: seed.stepU };
    });
  });
}

function narrowSummits(surface: Surface, spots: NarrowPeak[], sampler: Sampler): Seed[] {
  const valueAt = restrict(surface, sampler);
  return spots
    .map(({ u, v, sizeM }) => ({ surface, u, v, value: valueAt(u, v), stepU: sizeM, stepV: sizeM }))
    .sort((a, b) => b.value - a.value || 0)
    .slice(0, MOST_CLIMBS / 3);
}

function climb(seed: Seed, sampler: FieldPair['exact'], scale: number, shrinkTo: number): Seed {
  const { surface, border } = seed;
  const valueAt = restrict(surface, sampler);
  let summit: PlaneSummit = { u: seed.u, v: seed.v, value: valueAt(seed.u, seed.v) };
  if (border) {
    const lengthM = distance(...border);
    const onBorder = (along: number): Point => between(...border, along / lengthM);
    const start = { at: distance(border[0], [seed.u, seed.v]), value: summit.value };
    const halvings = Math.ceil(-Math.log2(shrinkTo));
    const top = climbLine((at) => valueAt(...onBorder(at)), start, 2 * scale * seed.stepU, [0, lengthM], halvings);
    if (top.value > summit.value) summit = { u: onBorder(top.at)[0], v: onBorder(top.at)[1], value: top.value };
  } else {
    summit = climbPlane(valueAt, summit, scale * seed.stepU, scale * seed.stepV, shrinkTo);
  }
  const { minX, maxX, minY, maxY } = surface.bounds;
  return { ...seed, u: clamp(summit.u, minX, maxX), v: clamp(summit.v, minY, maxY), value: summit.value };
}

/** A simplex flattens against the bounds, so a summit that lies on one is followed along it. */
function alongBounds(seed: Seed, sampler: Sampler): Seed {
  const { minX, maxX, minY, maxY } = seed.surface.bounds;
  const valueAt = restrict(seed.surface, sampler);
  let { u, v, value } = seed;
  if (v === minY || v === maxY)
    ({ at: u, value } = climbLine((at) => valueAt(at, v), { at: u, value }, seed.stepU, [minX, maxX], 12));
  if (u === minX || u === maxX)
    ({ at: v, value } = climbLine((at) => valueAt(u, at), { at: v, value }, seed.stepV, [minY, maxY], 12));
  return { ...seed, u, v, value };
}

/** Reflections end abruptly, and two may overlap on less than a cell. A closer look around a summit finds that. */
function peaksAround({ surface, u, v, stepU, stepV, border }: Seed, sampler: Sampler, cells: number): Seed[] {
  const { minX, maxX, minY, maxY } = surface.bounds;
  const nodes = (at: number, stepM: number, low: number, high: number): Float64Array => {
    const [from, to] = [Math.max(low, at - 2 * stepM), Math.min(high, at + 2 * stepM)];
    return evenAxis(from, to, (to - from) / cells);
  };
  const widen = border ? 4 : 1;
  const mesh = { ...surface.plane, us: nodes(u, widen * stepU, minX, maxX), vs: nodes(v, widen * stepV, minY, maxY) };
  return localPeaks(surface, sampleHeld(surface.holds, mesh, sampler));
}

function gridPeak(surface: Surface, lobes: Raster, stepM: number, sampler: Sampler, quietUnder: number): Seed {
  const most = highestNode(surface, lobes, NOWHERE).value;
  let best = NOWHERE;
  for (const row of gridRows(surface, stepM, sampler, worthVisiting(surface, lobes, stepM, sampler, most, quietUnder)))
    best = highestNode(surface, row, best);
  return { ...best, surface, stepU: stepM, stepV: stepM };
}

export interface SearchOptions {
  stepRad: number;
  care?: Care;
  /** Once a surface has a sample over this value, the others are not searched. */
  enoughAt?: number;
  /** A maximum under this value is placed only roughly. */
  roughUnder?: number;
  /** Also evaluate a square grid with this step. */
  gridStepM?: number;
  /** Less of that grid is visited if all samples are under this value. */
  quietUnder?: number;
  /** A maximum that is sure to be under this value need not be placed well: the highest sample will do. */
  mattersFrom?: number;
}

/** A smaller mesh has too few nodes to save. */
const THINNED_FROM = 1000;

function sampleLobes(scene: Scene, surface: Surface, mesh: Mesh, sampler: Sampler, options: SearchOptions): Raster {
  if (mesh.us.length * mesh.vs.length >= THINNED_FROM)
    return sampleThinned(scene, surface, mesh, sampler, options.stepRad);
  // The grid's cells reach over the surface's edge, and need their corners there.
  return options.gridStepM ? sample(mesh, sampler) : sampleHeld(surface.holds, mesh, sampler);
}

/** As `roughTo`, where the samples show that the maximum need be placed only roughly. */
const ROUGHEST = 0.4;

/** Many climbs end on one summit. Of these the first is kept. */
function distinct(summits: Seed[]): Seed[] {
  const isSame = (a: Seed, b: Seed): boolean =>
    a.surface === b.surface &&
    a.border === b.border &&
    Math.abs(a.u - b.u) / a.stepU + Math.abs(a.v - b.v) / a.stepV < 0.1;
  return summits.filter((own, rank) => !summits.slice(0, rank).some((other) => isSame(own, other)));
}

const peakOf = ({ surface, u, v, value }: Seed): Peak => ({ at: toSpace(surface.plane, u, v), value });

/** Undefined when the surfaces hold no point at all, as for a roof that is wholly built over. */
export const findMaximum = (
  scene: Scene,
  surfaces: Surface[],
  fields: FieldPair,
  options: SearchOptions,
): Peak | undefined => findPeaks(scene, surfaces, fields, options)[0];

/** The maximum, and then the summits that come close to it, less well placed. */
export function findPeaks(
  scene: Scene,
  surfaces: Surface[],
  { quick, exact }: FieldPair,
  options: SearchOptions,
): Peak[] {
  const { stepRad, gridStepM, quietUnder = 0, mattersFrom = 0, roughUnder = 0, enoughAt = Infinity } = options;
  const { care = CARE.full } = options;
  const onLevel = care.seeksSteps ? scene : { ...scene, prisms: [] };
  const seeds: Seed[] = [];
  for (const surface of surfaces) {
    if (seeds.some(({ value }) => value > enoughAt)) break;
    const isWall = surface.plane.zM === undefined;
    const mesh = gradedMesh(isWall ? scene : onLevel, surface.plane, surface.bounds, stepRad);
    const lobes = sampleLobes(scene, surface, mesh, quick, options);
    seeds.push(
      ...localPeaks(surface, lobes),
      ...borderPeaks(onLevel, surface, quick, stepRad),
      ...narrowSummits(
        surface,
        care.seeksSteps ? narrowPeaksOn(scene, mesh, stepRad) : dishPeaksOn(scene, mesh),
        quick,
      ),
      ...(gridStepM ? [gridPeak(surface, lobes, gridStepM, quick, quietUnder)] : []),
    );
  }
  const leaders = (list: Seed[], share: number, most: number): Seed[] =>
    list
      .filter((seed) => seed.value >= 0)
      .sort((a, b) => b.value - a.value)
      .filter((seed, rank, sorted) => rank < most && seed.value >= share * sorted[0].value);
  const [first] = leaders(seeds, 1, 1);
  if (first?.value < PROMISING_SHARE * mattersFrom) return [peakOf(first)];
  // A simplex can collapse on a kink, so the leaders start afresh, twice, with less room each time.
  const roughTo = first?.value < 0.7 * roughUnder ? ROUGHEST : care.roughTo;
  const rough = leaders(seeds, care.promising, care.climbs).map((seed) => climb(seed, quick, 0.5, roughTo));
  if (rough.length > 0 && rough.every(({ value }) => value < roughUnder)) return leaders(rough, 1, 1).map(peakOf);
  const nearby = distinct(leaders(rough, 0.8, hasSteps(scene) ? care.closerLooks : 0)).flatMap((seed) =>
    peaksAround(seed, quick, care.closerCells),
  );
  rough.push(...leaders(nearby, 0.85, care.finalists).map((seed) => climb(seed, quick, 0.5, 0.03)));
  const fine = distinct(leaders(rough, 0.93, care.finalists)).map((seed) =>
    alongBounds(climb(seed, quick, -0.3, care.fineTo), quick),
  );
  const compared = fine.map((seed) => ({ ...seed, value: restrict(seed.surface, exact)(seed.u, seed.v) }));
  const [best] = leaders(compared, 1, 1).map((seed) => (care.polished ? climb(seed, exact, 0.02, 0.002) : seed));
  return best ? [best, ...distinct(leaders(rough, 0.75, 5)).slice(1)].map(peakOf) : [];
}

/** A climb from a point starts with about the mesh's step there. */
export const firstStepM = ({ viewpoints }: Scene, [x, y, z]: Point3, stepRad: number): number =>
  0.05 + stepRad * minOf(viewpoints, (view) => Math.hypot(x - view.x, y - view.y, z - view.z));

/** The summit nearest to a point of the surfaces. Undefined if the point is on none of them. */
export function climbFrom(
  scene: Scene,
  surfaces: Surface[],
  fields: FieldPair,
  from: Point3,
  stepRad: number,
): Peak | undefined {
  const stepM = firstStepM(scene, from, stepRad);
  for (const surface of surfaces) {
    const [u, v, offsetM] = fromSpace(surface.plane, from);
    if (offsetM > 1e-6) continue;
    const summit = climb({ surface, u, v, value: 0, stepU: stepM, stepV: stepM }, fields.quick, 1, 0.02);
    const at = toSpace(surface.plane, summit.u, summit.v);
    if (summit.value >= 0) return { at, value: fields.exact.at(...at) };
  }
  return undefined;
}
