/** Reads the neighbouring stations that a site file names, and finds where they stand in its coordinates. */

import { NearbyInputs, relativeTo } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import { RAD_PER_DEG, round } from '../base/numbers.js';
import { foldLookalikes } from '../base/suggest.js';
import { toLatLon, toSitePlan } from '../geometry/geodesy.js';
import { containsOrTouches, distance, type Point } from '../geometry/polygon.js';
import { groundAt } from '../geometry/terrain.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { KINDS } from './kinds.js';
import { originOnEarth } from './location.js';
import type { Site, SiteSource, Station } from './site.js';

export type Placed = Pick<Site, 'id' | 'location' | 'antennas' | 'terrain'>;

/** Each file has a datum of its own. They are tied at a spot where both know the ground, or take it to be level. */
function tieOfLevels(own: Placed, other: Site, [dx, dy]: Point): { dzM: number; isLevelUnknown: boolean } {
  const [here, there] = [([x, y]: Point): Point => [x + dx, y + dy], ([x, y]: Point): Point => [x - dx, y - dy]];
  const [ours, theirs] = [own.antennas[0].position, here(other.antennas[0].position)];
  const spots = [
    ...(own.terrain ? [theirs, ours] : [ours, theirs]),
    ...(own.terrain?.hull ?? []),
    ...(other.terrain?.hull.map(here) ?? []),
  ];
  const isKnown = (spot: Point): boolean =>
    (!own.terrain || containsOrTouches(own.terrain.hull, spot)) &&
    (!other.terrain || containsOrTouches(other.terrain.hull, there(spot)));
  const tie = spots.find(isKnown) ?? theirs;
  // With no terrain of its own, a station stands on this site's ground, which must be known there.
  const isLevelUnknown = own.terrain !== undefined && (!isKnown(tie) || (!other.terrain && tie !== theirs));
  const spot = isLevelUnknown ? theirs : tie;
  return { dzM: groundAt(own.terrain, spot) - groundAt(other.terrain, there(spot)), isLevelUnknown };
}

/** Both must have an origin on the earth. Over a few kilometres, the two norths differ by hundredths of a degree. */
export function stationOf(own: Placed, other: Site, reference: string): Station {
  const [x, y] = other.antennas[0].position;
  const [east, north] = toSitePlan(originOnEarth(own)!, toLatLon(originOnEarth(other)!, [x, y]));
  const shift: Point = [round(east - x, 4), round(north - y, 4)];
  const { dzM, isLevelUnknown } = tieOfLevels(own, other, shift);
  return { site: other, reference, shiftM: [...shift, dzM], isLevelUnknown };
}

/** Only these bear on this site, so a change to a neighbour's paperwork makes no new revision of it. */
function noteUse({ source: { inputs, file } }: Site): void {
  const { id, name, address, location, owner } = file.site;
  const { antennas, buildings, terrain, library, unconfirmed } = file;
  inputs.noteUse(inputs.siteReference, [
    id,
    name,
    address,
    location,
    owner?.name,
    antennas,
    buildings,
    terrain,
    library,
    unconfirmed,
  ]);
}

/** An ordinary station matters no farther than this, and a slip in a hundredth of a degree moves it about as far. */
const REMOTE_M = 600;

/** `load` reads a site without following its own `nearby`, so two sites may name each other. */
export function resolveStations(
  { file, root, inputs }: SiteSource,
  own: Placed,
  load: (inputs: NearbyInputs) => Site,
): Station[] {
  if (!file.nearby?.length) return [];
  if (!originOnEarth(own)) return root.at('nearby').error('site.nearby_no_location', { isOwn: true, name: '' }) ?? [];
  const ids = [own.id];
  const resolve = (name: string, cursor: YamlCursor): Station | undefined => {
    const reference = relativeTo('.', name);
    const other = cursor.follow(() => load(new NearbyInputs(inputs, reference)));
    if (!other) return undefined;
    if (ids.map(foldLookalikes).includes(foldLookalikes(other.id)))
      return cursor.error('site.nearby_twice', { name, id: other.id });
    ids.push(other.id);
    if (!originOnEarth(other)) return cursor.error('site.nearby_no_location', { isOwn: false, name });
    noteUse(other);
    const station = stationOf(own, other, reference);
    const isOnThisSide =
      Math.abs(own.location!.lat - other.location!.lat) < 1 &&
      Math.cos((own.location!.lon - other.location!.lon) * RAD_PER_DEG) > 0.99;
    const isNear = isOnThisSide && distance([0, 0], [station.shiftM[0], station.shiftM[1]]) <= LIMITS.siteRadiusM;
    if (!isNear) return cursor.error('site.nearby_far', { name, limit: LIMITS.siteRadiusM / 1000 });
    const [x, y] = other.antennas[0].position;
    const awayM = distance(own.antennas[0].position, [x + station.shiftM[0], y + station.shiftM[1]]);
    if (awayM > REMOTE_M && other.antennas.every(({ kind }) => KINDS[kind].hasUsualPower))
      cursor.warn('site.nearby_remote', { name, distance: Math.round(awayM) });
    return station;
  };
  return file.nearby.flatMap((name, i) => resolve(name, root.at('nearby', i)) ?? []);
}
