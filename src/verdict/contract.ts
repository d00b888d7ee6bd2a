/**
 * result.json: a public contract. Add fields, never rename or remove one.
 * This file imports nothing, so that a caller's type checker meets no inner type.
 */

export type Verdict = 'pass' | 'fail';
/** `measure`: the method passes and the envelope does not, so access waits for a measurement. */
export type Status = Verdict | 'measure';

/** Only `pass` promises that no point where a person could be is over the public limit. */
export type SiteStatus = 'pass' | 'conditional' | 'incomplete' | 'fail';

/** What a failure, a condition or a gap is about. The site as a whole and the ground have no id. */
export interface Subject {
  kind: 'site' | 'ground' | 'building' | 'antenna' | 'point' | 'protocol' | 'reading';
  id: string | null;
}

/** A failure, a condition that a pass relies on, or a gap in what is known. */
export interface Reason {
  code: string;
  /** The subject's. */
  id: string | null;
  subject: Subject;
  /** In English. */
  message: string;
  /** The figures in the message. */
  values: Record<string, string | number | boolean | undefined>;
}

export interface ResultPoint {
  /** The field strength of the bands that are limited in V/m, where they give most of the ratio. */
  e_v_m?: number;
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
  /** By the method; over a roof or the ground, at 2 m. */
  max: ResultPoint;
  /** By the method, wherever a person can be here: over a roof or the ground, from 0.5 to 2 m. */
  body_max: ResultPoint;
  /** Null at a place that is not judged. */
  envelope_max: ResultPoint | null;
  /** With `nearby`: the neighbouring stations' share of `body_max`, from 0 to 1. */
  nearby_share?: number;
}

/** What to fence off on a failing roof. */
export interface ResultFence {
  /** Ready for the building's `closed_areas`: those that it has, and then the new ones. */
  closed_areas: [number, number][][];
  /** Of the new ones. */
  area_m2: number;
  /** For staff on the rest of the roof. Null if nothing of it is left. */
  permitted_hours: number | null;
  envelope_permitted_hours: number | null;
}

export interface ResultRoof extends ResultPlace {
  building: string;
  access: 'public' | 'restricted' | 'none';
  /** `measure` allows access only after a measurement. */
  public_verdict: Status;
  staff_verdict: Status;
  /** The stated stay. With none, the time that is ordered: the envelope's, at most 8 h; the method's if the envelope has none. */
  stay_hours: number;
  /** For staff, in one shift, at the worst open point, by the value that decides. 0 above the workers' ceiling. */
  permitted_hours: number;
  envelope_permitted_hours: number;
  area_m2: number;
  /** At 2 m. */
  area_above_public_m2: number;
  area_above_staff_m2: number;
  /** From 0.5 to 2 m, as the envelope's are. */
  body_area_above_public_m2: number;
  body_area_above_staff_m2: number;
  envelope_area_above_public_m2: number;
  envelope_area_above_staff_m2: number;
  fence: ResultFence | null;
}

export interface ResultBuilding {
  building: string;
  verdict: Verdict;
  /** Null where the building has no such open surface. `judged` is false where nobody can be. */
  roof: (ResultPlace & { judged: boolean }) | null;
  facade: (ResultPlace & { judged: boolean }) | null;
  /**
   * `loss_needed_db` is what the roof or blind walls of unstated loss must give, where the rooms rely on it. With
   * `envelope_loss_needed_db` the rooms need no measurement either; it is null where no loss does that.
   */
  indoors:
    (ResultPlace & { judged: boolean; loss_needed_db: number | null; envelope_loss_needed_db: number | null }) | null;
  closed_areas: ResultPlace | null;
  /** With its gables. Null where there is none, and where it is inhabited and so part of `facade` and `indoors`. */
  attic: ResultPlace | null;
  /** With antennas inside: each storey that has some, and those below and above it. `floor_m` is that storey's. */
  storeys?: (ResultPlace & { kind: 'below' | 'own' | 'above'; floor_m: number })[];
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

/** One change to the site file. `change` is added to the antennas' height, mechanical downtilt or azimuth. */
export type RemedyStep =
  | { kind: 'height' | 'azimuth'; antennas: string[]; change: number }
  | {
      kind: 'tilt';
      antennas: string[];
      change: number;
      /** The antennas' mechanical downtilts after the change, in their order. A negative one leans upwards. */
      downtilt_deg: number[];
      /** How far over the horizon the highest main beam then points; 0 if none does. */
      beam_up_deg: number;
    }
  | { kind: 'power'; antennas: string[]; reduction_db: number; power: NonNullable<ResultRemedies['power']> }
  | ({ kind: 'fence'; building: string } & ResultFence)
  | { kind: 'access'; building: string; stay_hours: number; fence_area_m2: number };

/** Steps that are taken together, and the status that the changed site then has. */
export interface RemedyPlan {
  steps: RemedyStep[];
  status: SiteStatus;
}

export interface Remedy extends RemedyPlan {
  /** Some place would still have to be measured. */
  needs_measurement: boolean;
  /** The same kind of remedy, taken far enough to need no measurement. Null if it needs none, or cannot get there. */
  without_measurement: RemedyPlan | null;
}

/** Each remedy works on its own, and is null where it cannot help. */
export interface ResultRemedies {
  antennas: string[];
  power: { antenna: string; frequency_mhz: number; power_w: number }[] | null;
  extra_height_m: number | null;
  downtilt_change_deg: number | null;
  restricted_access: { building: string; stay_hours: number; fence_area_m2: number }[] | null;
  azimuth_change_deg: number | null;
  /** These and others, the least intrusive first. */
  options: Remedy[];
}

/** A laboratory's reading, scaled to full power, with the forecast at its point. */
export interface ResultReading extends ResultPoint {
  id: string;
  /** The protocol's number. */
  protocol: string | null;
  /**
   * `unsure`: under the limit, but not with the uncertainty added. `unproven`: under it, in a protocol that cannot be
   * relied on. `lapsed`: the antennas have changed. `not_judged`: nobody may be there.
   */
  result: 'within' | 'unsure' | 'over' | 'unproven' | 'lapsed' | 'not_judged';
  /** It has lapsed by a change of powers alone. Its level is scaled to today's powers, and can fail its place. */
  rescaled: boolean;
  forecast_uw_cm2: number;
  envelope_uw_cm2: number;
  above_envelope: boolean;
}

export interface Result {
  format: 1;
  site_id: string;
  status: SiteStatus;
  failures: Reason[];
  /** What a pass relies on. */
  conditions: Reason[];
  /** What is unknown, and could change the verdict. */
  gaps: Reason[];
  /** `fail` exactly when `status` is. */
  verdict: Verdict;
  needs_measurement: boolean;
  /** There are gaps. */
  incomplete: boolean;
  decided_by: 'method' | 'envelope';
  norms: string;
  /** The neighbouring stations that are counted. Their antennas and roofs have ids such as `SITE/A1`. */
  nearby?: { site_id: string; file: string }[];
  /** The roofs that are judged: all but those with `roof_access: none`. */
  roofs: ResultRoof[];
  buildings: ResultBuilding[];
  ground: ResultPlace;
  points: (ResultPlace & { id: string })[];
  /** The envelope at each point that is still to be measured, the most urgent first. `id` is that of the building or control point. */
  measurement_points: (ResultPoint & {
    place: 'roof' | 'facade' | 'indoors' | 'ground' | 'point';
    id: string | null;
  })[];
  readings: ResultReading[];
  zones: {
    szz_required: boolean;
    szz_area_m2: number;
    restriction: ResultZone[];
    /** Over all directions: the level reach from the antennas, rounded up, and the lowest height, rounded down. */
    greatest_length_m: number;
    lowest_height_m: number | null;
  };
  /** By how much all power could rise; negative for a site that fails. */
  margin_db: number;
  remedies: ResultRemedies | null;
  warnings: { code: string; message: string }[];
}
