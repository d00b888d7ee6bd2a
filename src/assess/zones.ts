/** The sanitary protection zone (СЗЗ) at 2 m, and the building restriction zone (ЗОЗ) above it. */

import { wholeNumbers } from '../base/lists.js';
import { maxOf, minOf, niceStep } from '../base/numbers.js';
import { Columns } from '../search/column.js';
import { findExtremes } from '../search/extremes.js';
import { findFootprint } from '../search/footprint.js';
import { outlineAbove } from '../search/contour.js';
import { gradedMesh, levelPlane, type Plane, sample, toSpace, withNodes } from '../search/mesh.js';
import { findReach, type Reach } from '../search/reach.js';
import { farthestReachM, openSurface } from '../search/surfaces.js';
import { alongAzimuth, boundsOf, type Box, distance, distanceToOutline, type Point } from '../geometry/polygon.js';
import { type Region, unite } from '../geometry/regions.js';
import type { Antenna } from '../site/site.js';
import { levelMap } from './areas.js';
import { HEAD_HEIGHT_M, type Model, type Reading } from './model.js';
import { antennaHeightsM, byDirection, reachAlongM } from './views.js';

/** The zones in the upright half-plane that starts at a mast and runs along an azimuth. */
export interface Direction {
  antennas: Antenna[];
  plane: Plane;
  /** Undefined where the limit holds in the whole half-plane. */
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

const columnsOf = (model: Model): Columns =>
  new Columns(model.scene, model.fields(model.weights.public).quick, model.stepRad);

/** Nothing outside this box and above this height can exceed the limit, so no window cuts a zone off. */
function extentOf({ site, scene, weights }: Model): { reachM: number; topM: number } {
  const reachM = farthestReachM(scene, weights.public, 1);
  return {
    reachM,
    topM:
      Math.max(
        HEAD_HEIGHT_M,
        maxOf(site.antennas, (antenna) => antenna.heightM),
      ) + reachM,
  };
}

function directionOf(model: Model, antennas: Antenna[], protectionRequired: boolean): Direction {
  const [{ position, azimuthDeg }] = antennas;
  const { reachM, topM } = extentOf(model);
  const plane = { origin: position, direction: alongAzimuth([0, 0], azimuthDeg, 1), zM: undefined };
  const maxX = reachM + maxOf(model.site.antennas, (other) => distance(other.position, position));
  return {
    antennas,
    plane,
    restriction: findReach(columnsOf(model), plane, { minX: 0, maxX, minY: HEAD_HEIGHT_M, maxY: topM }),
    protectionM: protectionRequired ? reachAlongM(model, antennas[0], HEAD_HEIGHT_M, model.weights.public) : 0,
  };
}

function overallOf(model: Model, directions: Direction[], protectionRequired: boolean): Zones['overall'] {
  const { reachM, topM } = extentOf(model);
  const known = directions.flatMap(({ plane, restriction: reach }) =>
    reach ? [toSpace(plane, reach.lengthM, reach.tipHeightM), toSpace(plane, reach.lowestAtM, reach.lowestM)] : [],
  );
  const found = findExtremes(columnsOf(model), { reachM, heightsM: [HEAD_HEIGHT_M, topM], known });
  // Along an azimuth the length counts from that azimuth's own antenna, which need not be the nearest.
  const alongM = maxOf(directions, ({ restriction }) => restriction?.lengthM ?? 0);
  return (
    found && { lengthM: Math.max(found.lengthM, alongM), lowestM: protectionRequired ? HEAD_HEIGHT_M : found.lowestM }
  );
}

/** The restriction zone's greatest reach alone, for a variant of a site. */
export function greatestLengthM(model: Model): number {
  const directions = byDirection(model.site.antennas).map((antennas) => directionOf(model, antennas, false));
  return overallOf(model, directions, false)?.lengthM ?? 0;
}

export function findZones(model: Model, groundMax: Reading): Zones {
  const protectionRequired = groundMax.ratio > 1;
  const ground = openSurface(model.scene, HEAD_HEIGHT_M, extentOf(model).reachM);
  const { quick } = model.fields(model.weights.public);
  const directions = byDirection(model.site.antennas).map((antennas) =>
    directionOf(model, antennas, protectionRequired),
  );
  return {
    protectionRequired,
    protection: protectionRequired ? levelMap(model.scene, ground, quick, model.stepRad, groundMax.at).above(1) : [],
    directions,
    overall: overallOf(model, directions, protectionRequired),
  };
}

export interface Level {
  heightM: number;
  region: Region;
}

/** The restriction zone in plan. Only drawings and exports need it. */
export interface ZoneOutlines {
  /** Its shadow on the ground. */
  footprint: Region;
  /** At round heights through the zone. */
  byHeight: Level[];
  atAntennas: Level[];
}

const MOST_ROUND_HEIGHTS = 7;

/** A thin wedge to the zone's end on an azimuth, so that the outline never falls short of the stated length. */
function spike({ antennas: [{ position, azimuthDeg }], restriction }: Direction, footprint: Region): Region {
  if (!restriction) return [];
  const tip = alongAzimuth(position, azimuthDeg, restriction.lengthM);
  const gapM = minOf(footprint, (ring) => distanceToOutline(ring, tip));
  const base = alongAzimuth(tip, azimuthDeg, -Math.min(restriction.lengthM, gapM <= 2 ? 2 * gapM + 0.2 : 1));
  return [[tip, alongAzimuth(base, azimuthDeg - 90, 0.25), alongAzimuth(base, azimuthDeg + 90, 0.25)] as Point[]];
}

export function zoneOutlines(model: Model, { directions, protection }: Zones): ZoneOutlines {
  const { site, scene } = model;
  const reaches = directions.flatMap(({ restriction }) => restriction ?? []);
  const { reachM, topM } = extentOf(model);
  const positions = site.antennas.map((antenna) => antenna.position);
  const heightsM = antennaHeightsM(site.antennas);
  const sizeM = Math.max(
    0.5,
    maxOf(reaches, (reach) => reach.lengthM),
  );
  const lowestM = Math.max(
    HEAD_HEIGHT_M,
    Math.min(
      heightsM[0],
      minOf(reaches, (reach) => reach.lowestM),
    ),
  );
  const highestM = Math.max(
    lowestM,
    heightsM.at(-1)!,
    maxOf(reaches, (reach) => reach.highestM),
  );
  const found = findFootprint(columnsOf(model), {
    bounds: boundsOf(positions, reachM),
    heightsM: [HEAD_HEIGHT_M, Math.min(topM, highestM + sizeM / 2)],
    likelyHeightsM: [Math.max(HEAD_HEIGHT_M, lowestM - sizeM / 30), highestM + sizeM / 30],
    sizeM,
  });
  const bounds: Box = boundsOf([...found.flat(), ...positions], sizeM / 10);
  const levelAt = (heightM: number): Level => {
    const surface = { plane: levelPlane(heightM), bounds };
    return {
      heightM,
      region: levelMap(scene, surface, model.fields(model.weights.public).quick, 1.5 * model.stepRad).above(1),
    };
  };
  const stepM = niceStep(Math.max(0.5, (highestM - lowestM) / MOST_ROUND_HEIGHTS));
  const roundHeightsM = wholeNumbers(Math.floor(lowestM / stepM) + 1, Math.floor(highestM / stepM)).map(
    (i) => i * stepM,
  );
  const levels = new Map([...new Set([...roundHeightsM, ...heightsM])].map((heightM) => [heightM, levelAt(heightM)]));
  const others = [
    protection,
    ...[...levels.values()].map(({ region }) => region),
    ...directions.map((d) => spike(d, found)),
  ];
  return {
    footprint: unite(found, others.flat()),
    byHeight: roundHeightsM.map((heightM) => levels.get(heightM)!).filter(({ region }) => region.length > 0),
    atAntennas: heightsM.map((heightM) => levels.get(heightM)!),
  };
}

/** The zone in a direction's own plane, within these bounds of distance and height. */
export function sectionOutline(model: Model, { plane, restriction }: Direction, bounds: Box): Region {
  const { quick } = model.fields(model.weights.public);
  const mesh = gradedMesh(model.scene, plane, bounds, model.stepRad);
  if (restriction) {
    mesh.us = withNodes(mesh.us, [restriction.lengthM - 0.05, restriction.lowestAtM]);
    mesh.vs = withNodes(mesh.vs, [restriction.tipHeightM, restriction.lowestM + 0.03]);
  }
  return outlineAbove(sample(mesh, quick), 1, quick);
}
