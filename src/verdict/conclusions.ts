/** The site's conclusions beside its status: on the protection zone, the existing buildings and the control points. */

import { isJudged } from '../exposure/places.js';
import type { Zones } from '../exposure/zones.js';
import type { Building } from '../site/site.js';
import type { Finding } from './findings.js';
import type { Outcome } from './outcome.js';

/** `overByReading` and `unproven`: the forecast needs no zone, but a reading on the ground leaves the question open. */
export const PROTECTION_ZONE = ['required', 'overByReading', 'unproven', 'notRequired'] as const;
/** `none`: no façade is judged. */
export const EXISTING_BUILDINGS = ['inZone', 'overByReading', 'clear', 'none'] as const;
export const CONTROL_POINTS = ['over', 'staffOnly', 'afterMeasurement', 'within'] as const;

export interface Conclusions {
  protectionZone: (typeof PROTECTION_ZONE)[number];
  existingBuildings: (typeof EXISTING_BUILDINGS)[number];
  controlPoints: (typeof CONTROL_POINTS)[number];
  /** The places at which a building stands in the restriction zone. */
  inZone: Outcome[];
  /** Other buildings that are over the public limit by the method, but only where the public may not be. */
  exempt: Building[];
  /** The façades and rooms that a reading fails. */
  overByReading: Outcome[];
  /** Rooms that are within the limit only if a roof or blind wall loses enough, by either value. */
  shielded: Outcome[];
}

/** The first answer that applies. */
const firstOf = <Answer extends string>(answers: readonly Answer[], applies: Record<Answer, unknown>): Answer =>
  answers.find((answer) => applies[answer])!;

export function conclusionsOf(outcomes: Outcome[], findings: Finding[], zones: Zones): Conclusions {
  const ground = outcomes.find(({ place }) => place.kind === 'ground')!;
  const points = outcomes.filter(({ place }) => place.kind === 'point');
  const onBuildings = outcomes.filter(({ place, repeatsFacade }) => place.building && !place.point && !repeatsFacade);
  const lived = onBuildings.filter(
    ({ place }) => isJudged(place) && (place.kind === 'facade' || place.kind === 'indoors'),
  );
  // A roof that carries antennas has a conclusion of its own.
  const inZone = onBuildings.filter(
    ({ place, failsByMethod }) => failsByMethod && !(place.kind === 'roof' && place.host && place.carries),
  );
  const overByReading = lived.filter(({ measured }) => measured?.fails);
  const exempt = onBuildings
    .filter(({ place, method }) => place.kind !== 'indoors' && place.judgedFor !== 'public' && method.worst.ratio > 1)
    .map(({ place }) => place.building!)
    .filter((building) => !inZone.some(({ place }) => place.building === building));
  return {
    protectionZone: firstOf(PROTECTION_ZONE, {
      required: zones.protectionRequired,
      overByReading: ground.measured?.fails,
      unproven: ground.unsure,
      notRequired: true,
    }),
    existingBuildings: firstOf(EXISTING_BUILDINGS, {
      inZone: inZone.length > 0,
      overByReading: overByReading.length > 0,
      clear: lived.some(({ place }) => place.kind === 'facade'),
      none: true,
    }),
    controlPoints: firstOf(CONTROL_POINTS, {
      over: points.some(({ status }) => status === 'fail'),
      staffOnly: findings.some(({ code }) => code === 'staff_point'),
      afterMeasurement: points.some(({ status }) => status === 'measure'),
      within: true,
    }),
    inZone,
    exempt: [...new Set(exempt)],
    overByReading,
    shielded: lived.filter(
      ({ place, shielding, status, needsMeasurement }) =>
        shielding || (place.kind === 'indoors' && status === 'measure' && needsMeasurement),
    ),
  };
}
