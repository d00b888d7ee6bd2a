/** Plane geometry on simple polygons. x is east and y north, in metres. */

import { cached } from '../base/cached.js';

export type Point = [x: number, y: number];
export type Point3 = [x: number, y: number, z: number];
/** A closed outline; the last vertex joins the first. */
export type Ring = Point[];

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export function boundsOf(points: Iterable<Point>, marginM = 0): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const point of points) {
    box.minX = Math.min(box.minX, point[0] - marginM);
    box.minY = Math.min(box.minY, point[1] - marginM);
    box.maxX = Math.max(box.maxX, point[0] + marginM);
    box.maxY = Math.max(box.maxY, point[1] + marginM);
  }
  return box;
}

export function cornersOf({ minX, minY, maxX, maxY }: Box): Ring {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

export function edgesOf(ring: Ring): [Point, Point][] {
  return ring.map((vertex, index) => [vertex, ring[(index + 1) % ring.length]]);
}

export const distance = (a: Point, b: Point): number => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** The point `distanceM` from `from` along an azimuth, clockwise from north. */
export function alongAzimuth(from: Point, azimuthDeg: number, distanceM: number): Point {
  const angle = (azimuthDeg * Math.PI) / 180;
  return [from[0] + distanceM * Math.sin(angle), from[1] + distanceM * Math.cos(angle)];
}

/** Twice the area of the triangle a, b, c; positive when it turns left. */
function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** Positive for a counter-clockwise ring. */
export function signedArea(ring: Ring): number {
  return edgesOf(ring).reduce((sum, [a, b]) => sum + turn(ring[0], a, b), 0) / 2;
}

export function counterClockwise(ring: Ring): Ring {
  return signedArea(ring) < 0 ? ring.toReversed() : ring;
}

/** The even-odd rule. A point exactly on the outline may fall on either side. */
export function contains(ring: Ring, point: Point): boolean {
  const x = point[0];
  const y = point[1];
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[j];
    const b = ring[i];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) inside = !inside;
  }
  return inside;
}

function distanceToSegment(point: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0;
  return distance(point, between(a, b, Math.min(1, Math.max(0, share))));
}

export function distanceToOutline(ring: Ring, point: Point): number {
  let least = Infinity;
  for (let i = 0; i < ring.length; i++)
    least = Math.min(least, distanceToSegment(point, ring[i], ring[(i + 1) % ring.length]));
  return least;
}

/** Coordinates are typed to a centimetre at best, so a point this close to an outline is on it. */
const ON_OUTLINE_M = 0.005;

/** For an outline that is asked about again and again, and never changed. */
export const boxOf = cached((ring: Ring) => boundsOf(ring));

/** A quick test that rules out most of a district's outlines. */
export function isNearBoxOf(ring: Ring, point: Point, withinM: number): boolean {
  const { minX, minY, maxX, maxY } = boxOf(ring);
  return (
    point[0] >= minX - withinM && point[0] <= maxX + withinM && point[1] >= minY - withinM && point[1] <= maxY + withinM
  );
}

export function containsOrTouches(ring: Ring, point: Point): boolean {
  if (!isNearBoxOf(ring, point, ON_OUTLINE_M)) return false;
  return contains(ring, point) || distanceToOutline(ring, point) <= ON_OUTLINE_M;
}

export function containsStrictly(ring: Ring, point: Point): boolean {
  return isNearBoxOf(ring, point, 0) && contains(ring, point) && distanceToOutline(ring, point) > ON_OUTLINE_M;
}

function segmentsMeet(a: Point, b: Point, c: Point, d: Point): boolean {
  if (turn(a, b, c) * turn(a, b, d) > 0 || turn(c, d, a) * turn(c, d, b) > 0) return false;
  return boxesMeet(boundsOf([a, b]), boundsOf([c, d]));
}

/** The indices of the first two edges that cross or touch, other than neighbours at their shared vertex. */
export function selfCrossing(ring: Ring): [number, number] | undefined {
  const edges = edgesOf(ring);
  for (let i = 0; i < edges.length; i++) {
    for (let j = i + 2; j < edges.length - (i === 0 ? 1 : 0); j++) {
      if (segmentsMeet(edges[i][0], edges[i][1], edges[j][0], edges[j][1])) return [i, j];
    }
  }
  return undefined;
}

/** The stretches of the line `origin + t·direction` that lie inside a ring, as pairs of t. */
export function lineIntervals(ring: Ring, origin: Point, direction: Point): [number, number][] {
  const dx = direction[0];
  const dy = direction[1];
  const crossings: number[] = [];
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const ax = ring[j][0] - origin[0];
    const ay = ring[j][1] - origin[1];
    const bx = ring[i][0] - origin[0];
    const by = ring[i][1] - origin[1];
    const sideA = dx * ay - dy * ax;
    const sideB = dx * by - dy * bx;
    if (sideA > 0 === sideB > 0) continue;
    const share = sideA / (sideA - sideB);
    crossings.push(((ax + (bx - ax) * share) * dx + (ay + (by - ay) * share) * dy) / (dx * dx + dy * dy));
  }
  // The usual case, and a sort costs more than all the rest.
  if (crossings.length === 2) return [[Math.min(crossings[0], crossings[1]), Math.max(crossings[0], crossings[1])]];
  crossings.sort((a, b) => a - b);
  const intervals: [number, number][] = [];
  for (let i = 0; i < crossings.length; i += 2) intervals.push([crossings[i], crossings[i + 1]]);
  return intervals;
}

export const unitVector = (a: Point, b: Point): Point => [
  (b[0] - a[0]) / distance(a, b),
  (b[1] - a[1]) / distance(a, b),
];

export const distanceInSpace = (a: Point3, b: Point3): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
