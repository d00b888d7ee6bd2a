/** Which buildings the body of a report speaks of. The annex lists them all. */

import type { Assessment } from '../../verdict/assessment.js';
import type { Outcome } from '../../verdict/outcome.js';
import { isJudged } from '../../exposure/places.js';
import { groupBy } from '../../base/lists.js';
import { maxOf } from '../../base/numbers.js';
import { roofCarrying } from '../../site/heights.js';
import type { Building, Site } from '../../site/site.js';
import type { Detail } from '../detail.js';

/** Half of a limit by the method is near it. */
const NEAR_LIMIT = 0.5;
const WORST_OF_THE_REST = 5;

export const isNearLimit = ({ method, envelope }: Outcome): boolean =>
  method.worst.ratio >= NEAR_LIMIT || envelope.worst.ratio > 1;

/** Such a site may take more pages. */
export const hasSeveralOperators = ({ antennas }: Site): boolean =>
  new Set(antennas.flatMap(({ operator }) => operator ?? [])).size > 1;

const SEVERITY = { fail: 2, measure: 1, pass: 0 };
export const worstToBest = (a: Outcome, b: Outcome): number =>
  SEVERITY[b.status] - SEVERITY[a.status] || b.method.load.value - a.method.load.value;

/** A roof that carries antennas or is over a limit, by either value. */
export const isProminent = ({ place, roof, confirmedFor }: Outcome): boolean =>
  place.host ||
  place.building!.closedAreas.length > 0 ||
  roof!.publicStatus !== 'pass' ||
  roof!.staffStatus !== 'pass' ||
  confirmedFor !== undefined;

/** The roofs of the buildings that carry antennas, that with most of them first. One that is fenced off whole is its closed area. */
export function ownRoofs({ outcomes, site }: Assessment): Outcome[] {
  const own = outcomes.filter(({ place }) => place.carries && (place.kind === 'roof' || place.kind === 'closed'));
  const carried = site.antennas.map((antenna) => roofCarrying(antenna, site.buildings));
  const count = ({ place }: Outcome): number => carried.filter((roof) => roof === place.building).length;
  return [...groupBy(own, ({ place }) => place.building).values()]
    .map(([first]) => first)
    .sort((a, b) => count(b) - count(a));
}

/** Those of them that are worth a drawing: the first, and any other that is judged and not plainly within the limit. */
export const ownRoofsToDraw = (assessment: Assessment): Outcome[] =>
  ownRoofs(assessment).filter(({ roof }, i) => i === 0 || (roof && roof.publicStatus !== 'pass'));

export class Selection {
  /** Those that carry antennas, fail, have a condition or a gap, or come near a limit. */
  readonly deciding: Set<Building>;
  /** Those, and the worst few of the rest. */
  readonly shown: Set<Building>;
  private readonly byBuilding: Map<Building | undefined, Outcome[]>;

  constructor({ site, outcomes, conditions, gaps }: Assessment, detail: Detail) {
    this.byBuilding = groupBy(outcomes, ({ place }) => (place.point ? undefined : place.building));
    const named = new Set([...conditions, ...gaps].map(({ id }) => id));
    const decides = (outcome: Outcome): boolean =>
      outcome.place.carries || outcome.status !== 'pass' || outcome.measured !== undefined || isNearLimit(outcome);
    const level = (building: Building): number =>
      maxOf(this.outcomesAt(building), ({ place, method }) => (isJudged(place) ? method.worst.ratio : 0));
    this.deciding = new Set(site.buildings.filter((own) => named.has(own.id) || this.outcomesAt(own).some(decides)));
    const rest = site.buildings.filter((own) => !this.deciding.has(own)).sort((a, b) => level(b) - level(a));
    this.shown = new Set([...this.deciding, ...rest.slice(0, detail === 'full' ? undefined : WORST_OF_THE_REST)]);
  }

  outcomesAt(building: Building): Outcome[] {
    return this.byBuilding.get(building) ?? [];
  }

  /** The ground and control points always are. */
  isShown({ place }: Outcome): boolean {
    return place.point !== undefined || !place.building || this.shown.has(place.building);
  }
}
