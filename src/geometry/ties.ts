/** A point as a person with a tape finds it: along a wall from a corner, and then square to that wall. */

import { clamp, highest } from '../base/numbers.js';
import { distance, distanceToOutline, edgesOf, type Point, type Ring, signedArea, unitVector } from './polygon.js';

export interface Tie {
  /** Corners count from 1, in the outline's own order. The tape runs from the first towards the second. */
  corners: [from: number, towards: number];
  /** Negative before the first corner. */
  alongM: number;
  /** Negative outside the building. */
  inwardsM: number;
}

/** Walls too short to lay a tape along count as this much farther away. */
const SHORT_WALL_M = 3;

export function tieTo(outline: Ring, point: Point): Tie {
  const walls = edgesOf(outline).map(([a, b], i) => {
    const [[ux, uy], lengthM] = [unitVector(a, b), distance(a, b)];
    const alongM = (point[0] - a[0]) * ux + (point[1] - a[1]) * uy;
    const leftM = (point[1] - a[1]) * ux - (point[0] - a[0]) * uy;
    const beyondM = Math.abs(alongM - clamp(alongM, 0, lengthM));
    const effortM = distanceToOutline([a, b], point) + 3 * beyondM + Math.max(0, SHORT_WALL_M - lengthM);
    return { i, alongM, lengthM, leftM, effortM };
  });
  const { i, alongM, lengthM, leftM } = highest(walls, ({ effortM }) => -effortM);
  const [start, end, inwardsM] = [i + 1, ((i + 1) % outline.length) + 1, Math.sign(signedArea(outline)) * leftM];
  return alongM <= lengthM / 2
    ? { corners: [start, end], alongM, inwardsM }
    : { corners: [end, start], alongM: lengthM - alongM, inwardsM };
}
