/** Makes result.json of an assessment. */

import { groupBy } from '../base/lists.js';
import { round, roundDown, roundUp } from '../base/numbers.js';
import { withoutFolders, wordProblem } from '../base/problem.js';
import { areaM2 } from '../geometry/regions.js';
import { ownAntennas } from '../site/antennas.js';
import type { Building, Site } from '../site/site.js';
import { type Assessment, type OutcomeOf, outcomesOf } from './assessment.js';
import type { Outcome } from './outcome.js';
import type { Result, ResultBuilding, ResultPlace, ResultPoint, ResultRoof, ResultZone } from './contract.js';
import { describeFence } from './roof-access.js';
import type { FieldValue } from '../exposure/model.js';
import { idOf, isJudged } from '../exposure/places.js';

function pointOf({ at: [x, y, z], pfdUwCm2, ratio, fieldVM }: FieldValue): ResultPoint {
  const field = fieldVM === undefined ? {} : { e_v_m: fieldVM };
  return { pfd_uw_cm2: pfdUwCm2, ratio, ...field, x_m: round(x, 6), y_m: round(y, 6), z_m: round(z, 6) };
}

const placeOf = ({ place, status, needsMeasurement, unsure, method, envelope, nearbyShare }: Outcome): ResultPlace => ({
  verdict: status === 'fail' ? 'fail' : 'pass',
  needs_measurement: needsMeasurement || unsure !== undefined,
  max: pointOf(method.max),
  body_max: pointOf(method.worst),
  envelope_max: isJudged(place) ? pointOf(envelope.max) : null,
  ...(nearbyShare !== undefined && { nearby_share: round(nearbyShare, 4) }),
});

function roofOf(outcome: OutcomeOf<'roof'>, site: Site): ResultRoof[] {
  const { place, roof } = outcome;
  if (!roof) return [];
  const { building } = place;
  return [
    {
      building: building.id,
      access: building.roofAccess,
      ...placeOf(outcome),
      public_verdict: roof.publicStatus,
      staff_verdict: roof.staffStatus,
      stay_hours: roof.stayHours,
      permitted_hours: roof.hours[site.calculation.decideBy],
      envelope_permitted_hours: roof.hours.envelope,
      area_m2: round(areaM2(roof.open), 2),
      area_above_public_m2: round(areaM2(roof.atHead.abovePublic), 2),
      area_above_staff_m2: round(areaM2(roof.atHead.aboveStaff), 2),
      body_area_above_public_m2: round(areaM2(roof.method.abovePublic), 2),
      body_area_above_staff_m2: round(areaM2(roof.method.aboveStaff), 2),
      envelope_area_above_public_m2: round(areaM2(roof.envelope.abovePublic), 2),
      envelope_area_above_staff_m2: round(areaM2(roof.envelope.aboveStaff), 2),
      fence: roof.fence ? describeFence(roof.fence, building, site) : null,
    },
  ];
}

function buildingOf(building: Building, own: Outcome[]): ResultBuilding {
  // A building with antennas inside has several places indoors, and the worst stands for them.
  const worstFirst = own.toSorted(
    (a, b) => Number(b.status === 'fail') - Number(a.status === 'fail') || b.method.worst.ratio - a.method.worst.ratio,
  );
  const [roof, facade, indoors, closed, attic] = ['roof', 'facade', 'indoors', 'closed', 'attic'].map((kind) =>
    worstFirst.find(({ place }) => place.kind === kind),
  );
  const storeys = own.flatMap(({ place: { storey } }, i) =>
    storey ? { kind: storey.kind, floor_m: round(storey.floorZM - building.groundM, 3), ...placeOf(own[i]) } : [],
  );
  const partOf = (outcome: Outcome): ResultBuilding['roof'] & object => ({
    judged: isJudged(outcome.place),
    ...placeOf(outcome),
  });
  const neededDb = indoors?.shielding ? roundUp(indoors.shielding.neededDb, 1) : null;
  return {
    building: building.id,
    verdict: own.some(({ status }) => status === 'fail') ? 'fail' : 'pass',
    roof: roof ? partOf(roof) : null,
    facade: facade ? partOf(facade) : null,
    indoors: indoors
      ? { ...partOf(indoors), loss_needed_db: neededDb, envelope_loss_needed_db: indoors.shielding?.envelopeDb ?? null }
      : null,
    closed_areas: closed ? placeOf(closed) : null,
    attic: attic ? placeOf(attic) : null,
    ...(storeys.length > 0 && { storeys }),
  };
}

function zonesOf({ site, zones }: Assessment): Result['zones'] {
  const restriction = ownAntennas(site).map((antenna): ResultZone => {
    const { restriction: reach, protectionM } = zones.directions.find(({ antennas }) => antennas.includes(antenna))!;
    return {
      antenna: antenna.id,
      azimuth_deg: antenna.azimuthDeg,
      length_m: roundUp(reach?.lengthM ?? 0, 2),
      lowest_height_m: reach ? roundDown(reach.lowestM, 2) : null,
      szz_length_m: roundUp(protectionM, 2),
    };
  });
  return {
    szz_required: zones.protectionRequired,
    szz_area_m2: roundUp(areaM2(zones.protection), 2),
    restriction,
    greatest_length_m: roundUp(zones.overall?.lengthM ?? 0, 2),
    lowest_height_m: zones.overall ? roundDown(zones.overall.lowestM, 2) : null,
  };
}

export function resultOf(assessment: Assessment): Result {
  const { site, status, failures, conditions, gaps } = assessment;
  const byBuilding = groupBy(assessment.outcomes, ({ place }) => (place.point ? undefined : place.building));
  return {
    format: 1,
    site_id: site.id,
    status,
    failures,
    conditions,
    gaps,
    verdict: status === 'fail' ? 'fail' : 'pass',
    needs_measurement: assessment.needsMeasurement,
    incomplete: gaps.length > 0,
    decided_by: site.calculation.decideBy,
    norms: site.norms.id,
    ...(site.nearby.length > 0 && {
      nearby: site.nearby.map((own) => ({ site_id: own.site.id, file: own.reference })),
    }),
    roofs: outcomesOf(assessment, 'roof').flatMap((outcome) => roofOf(outcome, site)),
    buildings: site.buildings.map((building) => buildingOf(building, byBuilding.get(building) ?? [])),
    ground: placeOf(outcomesOf(assessment, 'ground')[0]),
    points: outcomesOf(assessment, 'point').map((outcome) => ({ id: outcome.place.point.id, ...placeOf(outcome) })),
    measurement_points: assessment.measurementPoints.map(({ place, envelope }) => ({
      place: place.kind === 'closed' ? 'roof' : place.kind === 'attic' ? 'indoors' : place.kind,
      id: idOf(place),
      ...pointOf(envelope),
    })),
    readings: assessment.readings.map((own) => ({
      id: own.reading.id,
      protocol: own.protocol.number ?? null,
      result: own.result,
      ...pointOf(own.level),
      rescaled: own.isRescaled,
      forecast_uw_cm2: own.method.pfdUwCm2,
      envelope_uw_cm2: own.envelope.pfdUwCm2,
      above_envelope: own.isAboveEnvelope,
    })),
    zones: zonesOf(assessment),
    margin_db: roundDown(assessment.marginDb, 2),
    remedies: assessment.remedies ?? null,
    warnings: site.warnings.map((problem) => ({
      code: problem.code,
      message: wordProblem(withoutFolders(problem), 'en'),
    })),
  };
}
