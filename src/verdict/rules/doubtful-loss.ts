import { doubtedFigureRule } from '../doubted-figures.js';

const USUAL_LOSS_DB = 3;

/** The feeder's loss is over 10 dB. */
export const doubtfulLoss = doubtedFigureRule('loss', { 'site.high_loss': ({ loss }) => loss - USUAL_LOSS_DB });
