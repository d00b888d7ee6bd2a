/** Every rule, by its code in result.json. Its wording is `KIND_CODE` in messages/status.yaml. */

import type { Rule } from './rule.js';
import { attic } from './rules/attic.js';
import { calibrationExpired } from './rules/calibration-expired.js';
import { closedArea } from './rules/closed-area.js';
import { closedRoof } from './rules/closed-roof.js';
import { doubtfulFrequency } from './rules/doubtful-frequency.js';
import { doubtfulGain } from './rules/doubtful-gain.js';
import { doubtfulLoss } from './rules/doubtful-loss.js';
import { doubtfulPattern } from './rules/doubtful-pattern.js';
import { dutyFactor } from './rules/duty-factor.js';
import { groundAmbiguous } from './rules/ground-ambiguous.js';
import { groundDiffers } from './rules/ground-differs.js';
import { heightAssumed } from './rules/height-assumed.js';
import { heightLimit } from './rules/height-limit.js';
import { heightOnPitchedRoof } from './rules/height-on-pitched-roof.js';
import { hostHeightDiffers } from './rules/host-height-differs.js';
import { hostOnSlope } from './rules/host-on-slope.js';
import { mastTooHigh } from './rules/mast-too-high.js';
import { measured } from './rules/measured.js';
import { measurement } from './rules/measurement.js';
import { nearbyBuilding } from './rules/nearby-building.js';
import { nearbyDiffers } from './rules/nearby-differs.js';
import { nearbyInDoubt } from './rules/nearby-in-doubt.js';
import { nearbyLevel } from './rules/nearby-level.js';
import { noBuildings } from './rules/no-buildings.js';
import { noSurvey } from './rules/no-survey.js';
import { noTerrain } from './rules/no-terrain.js';
import { pointOutdoors } from './rules/point-outdoors.js';
import { protocolIncomplete } from './rules/protocol-incomplete.js';
import { publicLimit } from './rules/public-limit.js';
import { readingInAir } from './rules/reading-in-air.js';
import { remeasure } from './rules/remeasure.js';
import { roofAmbiguous } from './rules/roof-ambiguous.js';
import { roofLoss } from './rules/roof-loss.js';
import { roofNotDescribed } from './rules/roof-not-described.js';
import { rotating } from './rules/rotating.js';
import { staffCeiling } from './rules/staff-ceiling.js';
import { staffOnly } from './rules/staff-only.js';
import { staffPoint } from './rules/staff-point.js';
import { staffTime } from './rules/staff-time.js';
import { technicalBuilding } from './rules/technical-building.js';
import { tiltWithoutAzimuth } from './rules/tilt-without-azimuth.js';
import { tooLowForStoreys } from './rules/too-low-for-storeys.js';
import { unconfirmed } from './rules/unconfirmed.js';
import { wallLoss } from './rules/wall-loss.js';
import { zoneBeyondSurvey } from './rules/zone-beyond-survey.js';
import { zoneBeyondTerrain } from './rules/zone-beyond-terrain.js';

/** Findings come in this order, but for those at places, which come worst place first. */
export const RULES = {
  // Failures
  measured,
  public_limit: publicLimit,
  staff_time: staffTime,
  staff_ceiling: staffCeiling,
  // Conditions
  staff_only: staffOnly,
  staff_point: staffPoint,
  closed_roof: closedRoof,
  closed_area: closedArea,
  attic,
  technical_building: technicalBuilding,
  roof_loss: roofLoss,
  wall_loss: wallLoss,
  measurement,
  remeasure,
  duty_factor: dutyFactor,
  rotating,
  height_limit: heightLimit,
  // Gaps: those that the file alone shows, then those that need the field
  ground_differs: groundDiffers,
  doubtful_gain: doubtfulGain,
  doubtful_loss: doubtfulLoss,
  doubtful_frequency: doubtfulFrequency,
  doubtful_pattern: doubtfulPattern,
  tilt_without_azimuth: tiltWithoutAzimuth,
  too_low_for_storeys: tooLowForStoreys,
  mast_too_high: mastTooHigh,
  roof_ambiguous: roofAmbiguous,
  height_on_pitched_roof: heightOnPitchedRoof,
  roof_not_described: roofNotDescribed,
  host_height_differs: hostHeightDiffers,
  ground_ambiguous: groundAmbiguous,
  host_on_slope: hostOnSlope,
  point_outdoors: pointOutdoors,
  no_buildings: noBuildings,
  no_survey: noSurvey,
  unconfirmed,
  nearby_differs: nearbyDiffers,
  nearby_level: nearbyLevel,
  nearby_in_doubt: nearbyInDoubt([
    doubtfulGain,
    doubtfulLoss,
    doubtfulFrequency,
    doubtfulPattern,
    tiltWithoutAzimuth,
    mastTooHigh,
    roofAmbiguous,
    heightOnPitchedRoof,
    hostHeightDiffers,
    groundAmbiguous,
    hostOnSlope,
    unconfirmed,
  ]),
  no_terrain: noTerrain,
  nearby_building: nearbyBuilding,
  zone_beyond_survey: zoneBeyondSurvey,
  zone_beyond_terrain: zoneBeyondTerrain,
  height_assumed: heightAssumed,
  calibration_expired: calibrationExpired,
  protocol_incomplete: protocolIncomplete,
  reading_in_air: readingInAir,
} satisfies Record<string, Rule>;

export type RuleCode = keyof typeof RULES;
