/** result.json. Its fields are a public contract: add to them, never rename or remove. */

import { round, roundDown, roundUp } from '../base/numbers.js';
import { withoutFolders, wordProblem } from '../base/problem.js';
import { areaM2 } from '../geometry/regions.js';
import type { Building, RoofAccess } from '../site/site.js';
import { type Assessment, type Outcome, outcomesOf, type Verdict, verdictOf } from './assess.js';
import type { Reading } from './model.js';
import type { Remedies } from './remedies.js';

export interface ResultPoint {
  pfd_uw_cm2: number;
  /** Against the public limit. */
  ratio: number;
  x_m: number;
  y_m: number;
  z_m: number;
}

export interface ResultPlace {
  verdict: Verdict;
  max: ResultPoint;
}

export interface ResultRoof extends ResultPlace {
  building: string;
  access: RoofAccess;
  public_verdict: Verdict;
  staff_verdict: Verdict;
  stay_hours: number;
  /** For staff, in one shift. 0 above the workers' ceiling. */
  permitted_hours: number;
  area_m2: number;
  area_above_public_m2: number;
  area_above_staff_m2: number;
}

export interface ResultBuilding {
  building: string;
  verdict: Verdict;
  /** Null where the building has no such open surface. `judged` is false where nobody can be. */
  roof: (ResultPlace & { judged: boolean }) | null;
  facade: (ResultPlace & { judged: boolean }) | null;
}

export interface ResultZone {
  antenna: string;
  azimuth_deg: number;
  /** The restriction zone's level reach from the antenna along its azimuth, rounded up. */
  length_m: number;
  /** Rounded down. Null where there is no zone on this azimuth. */
  lowest_height_m: number | null;
  szz_length_m: number;
}

/** Each remedy works on its own, and is null where it cannot help. */
export interface ResultRemedies {
  antennas: string[];
  power: { antenna: string; frequency_mhz: number; power_w: number }[] | null;
  extra_height_m: number | null;
  downtilt_change_deg: number | null;
  restricted_access: { building: string; stay_hours: number; fence_area_m2: number }[] | null;
}

export interface Result {
  format: 1;
  site_id: string;
  verdict: Verdict;
  norms: string;
  /** The roofs that are judged: all but those with `roof_access: none`. */
  roofs: ResultRoof[];
  buildings: ResultBuilding[];
  ground: ResultPlace;
  points: (ResultPlace & { id: string })[];
  zones: { szz_required: boolean; szz_area_m2: number; restriction: ResultZone[] };
  /** By how much all power could rise; negative for a site that fails. */
  margin_db: number;
  remedies: ResultRemedies | null;
  warnings: { code: string; message: string }[];
}

function pointOf({ at: [x, y, z], pfdUwCm2, ratio }: Reading): ResultPoint {
  return { pfd_uw_cm2: pfdUwCm2, ratio, x_m: round(x, 6), y_m: round(y, 6), z_m: round(z, 6) };
}

const placeOf = ({ verdict, method }: Outcome): ResultPlace => ({ verdict, max: pointOf(method.max) });

function roofOf(outcome: Outcome): ResultRoof[] {
  const { place, method, roof } = outcome;
  if (!roof) return [];
  const building = place.building!;
  return [
    {
      building: building.id,
      access: building.roofAccess,
      ...placeOf(outcome),
      public_verdict: roof.publicVerdict,
      staff_verdict: roof.staffVerdict,
      stay_hours: building.stayHours,
      permitted_hours: method.permittedHours,
      area_m2: round(areaM2(roof.open), 2),
      area_above_public_m2: round(areaM2(roof.abovePublic), 2),
      area_above_staff_m2: round(areaM2(roof.aboveStaff), 2),
    },
  ];
}

function buildingOf({ outcomes }: Assessment, building: Building): ResultBuilding {
  const [roof, facade] = ['roof', 'facade'].map((kind) => {
    const outcome = outcomes.find(({ place }) => place.building === building && place.kind === kind);
    return outcome ? { judged: outcome.place.judgedFor !== 'nobody', ...placeOf(outcome) } : null;
  });
  return {
    building: building.id,
    verdict: verdictOf(roof?.verdict !== 'fail' && facade?.verdict !== 'fail'),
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
    norms: site.norms.id,
    roofs: outcomesOf(assessment, 'roof').flatMap(roofOf),
    buildings: site.buildings.map((building) => buildingOf(assessment, building)),
    ground: placeOf(outcomesOf(assessment, 'ground')[0]),
    points: outcomesOf(assessment, 'point').map((outcome) => ({ id: outcome.place.point!.id, ...placeOf(outcome) })),
    zones: zonesOf(assessment),
    margin_db: roundDown(assessment.marginDb, 2),
    remedies: assessment.remedies ? remediesOf(assessment.remedies) : null,
    warnings: site.warnings.map((problem) => ({
      code: problem.code,
      message: wordProblem(withoutFolders(problem), 'en'),
    })),
  };
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
