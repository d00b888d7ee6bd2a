/** Places that sampling by lobe width would step over: a dish's beam, and the thin reflection from a far roof. */

import { wrapDeg } from '../antenna/beam.js';
import type { DishPattern } from '../antenna/cuts.js';
import { cached } from '../base/cached.js';
import { wholeNumbers } from '../base/lists.js';
import { clamp, maxOf, minOf, RAD_PER_DEG } from '../base/numbers.js';
import type { Point, Point3 } from '../geometry/polygon.js';
import { fromSpace, type Mesh, toSpace } from './mesh.js';
import { emittersOf, type Radiator, type Scene, sectorOf, type Viewpoint } from '../field/scene.js';
import { stretchesOver } from '../geometry/footprint.js';

/** A spot worth evaluating, and the size of the feature there. */
export interface NarrowPeak {
  u: number;
  v: number;
  sizeM: number;
}

/** The axis of a dish, or of its image in a roof. */
export interface DishBeam {
  from: Point3;
  direction: Point3;
  diameterM: number;
  /** λ/d: the beam widens by about this angle. */
  spreadRad: number;
}

/** A moving dish stands for so many fixed ones: the ends of its range, and some between. */
const MOST_APART_DEG = 45;

/** Azimuths and downtilts of a dish's axis. For one that moves, a few of them. */
export function aimsOf({ azimuthDeg, downtiltDeg }: Radiator, { sweep }: DishPattern): [number, number][] {
  if (!sweep) return [[azimuthDeg, downtiltDeg]];
  const steps = Math.ceil(sweep.asideDeg / MOST_APART_DEG);
  const azimuthsDeg = wholeNumbers(-steps, steps).map((i) => azimuthDeg + (sweep.asideDeg * i) / (steps || 1));
  return azimuthsDeg.flatMap((deg) =>
    [...new Set(sweep.downtiltDeg)].map((tiltDeg): [number, number] => [deg, tiltDeg]),
  );
}

function beamsAlong(view: Viewpoint, diameterM: number, wavelengthM: number, aimDeg: [number, number]): DishBeam[] {
  const [azimuthRad, tiltRad] = aimDeg.map((deg) => deg * RAD_PER_DEG);
  const [sinTilt, cosTilt] = [Math.sin(tiltRad), Math.cos(tiltRad)];
  const level: Point = [Math.sin(azimuthRad) * cosTilt, Math.cos(azimuthRad) * cosTilt];
  const size = { diameterM, spreadRad: wavelengthM / diameterM };
  const mirrors = view.mirrorsBySector[sectorOf(...level)].filter((mirror) => {
    const farthestM = maxOf(mirror.outline, ([x, y]) => Math.hypot(x - view.x, y - view.y));
    return view.z - mirror.heightM < farthestM * (sinTilt + 2 * size.spreadRad) + diameterM;
  });
  return [
    { from: [view.x, view.y, view.z], direction: [...level, -sinTilt], ...size },
    ...mirrors.map(({ heightM }): DishBeam => ({
      from: [view.x, view.y, 2 * heightM - view.z],
      direction: [...level, sinTilt],
      ...size,
    })),
  ];
}

const beamsOf = (view: Viewpoint): DishBeam[] =>
  view.radiator.emitters.flatMap(({ pattern, wavelengthM }) =>
    pattern.kind === 'dish'
      ? aimsOf(view.radiator, pattern).flatMap((aim) => beamsAlong(view, pattern.diameterM, wavelengthM, aim))
      : [],
  );

/** The beams of moving dishes, turned as near as they go to a spot. */
const beamsTowards = ({ viewpoints }: Scene, [x, y]: Point): DishBeam[] =>
  viewpoints.flatMap((view) =>
    view.radiator.emitters.flatMap(({ pattern, wavelengthM }) => {
      if (pattern.kind !== 'dish' || !pattern.sweep) return [];
      const [{ asideDeg, downtiltDeg }, { azimuthDeg }] = [pattern.sweep, view.radiator];
      const offDeg = clamp(wrapDeg(Math.atan2(x - view.x, y - view.y) / RAD_PER_DEG - azimuthDeg), -asideDeg, asideDeg);
      return [...new Set(downtiltDeg)].flatMap((deg) =>
        beamsAlong(view, pattern.diameterM, wavelengthM, [azimuthDeg + offDeg, deg]),
      );
    }),
  );

const hasMovingDish = cached((scene: Scene) =>
  emittersOf(scene).some(({ pattern }) => pattern.kind === 'dish' && pattern.sweep),
);

export const dishBeams = cached((scene: Scene) => scene.viewpoints.flatMap(beamsOf));

export const beamRadiusM = (beam: DishBeam, distanceM: number): number =>
  Math.max(beam.diameterM, beam.spreadRad * distanceM) / 2;

function alongBeam({ from, direction }: DishBeam, distanceM: number): Point3 {
  return [from[0] + distanceM * direction[0], from[1] + distanceM * direction[1], from[2] + distanceM * direction[2]];
}

/** Walks the axis in steps of half the beam's radius, and keeps the spots where the beam touches the mesh. */
function beamCrossings(beam: DishBeam, mesh: Mesh): NarrowPeak[] {
  const { us, vs } = mesh;
  const narrowPeaks: NarrowPeak[] = [];
  for (let distanceM = 0; distanceM < 50_000;) {
    const [u, v, offsetM] = fromSpace(mesh, alongBeam(beam, distanceM));
    const nearU = Math.min(us[us.length - 1], Math.max(us[0], u));
    const nearV = Math.min(vs[vs.length - 1], Math.max(vs[0], v));
    const gapM = Math.hypot(u - nearU, v - nearV, offsetM);
    const sizeM = beamRadiusM(beam, distanceM) / 2;
    if (gapM < 10 * sizeM) narrowPeaks.push({ u: nearU, v: nearV, sizeM });
    distanceM += Math.max(sizeM, (gapM - 10 * sizeM) / 2);
  }
  return narrowPeaks;
}

export const touchedByDish = (scene: Scene, mesh: Mesh): boolean =>
  hasMovingDish(scene) || dishBeams(scene).some((beam) => beamCrossings(beam, mesh).length > 0);

/** A narrow level mesh under or over a beam. Its nodes crowd the axis, where the beam ends in a thin tip. */
export function stripAlong(beam: DishBeam, zM: number, [firstM, lastM]: [number, number], halfWidthM: number): Mesh {
  const levelM = Math.hypot(beam.direction[0], beam.direction[1]);
  return {
    origin: [beam.from[0], beam.from[1]],
    direction: [beam.direction[0] / levelM, beam.direction[1] / levelM],
    zM,
    us: Float64Array.from({ length: 81 }, (_, i) => firstM + (lastM - firstM) * (i / 80) ** 1.5),
    vs: Float64Array.from({ length: 17 }, (_, j) => halfWidthM * ((j - 8) / 8) * Math.abs((j - 8) / 8)),
  };
}

/** A strip for each dish beam that touches a level mesh. */
export function beamStrips(scene: Scene, mesh: Mesh): Mesh[] {
  return dishBeams(scene).flatMap((beam): Mesh[] => {
    const narrowPeaks = beamCrossings(beam, mesh);
    if (narrowPeaks.length === 0) return [];
    const axis = stripAlong(beam, mesh.zM!, [0, 1], 1);
    const alongs = narrowPeaks.map(({ u, v }) => fromSpace(axis, toSpace(mesh, u, v))[0]);
    const halfWidthM = 4 * maxOf(narrowPeaks, (narrowPeak) => narrowPeak.sizeM);
    const range: [number, number] = [minOf(alongs, (u) => u) - halfWidthM, maxOf(alongs, (u) => u) + halfWidthM];
    return [stripAlong(beam, mesh.zM!, range, halfWidthM)];
  });
}

interface NarrowPeakHeight {
  zM: number;
  sizeM: number;
}

/** Adds the middle of each band, thinner than `thinM`, in which a roof's reflection meets a vertical line. */
function addReflections(found: NarrowPeakHeight[], view: Viewpoint, at: Point, rangeM: Point, thinM: number): void {
  const towards: Point = [at[0] - view.x, at[1] - view.y];
  for (const mirror of view.mirrorsBySector[sectorOf(towards[0], towards[1])]) {
    if (mirror.heightM >= rangeM[1]) continue;
    // A ray that meets the roof at the share t of the way arrives aboveM·(1 − t)/t over it.
    const aboveM = view.z - mirror.heightM;
    const first = aboveM / (aboveM + rangeM[1] - mirror.heightM);
    const last = aboveM / (aboveM + Math.max(0, rangeM[0] - mirror.heightM));
    const x0 = view.x + first * towards[0];
    const x1 = view.x + last * towards[0];
    const y0 = view.y + first * towards[1];
    const y1 = view.y + last * towards[1];
    if (Math.max(x0, x1) < mirror.minX || Math.min(x0, x1) > mirror.maxX) continue;
    if (Math.max(y0, y1) < mirror.minY || Math.min(y0, y1) > mirror.maxY) continue;
    for (const { 0: near, 1: far } of stretchesOver(mirror, view.radiator.position, towards)) {
      if (near <= 0 || near >= 1) continue;
      const lowM = Math.max(rangeM[0], mirror.heightM + aboveM * Math.max(0, 1 / far - 1));
      const highM = Math.min(rangeM[1], mirror.heightM + aboveM * (1 / near - 1));
      if (highM > lowM && highM - lowM < thinM) found.push({ zM: (lowM + highM) / 2, sizeM: (highM - lowM) / 2 });
    }
  }
}

/**
 * Heights within a range on a vertical line that deserve a sample of their own, each with the size of its feature.
 * The line's other samples are `stepRad` apart as the antennas see them, and never more than `stepM`.
 */
export function narrowPeakHeights(
  scene: Scene,
  [x, y]: Point,
  rangeM: [number, number],
  stepRad: number,
  stepM = Infinity,
): NarrowPeakHeight[] {
  const narrowPeaks: NarrowPeakHeight[] = [];
  for (const beam of hasMovingDish(scene) ? [...dishBeams(scene), ...beamsTowards(scene, [x, y])] : dishBeams(scene)) {
    const [east, north] = beam.direction;
    const distanceM = ((x - beam.from[0]) * east + (y - beam.from[1]) * north) / (east * east + north * north);
    const [axisX, axisY, zM] = alongBeam(beam, distanceM);
    const radiusM = beamRadiusM(beam, distanceM);
    if (distanceM > 0 && zM >= rangeM[0] && zM <= rangeM[1] && Math.hypot(x - axisX, y - axisY) < 5 * radiusM)
      narrowPeaks.push({ zM, sizeM: radiusM / 2 });
  }
  const bands: NarrowPeakHeight[] = [];
  for (const view of scene.viewpoints) {
    const apartM = Math.min(stepM, stepRad * Math.sqrt((x - view.x) ** 2 + (y - view.y) ** 2));
    addReflections(bands, view, [x, y], rangeM, 1.2 * apartM);
  }
  // Antennas side by side have nearly the same bands, and one sample serves them all.
  for (const band of bands.sort((a, b) => a.sizeM - b.sizeM))
    if (!narrowPeaks.some(({ zM }) => Math.abs(zM - band.zM) < band.sizeM / 10)) narrowPeaks.push(band);
  return narrowPeaks;
}

export const dishPeaksOn = (scene: Scene, mesh: Mesh): NarrowPeak[] =>
  dishBeams(scene).flatMap((beam) => beamCrossings(beam, mesh));

export function narrowPeaksOn(scene: Scene, mesh: Mesh, stepRad: number): NarrowPeak[] {
  const narrowPeaks = dishPeaksOn(scene, mesh);
  if (mesh.zM !== undefined) return narrowPeaks;
  const { origin, direction, us, vs } = mesh;
  const stepM = vs.reduce((most, v, j) => Math.max(most, v - (vs[j - 1] ?? v)), 0);
  for (const u of us) {
    const at: Point = [origin[0] + u * direction[0], origin[1] + u * direction[1]];
    for (const { zM: v, sizeM } of narrowPeakHeights(scene, at, [vs[0], vs[vs.length - 1]], stepRad, stepM))
      narrowPeaks.push({ u, v, sizeM });
  }
  return narrowPeaks;
}
