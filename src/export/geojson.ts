/** RFC 7946. The site's x = 0, y = 0 lies at its `location`. */

import { RAD_PER_DEG, round } from '../base/numbers.js';
import { refuse } from '../base/problem.js';
import { ECCENTRICITY_SQUARED, EQUATOR_RADIUS_M } from '../geometry/geodesy.js';
import type { Point } from '../geometry/polygon.js';
import { overlap, type Region, subtract, toPolygons } from '../geometry/regions.js';
import { originOnEarth } from '../site/location.js';
import type { Site } from '../site/site.js';
import type { Corner, ZoneLayer } from './layers.js';

/** Refuses a site that cannot be put on a map. */
export function locationOf(site: Site, file: string): NonNullable<Site['location']> {
  if (!site.location) refuse('cli.no_location', {}, { file });
  return originOnEarth(site) ?? refuse('cli.far_origin', {}, { file });
}

/** Beyond any zone. */
const FAR_M = 100_000;

/** A region's parts to the west and to the east of a line x = `xM`. */
function cutAt(region: Region, xM: number): [west: Region, east: Region] {
  if (region.flat().every(([x]) => x <= xM)) return [region, []];
  if (region.flat().every(([x]) => x >= xM)) return [[], region];
  const east: Region = [
    [
      [xM, -FAR_M],
      [FAR_M, -FAR_M],
      [FAR_M, FAR_M],
      [xM, FAR_M],
    ],
  ];
  return [subtract(region, east), overlap(region, east)];
}

/** The clipper rounds to 0.1 mm, and a cut edge must still lie on 180° exactly. */
const ON_CUT_M = 0.0002;

export function toGeoJson(
  site: Site,
  { lat, lon }: NonNullable<Site['location']>,
  layers: ZoneLayer[],
  corners: Corner[] = [],
): string {
  const squash = 1 - ECCENTRICITY_SQUARED * Math.sin(lat * RAD_PER_DEG) ** 2;
  const northMPerDeg = (RAD_PER_DEG * EQUATOR_RADIUS_M * (1 - ECCENTRICITY_SQUARED)) / squash ** 1.5;
  const eastMPerDeg = (RAD_PER_DEG * EQUATOR_RADIUS_M * Math.cos(lat * RAD_PER_DEG)) / Math.sqrt(squash);
  // No shape may cross the antimeridian (RFC 7946, 3.1.9): to its west longitudes end at 180, to its east they start at -180.
  const cutLon = lon < 0 ? -180 : 180;
  const cutM = (cutLon - lon) * eastMPerDeg;
  const onEarth = ([x, y]: Point, isEast = x > cutM): Point => {
    const edgeLon = isEast ? -180 : 180;
    const ownLon = Math.abs(x - cutM) < ON_CUT_M ? edgeLon : lon + x / eastMPerDeg + (edgeLon - cutLon);
    return [round(ownLon, 8), round(lat + y / northMPerDeg, 8)];
  };
  const polygonsOf = (region: Region): Point[][][] =>
    cutAt(region, cutM).flatMap((part, side) =>
      toPolygons(part).map((polygon) =>
        polygon.map((ring) => [...ring, ring[0]].map((point) => onEarth(point, side === 1))),
      ),
    );
  const zones = layers.map(({ kind, heightM, region }) => ({
    type: 'Feature',
    properties: { site_id: site.id, kind, height_m: heightM ?? null },
    geometry: { type: 'MultiPolygon', coordinates: polygonsOf(region) },
  }));
  const antennas = site.antennas.map(({ id, position, heightM, azimuthDeg }) => ({
    type: 'Feature',
    properties: { site_id: site.id, kind: 'antenna', id, height_m: heightM, azimuth_deg: azimuthDeg },
    geometry: { type: 'Point', coordinates: onEarth(position) },
  }));
  const points = corners.map(({ number, zone, at }) => ({
    type: 'Feature',
    properties: { site_id: site.id, kind: 'boundary_point', zone, number, x_m: at[0], y_m: at[1] },
    geometry: { type: 'Point', coordinates: onEarth(at) },
  }));
  return `${JSON.stringify({ type: 'FeatureCollection', features: [...zones, ...antennas, ...points] })}\n`;
}
