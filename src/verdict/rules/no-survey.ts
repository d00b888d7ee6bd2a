import { type FileRule, type NoValues, THE_SITE } from '../rule.js';
import { statesSurvey, SURVEY_FIXES } from '../survey.js';

/** Buildings are listed, but nothing says how far the list is complete. One that is left out may stand in the zone. */
export const noSurvey: FileRule<NoValues> = {
  kind: 'gap',
  *findInFile(site) {
    if (site.buildings.length > 0 && !statesSurvey(site))
      yield { subject: THE_SITE, values: {}, path: ['site'], fixes: SURVEY_FIXES };
  },
};
