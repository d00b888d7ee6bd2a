/** How long staff stay at a place in a shift: as the site file states, or else as the verdict orders. */

import { cached } from '../base/cached.js';
import { maxOf, roundDown } from '../base/numbers.js';
import type { Levels } from '../exposure/levels.js';
import { SHIFT_HOURS } from '../exposure/model.js';
import { decidingBasis } from './forecast.js';
import { presentReadings, staffHours, unsureReadings } from './measured-place.js';
import { pointsToMeasure } from './points.js';
import { readLoadAt, withUncertainty } from './readings.js';

/** A time that can be put in an order: at most a shift, in tenths of an hour, or in whole minutes under an hour. */
export function asOrdered(hours: number): number {
  return hours >= 1 ? roundDown(Math.min(SHIFT_HOURS, hours), 1) : roundDown(hours * 60, 0) / 60;
}

/** Each reading counts with its uncertainty, and as raised to the point to measure that it stands for. */
function hoursByReadings(levels: Levels): number {
  const { model, place } = levels;
  const perHour = model.weights.exposurePerHour;
  const readings = [...presentReadings(levels), ...unsureReadings(levels)];
  if (readings.length === 0) return Infinity;
  const asRead = maxOf(readings, (own) => withUncertainty(model, own, place, perHour));
  const atPoints = maxOf(pointsToMeasure(levels), (at) => readLoadAt(levels, at, perHour));
  return 1 / Math.max(asRead, atPoints);
}

/**
 * The envelope's time. Where the envelope is over the ceiling it has none: the method's is then ordered, and the place
 * must be measured. A control point on a roof has no more time than the roof.
 */
const orderedHours = cached((levels: Levels): number => {
  if (staffHours(levels)[decidingBasis(levels)] === 0) return 0;
  const forecast = levels.envelope.permittedHours || levels.method.permittedHours;
  const ofRoof = levels.roof && !levels.roof.isEmpty ? orderedHours(levels.roof) : 0;
  return asOrdered(Math.min(forecast, hoursByReadings(levels), ofRoof || Infinity));
});

export const isStayStated = ({ place }: Levels): boolean => place.building?.stayHours !== undefined;

export const stayHoursAt = (levels: Levels): number => levels.place.building?.stayHours ?? orderedHours(levels);

export type Stay = { stay?: number; ordered?: true; stayByEnvelope?: true };

/** For the message of a finding. It is empty at a place that is not for staff. */
export function stayValues(levels: Levels): Stay {
  if (levels.place.judgedFor !== 'staff') return { stay: undefined };
  const stay = stayHoursAt(levels);
  if (isStayStated(levels)) return { stay };
  const isEnvelopes =
    stay === asOrdered(levels.envelope.permittedHours) && stay < asOrdered(levels.method.permittedHours);
  return { stay, ordered: true, stayByEnvelope: isEnvelopes || undefined };
}
