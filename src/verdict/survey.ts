/** What the rules on the surveyed ground share. */

import type { Site } from '../site/site.js';
import type { Fix } from './rule.js';

export const statesSurvey = ({ surveyedRadiusM, surveyed }: Site): boolean =>
  (surveyedRadiusM ?? surveyed) !== undefined;

export const SURVEY_FIXES: Fix[] = [
  { label: 'fix_draw' },
  { label: 'fix_radius', path: ['site'], key: 'surveyed_radius_m', also: [] },
];
