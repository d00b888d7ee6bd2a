import { roundDown } from '../../base/numbers.js';
import { safeHeightM } from '../../exposure/safe-height.js';
import { distanceToAntennasM } from '../../site/antennas.js';
import type { FieldRule } from '../rule.js';

/** A building's height is a guess, and at some height the building would reach into the zone. The nearest comes first. */
export const heightAssumed: FieldRule<{ height: number; safe_height_m: number }> = {
  kind: 'gap',
  *find({ site, model }) {
    const guessed = site.buildings.filter((building) => building.heightAssumed);
    for (const building of guessed.sort((a, b) => distanceToAntennasM(site, a) - distanceToAntennasM(site, b))) {
      const safeM = safeHeightM(model, building);
      if (safeM === undefined) continue;
      const path = ['buildings', site.buildings.indexOf(building)];
      yield {
        subject: { kind: 'building', id: building.id },
        values: { height: building.heightM, safe_height_m: roundDown(safeM, 1) },
        path,
        fixes: [
          {
            label: 'fix_height',
            path,
            key: 'height_m',
            also: ['height_assumed', 'height_from_antennas'].map((key) => ({ path, key, value: undefined })),
          },
        ],
      };
    }
  },
};
