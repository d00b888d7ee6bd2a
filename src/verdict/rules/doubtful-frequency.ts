import { doubtedFigureRule, UNBOUNDED } from '../doubted-figures.js';

/** The frequency looks like GHz typed as MHz: no antenna for metre waves has such a gain. */
export const doubtfulFrequency = doubtedFigureRule('frequency', { 'site.maybe_ghz': UNBOUNDED });
