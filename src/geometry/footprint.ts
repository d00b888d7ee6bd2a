/** A building in plan: an outline, less its courtyards. */

import { contains, containsOrTouches, containsStrictly, counterClockwise, distanceToOutline } from './polygon.js';
import { lineIntervals, type Point, type Ring } from './polygon.js';
import type { Region } from './regions.js';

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
/** The stretches of the line `origin + t·direction` that lie over the building, as pairs of t. */
export function stretchesOver({ outline, courtyards }: Footprint, origin: Point, direction: Point): [number, number][] {
  if (courtyards.length === 0) return lineIntervals(outline, origin, direction);
  const ends = [outline, ...courtyards]
    .flatMap((ring) => lineIntervals(ring, origin, direction).flat())
    .sort((a, b) => a - b);
  return Array.from({ length: ends.length / 2 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
}
