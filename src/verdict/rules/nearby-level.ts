import { type FileRule, THE_SITE } from '../rule.js';

/** The terrain does not reach a neighbouring station, so nothing says how high its antennas are over this site's ground. */
export const nearbyLevel: FileRule<{ station: string }> = {
  kind: 'gap',
  *findInFile({ nearby }) {
    for (const { site, isLevelUnknown } of nearby)
      if (isLevelUnknown) yield { subject: THE_SITE, values: { station: site.id }, path: ['terrain'] };
  },
};
