/** Judges one place by both values. */

import type { Point3 } from '../geometry/polygon.js';
import type { Status, Verdict } from './contract.js';
import { type Maxima, PlaceSearch } from '../exposure/place-search.js';
import { type Fence, fenceFor } from './fence.js';
import type { Basis, Model, FieldValue } from '../exposure/model.js';
import { isJudged, type Place, placesOf } from '../exposure/places.js';
import { type Progress, SILENT } from '../base/progress.js';
import { peaksIn, type RoofAreas, roofAreas } from '../exposure/roof-areas.js';
import { Rooms, type Shielding } from '../exposure/rooms.js';

/** Both answers for a judged roof, whoever may in fact go there. */
export interface RoofOutcome extends RoofAreas {
  publicStatus: Status;
  staffStatus: Status;
  /** For a roof that fails: what to fence off so that the rest does not. */
  fence?: Fence;
}

export interface Outcome extends Record<Basis, Maxima> {
  place: Place;
  /** Always `pass` at a place that is not judged, and indoors where only `shielding` is in doubt. */
  status: Status;
  /** The method passes by the limits that decide here, and the envelope does not. */
  needsMeasurement: boolean;
  roof?: RoofOutcome;
  /** For rooms that are over the limit unless a roof or a blind wall loses enough. */
  shielding?: Shielding;
  /** For rooms that only share their façade's excess, and so need no word of their own. */
  repeatsFacade?: boolean;
  /** Where to measure: the envelope's peaks above a limit that the method passes, and the worst rooms. */
  measureAt: Point3[];
  /** Readings have cleared all its points, by these people's limits. */
  confirmedFor?: 'public' | 'staff';
  /** The highest reading here, at full power. `load` is by the limits that decide. */
  measured?: { id: string; level: FieldValue; load: number; fails: boolean };
  /** A reading that its uncertainty takes over the limits that decide here, and that no later one has answered. */
  unsure?: { id: string; level: FieldValue };
  /** The same by the public limit, whoever may in fact go there. */
  unsureForPublic?: { id: string; level: FieldValue };
}

type Findings = Record<Basis, Maxima>;

export const verdictOf = (status: Status): Verdict => (status === 'fail' ? 'fail' : 'pass');

function statusOf({ site }: Model, findings: Findings, holds: (finding: Maxima) => boolean): Status {
  if (!holds(findings[site.calculation.decideBy]) || !holds(findings.method)) return 'fail';
  return holds(findings.envelope) ? 'pass' : 'measure';
}

/** Whose limit the envelope puts in doubt on a roof, if anyone's; the workers' first, as when it shortens their time. */
export function doubtedLimit({
  method,
  envelope,
  place,
}: Pick<Outcome, Basis | 'place'>): 'aboveStaff' | 'abovePublic' | undefined {
  const { stayHours } = place.building!;
  const forPublic = method.worst.ratio <= 1 && envelope.worst.ratio > 1;
  if (forPublic && place.judgedFor === 'public') return 'abovePublic';
  if (envelope.permittedHours < Math.min(stayHours, method.permittedHours)) return 'aboveStaff';
  return forPublic ? 'abovePublic' : undefined;
}

/** On a roof that fails for staff, the envelope's shorter time holds until readings have cleared its points. */
export const envelopeLimitsStaff = ({ roof, method, envelope, measureAt, measured, unsure }: Outcome): boolean =>
  roof?.staffStatus === 'fail' &&
  envelope.permittedHours < method.permittedHours &&
  (measureAt.length > 0 || measured?.fails === true || unsure !== undefined);

function withRoof(model: Model, outcome: Outcome): Outcome {
  const { place, envelope, status } = outcome;
  const areas = roofAreas(model, place, outcome);
  const doubted = doubtedLimit(outcome);
  const { decideBy } = model.site.calculation;
  return {
    ...outcome,
    roof: {
      ...areas,
      publicStatus: statusOf(model, outcome, ({ worst }) => worst.ratio <= 1),
      staffStatus: statusOf(model, outcome, ({ permittedHours }) => permittedHours >= place.building!.stayHours),
      fence: status === 'fail' ? fenceFor(model, place, areas, decideBy) : undefined,
    },
    measureAt: doubted ? peaksIn(model, place, areas.envelope[doubted], envelope.load.at) : outcome.measureAt,
  };
}

/** Rooms fail only by what is known of their roof and walls. An excess that an unknown loss may remove is a condition. */
function withRooms(model: Model, outcome: Outcome, facade: Outcome | undefined): Outcome {
  const { place, status } = outcome;
  if (status === 'pass') return outcome;
  const basis = status === 'measure' ? 'envelope' : model.site.calculation.decideBy;
  const rooms = new Rooms(model, place, basis);
  const repeatsFacade = (): boolean =>
    facade?.status === status && !rooms.exceedBehindBarriers(status === 'fail' ? 0 : 1);
  if (status === 'measure') return repeatsFacade() ? { ...outcome, repeatsFacade: true, measureAt: [] } : outcome;
  const unavoidable = rooms.unavoidable(outcome[basis].worst.at);
  if (unavoidable.value > 1)
    return {
      ...outcome,
      [basis]: { ...outcome[basis], load: unavoidable },
      repeatsFacade: repeatsFacade(),
      measureAt: [],
    };
  const shielding = rooms.shielding(outcome[basis].worst.at);
  return { ...outcome, status: 'pass', shielding, measureAt: shielding.rooms.map(({ at }) => at) };
}

function judge(model: Model, place: Place, facade: Outcome | undefined): Outcome | undefined {
  const search = new PlaceSearch(model, place);
  const method = search.examine('method');
  if (!method) return undefined;
  const findings = { place, method, envelope: search.examine('envelope')! };
  if (!isJudged(place)) return { ...findings, status: 'pass', needsMeasurement: false, measureAt: [] };
  const needsMeasurement = method.load.value <= 1 && findings.envelope.load.value > 1;
  const outcome = {
    ...findings,
    status: statusOf(model, findings, ({ load }) => load.value <= 1),
    needsMeasurement,
    measureAt: needsMeasurement ? [findings.envelope.load.at] : [],
  };
  return place.kind === 'roof'
    ? withRoof(model, outcome)
    : place.kind === 'indoors'
      ? withRooms(model, outcome, facade)
      : outcome;
}

export function judgePlaces(model: Model, progress: Progress = SILENT): Outcome[] {
  const outcomes: Outcome[] = [];
  const places = placesOf(model);
  for (const [done, place] of places.entries()) {
    progress('places', done, places.length);
    // A building's façade is judged just before its rooms.
    const facade = outcomes
      .slice(-1)
      .find((last) => last.place.kind === 'facade' && last.place.building === place.building);
    const outcome = judge(model, place, facade);
    if (outcome) outcomes.push(outcome);
  }
  return outcomes;
}
