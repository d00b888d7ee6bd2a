/** A zone's boundary as a short list of points, for a surveyor or the cadastre. The polygon through them holds the whole zone. */

import { highest, round, sumOf } from '../base/numbers.js';
import { type Point, type Ring, signedArea } from '../geometry/polygon.js';
import { grown, type Region, unite } from '../geometry/regions.js';
import { simplify } from '../geometry/simplify.js';
import type { ZoneOutlines } from './zone-outlines.js';
import type { Zones } from './zones.js';

const MOST_POINTS = { zoz: 24, szz: 16 };
/** For rounding a point to 0.1 m, and for the outline's own error. */
const SPARE_M = 0.2;

function clockwiseFromNorth(ring: Ring): Ring {
  const points = ring.toReversed().map(([x, y]): Point => [round(x, 1), round(y, 1)]);
  const first = points.indexOf(highest(points, ([, y]) => y));
  return [...points.slice(first), ...points.slice(0, first)];
}

/** One ring for each separate part, the largest first. Holes are filled. */
function boundaryOf(zone: Region, mostPoints: number): Ring[] {
  const outer = (region: Region): Region => region.filter((ring) => signedArea(ring) > 0);
  const filled = unite([], simplify(outer(zone), 0.02));
  if (filled.length === 0) return [];
  for (let toleranceM = 0.3; ; toleranceM *= 1.15) {
    const rings = simplify(outer(grown(filled, toleranceM + SPARE_M)), toleranceM);
    if (sumOf(rings, (ring) => ring.length) <= mostPoints)
      return rings.sort((a, b) => signedArea(b) - signedArea(a)).map(clockwiseFromNorth);
  }
}

export interface Boundary {
  zone: 'zoz' | 'szz';
  ring: Ring;
}

/** The restriction zone's, and then the protection zone's. Their points are numbered through, in this order. */
export const boundariesOf = ({ protection }: Zones, { footprint }: ZoneOutlines): Boundary[] => [
  ...boundaryOf(footprint, MOST_POINTS.zoz).map((ring): Boundary => ({ zone: 'zoz', ring })),
  ...boundaryOf(protection, MOST_POINTS.szz).map((ring): Boundary => ({ zone: 'szz', ring })),
];
