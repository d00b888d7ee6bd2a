/** The remedies that leave the antennas alone: a fence, or a locked roof with a time limit. */

import { roundUp } from '../base/numbers.js';
import type { Exposure } from '../exposure/exposure.js';
import { isAt, type Levels, type LevelsOf } from '../exposure/levels.js';
import type { Basis } from '../exposure/model.js';
import { isJudged } from '../exposure/places.js';
import { roofAreas } from '../exposure/roof-areas.js';
import { areaM2 } from '../geometry/regions.js';
import type { RemedyStep } from '../verdict/contract.js';
import { failingReadings, staffHours } from '../verdict/measured-place.js';
import { describeFence, fenceOn } from '../verdict/roof-access.js';
import { asOrdered } from '../verdict/stay.js';

export type RoofRemedy = 'fence' | 'access';

/** Over its limits by this value, or by a reading. */
export const isRoofOver = (levels: Levels, basis: Basis): levels is LevelsOf<'roof'> =>
  isAt(levels, 'roof') &&
  isJudged(levels.place) &&
  (failingReadings(levels).length > 0 || Boolean(levels.excess(basis)));

function fenceStep(roof: LevelsOf<'roof'>, basis: Basis): RemedyStep {
  const { building } = roof.place;
  return { kind: 'fence', building: building.id, ...describeFence(fenceOn(roof, basis), building, roof.model.site) };
}

/** Undefined if no stay is short enough. */
function accessStep(roof: LevelsOf<'roof'>, basis: Basis): RemedyStep | undefined {
  const hours = asOrdered(staffHours(roof)[basis]);
  if (hours === 0) return undefined;
  const fenceM2 = roundUp(areaM2(roofAreas(roof)[basis].abovePublic), 2);
  return { kind: 'access', building: roof.place.building.id, stay_hours: hours, fence_area_m2: fenceM2 };
}

/** A step for each of these roofs that is over its limits. Undefined if one of them has none. */
export function roofSteps(
  { places }: Exposure,
  kind: RoofRemedy,
  ids: string[],
  basis: Basis,
): RemedyStep[] | undefined {
  const steps = ids
    .flatMap((id) => places.filter(({ place }) => place.building?.id === id).filter((own) => isRoofOver(own, basis)))
    .map((roof) => (kind === 'fence' ? fenceStep(roof, basis) : accessStep(roof, basis)));
  return steps.every((step) => step !== undefined) ? steps : undefined;
}
