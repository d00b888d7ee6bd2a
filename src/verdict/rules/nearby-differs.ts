import { round } from '../../base/numbers.js';
import type { FileRule } from '../rule.js';

/** A neighbouring station's file and this one give one roof different heights or places, so its antennas may not be where they are taken to be. */
export const nearbyDiffers: FileRule<{ station: string; height: number; theirs: number; apart: number }> = {
  kind: 'gap',
  *findInFile({ mismatches, buildings }) {
    for (const { station, building, theirHeightM, apartM } of mismatches) {
      const index = buildings.findIndex(({ id }) => id === building.id);
      yield {
        subject: { kind: 'building', id: building.id },
        values: { station: station.site.id, height: building.heightM, theirs: theirHeightM, apart: round(apartM, 1) },
        path: index < 0 ? ['nearby'] : ['buildings', index],
      };
    }
  },
};
