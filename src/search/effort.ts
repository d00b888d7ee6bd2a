/** When a cheap search is enough, and when a full one is needed. Figures are shares of a limit. */

import { PROMISING_SHARE } from './care.js';

/** The quick search starts from the same samples as the full one, and falls short of it by a few per cent at worst. */
export const FULL_SEARCH_FROM = 0.8;
/** If all samples are under this, no peak between them is over the limit. */
export const QUIET_UNDER = PROMISING_SHARE;
/** Under a tenth of the limit, a figure need be right only within 5 %. */
export const ROUGH_UNDER = 0.09;
/** A building is searched without the antennas that face away, while a bound on their direct rays is under one of these. */
export const LEFT_OUT = {
  /** A share of the field there. */
  ofField: 0.01,
  /** The same, where a figure need be right only within 5 %. */
  ofLowField: 0.1,
  /** To show that a place is under `FULL_SEARCH_FROM`. Reflections may make it four times as much, which still leaves room. */
  ofLimit: 0.03,
};
/** For the envelope at a far building, one antenna stands in for others whose fields have its shape. These are shares of the field there. */
export const SKETCH = {
  /** The most that each of those may be off by, in a quick search and in a full one. */
  quick: 0.01,
  full: 0.003,
  /** A sketch that is off by more at the maximum is dropped. */
  offBy: 0.02,
  /** The same, where a figure need be right only within 5 %. */
  offByIfLow: 0.05,
};
/** The kernel is within 0.5 % of the plain formula, unless a point lies on the very edge of a reflection or a shadow. */
export const AGREES_FROM = 0.995;
/** Beams that cross inside a building add up. That cannot matter if none has a fifth of the limit on its way in. */
export const CROSSING_MATTERS_FROM = 0.2;
/** A search that asks only "over the limit or not?" saves work outside this range. Inside it, it is a full search. */
export const [SURELY_UNDER, SURELY_OVER] = [0.85, 1.05];
