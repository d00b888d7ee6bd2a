/** The one boundary to mark on a roof, with its posts and signs. A locked roof needs none for the public: its lock keeps them off. */

import { wholeNumbers } from '../base/lists.js';
import { isStrictlyOver } from '../geometry/footprint.js';
import { between, distance, distanceToOutline, edgesOf, type Point } from '../geometry/polygon.js';
import { areaM2, overlap, type Region, unite } from '../geometry/regions.js';
import { simplify } from '../geometry/simplify.js';
import { uncoveredRoof } from '../exposure/areas.js';
import type { Model } from '../exposure/model.js';
import { canBeFenced } from '../exposure/places.js';
import type { Outcome } from './outcome.js';

export interface Enclosure {
  /** `closed`: as the site file has it. `fence`: what a failing roof needs, with any closed areas. */
  kind: 'closed' | 'fence';
  areaM2: number;
  /** Within the roof. */
  region: Region;
  /** The sides to build: those that do not run along a wall or the roof's edge. */
  sides: [Point, Point][];
}

export interface SafetyPlan {
  /** One at most, though it may have several parts. */
  enclosures: Enclosure[];
  /** The ends of the sides, in the order of their numbers. */
  posts: Point[];
  signs: Point[];
}

/** No rule is known; this keeps a sign in sight from anywhere along a barrier. */
export const SIGN_EVERY_M = 10;
const SAME_POINT_M = 0.05;

export function safetyPlanOf({ site }: Model, outcome: Outcome): SafetyPlan {
  const building = outcome.place.building!;
  const roof = uncoveredRoof(site, building);
  const crossesRoof = ([a, b]: [Point, Point]): boolean => {
    const middle = between(a, b, 0.5);
    return isStrictlyOver(building, middle) && roof.every((ring) => distanceToOutline(ring, middle) > SAME_POINT_M);
  };
  const toBuild = canBeFenced(outcome.place) ? (outcome.roof?.fence?.outlines ?? []) : [];
  const region = overlap(unite([], [...building.closedAreas, ...toBuild]), roof);
  const sides = simplify(region, 0.01).flatMap(edgesOf).filter(crossesRoof);
  const kind = toBuild.length > 0 ? 'fence' : 'closed';
  return {
    enclosures: region.length > 0 ? [{ kind, region, areaM2: areaM2(region), sides }] : [],
    posts: sides.flat().filter((post, i, all) => all.findIndex((other) => distance(post, other) < SAME_POINT_M) === i),
    signs: sides
      .filter((side) => distance(...side) >= 1)
      .flatMap((side) => {
        const count = Math.ceil(distance(...side) / SIGN_EVERY_M);
        return wholeNumbers(1, count).map((i) => between(...side, (i - 0.5) / count));
      }),
  };
}

/** The barrier that is still to be built. */
export const fenceToBuild = ({ enclosures }: SafetyPlan): Enclosure | undefined =>
  enclosures.find(({ kind }) => kind === 'fence');
