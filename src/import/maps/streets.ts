/** A map's streets as entries of the site file. */

import { LIMITS } from '../../base/limits.js';
import { round } from '../../base/numbers.js';
import { distanceToOutline, type Point } from '../../geometry/polygon.js';
import type { Street } from '../../site/site.js';

/** The line from the first to the last of its stretches that come within the radius. */
function partWithin(line: Point[], radiusM: number): Point[] {
  const isNear = line.slice(1).map((end, i) => distanceToOutline([line[i], end], [0, 0]) <= radiusM);
  return isNear.includes(true) ? line.slice(isNear.indexOf(true), isNear.lastIndexOf(true) + 2) : [];
}

/** As many as have no more than `mostPoints` in all. */
export function streetEntries(streets: Street[], radiusM: number, mostPoints: number): Street[] {
  let points = 0;
  return streets
    .map(({ name, line }) => ({
      name:
        name
          ?.replace(/[\s\p{Cc}]+/gu, ' ')
          .slice(0, 200)
          .trim() || undefined,
      line: partWithin(line, radiusM).map(([x, y]): Point => [round(x, 1), round(y, 1)]),
    }))
    .filter(({ line }) => line.length > 0 && line.length <= LIMITS.verticesPerOutline)
    .filter(({ line }, i) => i < LIMITS.streets && (points += line.length + 2) <= mostPoints);
}
