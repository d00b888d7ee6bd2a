import { isOverOrOnWall } from '../../geometry/footprint.js';
import { impliedRoofM, isWithin, LONGEST_BRACKET_M } from '../../site/heights.js';
import type { AntennaEntry } from '../../site/schema.js';
import type { Building } from '../../site/site.js';
import type { FileRule } from '../rule.js';

const ON_A_BUILDING = /кровл|крыш|парапет|фасад|(^|\s)стен|надстройк|roof|parapet|fa[cç]ade|\bwall/i;

function lacksItsBuilding(entry: AntennaEntry, buildings: Building[]): boolean {
  const { position, roof, support, mounting = '' } = entry;
  if (roof !== undefined) return false;
  if (entry.height_above_roof_m !== undefined) return !buildings.some((own) => isOverOrOnWall(own, position));
  const isOnBuilding = support ? support === 'roof' || support === 'wall' : ON_A_BUILDING.test(mounting);
  return isOnBuilding && !buildings.some((own) => isWithin(own, position, LONGEST_BRACKET_M));
}

/** An antenna's two heights, its `support` or its `mounting` tell of a building under it, and none is listed there. */
export const roofNotDescribed: FileRule<{ height?: number }> = {
  kind: 'gap',
  *findInFile({ buildings, source }) {
    for (const [index, entry] of source.file.antennas.entries()) {
      if (!lacksItsBuilding(entry, buildings)) continue;
      yield {
        subject: { kind: 'antenna', id: entry.id },
        values: { height: impliedRoofM(entry) },
        path: ['antennas', index, 'height_above_roof_m'],
        fixes: [{ label: 'fix_draw' }],
      };
    }
  },
};
