import { type FileRule, type Rule, THE_SITE } from '../rule.js';

/** A neighbouring station's file leaves its antennas in doubt, by one of these rules. The largest doubt stands for them all. */
export const nearbyInDoubt = (rules: Rule[]): FileRule<{ station: string; file: string }> => ({
  kind: 'gap',
  *findInFile({ nearby }) {
    for (const { site, reference } of nearby) {
      const doubts = rules.flatMap((rule) => ('findInFile' in rule ? [...rule.findInFile(site)] : []));
      const mostDb = Math.max(...doubts.map(({ upToDb }) => upToDb ?? Infinity));
      const values = { station: site.id, file: reference };
      if (doubts.length > 0)
        yield { subject: THE_SITE, values, path: ['nearby'], upToDb: mostDb < Infinity ? mostDb : undefined };
    }
  },
});
