import { groupBy } from '../../base/lists.js';
import { impliedRoofM } from '../../site/heights.js';
import type { FileRule } from '../rule.js';

/**
 * A map gives a building one height, and the two heights of the antennas on it another. The map's is kept, since the
 * antennas may be on the wrong house. There is one gap for each such building.
 */
export const hostHeightDiffers: FileRule<{ height: number; implied: number; antennas: string }> = {
  kind: 'gap',
  *findInFile({ antennas, buildings, source }) {
    const disputed = antennas.filter(({ isHeightDisputed }) => isHeightDisputed);
    for (const [building, onIt] of groupBy(disputed, ({ datum }) => datum!.building)) {
      const implied = impliedRoofM(source.file.antennas[antennas.indexOf(onIt[0])])!;
      const path = ['buildings', buildings.indexOf(building)];
      const edits = [
        { path, key: 'height_m', value: implied },
        { path, key: 'height_from_antennas', value: true },
      ];
      yield {
        subject: { kind: 'building', id: building.id },
        values: { height: building.heightM, implied, antennas: onIt.map(({ id }) => id).join(', ') },
        path: [...path, 'height_m'],
        fixes: implied > 0 && building.ridgeZM === undefined ? [{ label: 'fix_host', edits }] : [],
      };
    }
  },
};
