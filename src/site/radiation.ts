/** What a transmitter asks of its pattern, and what it gets. */

import type { Pattern } from '../antenna/cuts.js';
import type { PatternOrigin } from './site.js';

/** From and to, in degrees down; equal for a single tilt. */
export type TiltRange = [number, number];

export interface Radiation {
  pattern: Pattern;
  gainDbi: number;
  downtiltDeg: TiltRange;
  origin: PatternOrigin;
  modelLengthM?: number;
}

/** What a transmitter says beside its pattern. */
export interface Wanted {
  frequencyMhz: number;
  gainDbi?: number;
  tiltDeg?: TiltRange;
  antennaLengthM?: number;
}

/** The same, at one tilt. */
export interface Stated extends Omit<Wanted, 'tiltDeg'> {
  tiltDeg?: number;
  /** The tilt that a library gives as the pattern's own. */
  nominalTiltDeg?: number;
}
