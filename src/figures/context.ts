import type { Antenna, Building, Site } from '../site/site.js';
import type { Units, Wording } from './wording.js';

export interface FigureContext {
  /** With its own antennas alone. */
  site: Site;
  nearbyAntennas?: Antenna[];
  wording: Wording;
  units: Units;
  /** What the report's tables call a building. */
  markOf(building: Building): string;
}
