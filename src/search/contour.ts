/** Outlines of the area where a raster exceeds a level. One quick pass finds where rings start, and each is then walked. */

import type { Point, Ring } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import { simplify } from '../geometry/simplify.js';
import type { Sampler } from '../field/sampler.js';
import { type Plane, type Raster, toSpace, valueOn } from './mesh.js';

/** Cells are halved until a vertex is this well placed. */
const VERTEX_TOLERANCE_M = 0.05;
/** Straight stretches hold most vertices, and joining regions costs by the vertex. */
const STRAIGHT_WITHIN_M = 0.005;

/** The vertex between a node above the level and its neighbour, which is not. At the raster's edge it is the node. */
function vertexAt(
  raster: Raster,
  level: number,
  sampler: Sampler | undefined,
  i: number,
  j: number,
  di: number,
  dj: number,
): Point {
  const { us, vs, values } = raster;
  if (i + di < 0 || i + di === us.length || j + dj < 0 || j + dj === vs.length) return [us[i], vs[j]];
  const du = us[i + di] - us[i];
  const dv = vs[j + dj] - vs[j];
  let inner = 0;
  let outer = 1;
  let innerValue = values[j * us.length + i];
  let outerValue = values[(j + dj) * us.length + i + di];
  while (sampler && (outer - inner) * Math.abs(du + dv) > VERTEX_TOLERANCE_M) {
    const middle = (inner + outer) / 2;
    const value = valueOn(raster, sampler, us[i] + middle * du, vs[j] + middle * dv);
    if (value > level) {
      inner = middle;
      innerValue = value;
    } else {
      outer = middle;
      outerValue = value;
    }
  }
  const between = Math.log(innerValue / level) / Math.log(innerValue / (outerValue + 1e-30));
  const share = inner + (outer - inner) * (Number.isFinite(between) ? between : 1);
  return [us[i] + share * du, vs[j] + share * dv];
}

/** The nodes above the level that start a run of such nodes in their row. Every ring passes one of them. */
function runStarts(values: Float64Array, width: number, level: number): Set<number> {
  const starts = new Set<number>();
  for (let at = 0; at < values.length; at++)
    if (values[at] > level && (!(values[at - 1] > level) || at % width === 0)) starts.add(at);
  return starts;
}

/**
 * The region above `level`, in the raster's u and v. Vertices are interpolated in dB; with a sampler they are
 * first bracketed against the field itself, which places them right even where the field steps.
 */
export function outlineAbove(raster: Raster, level: number, sampler?: Sampler): Region {
  const { us, vs, values } = raster;
  const width = us.length;
  const above = (i: number, j: number): boolean =>
    i >= 0 && i < width && j >= 0 && j < vs.length && values[j * width + i] > level;
  const starts = runStarts(values, width, level);
  const region: Region = [];
  for (const start of starts) {
    // Marching squares, with the region on the left. (di, dj) leads out of it, and so (−dj, di) leads on.
    const ring: Ring = [];
    let i = start % width;
    let j = (start - i) / width;
    let di = -1;
    let dj = 0;
    do {
      if (di === -1) starts.delete(j * width + i);
      ring.push(vertexAt(raster, level, sampler, i, j, di, dj));
      const onI = -dj | 0;
      const onJ = di;
      if (!above(i + onI, j + onJ)) {
        di = onI;
        dj = onJ;
      } else if (above(i + onI + di, j + onJ + dj)) {
        i += onI + di;
        j += onJ + dj;
        di = -onI | 0;
        dj = -onJ | 0;
      } else {
        i += onI;
        j += onJ;
      }
    } while (di !== -1 || j * width + i !== start);
    region.push(ring);
  }
  return sampler ? simplify(region, STRAIGHT_WITHIN_M) : region;
}

/** A level plane's region in plan coordinates. */
export function toPlan(plane: Plane, region: Region): Region {
  return region.map((ring) => ring.map((point) => toSpace(plane, point[0], point[1]).slice(0, 2) as Point));
}
