/** How far, how low and how high a field exceeds 1 in an upright half-plane. */

import { highest, maxOf, minOf } from '../base/numbers.js';
import type { Box } from '../geometry/polygon.js';
import { bisect, climbLine, climbPlane, type PlaneSummit } from './climb.js';
import { type Column, type Columns, NEARLY } from './column.js';
import { narrowPeaksOn } from './narrow-peaks.js';
import { gradedMesh, localMaxima, type Plane, type Raster, sample, stepAt, toSpace, valueOn } from './mesh.js';

export interface Reach {
  lengthM: number;
  /** The height of the far end. */
  tipHeightM: number;
  lowestM: number;
  /** How far out the lowest point is. */
  lowestAtM: number;
  /** Roughly; for framing drawings. */
  highestM: number;
}

const LENGTH_TOLERANCE_M = 0.005;

/** Points above the level that lie between the raster's nodes: small islands, and thin beams. */
function hiddenPoints({ scene, sampler, stepRad }: Columns, raster: Raster): PlaneSummit[] {
  const { us, vs } = raster;
  const valueAt = (u: number, v: number): number =>
    u < us[0] || v < vs[0] ? -Infinity : valueOn(raster, sampler, u, v);
  const islands = localMaxima(raster, NEARLY)
    .filter(({ value }) => value <= 1)
    .map((start) => climbPlane(valueAt, start, stepAt(us, start.u) / 2, stepAt(vs, start.v) / 2, 0.02));
  const beams = narrowPeaksOn(scene, raster, stepRad).map(({ u, v }) => ({ u, v, value: valueAt(u, v) }));
  return [...islands, ...beams].filter(({ value }) => value > 1);
}

/** Every point of the zone on a raster that could be its farthest or its lowest. */
function pointsIn(columns: Columns, raster: Raster): PlaneSummit[] {
  const { us, vs, values } = raster;
  const known = hiddenPoints(columns, raster);
  const line = new Float64Array(vs.length);
  us.forEach((u, i) => {
    let most = 0;
    for (let j = 0; j < vs.length; j++) {
      line[j] = values[j * us.length + i];
      if (line[j] > most) most = line[j];
    }
    if (most <= NEARLY / 2) return;
    const [x, y] = toSpace(raster, u, 0);
    const { first, last } = columns.refine(x, y, vs, line);
    for (const { at, value } of first && last ? [first, last] : []) known.push({ u, v: at, value });
  });
  return known;
}

const ROUGH_STEPS = 4;
/** A rough look needs no detail within this share of its range from an antenna. */
const ROUGH_DETAIL = 1 / 400;

/** A rough look finds some of the zone. Its ends can then lie only beyond that, or under it. */
function knownPoints(columns: Columns, plane: Plane, bounds: Box): PlaneSummit[] {
  const { scene, sampler, stepRad } = columns;
  const { us, vs, values } = sample(
    gradedMesh(scene, plane, bounds, ROUGH_STEPS * stepRad, bounds.maxX * ROUGH_DETAIL),
    sampler,
  );
  const rough: PlaneSummit[] = [];
  values.forEach((value, at) => value > 1 && rough.push({ u: us[at % us.length], v: vs[(at / us.length) | 0], value }));
  const within = (part: Partial<Box>): PlaneSummit[] =>
    pointsIn(columns, sample(gradedMesh(scene, plane, { ...bounds, ...part }, stepRad), sampler));
  if (rough.length === 0) return within({});
  const [far, low, high] = [({ u }: PlaneSummit) => u, ({ v }: PlaneSummit) => -v, ({ v }: PlaneSummit) => v].map(
    (by) => highest(rough, by),
  );
  return [far, low, high, ...within({ minX: far.u }), ...within({ maxX: far.u, maxY: low.v + stepAt(vs, low.v) / 2 })];
}

/** `bounds` must hold the whole zone. Undefined if the field exceeds 1 nowhere in them. */
export function findReach(columns: Columns, plane: Plane, bounds: Box): Reach | undefined {
  const known = knownPoints(columns, plane, bounds);
  if (known.length === 0) return undefined;
  const { us, vs } = gradedMesh(columns.scene, plane, bounds, columns.stepRad);
  const planAt = (u: number): [number, number] => toSpace(plane, u, 0).slice(0, 2) as [number, number];
  const highestM = maxOf(known, ({ v }) => v);
  /** A fresh line, sure to be sampled at the height of a known point nearby. */
  const lineAt = (u: number, near: PlaneSummit, topM: number): Column =>
    columns.scan(...planAt(u), [bounds.minY, topM]).add(near.v, valueOn(plane, columns.sampler, u, near.v));

  let tip = highest(known, ({ u }) => u);
  const reaches = (u: number): boolean => {
    const peak = lineAt(u, tip, Math.min(bounds.maxY, highestM + u / 4 + 1)).first;
    if (peak) tip = { u, v: peak.at, value: peak.value };
    return peak !== undefined;
  };
  const stepM = stepAt(us, tip.u);
  while (reaches(tip.u + stepM));
  const lengthM = bisect(reaches, tip.u, tip.u + stepM, LENGTH_TOLERANCE_M);

  // The lower edge has several dips, one for each lobe; the deepest few are followed to their bottoms.
  const floorM = minOf([...known, tip], ({ v }) => v);
  const depthAt = (u: number, near: PlaneSummit): number =>
    -(columns.lowest(...planAt(u), lineAt(u, near, near.v + 2 * stepAt(vs, near.v))) ?? Infinity);
  const edge = [...known, tip]
    .filter(({ v }) => v <= floorM + 3 * stepAt(vs, floorM) + stepM / 4)
    .sort((a, b) => a.u - b.u || a.v - b.v)
    .filter((point, i, sorted) => point.u > (sorted[i - 1]?.u ?? -1))
    .map((point) => {
      const below = Math.max(bounds.minY, point.v - 1.5 * stepAt(vs, point.v));
      const exceeds = (z: number): boolean => valueOn(plane, columns.sampler, point.u, z) > 1;
      return { point, at: point.u, value: -bisect(exceeds, point.v, below, 0.01) };
    });
  const bottoms = edge
    .filter(({ value }, i) => value >= Math.max(edge[i - 1]?.value ?? value, edge[i + 1]?.value ?? value))
    .sort((a, b) => b.value - a.value)
    .slice(0, 4)
    .map(({ point, at, value }) =>
      -value <= bounds.minY
        ? { at, value }
        : climbLine((u) => depthAt(u, point), { at, value }, 2 * stepAt(us, at), [0, lengthM], 8),
    );
  const bottom = highest(bottoms, ({ value }) => value);
  return { lengthM, tipHeightM: tip.v, lowestM: -bottom.value, lowestAtM: bottom.at, highestM };
}
