import type { FileRule } from '../rule.js';

/**
 * An antenna has only a height over a pitched roof whose slopes are not known. It is counted from the ridge, and is lower
 * than that if it stands on a slope.
 */
export const heightOnPitchedRoof: FileRule<{ building: string; ridge: number }> = {
  kind: 'gap',
  *findInFile({ antennas, source }) {
    for (const [index, { id, datum }] of antennas.entries()) {
      const roof = datum?.building;
      if (source.file.antennas[index].height_m !== undefined || roof?.ridgeZM === undefined || roof.ridge) continue;
      const path = ['antennas', index];
      yield {
        subject: { kind: 'antenna', id },
        values: { building: roof.id, ridge: roof.heightM },
        path: [...path, 'height_above_roof_m'],
        fixes: [{ label: 'fix_antenna_height', path, key: 'height_m', also: [] }],
      };
    }
  },
};
