/** Samples of the field that only drawings need. `prto calc` never pays for them. */

import { maxOf } from '../base/numbers.js';
import { bisect } from '../field/climb.js';
import { gradedAxis, gradedPatch, levelPlane, type Raster, sample } from '../field/patch.js';
import { farthestReachM, type Surface } from '../field/surfaces.js';
import { alongAzimuth, boundsOf, type Box, type Point } from '../geometry/polygon.js';
import { type Region, unite } from '../geometry/regions.js';
import { roofUnder } from '../site/antennas.js';
import type { Antenna } from '../site/site.js';
import { regionAbove } from './areas.js';
import { HEAD_HEIGHT_M, type Model, SHIFT_HOURS, type Weights } from './model.js';
import { staffCriteria } from './places.js';

/** The ratio to the public limit over a surface. */
export function ratioRaster(model: Model, { plane, bounds }: Surface): Raster {
  return sample(gradedPatch(model.scene, plane, bounds, model.stepRad), model.fields(model.weights.public).quick);
}

/** The plane through the antennas at one height, for people who service them. */
export interface ServicePlane {
  ratios: Raster;
  abovePublic: Region;
  /** For a whole shift. */
  aboveStaff: Region;
  aboveCeiling: Region;
}

export const antennaHeightsM = (antennas: Antenna[]): number[] =>
  [...new Set(antennas.map((antenna) => antenna.heightM))].sort((a, b) => a - b);

/** The antennas with their roofs, and the part of their beams that nobody may enter. */
export function serviceBounds(model: Model, antennas: Antenna[]): Box {
  const points = antennas.flatMap((antenna): Point[] => [
    antenna.position,
    ...(roofUnder(antenna, model.site.buildings)?.outline ?? []),
    alongAzimuth(antenna.position, antenna.azimuthDeg, keepOutM(model, antenna, model.weights.ceiling)),
  ]);
  return boundsOf(points, 4);
}

export function servicePlane(model: Model, zM: number, bounds: Box): ServicePlane {
  const { scene, weights } = model;
  const plane = levelPlane(zM);
  const surface = { plane, bounds, holds: () => true, borders: [] };
  // The plane runs along the lobes, not across them, so a coarse step resolves it.
  const stepRad = 2 * model.stepRad;
  const above = (limit: Weights): Region => regionAbove(scene, surface, model.fields(limit).quick, stepRad);
  const [exposure, ceiling] = staffCriteria(model, SHIFT_HOURS).map(above);
  return {
    ratios: sample(gradedPatch(scene, plane, bounds, stepRad), model.fields(weights.public).quick),
    abovePublic: above(weights.public),
    aboveStaff: unite(exposure, ceiling),
    aboveCeiling: ceiling,
  };
}

/** How far along its azimuth, at its own height, the field in front of an antenna exceeds a limit. */
export function keepOutM(model: Model, antenna: Antenna, weights: Weights): number {
  const { quick } = model.fields(weights);
  const exceeds = (distanceM: number): boolean =>
    quick.at(...alongAzimuth(antenna.position, antenna.azimuthDeg, distanceM), antenna.heightM) > 1;
  const steps = gradedAxis(0, farthestReachM(model.scene, weights, 1), [[0, 0]], model.stepRad);
  const last = steps.findLastIndex(exceeds);
  return last < 0 ? 0 : bisect(exceeds, steps[last], steps[last + 1] ?? steps[last], 0.02);
}

/** Antennas that share a mast and an azimuth share their profiles and sections. */
export function byDirection(antennas: Antenna[]): Antenna[][] {
  const groups = new Map<string, Antenna[]>();
  for (const antenna of antennas) {
    const direction = [...antenna.position, antenna.azimuthDeg].join();
    groups.set(direction, [...(groups.get(direction) ?? []), antenna]);
  }
  return [...groups.values()];
}

/** The ratio against distance along one azimuth, at head height. */
export interface Profile {
  antennas: Antenna[];
  distancesM: number[];
  overGround: number[];
  /** At the level of 2 m over the antenna's own roof, also past its edge. */
  overRoof?: number[];
}

const PROFILE_POINTS = 500;

export function profileOf(model: Model, antennas: Antenna[]): Profile {
  const [{ position, azimuthDeg }] = antennas;
  const { site, weights } = model;
  const farthestM = 10 ** Math.ceil(Math.log10(Math.max(50, 20 * maxOf(site.antennas, (antenna) => antenna.heightM))));
  const distancesM = Array.from({ length: PROFILE_POINTS + 1 }, (_, i) => farthestM ** (i / PROFILE_POINTS));
  const along = (zM: number): number[] =>
    distancesM.map((distanceM) =>
      model.fields(weights.public).quick.at(...alongAzimuth(position, azimuthDeg, distanceM), zM),
    );
  const roof = roofUnder(antennas[0], site.buildings);
  return {
    antennas,
    distancesM,
    overGround: along(HEAD_HEIGHT_M),
    overRoof: roof && along(roof.heightM + HEAD_HEIGHT_M),
  };
}
