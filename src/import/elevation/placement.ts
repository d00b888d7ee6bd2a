/** Ties a raster's own coordinates to the site's plan. */

import proj4 from 'proj4';
import { refuse } from '../../base/problem.js';
import { toSitePlan } from '../../geometry/geodesy.js';
import type { Point } from '../../geometry/polygon.js';
import type { Ledger } from '../ledger.js';
import type { Placing } from '../maps/features.js';
import { fromGrid } from '../maps/placing.js';
import type { Raster } from './raster.js';

export interface Placement {
  /** The site's 0,0 in the raster's coordinates. */
  site: Point;
  toPlan(point: Point): Point;
}

export function place(
  { projection, projectionName, first, step, columns }: Raster,
  { location, origin, north }: Placing,
  file: string,
  ledger: Ledger,
): Placement {
  if (!projection) {
    if (!origin) refuse('elevation.needs_origin', { name: projectionName }, { file });
    const inPlan = fromGrid({ origin, north }, ledger);
    return { site: origin, toPlan: ([x, y]) => inPlan([x - origin[0], y - origin[1]]) };
  }
  if (!location || origin) refuse('elevation.needs_location', {}, { file });
  const { lat, lon } = location;
  if (projection === 'degrees') {
    // Longitudes may run past 180.
    const turns = Math.round((first[0] + (step[0] * columns) / 2 - lon) / 360);
    return { site: [lon + 360 * turns, lat], toPlan: ([x, y]) => toSitePlan(location, { lat: y, lon: x }) };
  }
  const converter = proj4('EPSG:4326', projection);
  return {
    site: converter.forward<Point>([lon, lat]),
    toPlan(point) {
      const [x, y] = converter.inverse<Point>(point);
      return toSitePlan(location, { lat: y, lon: x });
    },
  };
}
