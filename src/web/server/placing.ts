/** Puts a site on a dropped map, by the spot where the user says that its antennas stand. */

import { type Language, say } from '../../base/messages.js';
import { round, sumOf } from '../../base/numbers.js';
import type { Edit } from '../../edit/edits.js';
import { toLatLon, toSitePlan } from '../../geometry/geodesy.js';
import type { Point } from '../../geometry/polygon.js';
import { sketchOfPlan } from '../../import/dxf/plan.js';
import type { AnyOptions } from '../../import/kinds.js';
import { Ledger } from '../../import/ledger.js';
import { fromGrid } from '../../import/maps/placing.js';
import { sketchOf } from '../../import/maps/sketch.js';
import type { SiteFile } from '../../site/schema.js';
import type { MapSketch } from '../protocol.js';

export interface Placed {
  sketch?: MapSketch;
  /** To make in the site file before the import. */
  edits: Edit[];
  options: Partial<AnyOptions>;
}

export interface Dropped {
  bytes: Buffer;
  source: string;
  site: Partial<SiteFile>;
  options: AnyOptions;
  /** In the sketch's coordinates. */
  mast: Point | undefined;
  language: Language;
}

const middleOf = ({ antennas = [] }: Partial<SiteFile>): Point =>
  [0, 1].map((axis) => sumOf(antennas, ({ position }) => position[axis] / antennas.length)) as Point;

/** Whether moving the site's location would carry off something that is already in its right place. */
const isTiedDown = ({ site, buildings, terrain, map, streets }: Partial<SiteFile>): boolean =>
  site?.location !== undefined && Boolean(buildings?.length || terrain || map || streets);

export function placedOnMap({ bytes, source, site, options, mast, language }: Dropped): Placed {
  const location = site.site?.location ?? options.at;
  const found = sketchOf(bytes, source, { ...options, location });
  if (!found) return { edits: [], options: {} };
  const [{ origin }, middle] = [found, middleOf(site)];
  const sketch: MapSketch = {
    buildings: found.buildings.map(({ outline, name, address, heightM, levels }) => ({
      outline: outline.map(([x, y]) => [round(x, 1), round(y, 1)]),
      label: [address ?? name, (heightM ?? levels) && say(language, 'web.how_high', { heightM, levels })]
        .filter(Boolean)
        .join('\n'),
    })),
    mast: mast ?? (origin === location ? middle : undefined),
  };
  if (!mast) return { sketch, edits: [], options: {} };
  const spot = toLatLon(origin, mast);
  if (origin === location && isTiedDown(site)) {
    const [dx, dy] = toSitePlan(location, spot).map((m, axis) => m - middle[axis]);
    const edits = (site.antennas ?? []).map(({ position: [x, y] }, i) => ({
      path: ['antennas', i],
      key: 'position',
      value: [round(x + dx, 2), round(y + dy, 2)],
    }));
    return { sketch, edits, options: {} };
  }
  const { lat, lon } = toLatLon(spot, [-middle[0], -middle[1]]);
  const value = { lat: round(lat, 7), lon: round(lon, 7) };
  return { sketch, edits: [{ path: ['site'], key: 'location', value }], options: { at: undefined } };
}

/** A survey plan has coordinates of its own, in which the spot gives the site's origin. Its sketch is in metres, with north up. */
export function placedOnPlan({ bytes, source, site, options, mast }: Dropped): Placed {
  if (options.crs) return { edits: [], options: {} };
  const { lines, metresPerUnit } = sketchOfPlan(bytes, source, options);
  const upright = ([x, y]: Point): Point => (options.xNorth ? [y, x] : [x, y]);
  const inSketch = (point: Point): Point => upright(point).map((value) => value * metresPerUnit) as Point;
  // The antennas' offset from the origin along the grid's own axes.
  const offset = fromGrid({ north: -(options.north ?? 0) }, new Ledger())(middleOf(site));
  const shifted = ([x, y]: Point, sign: number): Point => [x + sign * offset[0], y + sign * offset[1]];
  const origin = mast ? (upright(shifted(mast, -1)).map((m) => m / metresPerUnit) as Point) : options.origin;
  const buildings = lines.map((line) => ({ outline: line.map(inSketch), label: '' }));
  return { sketch: { buildings, mast: shifted(inSketch(origin ?? [0, 0]), 1) }, edits: [], options: { origin } };
}
