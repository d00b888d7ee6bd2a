import { round } from '../../base/numbers.js';
import { roofCarrying, topOf } from '../../site/heights.js';
import type { FileRule } from '../rule.js';

/** No roof carries a higher mast. A height that is typed ten times too great gives more. */
const HIGHEST_MAST_M = 75;

/** An antenna stands far higher over its roof than a mast can, which would hide its field. */
export const mastTooHigh: FileRule<{ height: number }> = {
  kind: 'gap',
  *findInFile({ antennas, buildings }) {
    for (const [index, antenna] of antennas.entries()) {
      const roof = roofCarrying(antenna, buildings);
      if (!roof || antenna.zM - topOf(roof) <= HIGHEST_MAST_M) continue;
      const path = ['antennas', index];
      yield {
        subject: { kind: 'antenna', id: antenna.id },
        values: { height: round(antenna.zM - topOf(roof), 1) },
        path: [...path, 'height_m'],
        fixes: [{ label: 'fix_text' }, { label: 'fix_tower', edits: [{ path, key: 'support', value: 'tower' }] }],
      };
    }
  },
};
