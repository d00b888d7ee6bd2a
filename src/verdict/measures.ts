/**
 * What the conditions ask, sorted for a submission: what the owner must do, and what was taken as given. Nothing is ordered
 * on another's building unless the method or a reading is over the public limit there.
 */

import { contains } from '../geometry/polygon.js';
import { standsOn } from '../site/heights.js';
import { carriesNeighbour } from '../site/nearby-layout.js';
import type { Building } from '../site/site.js';
import type { Assessment } from './assessment.js';
import type { Outcome } from './outcome.js';
import type { RuleCode } from './rules.js';
import { asOrdered } from './stay.js';

/** How long staff may work at a place in a shift. 0 means only with the transmitters off. */
export interface StaffTerm {
  hours: number;
  /** A shorter time that holds until the place is measured. */
  untilMeasuredHours?: number;
}

export interface Restriction {
  outcome: Outcome;
  term?: StaffTerm;
}

/** The kinds of place that people keep out of, wholly or but for staff. */
const KINDS = {
  staff_only: 'lockedRoofs',
  closed_roof: 'closedRoofs',
  closed_area: 'closedAreas',
  attic: 'attics',
  technical_building: 'technicalBuildings',
  staff_point: 'staffPoints',
} as const satisfies Partial<Record<RuleCode, string>>;

export type Restrictions = Record<(typeof KINDS)[keyof typeof KINDS], Restriction[]>;

export interface Measures {
  ordered: Restrictions;
  given: Restrictions;
  /** Open roofs with antennas, which the public stays off until they are measured. */
  keepOff: Outcome[];
}

export function staffTermOn({ roof }: Outcome, { site }: Assessment): StaffTerm {
  const { staffAccess, hours, stayHours } = roof!;
  if (staffAccess === 'forbidden') return { hours: 0 };
  const isCut = staffAccess === 'shortened' || staffAccess === 'envelopeTime';
  const allowed = isCut ? asOrdered(hours[site.calculation.decideBy]) : stayHours;
  const waits = staffAccess === 'envelopeTime' || staffAccess === 'afterMeasurement';
  return {
    hours: allowed,
    untilMeasuredHours: waits && hours.envelope < allowed ? asOrdered(hours.envelope) : undefined,
  };
}

/** On the rest of a roof, once a fence is built: the stated stay, or else the time that would be ordered. */
export function termOutsideFence({ stayHours }: Building, methodHours: number, envelopeHours: number): StaffTerm {
  const hours = stayHours ?? asOrdered(envelopeHours || methodHours);
  return { hours, untilMeasuredHours: envelopeHours < hours ? asOrdered(envelopeHours) : undefined };
}

/** The one term that is safe at all of these places. */
export function strictestOf(terms: StaffTerm[]): StaffTerm {
  const hours = Math.min(...terms.map((term) => term.hours));
  const untilMeasuredHours = Math.min(...terms.map((term) => term.untilMeasuredHours ?? Infinity));
  return untilMeasuredHours < hours ? { hours, untilMeasuredHours } : { hours };
}

function termAtPoint({ place }: Outcome, { findings }: Assessment): StaffTerm {
  const figures = findings.filter(({ levels }) => levels?.place === place).map(({ values }) => values);
  return strictestOf(
    figures.map(({ stay, hours }) => ({
      hours: Number(stay),
      untilMeasuredHours: typeof hours === 'number' ? asOrdered(hours) : undefined,
    })),
  );
}

const isOverForCertain = (outcome: Outcome, { site }: Assessment): boolean =>
  outcome[site.calculation.decideBy].worst.ratio > 1 || (outcome.measured?.level.ratio ?? 0) > 1;

/** Its own file says who may go there, and its own submission orders that. */
const isOfNeighbour = ({ place }: Outcome, { site }: Assessment): boolean =>
  !place.carries && place.building !== undefined && carriesNeighbour(site, place.building);

/** On the antennas' own roof the envelope is reason enough for a lock. Elsewhere it only makes a fact matter. */
const isOrdered = (outcome: Outcome, assessment: Assessment): boolean =>
  (isOverForCertain(outcome, assessment) && !isOfNeighbour(outcome, assessment)) ||
  outcome.place.kind === 'point' ||
  (outcome.place.carries === true && (outcome.place.kind === 'roof' || outcome.place.kind === 'closed'));

/** A control point inside a closed area follows that area's order, and gets no time of its own. */
export const isFencedOff = ({ place: { point, building } }: Outcome): boolean =>
  point !== undefined && building !== undefined && building.closedAreas.some((ring) => contains(ring, point.position));

const noRestrictions = (): Restrictions =>
  Object.fromEntries(Object.values(KINDS).map((kind): [string, Restriction[]] => [kind, []])) as Restrictions;

export function measuresOf(assessment: Assessment): Measures {
  const { outcomes, findings } = assessment;
  const [ordered, given] = [noRestrictions(), noRestrictions()];
  const ownRoofs = outcomes.filter(({ place, roof }) => roof && place.carries);
  // Until a failure is mended, the roof under the antennas is locked, whoever could go there before.
  for (const outcome of ownRoofs.filter(({ status }) => status === 'fail'))
    ordered.lockedRoofs.push({ outcome, term: staffTermOn(outcome, assessment) });
  for (const { code, levels } of findings) {
    const kind = KINDS[code as keyof typeof KINDS];
    if (!kind) continue;
    const outcome = outcomes.find(({ place }) => place === levels!.place)!;
    if (kind === 'staffPoints' && isFencedOff(outcome)) continue;
    const term = outcome.roof ? staffTermOn(outcome, assessment) : undefined;
    const restriction = { outcome, term: kind === 'staffPoints' ? termAtPoint(outcome, assessment) : term };
    (isOrdered(outcome, assessment) ? ordered : given)[kind].push(restriction);
  }
  const keepOff = ownRoofs.filter(
    ({ place, roof }) => place.judgedFor === 'public' && ['afterMeasurement', 'unproven'].includes(roof!.publicAccess),
  );
  return { ordered, given, keepOff };
}

/** The roof that a superstructure stands on, if the public may not go there freely. Its conditions hold on the way up. */
export function closedRoofUnder({ place: { building } }: Outcome, { outcomes }: Assessment): Building | undefined {
  return outcomes.find(
    ({ place, roof }) =>
      place.kind === 'roof' && roof?.publicAccess !== 'allowed' && standsOn(building!, place.building),
  )?.place.building;
}
