import { exemptionRule } from '../exemptions.js';
import { stayFact } from '../facts.js';

/** A restricted roof is within the workers' limits, but over the public one. Only staff may go there. */
export const staffOnly = exemptionRule(
  ({ kind, judgedFor }) => kind === 'roof' && judgedFor === 'staff',
  (levels) => stayFact(levels).fixes,
);
