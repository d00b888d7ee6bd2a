/** Where to write on a contour. */

import { wholeNumbers } from '../base/lists.js';
import { minOf } from '../base/numbers.js';
import { between, distance, distanceToOutline, edgesOf, type Point } from './polygon.js';
import type { Region } from './regions.js';
import { simplify } from './simplify.js';

/** Points along its line, about `stepM` apart, that are at least `clearM` from the other lines. The clearest come first. */
export function spotsAlong(line: Region, others: Region, stepM: number, clearM: number): Point[] {
  const near = simplify(others, stepM / 4);
  return simplify(line, stepM / 8)
    .flatMap(edgesOf)
    .flatMap(([a, b]) =>
      wholeNumbers(0, Math.floor(distance(a, b) / stepM)).map((i, _, all) => between(a, b, i / all.length)),
    )
    .map((spot) => ({ spot, awayM: minOf(near, (ring) => distanceToOutline(ring, spot)) }))
    .filter(({ awayM }) => awayM >= clearM)
    .sort((a, b) => b.awayM - a.awayM)
    .map(({ spot }) => spot);
}
