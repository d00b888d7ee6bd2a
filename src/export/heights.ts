/** The permitted heights and the zones' boundary points, as files for other programs. */

import { round } from '../base/numbers.js';
import { toLatLon } from '../geometry/geodesy.js';
import { originOnEarth } from '../site/location.js';
import type { Assessment } from '../verdict/assessment.js';
import { locationOf, toGeoJson } from './geojson.js';
import { heightLayers } from './layers.js';

/** CSV has the points alone. `file` names the site in a refusal. */
export async function heightsAs(
  kind: 'geojson' | 'dxf' | 'csv',
  assessment: Assessment,
  file: string,
): Promise<string> {
  const [{ site }, { layers, corners }] = [assessment, heightLayers(assessment)];
  if (kind === 'geojson') return toGeoJson(site, locationOf(site, file), layers, corners);
  if (kind === 'dxf') return (await import('./dxf.js')).toDxf(site, layers, corners);
  const origin = originOnEarth(site);
  const rows = corners.map(({ number, zone, at }) => {
    const place = origin && toLatLon(origin, at);
    return [number, zone, ...at, place && round(place.lat, 6), place && round(place.lon, 6)].join();
  });
  return `${['number,zone,x_m,y_m,lat,lon', ...rows].join('\n')}\n`;
}
