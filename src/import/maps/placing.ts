/** From a file's own coordinates to degrees: by the user's word, or else by the file's. */

import { RAD_PER_DEG } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import { type LatLon, toLatLon } from '../../geometry/geodesy.js';
import type { Point } from '../../geometry/polygon.js';
import type { Ledger } from '../ledger.js';
import { crsOf } from '../projections.js';
import { isOnEarth, type MapSource, type Placing } from './features.js';

export type ToDegrees = (point: Point) => LatLon;

/** A local grid's offsets from the origin, in metres, as metres east and to true north. */
export function fromGrid({ xNorth, north, origin }: Placing, ledger: Ledger): (offset: Point) => Point {
  // A drawing that is already in the site's own coordinates has the site's own north.
  if (north === undefined && origin?.some(Boolean)) ledger.doubt('grid_north');
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((north ?? 0) * RAD_PER_DEG));
  return (offset) => {
    const [x, y] = xNorth ? offset.toReversed() : offset;
    return [x * cos + y * sin, y * cos - x * sin];
  };
}

function converterOf(source: MapSource, stated: string): ToDegrees {
  const { file, ledger, origin, location, xNorth, crs: chosen } = source;
  if (origin && !chosen) {
    const [inPlan, at] = [
      fromGrid(source, ledger),
      location ?? refuse('map.no_location', { centre: undefined }, { file }),
    ];
    return ([x, y]) => toLatLon(at, inPlan([x - origin[0], y - origin[1]]));
  }
  const name = (/"([^"]*)"/.exec(chosen ?? stated)?.[1] ?? chosen ?? stated).slice(0, 200);
  const crs = crsOf(chosen ?? stated) ?? refuse('map.unknown_crs', { name }, { file });
  if (crs.isDatumGuessed) ledger.doubt('map.datum', { name });
  else if (!/4326|84h?$|^GCS_WGS/.test(name)) ledger.assume('map.crs', { name });
  return (point) => crs.toDegrees(xNorth ? [point[1], point[0]] : point);
}

/** `stated` is the file's own coordinate system. With none, it is WGS 84. */
export function placing(source: MapSource, stated = 'EPSG:4326'): ToDegrees {
  const convert = converterOf(source, stated);
  return (point) => {
    const place = convert(point);
    return isOnEarth(place) ? place : refuse('map.not_degrees', { text: point.join(', ') }, { file: source.file });
  };
}
