/** Outlines of the area where a raster exceeds a level. */

import { contours } from 'd3-contour';
import { clamp } from '../base/numbers.js';
import type { Point, Ring } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import type { Sampler } from './field.js';
import { type Plane, type Raster, toSpace } from './patch.js';

/** The index window that holds every node above the level, with one node to spare; undefined if there is none. */
function windowAbove({ us, vs, values }: Raster, level: number): [number, number, number, number] | undefined {
  let [i0, j0, i1, j1] = [us.length, vs.length, -1, -1];
  for (let j = 0, at = 0; j < vs.length; j++) {
    for (let i = 0; i < us.length; i++, at++) {
      if (values[at] <= level) continue;
      if (i < i0) i0 = i;
      if (i > i1) i1 = i;
      if (j < j0) j0 = j;
      j1 = j;
    }
  }
  if (i1 < 0) return undefined;
  return [Math.max(0, i0 - 1), Math.max(0, j0 - 1), Math.min(us.length, i1 + 2), Math.min(vs.length, j1 + 2)];
}

/** Cells are halved until a vertex is this well placed. */
const VERTEX_TOLERANCE_M = 0.05;

/**
 * The region above `level`, in the raster's u and v. Vertices are interpolated in dB; with a sampler they are
 * first bracketed against the field itself, which places them right even where the field steps.
 */
export function outlineAbove(raster: Raster, level: number, sampler?: Sampler): Region {
  const window = windowAbove(raster, level);
  if (!window) return [];
  const { us, vs, values } = raster;
  const [i0, j0, i1, j1] = window;
  const width = i1 - i0;
  const above = new Uint8Array(width * (j1 - j0));
  for (let j = j0, at = 0; j < j1; j++)
    for (let i = i0; i < i1; i++) above[at++] = +(values[j * us.length + i] > level);

  // Without smoothing, each vertex is the middle of a cell's side, between two nodes.
  const place = (vertex: number[]): Point => {
    const iA = clamp(i0 + Math.floor(vertex[0] - 0.5), i0, i1 - 1);
    const iB = clamp(i0 + Math.ceil(vertex[0] - 0.5), i0, i1 - 1);
    const jA = clamp(j0 + Math.floor(vertex[1] - 0.5), j0, j1 - 1);
    const jB = clamp(j0 + Math.ceil(vertex[1] - 0.5), j0, j1 - 1);
    const du = us[iB] - us[iA];
    const dv = vs[jB] - vs[jA];
    const low = { share: 0, value: values[jA * us.length + iA] };
    const high = { share: 1, value: values[jB * us.length + iB] };
    while (sampler && (high.share - low.share) * (du + dv) > VERTEX_TOLERANCE_M) {
      const middle = (low.share + high.share) / 2;
      const point = toSpace(raster, us[iA] + middle * du, vs[jA] + middle * dv);
      const value = sampler.at(point[0], point[1], point[2]);
      const end = value > level === low.value > level ? low : high;
      end.share = middle;
      end.value = value;
    }
    const between = Math.log(level / (low.value + 1e-30)) / Math.log((high.value + 1e-30) / (low.value + 1e-30));
    const share = low.share + (high.share - low.share) * (Number.isFinite(between) ? between : 0);
    return [us[iA] + share * du, vs[jA] + share * dv];
  };
  const { coordinates } = contours()
    .size([width, j1 - j0])
    .smooth(false)
    .contour(above as unknown as number[], 0.5);
  return coordinates.flatMap((polygon) => polygon.map((ring): Ring => ring.slice(1).map(place).reverse()));
}

/** A level plane's region in plan coordinates. */
export function toPlan(plane: Plane, region: Region): Region {
  return region.map((ring) => ring.map(([u, v]) => toSpace(plane, u, v).slice(0, 2) as Point));
}
