import { minOf } from '../../base/numbers.js';
import { type FileRule, type NoValues, THE_SITE } from '../rule.js';
import { MOST_FILL_M } from './ground-differs.js';

/** With no terrain the open ground is judged at 0. That is too low if antennas stand on a rise, or a plot is above them. */
export const noTerrain: FileRule<NoValues> = {
  kind: 'gap',
  *findInFile({ terrain, antennas, buildings }) {
    const lowestM = minOf(antennas, ({ zM }) => zM);
    const standOnRise = antennas.some(({ zM, heightM }) => zM - heightM > MOST_FILL_M);
    if (!terrain && (standOnRise || buildings.some(({ groundM }) => groundM > 0 && groundM > lowestM)))
      yield { subject: THE_SITE, values: {}, path: ['buildings'] };
  },
};
