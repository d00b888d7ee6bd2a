import { roundUp } from '../../base/numbers.js';
import type { Exposure } from '../../exposure/exposure.js';
import { zoneOutlines } from '../../exposure/zone-outlines.js';
import { leavesOutline } from '../../exposure/zones.js';
import type { Ring } from '../../geometry/polygon.js';
import { subtract } from '../../geometry/regions.js';
import { surveyedAroundM } from '../../site/survey.js';
import { type FieldRule, THE_SITE } from '../rule.js';
import { statesSurvey, SURVEY_FIXES } from '../survey.js';

/** The zone may cross the outline, or a reflection may give it an island that lies wholly outside. */
const isInside = ({ model, zones }: Exposure, outline: Ring): boolean =>
  !leavesOutline(model, outline) && subtract(zoneOutlines(model, zones()).footprint, [outline]).length === 0;

/**
 * The restriction zone leaves the surveyed ground, so a building that is not listed may stand in it. It must lie within
 * the surveyed radius, which follows the antennas, or within the surveyed outline, which does not.
 */
export const zoneBeyondSurvey: FieldRule<{ radius: number; length: number }> = {
  kind: 'gap',
  *find(exposure) {
    const { site, zones, zoneBoundM } = exposure;
    const radius = surveyedAroundM(site);
    if (!statesSurvey(site) || zoneBoundM() <= radius) return;
    const lengthM = zones().overall?.lengthM ?? 0;
    if (lengthM <= radius || (site.surveyed && isInside(exposure, site.surveyed))) return;
    yield { subject: THE_SITE, values: { radius, length: roundUp(lengthM, 0) }, path: ['site'], fixes: SURVEY_FIXES };
  },
};
