import { exemptionRule, otherwise } from '../exemptions.js';

/** A roof with no access is over the public limit. It must stay closed. */
export const closedRoof = exemptionRule(
  ({ kind, judgedFor }) => kind === 'roof' && judgedFor === 'nobody',
  otherwise('fix_staff_go', 'roof_access', 'restricted'),
);
