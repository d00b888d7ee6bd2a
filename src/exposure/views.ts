/** Samples of the field that only drawings need. `prto calc` never pays for them. */

import { groupBy } from '../base/lists.js';
import { maxOf, minOf } from '../base/numbers.js';
import { farthestReachM } from '../search/bounds.js';
import { bisect } from '../search/climb.js';
import { fromSpace, gradedMesh, levelPlane, type Raster, sample, valueOn, withNodes } from '../search/mesh.js';
import { alongAzimuth, boundsOf, type Box, distance, type Point, type Point3 } from '../geometry/polygon.js';
import { type Region, unite } from '../geometry/regions.js';
import { roofCarrying, roofUnder } from '../site/heights.js';
import { roofZAt } from '../site/pitched-roof.js';
import type { Antenna, Building } from '../site/site.js';
import { levelMap, type LevelMap, regionsByLimit } from './areas.js';
import { HEAD_HEIGHT_M, type Model, SHIFT_HOURS, type Weights } from './model.js';
import { fieldsAt } from './place-search.js';
import { type Place, staffCriteria } from './places.js';
import type { Sampler } from '../field/sampler.js';
import type { Scene } from '../field/scene.js';
import { draped, drapedScene } from '../search/relief.js';

/** A field in which z counts from the ground at each spot, with a scene to space its nodes by. */
export function fromGround({ site: { terrain }, scene }: Model, quick: Sampler): { scene: Scene; quick: Sampler } {
  return terrain ? { scene: drapedScene(scene, terrain), quick: draped(quick, terrain) } : { scene, quick };
}

/** The ratio to the public limit, 2 m over a roof. The `peak` gets a node, so that it lies in its own band of colour. */
export function ratioRaster(model: Model, roof: Place, peak: Point3): Raster {
  const [{ plane, bounds }] = roof.surfaces;
  const { quick } = fieldsAt(model, roof, model.weights.public, 'method');
  const mesh = gradedMesh(model.scene, plane, bounds, model.stepRad);
  const [u, v] = fromSpace(plane, peak);
  return sample({ ...mesh, us: withNodes(mesh.us, [u]), vs: withNodes(mesh.vs, [v]) }, quick);
}

/** The plane through the antennas at one height, for people who service them. */
export interface ServicePlane {
  ratios: Raster;
  abovePublic: Region;
  /** For a whole shift. */
  aboveStaff: Region;
  aboveCeiling: Region;
}

/** Antennas at one height on one tower differ in z only by the slope between them. */
export const sharesLevel = (a: Pick<Antenna, 'heightM' | 'zM'>, b: Pick<Antenna, 'heightM' | 'zM'>): boolean =>
  a.zM === b.zM || (a.heightM === b.heightM && Math.abs(a.zM - b.zM) < 0.3);

/** One antenna for each level at which there are any, from the lowest. */
export const antennaLevels = (antennas: Antenna[]): Antenna[] =>
  antennas
    .filter((own, i) => !antennas.slice(0, i).some((other) => sharesLevel(own, other)))
    .sort((a, b) => a.zM - b.zM);

/** The antennas with their roofs, and the part of their beams that nobody may enter. */
export function serviceBounds(model: Model, antennas: Antenna[]): Box {
  const points = antennas.flatMap((antenna): Point[] => [
    antenna.position,
    ...(roofCarrying(antenna, model.site.buildings)?.outline ?? []),
    alongAzimuth(antenna.position, antenna.azimuthDeg, reachAlongM(model, antenna, antenna.zM, model.weights.ceiling)),
  ]);
  // An antenna with no roof may flood so small a frame; then it reaches to where the public limit ends.
  const onOwn = antennas.filter((antenna) => !roofCarrying(antenna, model.site.buildings));
  return boundsOf(
    points,
    Math.max(4, 1.1 * maxOf(onOwn, (own) => reachAlongM(model, own, own.zM, model.weights.public))),
  );
}

export function servicePlane(model: Model, zM: number, bounds: Box): ServicePlane {
  const { scene, weights } = model;
  const plane = levelPlane(zM);

  // The plane runs along the lobes, not across them, so a coarse step resolves it.
  const stepRad = 2 * model.stepRad;
  const frame = { plane, bounds, nearestM: Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) / 40 };
  const mapOf = (limit: Weights): LevelMap => levelMap(scene, frame, model.fields(limit).quick, stepRad);
  const publicMap = mapOf(weights.public);
  const above = regionsByLimit((limit) => (limit === weights.public ? publicMap : mapOf(limit)));
  const [abovePublic, exposure, ceiling] = [weights.public, ...staffCriteria(model, SHIFT_HOURS)].map(above);
  return { ratios: publicMap.raster, abovePublic, aboveStaff: unite(exposure, ceiling), aboveCeiling: ceiling };
}

/** How far along an antenna's azimuth, at a given height, the field exceeds a limit. */
export function reachAlongM(
  model: Model,
  { position, azimuthDeg }: Antenna,
  zM: number,
  weights: Weights,
  { scene, quick } = { scene: model.scene, quick: model.fields(weights).quick },
): number {
  const { stepRad } = model;
  const line = { origin: position, direction: alongAzimuth([0, 0], azimuthDeg, 1), zM };
  const exceeds = (distanceM: number): boolean => valueOn(line, quick, distanceM, 0) > 1;
  const maxX =
    farthestReachM(model.scene, weights, 1) + maxOf(scene.viewpoints, (view) => distance(position, [view.x, view.y]));
  const { us } = gradedMesh(scene, line, { minX: 0, maxX, minY: 0, maxY: 0 }, stepRad / 4);
  const last = sample({ ...line, us, vs: Float64Array.of(0) }, quick).values.findLastIndex((value) => value > 1);
  return last < 0 ? 0 : bisect(exceeds, us[last], us[last + 1] ?? us[last], 0.01);
}

/** With less of the field than this, an excess on an antenna's azimuth is in front of some other antenna. */
const OWN_SHARE = 0.1;

/** As `reachAlongM`, at the antenna's height, but only as far as its sector has a part in the excess. */
export function ownReachM(model: Model, sector: Antenna[], antenna: Antenna, weights: Weights): number {
  const ofSector = weights.map((weight, i) => (sector.includes(model.channels[i].antenna) ? weight / OWN_SHARE : 0));
  return minOf([weights, ofSector], (own) => reachAlongM(model, antenna, antenna.zM, own));
}

/** Antennas that share a mast and an azimuth share their zones. */
export function byDirection(antennas: Antenna[]): Antenna[][] {
  return [...groupBy(antennas, ({ position, azimuthDeg }) => [...position, azimuthDeg].join()).values()];
}

/** Panels this close together, on one azimuth, are one sector to a reader. */
const SECTOR_WITHIN_M = 2;

export function bySector(antennas: Antenna[]): Antenna[][] {
  const sectors: Antenna[][] = [];
  for (const antenna of antennas) {
    const own = sectors.find(
      ([first]) =>
        first.azimuthDeg === antenna.azimuthDeg && distance(first.position, antenna.position) <= SECTOR_WITHIN_M,
    );
    if (own) own.push(antenna);
    else sectors.push([antenna]);
  }
  return sectors;
}

/** The ratio against distance along one azimuth, at head height. */
export interface Profile {
  antennas: Antenna[];
  distancesM: number[];
  overGround: number[];
  /** 2 m over the antenna's own roof. It ends where that roof does. */
  overRoof?: number[];
}

const PROFILE_POINTS = 500;

export function profileOf(model: Model, antennas: Antenna[]): Profile {
  const [{ position, azimuthDeg }] = antennas;
  const { site, weights } = model;
  const farthestM = 10 ** Math.ceil(Math.log10(Math.max(50, 20 * maxOf(site.antennas, (antenna) => antenna.heightM))));
  const distancesM = Array.from({ length: PROFILE_POINTS + 1 }, (_, i) => farthestM ** (i / PROFILE_POINTS));
  const { quick } = model.fields(weights.public);
  const along = (field: Sampler, zM: number): number[] =>
    distancesM.map((distanceM) => field.at(...alongAzimuth(position, azimuthDeg, distanceM), zM));
  const roof = roofCarrying(antennas[0], site.buildings);
  const overSlope = (own: Building, distanceM: number): number => {
    const spot = alongAzimuth(position, azimuthDeg, distanceM);
    return quick.at(...spot, roofZAt(own, spot) + HEAD_HEIGHT_M);
  };
  const onRoof = distancesM.findIndex(
    (distanceM) =>
      roofUnder({ position: alongAzimuth(position, azimuthDeg, distanceM), zM: Infinity }, site.buildings) !== roof,
  );
  return {
    antennas,
    distancesM,
    overGround: along(fromGround(model, quick).quick, HEAD_HEIGHT_M),
    overRoof:
      roof && onRoof !== 0 ? distancesM.slice(0, onRoof).map((distanceM) => overSlope(roof, distanceM)) : undefined,
  };
}
