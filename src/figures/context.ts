import type { Building, Site } from '../site/site.js';
import type { Units, Wording } from './wording.js';

export interface FigureContext {
  site: Site;
  wording: Wording;
  units: Units;
  /** What the report's tables call a building. */
  markOf(building: Building): string;
}
