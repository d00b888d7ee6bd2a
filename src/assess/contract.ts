/**
 * result.json and the probe's values: a public contract. Add fields, never rename or remove one.
 * This file imports nothing, so that a caller's type checker meets no inner type.
 */

export type Verdict = 'pass' | 'fail';
/** `measure`: the method passes and the envelope does not, so access waits for a measurement. */
export type Status = Verdict | 'measure';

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
  /** The method passes here and the envelope does not. */
  needs_measurement: boolean;
  /** By the method. */
  max: ResultPoint;
  /** Null at a place that is not judged. */
  envelope_max: ResultPoint | null;
}

export interface ResultRoof extends ResultPlace {
  building: string;
  access: 'public' | 'restricted' | 'none';
  /** `measure` allows access only after a measurement. */
  public_verdict: Status;
  staff_verdict: Status;
  stay_hours: number;
  /** For staff, in one shift, by the value that decides. 0 above the workers' ceiling. */
  permitted_hours: number;
  envelope_permitted_hours: number;
  area_m2: number;
  area_above_public_m2: number;
  area_above_staff_m2: number;
  envelope_area_above_public_m2: number;
  envelope_area_above_staff_m2: number;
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
  needs_measurement: boolean;
  /** Antennas stand over a roof that the site file does not describe, so the verdict does not cover it. */
  incomplete: boolean;
  decided_by: 'method' | 'envelope';
  norms: string;
  /** The roofs that are judged: all but those with `roof_access: none`. */
  roofs: ResultRoof[];
  buildings: ResultBuilding[];
  ground: ResultPlace;
  points: (ResultPlace & { id: string })[];
  /** The envelope at each point to measure. `id` is that of the building or control point. */
  measurement_points: (ResultPoint & { place: 'roof' | 'facade' | 'ground' | 'point'; id: string | null })[];
  zones: { szz_required: boolean; szz_area_m2: number; restriction: ResultZone[] };
  /** By how much all power could rise; negative for a site that fails. */
  margin_db: number;
  remedies: ResultRemedies | null;
  warnings: { code: string; message: string }[];
}

export interface ProbeValue {
  x_m: number;
  y_m: number;
  z_m: number;
  pfd_uw_cm2: number;
  /** Against the public limit. */
  ratio: number;
  envelope_uw_cm2: number;
}
