/** result.json. Its fields are a public contract: add to them, never rename or remove. */

import { round } from '../base/numbers.js';
import { withoutFolders, wordProblem } from '../base/problem.js';
import { areaM2 } from '../geometry/regions.js';
import type { RoofAccess } from '../site/site.js';
import { type Assessment, type Outcome, outcomesOf, type Verdict } from './assess.js';
import type { Reading } from './model.js';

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

export interface Result {
  format: 1;
  site_id: string;
  verdict: Verdict;
  norms: string;
  /** The roofs that are judged: all but those with `roof_access: none`. */
  roofs: ResultRoof[];
  ground: ResultPlace;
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

export function resultOf(assessment: Assessment): Result {
  const { site, verdict } = assessment;
  return {
    format: 1,
    site_id: site.id,
    verdict,
    norms: site.norms.id,
    roofs: outcomesOf(assessment, 'roof').flatMap(roofOf),
    ground: placeOf(outcomesOf(assessment, 'ground')[0]),
    warnings: site.warnings.map((problem) => ({
      code: problem.code,
      message: wordProblem(withoutFolders(problem), 'en'),
    })),
  };
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
