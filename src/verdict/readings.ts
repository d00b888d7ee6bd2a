/** What one reading shows: a limit exceeded, a limit not proved, or a point cleared. */

import { fromDb, maxOf, sumOf } from '../base/numbers.js';
import type { Levels } from '../exposure/levels.js';
import type { Basis, Model, Weights } from '../exposure/model.js';
import { sumAt } from '../exposure/place-search.js';
import { criteriaOf, isJudged, type Place } from '../exposure/places.js';
import { isNear, loadOf, type Measured, quantitiesOf, type Quantity, weightsFor } from '../exposure/readings.js';
import type { Point3 } from '../geometry/polygon.js';
import { UNSTATED_UNCERTAINTY_DB } from '../site/measurements.js';
import type { Measurement } from '../site/site.js';
import type { ResultReading } from './contract.js';

export const isOutOfCalibration = ({ date, calibratedUntil }: Measurement): boolean =>
  date !== undefined && calibratedUntil !== undefined && date > calibratedUntil;

/** The keys that a protocol must have before it can show that a place is safe, and lacks. */
export const missingKeys = ({ date, calibratedUntil, powerShare }: Measurement): string[] =>
  Object.entries({
    'protocol.date': date,
    'protocol.calibrated_until': calibratedUntil,
    power_share: powerShare,
  }).flatMap(([key, value]) => (value === undefined ? key : []));

/** Complete, calibrated, and taken with known antennas, if not with today's. */
export const isReliable = (protocol: Measurement): boolean =>
  protocol.antennas !== 'unknown' && !isOutOfCalibration(protocol) && missingKeys(protocol).length === 0;

/** The antennas have changed since it was taken. */
export const hasLapsed = ({ protocol }: Measured): boolean => protocol.antennas === 'changed';

/** Whether its level is one of today's antennas: as read, or scaled to their powers. Only then can it fail a place. */
export const givesPresentLevel = (measured: Measured): boolean => !hasLapsed(measured) || measured.isRescaled;

export const protocolsInForce = (readings: Measured[]): Measurement[] => [
  ...new Set(readings.filter(givesPresentLevel).map(({ protocol }) => protocol)),
];

/** The model has missed something there. */
export const isAboveEnvelope = ({ reading, level, envelope }: Measured): boolean =>
  !reading.belowSensitivity && level.pfdUwCm2 > envelope.pfdUwCm2;

export const asPublic = (place: Place): Place => ({ ...place, judgedFor: 'public' });

/** A meter reads what the walls let through, so a control point's attenuation is not applied to it again. */
const limitsAt = (model: Model, place: Place): Weights[] => criteriaOf(model, { ...place, transmission: 1 });

/** A reading's share of the limits that decide at a place. */
export const loadAt = (model: Model, { values }: Measured, place: Place): number =>
  maxOf(limitsAt(model, place), (weights) => loadOf(model, values, weights));

const uncertaintyOf = ({ protocol }: Measured): number => fromDb(protocol.uncertaintyDb ?? UNSTATED_UNCERTAINTY_DB);

/** The most that a reading leaves possible. On a site with both quantities, the envelope stands for one that was not read. */
export function withUncertainty(model: Model, measured: Measured, place: Place, weights: Weights): number {
  const quantities = quantitiesOf(model);
  const unread = quantities.length > 1 ? quantities.filter((quantity) => !measured.values[quantity]) : [];
  const envelopeOf = (quantity: Quantity): number =>
    sumAt(model, place, weightsFor(model, quantity, weights), 'envelope', measured.level.at);
  return uncertaintyOf(measured) * loadOf(model, measured.values, weights) + sumOf(unread, envelopeOf);
}

export const mayExceed = (model: Model, measured: Measured, place: Place): boolean =>
  limitsAt(model, place).some((weights) => withUncertainty(model, measured, place, weights) > 1);

/** The quantities that were read and that some band is limited in. A probe for the other quantity may not see the band. */
export const ownQuantities = (model: Model, { values }: Measured): Quantity[] =>
  quantitiesOf(model).filter((quantity) => values[quantity]);

/**
 * The most that readings near a point leave possible at the point itself. Each is raised by its uncertainty, and by the
 * forecast at the point over the forecast where it was read. The envelope stands for a quantity that none has.
 */
function loadAtPoint(model: Model, place: Place, point: Point3, near: Measured[], limit: Weights): number {
  // Close to an antenna the method has nulls that do not exist, so it counts only where it is over the limit itself.
  const bases: Basis[] = sumAt(model, place, limit, 'method', point) > 1 ? ['method', 'envelope'] : ['envelope'];
  return sumOf(quantitiesOf(model), (quantity) => {
    const weights = weightsFor(model, quantity, limit);
    const forecast = (basis: Basis, at: Point3): number => sumAt(model, place, weights, basis, at);
    const rise = (from: Point3): number => maxOf(bases, (basis) => forecast(basis, point) / forecast(basis, from) || 1);
    const read = near.filter(({ values }) => values[quantity]);
    if (read.length === 0) return forecast('envelope', point);
    const raised = (own: Measured): number =>
      own.values[quantity]! * uncertaintyOf(own) * Math.max(1, rise(own.level.at));
    return maxOf(read, raised) * Math.max(...weights);
  });
}

/** Of the readings that are near a point, those of the latest reliable protocol. */
function latestNear(model: Model, readings: Measured[], point: Point3): Measured[] {
  const near = readings.filter(
    (own) => isReliable(own.protocol) && isNear(own.level.at, point) && ownQuantities(model, own).length > 0,
  );
  return near.filter(({ protocol }) => near.every((other) => other.protocol.date! <= protocol.date!));
}

const provesLimit = (model: Model, place: Place, point: Point3, near: Measured[]): boolean =>
  near.length > 0 && limitsAt(model, place).every((limit) => loadAtPoint(model, place, point, near, limit) <= 1);

const currentOf = (readings: Measured[]): Measured[] => readings.filter((own) => !hasLapsed(own));

/** Whether readings of today's antennas, taken at this same place, show that `place`'s limits hold at a point. */
export function isCleared({ model, readings }: Levels, point: Point3, place: Place): boolean {
  return provesLimit(model, place, point, latestNear(model, currentOf(readings()), point));
}

/** The most that such readings leave possible at a point, as a share of one limit. 0 if there are none. */
export function readLoadAt({ model, place, readings }: Levels, point: Point3, limit: Weights): number {
  const near = latestNear(model, currentOf(readings()), point);
  return near.length > 0 ? loadAtPoint(model, place, point, near, limit) : 0;
}

/** Whether a reading takes the place of an earlier one. An excess is never replaced unless the antennas have changed. */
function supersedes(later: Measured, earlier: Measured, isExcess: boolean): boolean {
  if (hasLapsed(later) !== hasLapsed(earlier)) return hasLapsed(earlier);
  const haveChanged = hasLapsed(earlier) && later.protocol.configuration !== earlier.protocol.configuration;
  return (later.protocol.date ?? '') > (earlier.protocol.date ?? '') && (haveChanged || !isExcess);
}

/** Whether a reading's spot has been measured again in the same quantities, and found within `place`'s limits if it has any. */
export function isAnswered({ model, readings }: Levels, earlier: Measured, place: Place): boolean {
  const { at } = earlier.level;
  const isExcess = loadAt(model, earlier, place) > 1;
  const later = readings().filter((own) => supersedes(own, earlier, isExcess));
  const near = latestNear(model, later, at);
  const isReadAgain = ownQuantities(model, earlier).every((quantity) => near.some(({ values }) => values[quantity]));
  return isReadAgain && (isJudged(place) ? provesLimit(model, place, at, near) : near.length > 0);
}

/** A reading's own line in the report. */
export function resultOfReading(model: Model, measured: Measured): ResultReading['result'] {
  const { places, level, protocol } = measured;
  const judged = places.filter(isJudged);
  if (hasLapsed(measured)) return 'lapsed';
  if (places.length > 0 && judged.length === 0) return 'not_judged';
  // In the air, the public limit is taken.
  const isInAir = places.length === 0;
  if (isInAir ? level.ratio > 1 : judged.some((place) => loadAt(model, measured, place) > 1)) return 'over';
  if (isInAir ? level.ratio * uncertaintyOf(measured) > 1 : judged.some((place) => mayExceed(model, measured, place)))
    return 'unsure';
  return isReliable(protocol) && ownQuantities(model, measured).length > 0 ? 'within' : 'unproven';
}
