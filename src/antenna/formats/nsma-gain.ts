/** An NSMA file's gain across its band: LWGAIN at LOWFRQ, MDGAIN in the middle and HGGAIN at HGHFRQ. */

import { maxOf, minOf } from '../../base/numbers.js';
import { type Problem, warning } from '../../base/problem.js';
import { leadingNumber } from './raw.js';

export type GainPoint = [frequencyMhz: number, gainDbi: number];

/** Between two points the gain is not known, so the higher of them stands. */
export function gainAmongDbi(points: GainPoint[], frequencyMhz: number): number {
  const belowMhz = maxOf(points, ([mhz]) => (mhz <= frequencyMhz ? mhz : -Infinity));
  const aboveMhz = minOf(points, ([mhz]) => (mhz >= frequencyMhz ? mhz : Infinity));
  return maxOf(points, ([mhz, gainDbi]) => (mhz === belowMhz || mhz === aboveMhz ? gainDbi : -Infinity));
}

/** No antenna loses this much at the edge of its own band, or has this much gain: such a figure is a filler. */
const MOST_EDGE_DROP_DB = 6;
const MOST_GAIN_DB = 65;

export interface BandGain {
  /** In the header's unit; −∞ where it has no gain. */
  at(frequencyMhz: number | undefined): number;
  warnings: Problem[];
}

export function bandGainOf(
  header: Map<string, string>,
  middleDb: number | undefined,
  cutMhz: number | undefined,
  file: string,
): BandGain {
  const warnings: Problem[] = [];
  const [lowDb, highDb] = ['LWGAIN', 'HGGAIN'].map((tag) => {
    const text = header.get(tag);
    if (!text) return undefined;
    const gainDb = leadingNumber(text) ?? NaN;
    const isFiller = gainDb === 0 && middleDb !== 0;
    if (!isFiller && gainDb <= MOST_GAIN_DB && gainDb >= (middleDb ?? gainDb) - MOST_EDGE_DROP_DB) return gainDb;
    return void warnings.push(warning('pattern.nsma_edge_gain', { tag, text }, { file }));
  });
  const mostDb = maxOf([lowDb, middleDb, highDb], (gainDb) => gainDb ?? -Infinity);
  const [lowMhz, highMhz] = ['LOWFRQ', 'HGHFRQ'].map((tag) => leadingNumber(header.get(tag)) ?? NaN);
  // A band that does not hold the file's own cut is in another unit, or wrong.
  const holdsCut = cutMhz === undefined || (cutMhz >= 0.9 * lowMhz && cutMhz <= 1.1 * highMhz);
  if (!(lowMhz < highMhz) || !holdsCut) return { at: () => mostDb, warnings };
  const points: GainPoint[] = [
    [lowMhz, lowDb ?? middleDb ?? mostDb],
    [(lowMhz + highMhz) / 2, middleDb ?? mostDb],
    [highMhz, highDb ?? middleDb ?? mostDb],
  ];
  const at = (frequencyMhz: number | undefined): number => {
    if (frequencyMhz === undefined) return mostDb;
    const inBand = frequencyMhz >= lowMhz && frequencyMhz <= highMhz;
    return Math.max(gainAmongDbi(points, frequencyMhz), inBand ? -Infinity : points[1][1]);
  };
  return { at, warnings };
}
