/** A zone's boundary as a short list of points, for a surveyor or the cadastre. The polygon through them holds the whole zone. */

import { highest, round, sumOf } from '../base/numbers.js';
import { boundsOf, boxesMeet, counterClockwise, type Point, type Ring, signedArea } from '../geometry/polygon.js';
import { areaM2, grown, overlap, type Region, subtract, unite } from '../geometry/regions.js';
import { simplify } from '../geometry/simplify.js';
import { topOf } from '../site/heights.js';
import type { Building } from '../site/site.js';
import type { Exposure } from './exposure.js';
import type { ZoneOutlines } from './zone-outlines.js';

const MOST_POINTS = { zoz: 24, szz: 16 };
/** For rounding a point to 0.1 m, and for the outline's own error. */
const SPARE_M = 0.2;
/** Walls that the outline follows may need more points than that. */
const COARSEST_M = 30;
/** The tolerance grows from this by a factor, at first four steps at a time. */
const [FINEST_M, STEP] = [0.3, 1.15];

function clockwiseFromNorth(ring: Ring): Ring {
  const points = ring.toReversed().map(([x, y]): Point => [round(x, 1), round(y, 1)]);
  const first = points.indexOf(highest(points, ([, y]) => y));
  return [...points.slice(first), ...points.slice(0, first)];
}

/** One ring for each separate part, the largest first. Holes are filled. */
function boundaryOf(zone: Region, mostPoints: number, clear: Region = []): Ring[] {
  const outer = (region: Region): Region => region.filter((ring) => signedArea(ring) > 0);
  const filled = unite([], simplify(outer(zone), 0.02));
  if (filled.length === 0) return [];
  const mostM = Math.min(COARSEST_M, Math.sqrt(areaM2(filled)) / 15);
  const ringsWithin = (toleranceM: number): Ring[] =>
    outer(subtract(simplify(outer(grown(filled, toleranceM + SPARE_M)), toleranceM), clear));
  const isEnough = (toleranceM: number): boolean =>
    toleranceM > Math.max(2, mostM) || sumOf(ringsWithin(toleranceM), (ring) => ring.length) <= mostPoints;
  let toleranceM = FINEST_M;
  while (!isEnough(toleranceM * STEP ** 4)) toleranceM *= STEP ** 4;
  while (!isEnough(toleranceM)) toleranceM *= STEP;
  return ringsWithin(toleranceM)
    .sort((a, b) => signedArea(b) - signedArea(a))
    .map(clockwiseFromNorth);
}

export interface Boundary {
  zone: 'zoz' | 'szz';
  ring: Ring;
}

/** The buildings that reach the zone's heights and are not in it. The boundary stops at their walls, though it runs wide elsewhere. */
function clearBuildings({ site, places }: Exposure, { footprint, rangeM }: ZoneOutlines): Region {
  const isUnderLimit = (building: Building): boolean =>
    building.blindWalls.length === 0 &&
    places.every((own) => own.place.building !== building || own.isEmpty || own.method.worst.ratio <= 1);
  const isApart = ({ outline }: Building): boolean => areaM2(overlap(footprint, [counterClockwise(outline)])) === 0;
  const around = boundsOf(footprint.flat(), COARSEST_M);
  return site.buildings
    .filter((own) => topOf(own) >= rangeM[0] && boxesMeet(boundsOf(own.outline), around))
    .filter((own) => isApart(own) || (own.zM >= rangeM[1] && isUnderLimit(own)))
    .map(({ outline }) => counterClockwise(outline));
}

/** The restriction zone's, and then the protection zone's. Their points are numbered through, in this order. */
export const boundariesOf = (exposure: Exposure, outlines: ZoneOutlines): Boundary[] => [
  ...boundaryOf(outlines.footprint, MOST_POINTS.zoz, clearBuildings(exposure, outlines)).map((ring): Boundary => ({
    zone: 'zoz',
    ring,
  })),
  ...boundaryOf(exposure.zones().protection, MOST_POINTS.szz).map((ring): Boundary => ({ zone: 'szz', ring })),
];
