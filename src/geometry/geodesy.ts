/** Between WGS 84 and a site's own plan, which is the plane that touches the ellipsoid at its origin. */

import { RAD_PER_DEG } from '../base/numbers.js';
import type { Point, Point3 } from './polygon.js';

export interface LatLon {
  lat: number;
  lon: number;
}

export const EQUATOR_RADIUS_M = 6_378_137;
export const ECCENTRICITY_SQUARED = 6.69437999014e-3;

function fromAxis(latRad: number): [outM: number, upM: number] {
  const normalM = EQUATOR_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latRad) ** 2);
  return [normalM * Math.cos(latRad), normalM * (1 - ECCENTRICITY_SQUARED) * Math.sin(latRad)];
}

/** In metres, with z along the earth's axis. */
export function fromEarthsCentre({ lat, lon }: LatLon): Point3 {
  const [outM, upM] = fromAxis(lat * RAD_PER_DEG);
  return [outM * Math.cos(lon * RAD_PER_DEG), outM * Math.sin(lon * RAD_PER_DEG), upM];
}

/** Metres east and north of the origin. */
export function toSitePlan(origin: LatLon, { lat, lon }: LatLon): Point {
  const [originRad, eastRad] = [origin.lat * RAD_PER_DEG, (lon - origin.lon) * RAD_PER_DEG];
  const [[out0, up0], [out, up]] = [fromAxis(originRad), fromAxis(lat * RAD_PER_DEG)];
  return [
    out * Math.sin(eastRad),
    (up - up0) * Math.cos(originRad) - (out * Math.cos(eastRad) - out0) * Math.sin(originRad),
  ];
}

/** The inverse, by steps that each correct the last one's miss. Within 20 km they end under a millimetre. */
export function toLatLon(origin: LatLon, [x, y]: Point): LatLon {
  const [place, mPerDeg] = [{ ...origin }, EQUATOR_RADIUS_M * RAD_PER_DEG];
  for (let step = 0; step < 5; step++) {
    const [east, north] = toSitePlan(origin, place);
    place.lat += (y - north) / mPerDeg;
    place.lon += (x - east) / (mPerDeg * Math.cos(origin.lat * RAD_PER_DEG));
  }
  return place;
}
