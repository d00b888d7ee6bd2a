/** Who may go onto a roof, and for how long. Both answers are given, whoever may in fact go there. */

import { cached, once } from '../base/cached.js';
import { roundUp } from '../base/numbers.js';
import { type Fence, fenceFor, wholeRoofFence } from '../exposure/fence.js';
import { type LevelsOf } from '../exposure/levels.js';
import { type Basis, SHIFT_HOURS } from '../exposure/model.js';
import { type RoofAreas, roofAreas, type RoofLimit } from '../exposure/roof-areas.js';
import { isShortOfStay } from '../exposure/places.js';
import { containsOrTouches } from '../geometry/polygon.js';
import type { Building, Site } from '../site/site.js';
import type { ResultFence, Status } from './contract.js';
import { decidingBasis, doubtedLimit } from './forecast.js';
import { confirmedFor, failingReadings, isLifted, measuredHours, openPoints } from './measured-place.js';
import { isReadOver, staffHours, unsureForPublic, unsureReadings } from './measured-place.js';
import { isOrderedByReadings, isStayStated, stayHoursAt } from './stay.js';

type Roof = LevelsOf<'roof'>;

export const PUBLIC_ACCESS = [
  'overByReading',
  'overByForecast',
  /** A reading must be taken again first. */
  'unproven',
  /** A restricted roof, on which only the envelope is over the public limit. */
  'staffOnly',
  /** The same on an open roof under the antennas. The public stays off that area until it is measured. */
  'afterMeasurement',
  /** The same on another's roof. Nothing is ordered there but points to measure. */
  'toBeMeasured',
  /** Within the limit as far as is known, but the site has gaps. */
  'unknown',
  'allowed',
] as const;

export const STAFF_ACCESS = [
  /** Over the ceiling: no work with the transmitters on. */
  'forbidden',
  /** The stay is too long by the method, and the envelope's shorter time holds until the roof is measured. */
  'envelopeTime',
  'shortened',
  /** The whole stay is allowed only after measurement. */
  'afterMeasurement',
  'unknown',
  /** No stay is stated, and less than a shift is ordered. */
  'orderedTime',
  /** Readings have proved the limit for the stay, and for no longer. */
  'confirmedStay',
  'anyTime',
  'wholeStay',
] as const;

export interface RoofOutcome extends RoofAreas {
  publicStatus: Status;
  staffStatus: Status;
  publicAccess: (typeof PUBLIC_ACCESS)[number];
  staffAccess: (typeof STAFF_ACCESS)[number];
  /** For staff in a shift, after the readings. 0 above the ceiling. */
  hours: Record<Basis, number>;
  /** The stated stay, or else the time that is ordered. */
  stayHours: number;
  isOrderedByReadings: boolean;
  doubtedLimit: RoofLimit | undefined;
  /** For a roof that fails: what to fence off so that the rest does not. */
  fence?: Fence;
}

function publicStatusOf(roof: Roof): Status {
  if (isReadOver(roof) || roof[decidingBasis(roof)].worst.ratio > 1) return 'fail';
  const isProved = roof.envelope.worst.ratio <= 1 || confirmedFor(roof) === 'public';
  return isProved && unsureForPublic(roof).length === 0 ? 'pass' : 'measure';
}

function staffStatusOf(roof: Roof): Status {
  const { place } = roof;
  if (isShortOfStay(place, Math.min(roof[decidingBasis(roof)].permittedHours, measuredHours(roof)))) return 'fail';
  const isUnsure = place.judgedFor === 'staff' && unsureReadings(roof).length > 0;
  return isUnsure || (isShortOfStay(place, roof.envelope.permittedHours) && !isLifted(roof)) ? 'measure' : 'pass';
}

function publicAccessOf(roof: Roof, hasGaps: boolean): RoofOutcome['publicAccess'] {
  const status = publicStatusOf(roof);
  if (status === 'fail') return isReadOver(roof) ? 'overByReading' : 'overByForecast';
  if (status === 'pass') return hasGaps ? 'unknown' : 'allowed';
  if (unsureForPublic(roof).length > 0) return 'unproven';
  if (roof.place.judgedFor === 'staff') return 'staffOnly';
  return roof.place.carries ? 'afterMeasurement' : 'toBeMeasured';
}

function staffAccessOf(roof: Roof, hasGaps: boolean): RoofOutcome['staffAccess'] {
  const [status, hours] = [staffStatusOf(roof), staffHours(roof)];
  if (hours[decidingBasis(roof)] === 0) return 'forbidden';
  if (status === 'fail') {
    const isUnmeasured = openPoints(roof).length + failingReadings(roof).length + unsureReadings(roof).length > 0;
    return isUnmeasured && hours.envelope < hours[decidingBasis(roof)] ? 'envelopeTime' : 'shortened';
  }
  if (status === 'measure') return 'afterMeasurement';
  if (hasGaps) return 'unknown';
  if (!isStayStated(roof) && stayHoursAt(roof) < SHIFT_HOURS) return 'orderedTime';
  if (confirmedFor(roof) && hours.envelope < stayHoursAt(roof)) return 'confirmedStay';
  return hours.envelope > 24 ? 'anyTime' : 'wholeStay';
}

/** A roof's outcome and a remedy ask for the same fence. */
const fencesFor = cached((roof: Roof) => ({
  method: once(() => fenceFor(roof, 'method')),
  envelope: once(() => fenceFor(roof, 'envelope')),
}));

/** Where a reading shows an excess outside the forecast's fence, nothing tells how far it reaches: the whole roof is closed. */
export function fenceOn(roof: Roof, basis: Basis): Fence {
  const fence = roof.excess(basis) && fencesFor(roof)[basis]();
  const holdsReadings = failingReadings(roof).every(({ reading }) =>
    fence?.outlines.some((ring) => containsOrTouches(ring, reading.position)),
  );
  return fence && holdsReadings ? fence : wholeRoofFence(roof);
}

export function describeFence({ outlines, areaM2, outside }: Fence, building: Building, site: Site): ResultFence {
  const { closed_areas: present = [] } = site.source.file.buildings?.[site.buildings.indexOf(building)] ?? {};
  return {
    closed_areas: [...present, ...outlines],
    area_m2: roundUp(areaM2, 2),
    permitted_hours: outside?.[site.calculation.decideBy].permittedHours ?? null,
    envelope_permitted_hours: outside?.envelope.permittedHours ?? null,
  };
}

export function roofOutcomeAt(roof: Roof, hasGaps: boolean): RoofOutcome {
  const basis = decidingBasis(roof);
  return {
    ...roofAreas(roof),
    publicStatus: publicStatusOf(roof),
    staffStatus: staffStatusOf(roof),
    publicAccess: publicAccessOf(roof, hasGaps),
    staffAccess: staffAccessOf(roof, hasGaps),
    hours: staffHours(roof),
    stayHours: stayHoursAt(roof),
    isOrderedByReadings: isOrderedByReadings(roof),
    doubtedLimit: doubtedLimit(roof),
    fence: roof.excess(basis) && fenceOn(roof, basis),
  };
}
