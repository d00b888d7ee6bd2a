/** A map's buildings as they are drawn, for a user to point at one before the site has a place on it. */

import { LIMITS } from '../../base/limits.js';
import { type LatLon, toSitePlan } from '../../geometry/geodesy.js';
import type { Ring } from '../../geometry/polygon.js';
import { Ledger } from '../ledger.js';
import { describedBy } from './attributes.js';
import { isBuilding } from './buildings.js';
import { isPart, isWhole, type Placing } from './features.js';
import { middleOf, readMapFile } from './read.js';

export interface Sketch {
  origin: LatLon;
  buildings: { outline: Ring; name?: string; address?: string; heightM?: number; levels?: number }[];
}

/** A site that is farther than this from all of a map's buildings is not on it. */
const FARTHEST_M = 2000;
const MOST_BUILDINGS = 10 * LIMITS.buildings;

/** Around the site if that is on the map, and else around the map's middle. Undefined for a map with no outlines. */
export function sketchOf(bytes: Buffer, file: string, options: Placing & { layer?: string[] }): Sketch | undefined {
  const map = readMapFile(bytes, { ...options, file, ledger: new Ledger() });
  const tagsBuildings = map.features.some(({ tags }) => isWhole(tags));
  const features = map.features.filter((own) => !isPart(own.tags) && isBuilding(own, tagsBuildings) !== false);
  const awayM = (from: LatLon, [corner]: LatLon[]): number => Math.hypot(...toSitePlan(from, corner));
  const { location } = options;
  const isOnMap = location && features.some(({ outers }) => outers.some((ring) => awayM(location, ring) < FARTHEST_M));
  const origin = isOnMap ? location : middleOf({ ...map, features });
  if (!origin) return undefined;
  const buildings = features
    .flatMap(({ outers, tags }) => outers.map((ring) => ({ ring, tags, distanceM: awayM(origin, ring) })))
    .sort((a, b) => a.distanceM - b.distanceM)
    .slice(0, MOST_BUILDINGS)
    .map(({ ring, tags }) => ({ ...describedBy(tags), outline: ring.map((place) => toSitePlan(origin, place)) }));
  return { origin, buildings };
}
