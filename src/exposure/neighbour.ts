/** Whether a station that a site does not name has a part in the field at that site's places. */

import { maxOf, minOf, roundDown } from '../base/numbers.js';
import { fromEarthsCentre, type LatLon, toLatLon } from '../geometry/geodesy.js';
import { distance, type Point, type Point3 } from '../geometry/polygon.js';
import { farthestReachM } from '../search/bounds.js';
import { openSurface } from '../search/surfaces.js';
import { ownAntennas } from '../site/antennas.js';
import { originOnEarth } from '../site/location.js';
import { stationOf } from '../site/nearby.js';
import { withoutStations, withStations } from '../site/nearby-layout.js';
import type { Site } from '../site/site.js';
import { methodBound } from './method-bound.js';
import { HEAD_HEIGHT_M, Model, scaled } from './model.js';
import { PlaceSearch } from './place-search.js';
import { criteriaOf, idOf, isJudged, type Place, type PlaceKind, placesOf } from './places.js';
import { PART_FROM } from './zone-field.js';

/** Enough of a site to tell which others it could matter to. */
export interface Beacon {
  id: string;
  /** Its first antenna, in metres from the centre of the earth. */
  at: Point3;
  /** Farther from that, its own antennas have no part in the field. */
  reachM: number;
  /** Its places lie within this. */
  extentM: number;
}

/** Of its first antenna. Undefined for a site that cannot be put on a map. */
export function placeOnEarth(site: Site): LatLon | undefined {
  const origin = originOnEarth(site);
  return origin && toLatLon(origin, site.antennas[0].position);
}

/** Each station answers for the open ground as far as it could exceed the limit by itself. */
const groundReachM = ({ scene, weights }: Model): number => farthestReachM(scene, weights.public, 1);

export function beaconOf(site: Site): Beacon | undefined {
  const place = placeOnEarth(site);
  if (!place) return undefined;
  const own = new Model(withoutStations(site));
  const farthestM = (points: Point[]): number =>
    Math.max(
      0,
      maxOf(points, (point) => distance(point, site.antennas[0].position)),
    );
  const spreadM = farthestM(own.site.antennas.map(({ position }) => position));
  const places = [
    ...own.site.buildings.flatMap(({ outline }) => outline),
    ...site.points.map(({ position }) => position),
  ];
  return {
    id: site.id,
    at: fromEarthsCentre(place),
    reachM: spreadM + farthestReachM(own.scene, own.weights.public, PART_FROM),
    extentM: Math.max(farthestM(places), Math.SQRT2 * (spreadM + groundReachM(own))),
  };
}

/** A place at which it gives at least so much of a limit. */
export interface NeighbourPart {
  place: PlaceKind;
  id: string | null;
  percent: number;
  distanceM: number;
}

/** At the nearest place where it has one. Both sites must have a beacon. */
export function partOf(other: Site, site: Site): NeighbourPart | undefined {
  const own = withoutStations(site);
  const { antennas, buildings } = withStations(own, site.source.file.buildings ?? [], [
    stationOf(site, withoutStations(other), ''),
  ]);
  const model = new Model({ ...site, buildings, antennas: antennas.filter(({ station }) => station) });
  const alone = new Model(own);
  const top = openSurface(alone.scene, HEAD_HEIGHT_M, groundReachM(alone));
  const awayM = (points: Point[]): number => minOf(points, (point) => distance(point, model.site.antennas[0].position));
  const places = placesOf(model)
    .filter((place) => isJudged(place) && place.kind !== 'indoors' && !place.building?.station)
    .map((place): Place =>
      place.kind === 'ground' ? { ...place, surfaces: [top], volume: { ...place.volume, top } } : place,
    )
    .map((place) => ({ place, orderM: awayM(place.point ? [place.point.position] : (place.building?.outline ?? [])) }))
    .sort((a, b) => a.orderM - b.orderM);
  for (const { place } of places) {
    const search = new PlaceSearch(model, place, { overLimitOnly: true, withGrid: false });
    for (const weights of criteriaOf(model, place).map((limit) => scaled(limit, 1 / PART_FROM))) {
      const load = methodBound(model, place, weights) < 1 ? 0 : (search.load(weights, 'method')?.value ?? 0);
      if (load <= 1) continue;
      const distanceM = Math.round(awayM(ownAntennas(site).map(({ position }) => position)));
      return { place: place.kind, id: idOf(place), percent: roundDown(100 * PART_FROM * load, 0), distanceM };
    }
  }
  return undefined;
}
