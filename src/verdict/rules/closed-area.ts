import { exemptionRule, otherwise } from '../exemptions.js';

/** The fenced part of a roof is over the public limit. Nobody may enter it. */
export const closedArea = exemptionRule(
  ({ kind }) => kind === 'closed',
  otherwise('fix_no_fence', 'closed_areas', undefined),
);
