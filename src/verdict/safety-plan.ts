/** What the owner must do on a roof: the barriers around each area that people must keep out of, their signs, and the orders. */

import { wholeNumbers } from '../base/lists.js';
import { highest } from '../base/numbers.js';
import { isStrictlyOver } from '../geometry/footprint.js';
import { between, distance, distanceToOutline, edgesOf, type Point, signedArea } from '../geometry/polygon.js';
import { areaM2, overlap, type Region, unite } from '../geometry/regions.js';
import { simplify } from '../geometry/simplify.js';
import { uncoveredRoof } from '../exposure/areas.js';
import { enclose } from '../exposure/fence.js';
import type { Model } from '../exposure/model.js';
import { canBeFenced } from '../exposure/places.js';
import type { Outcome } from './outcome.js';

export interface Enclosure {
  /**
   * `closed`: in the site file already. `fence`: what a failing roof needs. `temporary`: what the public
   * keeps off until it is measured. `public`: on a roof for staff, the part that anyone else must keep out of.
   */
  kind: 'closed' | 'fence' | 'temporary' | 'public';
  areaM2: number;
  /** Within the roof. */
  region: Region;
  /** The sides to build: those that do not run along a wall or the roof's edge. */
  sides: [Point, Point][];
}

export interface SafetyPlan {
  enclosures: Enclosure[];
  /** The ends of the sides, in the order of their numbers. */
  posts: Point[];
  signs: Point[];
}

/** No rule is known; this keeps a sign in sight from anywhere along a barrier. */
export const SIGN_EVERY_M = 10;
const SAME_POINT_M = 0.05;
/** Nobody builds a fence to keep a strip of a roof open: from this share on, all of it is closed. So is a pitched one. */
const WHOLE_ROOF_FROM = 0.9;

function outlinesOn(model: Model, outcome: Outcome): [Enclosure['kind'], Region][] {
  const [{ place }, roof] = [outcome, outcome.roof!];
  const around = (region: Region): Region =>
    enclose(
      model,
      place.surfaces[0].plane,
      region.filter((ring) => signedArea(ring) > 0),
    );
  // The envelope alone orders no fence, except for the public on an open roof under the antennas.
  const waits = place.judgedFor === 'public' && ['afterMeasurement', 'unproven'].includes(roof.publicAccess);
  return [
    ['public', place.judgedFor === 'staff' ? around(roof[model.site.calculation.decideBy].abovePublic) : []],
    ['closed', place.building!.closedAreas],
    ['fence', canBeFenced(place) ? (roof.fence?.outlines ?? []) : []],
    ['temporary', waits ? around(roof.envelope.abovePublic) : []],
  ];
}

export function safetyPlanOf(model: Model, outcome: Outcome): SafetyPlan {
  const building = outcome.place.building!;
  const roof = uncoveredRoof(model.site, building);
  const crossesRoof = ([a, b]: [Point, Point]): boolean => {
    const middle = between(a, b, 0.5);
    return isStrictlyOver(building, middle) && roof.every((ring) => distanceToOutline(ring, middle) > SAME_POINT_M);
  };
  const enclosures = outlinesOn(model, outcome)
    .map(([kind, outlines]): Enclosure => {
      const within = overlap(unite([], outlines), roof);
      // The other kinds come with a time that holds outside them.
      const mayGrow = kind === 'public' || kind === 'temporary';
      const region =
        mayGrow &&
        within.length > 0 &&
        (building.ridgeZM !== undefined || areaM2(within) > WHOLE_ROOF_FROM * areaM2(roof))
          ? roof
          : within;
      const sides = simplify(region, 0.01).flatMap(edgesOf).filter(crossesRoof);
      return { kind, region, areaM2: areaM2(region), sides };
    })
    .filter(({ region }) => region.length > 0)
    // Where staff must keep out of as much as anyone, one fence serves both.
    .filter(
      (own, _, all) =>
        own.kind !== 'public' ||
        !all.some((other) => other !== own && other.kind !== 'closed' && other.areaM2 > 0.99 * own.areaM2),
    );
  const sides = enclosures.flatMap((enclosure) => enclosure.sides);
  return {
    enclosures,
    posts: sides.flat().filter((post, i, all) => all.findIndex((other) => distance(post, other) < SAME_POINT_M) === i),
    signs: sides
      .filter((side) => distance(...side) >= 1)
      .flatMap((side) => {
        const count = Math.ceil(distance(...side) / SIGN_EVERY_M);
        return wholeNumbers(1, count).map((i) => between(...side, (i - 0.5) / count));
      }),
  };
}

/** The outermost barrier that is still to be built. */
export function outerEnclosure({ enclosures }: SafetyPlan): Enclosure | undefined {
  const toBuild = enclosures.filter(({ kind }) => kind !== 'closed');
  return toBuild.length > 0 ? highest(toBuild, (enclosure) => enclosure.areaM2) : undefined;
}

/** The measures for one roof, beside those of the site's conditions. */
export function ordersOn(
  { place, status, roof, ...values }: Outcome,
  plan: SafetyPlan,
  { site }: Model,
): Record<string, boolean> {
  const { publicAccess } = roof!;
  const isOverByForecast = values[site.calculation.decideBy].worst.ratio > 1;
  const isWhollyClosed = isOverByForecast && outerEnclosure(plan)?.sides.length === 0;
  const forStaff = place.judgedFor === 'staff';
  // A forecast failure keeps the transmitters off. What to do about another's roof, or a slope, is left to the remedies.
  const isLeftToRemedies = status === 'fail' && !canBeFenced(place) && publicAccess !== 'overByReading';
  return {
    /** Lock it, and hold staff to their access. */
    lock: status === 'fail' && (place.carries || !isLeftToRemedies),
    /** Find by measurement how far an excess that was read reaches, and fence that. */
    encloseReading: publicAccess === 'overByReading' && !isWhollyClosed && (!forStaff || status === 'fail'),
    fenceExcess: isOverByForecast && !isLeftToRemedies,
    closeUntilRepeated: publicAccess === 'unproven',
    closeUntilMeasured: publicAccess === 'afterMeasurement',
    keepRestricted: forStaff && roof!.publicStatus === 'pass',
  };
}
