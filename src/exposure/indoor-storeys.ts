/** The parts of a building with antennas inside that people can be in. Nobody is between head height and the next floor. */

import { groupBy } from '../base/lists.js';
import { minOf } from '../base/numbers.js';
import type { Antenna } from '../site/site.js';
import { HEAD_HEIGHT_M, KNEE_HEIGHT_M } from './model.js';

export interface IndoorStorey {
  /** `own` has antennas. The others are all the storeys under or over such a one, whose floors are not known. */
  kind: 'below' | 'own' | 'above';
  /** Of the storey with the antennas. */
  floorZM: number;
  heightsM: [number, number];
}

/** A floor with what hangs under it is no thinner. */
const SLAB_M = 0.2;

/** From the bottom up, between the building's lowest floor and the top of its rooms. */
export function storeysAround(antennas: Antenna[], [baseZM, topZM]: [number, number]): IndoorStorey[] {
  const floors = [...groupBy(antennas, ({ floorsZM }) => floorsZM![0])].sort(([a], [b]) => a - b);
  const storeys = floors.flatMap(([floorZM, own], i): IndoorStorey[] => {
    const nextZM = minOf(own, ({ floorsZM }) => floorsZM![1]);
    const untilZM = floors[i + 1] ? floors[i + 1][0] - SLAB_M : topZM;
    return [
      { kind: 'own', floorZM, heightsM: [floorZM + KNEE_HEIGHT_M, floorZM + HEAD_HEIGHT_M] },
      ...(untilZM - nextZM >= HEAD_HEIGHT_M - KNEE_HEIGHT_M
        ? [{ kind: 'above', floorZM, heightsM: [nextZM + KNEE_HEIGHT_M, untilZM] } satisfies IndoorStorey]
        : []),
    ];
  });
  const [[lowestZM]] = floors;
  const below: IndoorStorey = { kind: 'below', floorZM: lowestZM, heightsM: [baseZM, lowestZM - SLAB_M] };
  return lowestZM - baseZM > HEAD_HEIGHT_M ? [below, ...storeys] : storeys;
}
