import { type FileRule, type NoValues, THE_SITE } from '../rule.js';
import { statesSurvey, SURVEY_FIXES } from '../survey.js';

/** No building is listed, and no survey says that there are none. */
export const noBuildings: FileRule<NoValues> = {
  kind: 'gap',
  *findInFile(site) {
    if (site.buildings.length === 0 && !statesSurvey(site))
      yield { subject: THE_SITE, values: {}, path: ['site'], fixes: SURVEY_FIXES };
  },
};
