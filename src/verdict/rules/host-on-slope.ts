import { round } from '../../base/numbers.js';
import type { FileRule } from '../rule.js';

const LEVEL_WITHIN_M = 2;

/**
 * An antenna's height counts from a building on a slope, whose ground level is not stated. Its highest corner is then
 * taken, which may lift the antenna over its neighbours. There is one gap for each such building.
 */
export const hostOnSlope: FileRule<{ lowest: number; highest: number }> = {
  kind: 'gap',
  *findInFile({ antennas, buildings, source }) {
    const hosts = new Set(antennas.map(({ datum }) => datum?.building.carrierId ?? datum?.building.id));
    for (const [index, { id, groundM, baseM }] of buildings.entries()) {
      const isStated = source.file.buildings![index].ground_m !== undefined;
      if (!hosts.has(id) || isStated || groundM - baseM <= LEVEL_WITHIN_M) continue;
      const path = ['buildings', index];
      yield {
        subject: { kind: 'building', id },
        values: { lowest: round(baseM, 1), highest: round(groundM, 1) },
        path,
        fixes: [{ label: 'fix_ground', path, key: 'ground_m', also: [] }],
      };
    }
  },
};
