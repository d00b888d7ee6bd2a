/** Areas of any shape: outer rings run counter-clockwise and holes clockwise. */

import { difference, EndType, FillRule, inflatePaths, intersect, JoinType, type Paths64, union } from 'clipper2-ts';
import { contains, type Point, type Ring, signedArea } from './polygon.js';

export type Region = Ring[];

/** The clipper works on integers: tenths of a millimetre, counted from the first vertex to keep them small. */
const UNITS_PER_M = 10_000;

function toPaths(region: Region, [x0, y0]: Point): Paths64 {
  const units = (metres: number): number => Math.round(metres * UNITS_PER_M);
  return region.map((ring) => ring.map((point) => ({ x: units(point[0] - x0), y: units(point[1] - y0) })));
}

function fromPaths(paths: Paths64, [x0, y0]: Point): Region {
  return paths.map((path) => path.map(({ x, y }): Point => [x0 + x / UNITS_PER_M, y0 + y / UNITS_PER_M]));
}

function combine(operation: (a: Paths64, b: Paths64, rule: FillRule) => Paths64, a: Region, b: Region): Region {
  const origin = a[0]?.[0] ?? b[0]?.[0] ?? [0, 0];
  return fromPaths(operation(toPaths(a, origin), toPaths(b, origin), FillRule.NonZero), origin);
}

export const unite = (a: Region, b: Region): Region => (b.length ? combine(union, a, b) : a);
export const overlap = (a: Region, b: Region): Region => (a.length && b.length ? combine(intersect, a, b) : []);
export const subtract = (a: Region, b: Region): Region => (a.length && b.length ? combine(difference, a, b) : a);

/** With a margin all round. */
export function grown(region: Region, marginM: number): Region {
  const origin = region[0]?.[0] ?? [0, 0];
  return fromPaths(
    inflatePaths(toPaths(region, origin), marginM * UNITS_PER_M, JoinType.Square, EndType.Polygon),
    origin,
  );
}

export function areaM2(region: Region): number {
  return region.reduce((sum, ring) => sum + signedArea(ring), 0);
}

/** Groups each outer ring with its holes, as GeoJSON wants them. */
export function toPolygons(region: Region): Ring[][] {
  const outers = region.filter((ring) => signedArea(ring) > 0).sort((a, b) => signedArea(a) - signedArea(b));
  const polygons = outers.map((outer) => [outer]);
  for (const hole of region.filter((ring) => signedArea(ring) < 0)) {
    polygons
      .find(([outer]) => signedArea(outer) > -signedArea(hole) && hole.some((p) => contains(outer, p)))
      ?.push(hole);
  }
  return polygons;
}
