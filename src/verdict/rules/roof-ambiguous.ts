import { possibleRoofs, topOf } from '../../site/heights.js';
import type { FileRule } from '../rule.js';

/** An antenna has only a height over an unnamed roof, and stands on the edge between two roofs of different heights. */
export const roofAmbiguous: FileRule<{ higher: string; lower: string }> = {
  kind: 'gap',
  *findInFile({ buildings, source }) {
    for (const [index, { id, position, height_m: heightM, roof }] of source.file.antennas.entries()) {
      if (heightM !== undefined || roof !== undefined) continue;
      const roofs = possibleRoofs(position, buildings);
      const [higher, lower] = [roofs[0], roofs[roofs.length - 1]];
      if (topOf(higher) === topOf(lower)) continue;
      const path = ['antennas', index];
      yield {
        subject: { kind: 'antenna', id },
        values: { higher: higher.id, lower: lower.id },
        path: [...path, 'height_above_roof_m'],
        fixes: [lower.id, higher.id].map((name) => ({
          label: 'fix_roof',
          name,
          edits: [{ path, key: 'roof', value: name }],
        })),
      };
    }
  },
};
