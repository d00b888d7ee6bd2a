import { exemptionRule, otherwise } from '../exemptions.js';

/**
 * An attic or its gables are over the public limit. Nobody may live there. An attic that is `inhabited` is no place of its
 * own: it is judged with the rooms and the façades.
 */
export const attic = exemptionRule(({ kind }) => kind === 'attic', otherwise('fix_attic', 'attic', 'inhabited'));
