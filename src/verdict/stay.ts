/** How long staff stay at a place in a shift: as the site file states, or else as the verdict orders. */

import { cached } from '../base/cached.js';
import { roundDown } from '../base/numbers.js';
import type { Levels } from '../exposure/levels.js';
import { SHIFT_HOURS } from '../exposure/model.js';
import { decidingBasis } from './forecast.js';
import { envelopeAwaitsMeasurement, hoursByReadings, staffHours } from './measured-place.js';

/** A time that can be put in an order: at most a shift, in tenths of an hour, or in whole minutes under an hour. */
export function asOrdered(hours: number): number {
  return hours >= 1 ? roundDown(Math.min(SHIFT_HOURS, hours), 1) : roundDown(hours * 60, 0) / 60;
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

/** Whether it is the readings that cut an ordered time short. */
export const isOrderedByReadings = (levels: Levels): boolean =>
  !isStayStated(levels) &&
  hoursByReadings(levels) < SHIFT_HOURS &&
  stayHoursAt(levels) === asOrdered(hoursByReadings(levels));

export type Stay = {
  stay?: number;
  /** No stay is stated. The time is then the envelope's or the readings', if it is shorter than the method's. */
  ordered?: true;
  stayByEnvelope?: true;
  stayByReadings?: true;
  /** The envelope is over the ceiling, so the time holds only once the place is measured. */
  stayAwaitsReadings?: true;
};

/** For the message of a finding. It is empty at a place that is not for staff. */
export function stayValues(levels: Levels): Stay {
  if (levels.place.judgedFor !== 'staff') return { stay: undefined };
  const [stay, { method, envelope }] = [stayHoursAt(levels), levels];
  const stayAwaitsReadings = (envelope.permittedHours === 0 && envelopeAwaitsMeasurement(levels)) || undefined;
  if (isStayStated(levels)) return { stay, stayAwaitsReadings };
  const stayByReadings = isOrderedByReadings(levels) || undefined;
  const isEnvelopes = stay === asOrdered(envelope.permittedHours) && stay < asOrdered(method.permittedHours);
  return {
    stay,
    ordered: true,
    stayByEnvelope: (isEnvelopes && !stayByReadings) || undefined,
    stayByReadings,
    stayAwaitsReadings,
  };
}
