/** Ramer, Douglas and Peucker's thinning of outlines. */

import type { Ring } from './polygon.js';

/** The vertex farthest from the chord between two others, or −1 if all lie within the tolerance of it. */
function strayVertex(ring: Ring, from: number, to: number, toleranceM: number): number {
  const start = ring[from];
  const dx = ring[to % ring.length][0] - start[0];
  const dy = ring[to % ring.length][1] - start[1];
  let stray = -1;
  for (let i = from + 1, mostSquared = toleranceM ** 2; i < to; i++) {
    const x = ring[i][0] - start[0];
    const y = ring[i][1] - start[1];
    // From the chord itself and not its line, so that a beam's thin tip is never cut.
    const along = (x * dx + y * dy) / (dx * dx + dy * dy);
    const share = along > 1 ? 1 : along > 0 ? along : 0;
    const squared = (x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy);
    if (squared <= mostSquared) continue;
    mostSquared = squared;
    stray = i;
  }
  return stray;
}

/** Drops vertices while the outline moves by no more than `toleranceM`. Small islands stay as they are. */
export function simplify(rings: Ring[], toleranceM: number): Ring[] {
  return rings.map((ring) => {
    if (ring.length <= 4) return ring;
    const kept: Ring = [];
    for (let from = 0, ends = [ring.length]; ends.length > 0;) {
      const stray = strayVertex(ring, from, ends[ends.length - 1], toleranceM);
      if (stray >= 0) {
        ends.push(stray);
      } else {
        kept.push(ring[from]);
        from = ends.pop()!;
      }
    }
    return kept.length > 3 ? kept : ring;
  });
}
