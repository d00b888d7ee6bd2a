import { round } from '../../base/numbers.js';
import { groundAt } from '../../geometry/terrain.js';
import { roofUnder } from '../../site/heights.js';
import type { FileRule } from '../rule.js';

const GROUNDS_AGREE_M = 1;

/** On a slope, a wall antenna's height may be meant from the pavement under it or from the building's own ground. */
export const groundAmbiguous: FileRule<{ ground: number; terrain: number }> = {
  kind: 'gap',
  *findInFile({ antennas, buildings, terrain }) {
    for (const [index, antenna] of antennas.entries()) {
      const { id, position, datum } = antenna;
      if (!terrain || !datum || datum.isNamed || roofUnder(antenna, buildings)) continue;
      const [groundM, pavementM] = [datum.building.groundM, groundAt(terrain, position)];
      if (Math.abs(groundM - pavementM) <= GROUNDS_AGREE_M) continue;
      const values = { ground: round(groundM, 1), terrain: round(pavementM, 1) };
      const [path, name] = [['antennas', index], datum.building.id];
      yield {
        subject: { kind: 'antenna', id },
        values,
        path: [...path, 'height_m'],
        fixes: [{ label: 'fix_from_building', name, edits: [{ path, key: 'roof', value: name }] }],
      };
    }
  },
};
