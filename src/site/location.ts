import type { LatLon } from '../geometry/geodesy.js';
import type { Site } from './site.js';

/** Farther from the origin than this, the coordinates are a survey's, and `location` cannot be their zero. */
const MOST_OFFSET_M = 5000;

/** Where x = 0, y = 0 lies. Undefined for a site that cannot be put on a map. */
export const originOnEarth = ({ location, antennas }: Pick<Site, 'location' | 'antennas'>): LatLon | undefined =>
  Math.hypot(...antennas[0].position) <= MOST_OFFSET_M ? location : undefined;
