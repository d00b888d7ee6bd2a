/** A building in plan: an outline, less its courtyards. */

import { contains, containsOrTouches, containsStrictly, counterClockwise, distanceToOutline } from './polygon.js';
import { boundsOf, boxesMeet, lineIntervals, type Point, type Ring } from './polygon.js';
import { overlap, type Region } from './regions.js';

export interface Footprint {
  outline: Ring;
  courtyards: Ring[];
}

export const isOver = ({ outline, courtyards }: Footprint, point: Point): boolean =>
  contains(outline, point) && !courtyards.some((yard) => contains(yard, point));

export const isOverOrOnWall = ({ outline, courtyards }: Footprint, point: Point): boolean =>
  containsOrTouches(outline, point) && !courtyards.some((yard) => containsStrictly(yard, point));

export const isStrictlyOver = ({ outline, courtyards }: Footprint, point: Point): boolean =>
  containsStrictly(outline, point) && !courtyards.some((yard) => containsOrTouches(yard, point));

export const distanceToWalls = ({ outline, courtyards }: Footprint, point: Point): number =>
  Math.min(...[outline, ...courtyards].map((ring) => distanceToOutline(ring, point)));

/** The building lies to the left of every edge. */
export const regionOf = ({ outline, courtyards }: Footprint): Region => [
  counterClockwise(outline),
  ...courtyards.map((yard) => counterClockwise(yard).toReversed()),
];

/** Outlines that are meant to touch may be drawn this far apart. */
export const JOINT_M = 0.05;

/** Whether two buildings overlap or share a piece of wall. */
export function touch(a: Footprint, b: Footprint): boolean {
  if (!boxesMeet(boundsOf(a.outline, JOINT_M), boundsOf(b.outline))) return false;
  const reaches = (from: Footprint, to: Footprint): boolean =>
    from.outline.some((corner) => isOver(to, corner) || distanceToWalls(to, corner) <= JOINT_M);
  return reaches(a, b) || reaches(b, a) || overlap(regionOf(a), regionOf(b)).length > 0;
}

/** The stretches of the line `origin + t·direction` that lie over the building, as pairs of t. */
export function stretchesOver({ outline, courtyards }: Footprint, origin: Point, direction: Point): [number, number][] {
  if (courtyards.length === 0) return lineIntervals(outline, origin, direction);
  const ends = [outline, ...courtyards]
    .flatMap((ring) => lineIntervals(ring, origin, direction).flat())
    .sort((a, b) => a - b);
  return Array.from({ length: ends.length / 2 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
}
