/** The variables of a place or a roof that only users' copies of earlier templates use. Each is computed on demand. */

import type { Model } from '../../../exposure/model.js';
import type { Outcome } from '../../../verdict/outcome.js';
import { outerEnclosure, type SafetyPlan } from '../../../verdict/safety-plan.js';
import type { View } from '../context.js';

export const legacyOfPlace = ({ status, needsMeasurement }: Outcome): View => ({
  failsByEnvelopeOnly: () => status === 'fail' && needsMeasurement,
});

export function legacyOfRoof(outcome: Outcome, plan: SafetyPlan | undefined, { site }: Model): View {
  const [{ place, confirmedFor }, { decideBy }] = [outcome, site.calculation];
  const { hours, staffAccess, stayHours } = outcome.roof!;
  const overByForecast = (): boolean => outcome[decideBy].worst.ratio > 1;
  return {
    host: () => place.host,
    overByForecast,
    wholeClosed: () => overByForecast() && plan && outerEnclosure(plan)?.sides.length === 0,
    aboveCeiling: () => staffAccess === 'forbidden',
    envelopeLimitsStaff: () => staffAccess === 'envelopeTime',
    stayConfirmed: () => confirmedFor !== undefined && hours.envelope < stayHours,
    anyTime: () => hours.envelope > 24,
  };
}
