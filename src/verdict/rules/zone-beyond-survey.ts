import { roundUp } from '../../base/numbers.js';
import { extentOf } from '../../exposure/zones.js';
import { type FieldRule, THE_SITE } from '../rule.js';
import { SURVEY_FIXES } from '../survey.js';

/** The restriction zone leaves the surveyed ground, so a building that is not listed may stand in it. */
export const zoneBeyondSurvey: FieldRule<{ radius: number; length: number }> = {
  kind: 'gap',
  *find({ site: { surveyedRadiusM: radius }, model, zones }) {
    if (radius === undefined || extentOf(model).reachM <= radius) return;
    const lengthM = zones().overall?.lengthM ?? 0;
    if (lengthM > radius)
      yield { subject: THE_SITE, values: { radius, length: roundUp(lengthM, 0) }, fixes: SURVEY_FIXES };
  },
};
