import { unsearched } from '../../exposure/exposure.js';
import { tallestBuildingM } from '../../exposure/zone-field.js';
import { type FieldRule, THE_SITE } from '../rule.js';
import { zoneBeyondSurvey } from './zone-beyond-survey.js';

/** Above the tallest building that may stand here, the zone leaves the surveyed ground. So that height must not be passed. */
export const heightLimit: FieldRule<{ height: number }> = {
  kind: 'condition',
  *find({ site }) {
    const height = tallestBuildingM(site);
    if (height === undefined) return;
    const [beyond] = zoneBeyondSurvey.find(unsearched({ ...site, buildingHeightLimitM: undefined }));
    if (beyond) yield { subject: THE_SITE, values: { height }, path: ['site', 'building_height_limit_m'] };
  },
};
