import type { FileRule } from '../rule.js';

/** No storey is lower, from floor to floor. */
const LEAST_STOREY_M = 2.2;

/** A building is too low to hold its storeys, so it may really reach into a beam. A guessed height has a rule of its own. */
export const tooLowForStoreys: FileRule<{ height: number; storeys: number }> = {
  kind: 'gap',
  *findInFile({ buildings }) {
    for (const [index, { id, heightM, heightAssumed, storeys = 0 }] of buildings.entries()) {
      if (heightAssumed || storeys < 2 || heightM >= LEAST_STOREY_M * storeys) continue;
      const path = ['buildings', index];
      yield {
        subject: { kind: 'building', id },
        values: { height: heightM, storeys },
        path: [...path, 'height_m'],
        fixes: [
          { label: 'fix_height', path, key: 'height_m', also: [] },
          { label: 'fix_storeys', path, key: 'storeys', also: [] },
        ],
      };
    }
  },
};
