/** What `prto optimise` --json prints. Fields are only ever added. */

import type { Variable } from '../base/plan-request.js';
import type { PlaceKind } from '../exposure/places.js';
import type { Reason, SiteStatus } from './contract.js';

/** As the site file names them. */
export type Setting = 'mechanical_downtilt_deg' | 'electrical_downtilt_deg' | 'azimuth_deg' | 'height_m';

export interface PlanPower {
  frequency_mhz: number;
  /** Of each of `count` transmitters. */
  before_w: number;
  after_w: number;
  count: number;
}

export interface PlanChange {
  antenna: string;
  operator: string | null;
  /** All of the antenna's, in the order of the site file. */
  transmitters: (PlanPower & { cut_db: number })[];
  /** Those that change. An electrical tilt has a value for each transmitter, and the others have one. */
  settings: { key: Setting; before: number[]; after: number[] }[];
}

/** A place, with its worst point's share of the limits that decide there. */
export interface PlanPlace {
  kind: PlaceKind;
  id: string | null;
  ratio_before: number;
  ratio_after: number;
  /** The figures are a reading's, and what the forecast makes of it after the change. */
  by_reading: boolean;
  /** It is a roof that carries antennas, which their owner could fence or lock. */
  own_roof: boolean;
  /** Those that give most of the field there. */
  antennas: string[];
}

export interface Headroom {
  /** Null for all antennas that may change, together. */
  antenna: string | null;
  /** Of all its transmitters. */
  power_w: number;
  /** What may be added to that, shared in proportion, while the other antennas stay as they are. */
  headroom_w: number;
  headroom_db: number;
  transmitters: PlanPower[];
  /** The place that would reach its limit first, or the gap that would open. Both are null past 20 dB. */
  place: Pick<PlanPlace, 'kind' | 'id'> | null;
  gap: Reason | null;
}

export interface Optimisation {
  format: 1;
  site_id: string;
  /** `unchanged`: the site meets the aim as it is. */
  outcome: 'plan' | 'unchanged' | 'no_plan';
  vary: Variable[];
  /** The antennas that were left alone. */
  kept: string[];
  margin_db: number;
  without_measurement: boolean;
  /** The value that the places' ratios are of. */
  basis: 'method' | 'envelope';
  status_before: SiteStatus;
  /** The judge's, of the site with the plan. */
  status: SiteStatus;
  /** What that status rests on, but for the places that wait for a measurement. */
  conditions: Reason[];
  gaps: Reason[];
  needs_measurement: boolean;
  /** The sum of the next two. */
  loss_db: number;
  power_loss_db: number;
  coverage_loss_db: number;
  changes: PlanChange[];
  /** Those that missed the aim, the worst first. */
  places: PlanPlace[];
  /** Where there is no plan: the place in the way, with the least ratio that was reached. */
  obstacle: (PlanPlace & { cause: 'kept' | 'limits' }) | null;
  /** For an unchanged site. */
  headroom: Headroom[];
}
