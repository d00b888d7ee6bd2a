import { doubtedFigureRule } from '../doubted-figures.js';

/** Real antennas come within about this much of the gain that their size or beam allows. */
const USUAL_SHORTFALL_DB = 3;

/** The stated gain is under the pattern file's, or far under what the antenna's size or beam gives. */
export const doubtfulGain = doubtedFigureRule('gain', {
  'site.gain_differs': ({ found, stated }) => found - stated,
  'site.dish_gain_low': ({ ideal, gain }) => ideal - USUAL_SHORTFALL_DB - gain,
  'pattern.gain_low': ({ expected, gain }) => expected - USUAL_SHORTFALL_DB - gain,
});
