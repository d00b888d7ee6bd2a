/** The shape of a pitched roof, and its attic. */

import { clamp, maxOf, minOf, RAD_PER_DEG } from '../base/numbers.js';
import { isOver } from '../geometry/footprint.js';
import { convexHull } from '../geometry/hull.js';
import {
  edgesOf,
  boundsOf,
  containsOrTouches,
  cornersOf,
  distance,
  distanceToOutline,
  type Point,
  type Point3,
} from '../geometry/polygon.js';
import { type Ring, signedArea, unitVector } from '../geometry/polygon.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { BuildingEntry } from './schema.js';
import type { Building, Ridge } from './site.js';

/** A ridge that ends this close to a wall ends at a gable. Farther from it, the roof has a hip. */
const AT_WALL_M = 0.5;
/** One ridge describes a house that fills this much of the rectangle around it. A wing would have a ridge of its own. */
const LEAST_FILL = 0.85;

/** A point's distance along the ridge from its first end, and to the left of it. */
function fromRidge([from, to]: Ridge['ends'], [x, y]: Point): Point {
  const [ux, uy] = unitVector(from, to);
  return [(x - from[0]) * ux + (y - from[1]) * uy, (y - from[1]) * ux - (x - from[0]) * uy];
}

export function resolveRidge(entry: BuildingEntry, outline: Ring, cursor: YamlCursor): Ridge | undefined {
  if (!entry.ridge) return undefined;
  const [ends, params] = [entry.ridge as Ridge['ends'], { building: entry.id }];
  if (entry.eaves_m === undefined) return cursor.error('site.ridge_eaves', params);
  const isOnRoof = (end: Point): boolean =>
    containsOrTouches(outline, end) || distanceToOutline(outline, end) <= 2 * AT_WALL_M;
  if (distance(...ends) < 0.1 || !ends.every(isOnRoof)) return cursor.error('site.ridge_off_roof', params);
  const walls = boundsOf(outline.map((corner) => fromRidge(ends, corner)));
  const isOneWing =
    !entry.courtyards?.length && Math.abs(signedArea(outline)) >= LEAST_FILL * signedArea(cornersOf(walls));
  return isOneWing ? { ends, walls } : cursor.error('site.ridge_shape', params);
}

/** The z of the roof over a spot. A pitched roof with no `ridge` is taken at its ridge's height everywhere. */
export function roofZAt({ zM, ridgeZM = zM, ridge }: Building, spot: Point): number {
  if (!ridge) return ridgeZM;
  const { minX, maxX, minY, maxY } = ridge.walls;
  const [[alongM, leftM], lengthM] = [fromRidge(ridge.ends, spot), distance(...ridge.ends)];
  // Each slope falls evenly from the ridge to the eaves at its wall.
  const fall = (offM: number, toWallM: number): number => (toWallM > AT_WALL_M ? offM / toWallM : 0);
  const falls = [fall(leftM, maxY), fall(-leftM, -minY), fall(alongM - lengthM, maxX - lengthM), fall(-alongM, -minX)];
  return ridgeZM - (ridgeZM - zM) * clamp(Math.max(...falls), 0, 1);
}

/** A roof that slopes less than this reflects as a flat one does. */
const NEARLY_FLAT_DEG = 10;

/** The longest way over which its roof can fall. With no `ridge` that is the house's width, as for a single slope. */
function longestSlopeM({ outline, ridge }: Building): number {
  if (ridge) return Math.max(ridge.walls.maxY, -ridge.walls.minY);
  return minOf(edgesOf(convexHull(outline)), (side) =>
    maxOf(outline, (corner) => Math.abs(fromRidge(side, corner)[1])),
  );
}

/** Whether a pitched roof slopes as little as that, or may do so. One with no `eaves_m` may. */
export const mayBeNearlyFlat = (building: Building): boolean =>
  building.ridgeZM !== undefined &&
  building.ridgeZM - building.zM < longestSlopeM(building) * Math.tan(NEARLY_FLAT_DEG * RAD_PER_DEG);

/** Whether its rooms and façades run on over the eaves, up to the slopes. A technical building has no attic apart. */
export const hasRoomsInAttic = ({ ridgeZM, attic, use, ridge }: Building): boolean =>
  ridgeZM !== undefined && (use === 'technical' ? ridge !== undefined : attic === 'inhabited');

/** Whether it has an attic that nobody is said to live in. */
export const hasEmptyAttic = ({ zM, ridgeZM = zM, attic, use }: Building): boolean =>
  ridgeZM > zM && use !== 'technical' && attic !== 'inhabited';

/** The z of the top of its façades: a flat roof, the eaves, or the tip of a gable. */
export const wallsTopM = (building: Building): number => (hasRoomsInAttic(building) ? building.ridgeZM! : building.zM);

/** The z up to which its rooms and their walls reach at a spot. */
export const roomsTopAt = (building: Building, spot: Point): number =>
  hasRoomsInAttic(building) ? roofZAt(building, spot) : building.zM;

export const isInRooms = (building: Building, [x, y, z]: Point3): boolean =>
  z < roomsTopAt(building, [x, y]) && isOver(building, [x, y]);
