/** Which buildings the body of a report speaks of. The annex lists them all. */

import type { Assessment } from '../../verdict/assessment.js';
import type { Outcome } from '../../verdict/outcome.js';
import { isJudged } from '../../exposure/places.js';
import { groupBy } from '../../base/lists.js';
import { maxOf } from '../../base/numbers.js';
import type { Building } from '../../site/site.js';
import type { Detail } from '../detail.js';

/** Half of a limit by the method is near it. */
const NEAR_LIMIT = 0.5;
const WORST_OF_THE_REST = 5;

export const isNearLimit = ({ method, envelope }: Outcome): boolean =>
  method.worst.ratio >= NEAR_LIMIT || envelope.worst.ratio > 1;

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
