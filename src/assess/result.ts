/** Makes result.json of an assessment. */

import { round, roundDown, roundUp } from '../base/numbers.js';
import { withoutFolders, wordProblem } from '../base/problem.js';
import { areaM2 } from '../geometry/regions.js';
import { lacksRoof } from '../site/antennas.js';
import type { Building } from '../site/site.js';
import { type Assessment, measurementPoints, outcomesOf } from './assess.js';
import { type Outcome, verdictOf } from './outcome.js';
import type {
  Result,
  ResultBuilding,
  ResultPlace,
  ResultPoint,
  ResultRemedies,
  ResultRoof,
  ResultZone,
} from './contract.js';
import type { Basis, Reading } from './model.js';
import type { Remedies } from './remedies.js';
import { isJudged } from './places.js';

function pointOf({ at: [x, y, z], pfdUwCm2, ratio }: Reading): ResultPoint {
  return { pfd_uw_cm2: pfdUwCm2, ratio, x_m: round(x, 6), y_m: round(y, 6), z_m: round(z, 6) };
}

const placeOf = ({ place, status, needsMeasurement, method, envelope }: Outcome): ResultPlace => ({
  verdict: verdictOf(status),
  needs_measurement: needsMeasurement,
  max: pointOf(method.max),
  envelope_max: isJudged(place) ? pointOf(envelope.max) : null,
});

function roofOf(outcome: Outcome, decideBy: Basis): ResultRoof[] {
  const { place, envelope, roof } = outcome;
  if (!roof) return [];
  const building = place.building!;
  return [
    {
      building: building.id,
      access: building.roofAccess,
      ...placeOf(outcome),
      public_verdict: roof.publicStatus,
      staff_verdict: roof.staffStatus,
      stay_hours: building.stayHours,
      permitted_hours: outcome[decideBy].permittedHours,
      envelope_permitted_hours: envelope.permittedHours,
      area_m2: round(areaM2(roof.open), 2),
      area_above_public_m2: round(areaM2(roof.method.abovePublic), 2),
      area_above_staff_m2: round(areaM2(roof.method.aboveStaff), 2),
      envelope_area_above_public_m2: round(areaM2(roof.envelope.abovePublic), 2),
      envelope_area_above_staff_m2: round(areaM2(roof.envelope.aboveStaff), 2),
    },
  ];
}

function buildingOf({ outcomes }: Assessment, building: Building): ResultBuilding {
  const [roof, facade] = ['roof', 'facade'].map((kind) => {
    const outcome = outcomes.find(({ place }) => place.building === building && place.kind === kind);
    return outcome ? { judged: isJudged(outcome.place), ...placeOf(outcome) } : null;
  });
  return {
    building: building.id,
    verdict: roof?.verdict === 'fail' || facade?.verdict === 'fail' ? 'fail' : 'pass',
    roof,
    facade,
  };
}

function zonesOf({ site, zones }: Assessment): Result['zones'] {
  const restriction = site.antennas.map((antenna): ResultZone => {
    const { restriction: reach, protectionM } = zones.directions.find(({ antennas }) => antennas.includes(antenna))!;
    return {
      antenna: antenna.id,
      azimuth_deg: antenna.azimuthDeg,
      length_m: roundUp(reach?.lengthM ?? 0, 2),
      lowest_height_m: reach ? roundDown(reach.lowestM, 2) : null,
      szz_length_m: roundUp(protectionM, 2),
    };
  });
  return { szz_required: zones.protectionRequired, szz_area_m2: roundUp(areaM2(zones.protection), 2), restriction };
}

function remediesOf({ antennas, power, extraHeightM, tiltChangeDeg, access }: Remedies): ResultRemedies {
  const powers = power?.antennas.flatMap(({ id, transmitters }) =>
    transmitters.map(({ frequencyMhz, powerW }) => ({ antenna: id, frequency_mhz: frequencyMhz, power_w: powerW })),
  );
  const restrictions = access?.map((entry) => ({
    building: entry.building.id,
    stay_hours: entry.hours,
    fence_area_m2: roundUp(entry.areaM2, 2),
  }));
  return {
    antennas: antennas.map(({ id }) => id),
    power: powers ?? null,
    extra_height_m: extraHeightM ?? null,
    downtilt_change_deg: tiltChangeDeg ?? null,
    restricted_access: restrictions ?? null,
  };
}

export function resultOf(assessment: Assessment): Result {
  const { site, verdict } = assessment;
  return {
    format: 1,
    site_id: site.id,
    verdict,
    needs_measurement: assessment.needsMeasurement,
    incomplete: lacksRoof(site),
    decided_by: site.calculation.decideBy,
    norms: site.norms.id,
    roofs: outcomesOf(assessment, 'roof').flatMap((outcome) => roofOf(outcome, site.calculation.decideBy)),
    buildings: site.buildings.map((building) => buildingOf(assessment, building)),
    ground: placeOf(outcomesOf(assessment, 'ground')[0]),
    points: outcomesOf(assessment, 'point').map((outcome) => ({ id: outcome.place.point!.id, ...placeOf(outcome) })),
    measurement_points: measurementPoints(assessment).map(({ place, envelope }) => ({
      place: place.kind,
      id: (place.point ?? place.building)?.id ?? null,
      ...pointOf(envelope),
    })),
    zones: zonesOf(assessment),
    margin_db: roundDown(assessment.marginDb, 2),
    remedies: assessment.remedies ? remediesOf(assessment.remedies) : null,
    warnings: site.warnings.map((problem) => ({
      code: problem.code,
      message: wordProblem(withoutFolders(problem), 'en'),
    })),
  };
}
