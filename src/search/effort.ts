/** When a cheap search is enough, and when a full one is needed. Figures are shares of a limit. */

import { PROMISING_SHARE } from './care.js';

/** The quick search starts from the same samples as the full one, and falls short of it by a few per cent at worst. */
export const FULL_SEARCH_FROM = 0.8;
/** If all samples are under this, no peak between them is over the limit. */
export const QUIET_UNDER = PROMISING_SHARE;
/** Under a tenth of the limit, a figure need be right only within 5 %. */
export const ROUGH_UNDER = 0.09;
/** Antennas that face away may be left out of a search while they give less than this share of what it finds. */
export const LEFT_OUT_SHARE = 0.15;
/** Beams that cross inside a building add up. That cannot matter if none has a fifth of the limit on its way in. */
export const CROSSING_MATTERS_FROM = 0.2;
/** A search that asks only "over the limit or not?" is trusted outside this range. Inside it, the full search decides. */
export const [SURELY_UNDER, SURELY_OVER] = [0.85, 1.05];
