import { roundUp } from '../../base/numbers.js';
import type { Exposure } from '../../exposure/exposure.js';
import { leavesOutline } from '../../exposure/zone-crossing.js';
import { zoneOutlines } from '../../exposure/zone-outlines.js';
import type { Direction } from '../../exposure/zones.js';
import type { Ring } from '../../geometry/polygon.js';
import { subtract } from '../../geometry/regions.js';
import { surveyedAroundM } from '../../site/survey.js';
import { type FieldRule, THE_SITE } from '../rule.js';
import { statesSurvey, SURVEY_FIXES } from '../survey.js';

/** The zone may cross the outline, or a reflection may give it an island that lies wholly outside. */
const isInside = ({ model, zones }: Exposure, outline: Ring): boolean =>
  !leavesOutline(model, outline) && subtract(zoneOutlines(model, zones()).footprint, [outline]).length === 0;

/** Its far end is this much higher than its antenna. */
const CLIMBS_BY_M = 20;
const isClimbing = ({ antennas, restriction }: Direction): boolean =>
  (restriction?.tipHeightM ?? 0) > antennas[0].zM + CLIMBS_BY_M;

/**
 * The restriction zone leaves the surveyed ground, so a building that is not listed may stand in it. It must lie within
 * the surveyed radius, which follows the antennas, or within the surveyed outline, which does not.
 */
export const zoneBeyondSurvey: FieldRule<{ radius: number; length: number; climbs?: true }> = {
  kind: 'gap',
  *find(exposure) {
    const { site, zones, zoneEndsWithin } = exposure;
    const radius = surveyedAroundM(site);
    if (!statesSurvey(site) || zoneEndsWithin(radius)) return;
    const lengthM = zones().overall?.lengthM ?? 0;
    if (lengthM <= radius || (site.surveyed && isInside(exposure, site.surveyed))) return;
    const climbs = (!site.buildingHeightLimitM && zones().directions.some(isClimbing)) || undefined;
    const limitFix = { label: 'fix_height_limit', path: ['site'], key: 'building_height_limit_m', also: [] };
    const values = { radius, length: roundUp(lengthM, 0), climbs };
    yield { subject: THE_SITE, values, path: ['site'], fixes: [...(climbs ? [limitFix] : []), ...SURVEY_FIXES] };
  },
};
