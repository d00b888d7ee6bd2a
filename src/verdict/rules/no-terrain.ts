import { maxOf, minOf } from '../../base/numbers.js';
import { HEAD_HEIGHT_M } from '../../exposure/model.js';
import { type FieldRule, type NoValues, THE_SITE } from '../rule.js';
import { MOST_FILL_M } from './ground-differs.js';

/**
 * With no terrain the open ground is judged at level 0. It may be too high for that: where antennas stand on a rise, or
 * where a plot stands so high that a person on the way up to it could be in the zone.
 */
export const noTerrain: FieldRule<NoValues> = {
  kind: 'gap',
  *find({ site: { terrain, antennas, buildings }, zones }) {
    if (terrain) return;
    const standOnRise = antennas.some(({ zM, heightM }) => zM - heightM > MOST_FILL_M);
    const highestPlotM = maxOf(buildings, ({ groundM }) => groundM);
    const zoneFromM = (): number => zones().overall?.lowestM ?? minOf(antennas, ({ zM }) => zM);
    if (standOnRise || (highestPlotM > 0 && highestPlotM + HEAD_HEIGHT_M >= zoneFromM()))
      yield { subject: THE_SITE, values: {}, path: ['buildings'] };
  },
};
