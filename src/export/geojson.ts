/** RFC 7946. The site's x = 0, y = 0 lies at its `location`. */

import { RAD_PER_DEG, round } from '../base/numbers.js';
import { refuse } from '../base/problem.js';
import { ECCENTRICITY_SQUARED, EQUATOR_RADIUS_M } from '../geometry/geodesy.js';
import type { Point } from '../geometry/polygon.js';
import { toPolygons } from '../geometry/regions.js';
import type { Site } from '../site/site.js';
import type { ZoneLayer } from './layers.js';

/** Farther from the origin than this, the coordinates are a survey's, and `location` cannot be their zero. */
const MOST_OFFSET_M = 5000;

/** Refuses a site that cannot be put on a map. */
export function locationOf(site: Site, file: string): NonNullable<Site['location']> {
  if (!site.location) refuse('cli.no_location', {}, { file });
  if (Math.hypot(...site.antennas[0].position) > MOST_OFFSET_M) refuse('cli.far_origin', {}, { file });
  return site.location;
}

export function toGeoJson(site: Site, { lat, lon }: NonNullable<Site['location']>, layers: ZoneLayer[]): string {
  const squash = 1 - ECCENTRICITY_SQUARED * Math.sin(lat * RAD_PER_DEG) ** 2;
  const northMPerDeg = (RAD_PER_DEG * EQUATOR_RADIUS_M * (1 - ECCENTRICITY_SQUARED)) / squash ** 1.5;
  const eastMPerDeg = (RAD_PER_DEG * EQUATOR_RADIUS_M * Math.cos(lat * RAD_PER_DEG)) / Math.sqrt(squash);
  const onEarth = ([x, y]: Point): Point => [round(lon + x / eastMPerDeg, 8), round(lat + y / northMPerDeg, 8)];
  const zones = layers.map(({ kind, heightM, region }) => ({
    type: 'Feature',
    properties: { site_id: site.id, kind, height_m: heightM ?? null },
    geometry: {
      type: 'MultiPolygon',
      coordinates: toPolygons(region).map((polygon) => polygon.map((ring) => [...ring, ring[0]].map(onEarth))),
    },
  }));
  const antennas = site.antennas.map(({ id, position, heightM, azimuthDeg }) => ({
    type: 'Feature',
    properties: { site_id: site.id, kind: 'antenna', id, height_m: heightM, azimuth_deg: azimuthDeg },
    geometry: { type: 'Point', coordinates: onEarth(position) },
  }));
  return `${JSON.stringify({ type: 'FeatureCollection', features: [...zones, ...antennas] })}\n`;
}
