/** The verdict at one place, gathered for result.json and the report. */

import { isAt, type Levels } from '../exposure/levels.js';
import type { Basis } from '../exposure/model.js';
import { nearbyShareAt } from '../exposure/nearby-share.js';
import type { Maxima } from '../exposure/place-search.js';
import { isJudged, type Place } from '../exposure/places.js';
import { roomsAt, type Shielding } from '../exposure/rooms.js';
import type { Point3 } from '../geometry/polygon.js';
import { envelopeLossDb } from './barrier-losses.js';
import type { Status } from './contract.js';
import { decidingBasis, failingLoad, repeatsFacade } from './forecast.js';
import { confirmedFor, envelopeAwaitsMeasurement, failingReadings, fails, highestOf } from './measured-place.js';
import { lossAwaitsProof, type NamedLevel, openPoints, presentReadings } from './measured-place.js';
import { unsureForPublic, unsureReadings } from './measured-place.js';
import { type RoofOutcome, roofOutcomeAt } from './roof-access.js';

export interface Outcome extends Record<Basis, Maxima> {
  place: Place;
  /** Always `pass` at a place that is not judged, and in rooms that only rely on `shielding`. */
  status: Status;
  /** The method alone fails it. */
  failsByMethod: boolean;
  /** The method passes by the limits that decide here, the envelope does not, and readings have not settled that. */
  needsMeasurement: boolean;
  /** Of the ratio at the worst point, for a site with neighbouring stations. */
  nearbyShare?: number;
  /** For a roof that is judged. */
  roof?: RoofOutcome;
  /** For rooms that are over the limit unless a roof or a blind wall loses enough. */
  shielding?: Shielding & { envelopeDb?: number };
  /** For rooms that only share their façade's finding, and have none of their own. */
  repeatsFacade: boolean;
  /** The points that are still to be measured. */
  measureAt: Point3[];
  /** Readings have cleared all its points, by these people's limits. */
  confirmedFor?: 'public' | 'staff';
  /** The highest reading here, at full power. */
  measured?: NamedLevel & { fails: boolean };
  /** A reading that leaves an excess over the place's limits possible, and that no later one has answered. */
  unsure?: NamedLevel;
  /** The same by the public limit, whoever may in fact go there. */
  unsureForPublic?: NamedLevel;
}

function statusAt(levels: Levels): Status {
  if (fails(levels)) return 'fail';
  if (lossAwaitsProof(levels)) return 'pass';
  return envelopeAwaitsMeasurement(levels) || unsureReadings(levels).length > 0 ? 'measure' : 'pass';
}

export function outcomeAt(levels: Levels, hasGaps: boolean): Outcome {
  const { place, method, envelope } = levels;
  const [reading, failsByReading] = [highestOf(presentReadings(levels)), failingReadings(levels).length > 0];
  const reliesOnLoss = isAt(levels, 'indoors') && lossAwaitsProof(levels);
  return {
    place,
    method,
    envelope,
    status: statusAt(levels),
    failsByMethod: failingLoad(levels, 'method') !== undefined,
    needsMeasurement: envelopeAwaitsMeasurement(levels),
    nearbyShare: levels.model.site.nearby.length > 0 ? nearbyShareAt(levels, method.worst.at, 'method') : undefined,
    roof: isAt(levels, 'roof') && isJudged(place) ? roofOutcomeAt(levels, hasGaps) : undefined,
    shielding: reliesOnLoss
      ? { ...roomsAt(levels, decidingBasis(levels)).shielding(), envelopeDb: envelopeLossDb(levels) }
      : undefined,
    repeatsFacade: repeatsFacade(levels) && !failsByReading,
    measureAt: openPoints(levels),
    confirmedFor: confirmedFor(levels),
    measured: reading && { ...reading, fails: failsByReading },
    unsure: highestOf(unsureReadings(levels)),
    unsureForPublic: highestOf(unsureForPublic(levels)),
  };
}
