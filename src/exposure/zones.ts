/** The sanitary protection zone (СЗЗ) at 2 m, and the building restriction zone (ЗОЗ) above it. */

import { wholeNumbers } from '../base/lists.js';
import { highest, maxOf, minOf } from '../base/numbers.js';
import { pointByPoint } from '../field/sampler.js';
import { alongAzimuth, distance, type Point } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import { groundAt, type Terrain } from '../geometry/terrain.js';
import { farthestReachM, highestReachM } from '../search/bounds.js';
import { climbLine } from '../search/climb.js';
import { Columns } from '../search/column.js';
import { findExtremes } from '../search/extremes.js';
import { findMaximum } from '../search/maximum.js';
import { type Plane, toSpace } from '../search/mesh.js';
import { findReach, type Reach } from '../search/reach.js';
import { clearanceM, keptAbove, keptUnder, leastClearanceM, lowestGroundM } from '../search/relief.js';
import { quickOnly } from '../search/fields.js';
import { openSurface, roofSurface } from '../search/surfaces.js';
import { facesOf } from '../search/volume.js';
import { ownAntennas } from '../site/antennas.js';
import { housingsOf } from '../site/indoor.js';
import { isInside } from '../site/kinds.js';
import type { Antenna } from '../site/site.js';
import { levelMap } from './areas.js';
import { HEAD_HEIGHT_M, type Model, type FieldValue } from './model.js';
import { byDirection, bySector, fromGround, reachAlongM } from './views.js';
import { outsideHousings, zoneCeilingM, zoneField } from './zone-field.js';

/** The zones in the upright half-plane that starts at a mast and runs along an azimuth. */
export interface Direction {
  antennas: Antenna[];
  plane: Plane;
  /** Undefined where the limit holds in the whole half-plane. Its `lowestM` counts from the ground. */
  restriction?: Reach;
  /** How far the protection zone reaches; 0 if it does not lie on this azimuth. */
  protectionM: number;
}

export interface Zones {
  protectionRequired: boolean;
  protection: Region;
  directions: Direction[];
  /** The restriction zone over all directions. Undefined where there is none. */
  overall?: { lengthM: number; lowestM: number };
}

export function columnsOf(model: Model): Columns {
  const [{ terrain }, ceilingM] = [model.site, zoneCeilingM(model.site)];
  const overFloor = terrain ? keptAbove(zoneField(model), terrain, HEAD_HEIGHT_M) : zoneField(model);
  return new Columns(
    model.scene,
    ceilingM < Infinity ? keptUnder(overFloor, terrain, ceilingM) : overFloor,
    model.stepRad,
  );
}

/** Nothing farther than this, or outside these heights, can exceed the limit, so no window cuts a zone off. */
export function fieldExtentOf({ site, scene, weights }: Model): { reachM: number; floorM: number; topM: number } {
  const reachM = farthestReachM(scene, weights.public, 1);
  const floorM = HEAD_HEIGHT_M + (site.terrain ? lowestGroundM(scene, site.terrain, reachM) : 0);
  return {
    reachM,
    floorM,
    topM:
      Math.max(
        floorM,
        maxOf(site.antennas, ({ zM }) => zM),
      ) + highestReachM(scene, weights.public, 1),
  };
}

/** The same for the zone, which may have a ceiling. */
export function extentOf(model: Model): ReturnType<typeof fieldExtentOf> {
  const [extent, { site }] = [fieldExtentOf(model), model];
  return { ...extent, topM: Math.min(extent.topM, zoneCeilingM(site) + (site.terrain?.highestM ?? 0)) };
}

/** The zone reaches no farther than this from the site's own antennas. It takes no search. */
export function zoneBoundM(model: Model): number {
  const [{ antennas }, own] = [model.site, ownAntennas(model.site)];
  const apartM = maxOf(antennas, ({ position }) => minOf(own, (other) => distance(position, other.position)));
  return extentOf(model).reachM + apartM;
}

/** On uneven ground the lower edge counts from the ground under it, and so need not be at the zone's lowest point. */
function overTerrain(columns: Columns, terrain: Terrain, plane: Plane, reach: Reach, topM: number): Reach {
  const { lengthM } = reach;
  const planAt = (u: number): Point => toSpace(plane, u, 0).slice(0, 2) as Point;
  const depthAt = (u: number): number => -clearanceM(columns, terrain, planAt(u), [HEAD_HEIGHT_M, topM]);
  const starts = [reach.lowestAtM, ...wholeNumbers(0, 64).map((i) => (i * Math.max(0, lengthM - 0.02)) / 64)];
  const start = highest(
    starts.map((at) => ({ at, value: depthAt(at) })),
    ({ value }) => value,
  );
  const { at, value } = climbLine(depthAt, start, lengthM / 64, [0, lengthM], 8);
  const groundM = groundAt(terrain, planAt(lengthM));
  const tipHeightM = Math.max(reach.tipHeightM, groundM + HEAD_HEIGHT_M);
  const lowest =
    -value < tipHeightM - groundM
      ? { lowestM: -value, lowestAtM: at }
      : { lowestM: tipHeightM - groundM, lowestAtM: lengthM };
  return { ...reach, tipHeightM, highestM: Math.max(reach.highestM, tipHeightM), ...lowest };
}

/** With less than this share of the field, antennas have no part in a protection zone that lies on their azimuth. */
const OWN_SHARE = 0.01;

function protectionAlongM(model: Model, antennas: Antenna[]): number {
  const weights = model.weights.public;
  const own = weights.map((weight, i) => (antennas.includes(model.channels[i].antenna) ? weight : 0));
  const [all, theirs] = [weights, own].map((each) => fromGround(model, model.fields(each).quick));
  const at = (x: number, y: number, z: number): number => {
    const ratio = all.quick.at(x, y, z);
    return ratio > 1 && theirs.quick.at(x, y, z) < OWN_SHARE * Math.min(ratio, 10) ? 0 : ratio;
  };
  return reachAlongM(model, antennas[0], HEAD_HEIGHT_M, weights, { scene: all.scene, quick: pointByPoint(at) });
}

const planeOf = ([{ position, azimuthDeg }]: Antenna[]): Plane => ({
  origin: position,
  direction: alongAzimuth([0, 0], azimuthDeg, 1),
  zM: undefined,
});

function directionOf(model: Model, antennas: Antenna[], protectionRequired: boolean): Direction {
  const [{ position }] = antennas;
  const [{ reachM, floorM, topM }, { terrain }] = [extentOf(model), model.site];
  const plane = planeOf(antennas);
  const maxX = reachM + maxOf(model.site.antennas, (other) => distance(other.position, position));
  const found = findReach(columnsOf(model), plane, { minX: 0, maxX, minY: floorM, maxY: topM });
  const reach = found && {
    ...found,
    tipHeightM: Math.min(found.tipHeightM, topM),
    highestM: Math.min(found.highestM, topM),
  };
  return {
    antennas,
    plane,
    restriction: reach && terrain ? overTerrain(columnsOf(model), terrain, plane, reach, topM) : reach,
    protectionM: protectionRequired ? protectionAlongM(model, antennas) : 0,
  };
}

/** The z of the lower edge's lowest point over the ground. */
export const lowestZM = ({ site }: Model, plane: Plane, { lowestM, lowestAtM }: Reach): number =>
  lowestM + groundAt(site.terrain, toSpace(plane, lowestAtM, 0));

function overallOf(model: Model, directions: Direction[], protectionRequired: boolean): Zones['overall'] {
  const [{ reachM, floorM, topM }, { terrain }] = [extentOf(model), model.site];
  const known = directions.flatMap(({ plane, restriction: reach }) =>
    reach
      ? [
          toSpace(plane, reach.lengthM, reach.tipHeightM),
          toSpace(plane, reach.lowestAtM, lowestZM(model, plane, reach)),
        ]
      : [],
  );
  const masts = ownAntennas(model.site).map(({ position }) => position);
  const found = findExtremes(columnsOf(model), { reachM, heightsM: [floorM, topM], known, masts });
  if (!found) return undefined;
  // Along an azimuth the length counts from that azimuth's own antenna, which need not be the nearest.
  const lengthM = Math.max(
    found.lengthM,
    maxOf(directions, ({ restriction }) => restriction?.lengthM ?? 0),
  );
  if (protectionRequired || !terrain) return { lengthM, lowestM: protectionRequired ? HEAD_HEIGHT_M : found.lowestM };
  const lowestM = Math.min(
    leastClearanceM(columnsOf(model), terrain, lengthM, [HEAD_HEIGHT_M, topM]),
    minOf(directions, ({ restriction }) => restriction?.lowestM ?? Infinity),
  );
  return { lengthM, lowestM };
}

/** Rays that cross add up, so the walls and roofs must have well under the limit. */
const KEPT_IN_UNDER = 0.5;

/** Whether all antennas are indoors, and their field is under the limit before it leaves their buildings. */
function staysIndoors(model: Model): boolean {
  const { site, scene, stepRad, weights } = model;
  if (!site.antennas.every(isInside)) return false;
  return housingsOf(site).every((own) => {
    const volume = {
      top: roofSurface({ ...scene.prisms[site.buildings.indexOf(own)], covers: [] }, own.zM),
      lowestM: own.baseM,
    };
    const fields = quickOnly(model.inFreeSpace.fields(weights.public));
    const options = { stepRad, mattersFrom: KEPT_IN_UNDER };
    return (findMaximum(model.inFreeSpace.scene, facesOf(volume), fields, options)?.value ?? 0) < KEPT_IN_UNDER;
  });
}

export function findZones(model: Model, groundMax: FieldValue): Zones {
  const protectionRequired = groundMax.ratio > 1;
  if (!protectionRequired && staysIndoors(model)) {
    const none = byDirection(ownAntennas(model.site)).map((antennas) => ({
      antennas,
      plane: planeOf(antennas),
      protectionM: 0,
    }));
    return { protectionRequired, protection: [], directions: none };
  }
  const ground = openSurface(model.scene, HEAD_HEIGHT_M, extentOf(model).reachM);
  const { scene, quick } = fromGround(model, outsideHousings(model, model.fields(model.weights.public).quick));
  const directions = byDirection(ownAntennas(model.site)).map((antennas) =>
    directionOf(model, antennas, protectionRequired),
  );
  return {
    protectionRequired,
    protection: protectionRequired ? levelMap(scene, ground, quick, model.stepRad, groundMax.at).above(1) : [],
    directions,
    overall: overallOf(model, directions, protectionRequired),
  };
}

/** One direction for each sector: that of its longest zone, with the lowest edge of all its antennas' zones. */
export function sectorDirections({ site }: Model, { directions }: Zones): Direction[] {
  return bySector(ownAntennas(site)).map((antennas) => {
    const own = directions.filter((direction) => antennas.includes(direction.antennas[0]));
    const longest = highest(own, ({ restriction }) => restriction?.lengthM ?? 0);
    const lowest = highest(own, ({ restriction }) => -(restriction?.lowestM ?? Infinity)).restriction;
    return {
      antennas,
      plane: longest.plane,
      restriction: longest.restriction &&
        lowest && { ...longest.restriction, lowestM: lowest.lowestM, lowestAtM: lowest.lowestAtM },
      protectionM: maxOf(own, ({ protectionM }) => protectionM),
    };
  });
}
