/** The restriction zone in plan and in section. Only drawings and exports need it. */

import { once } from '../base/cached.js';
import { wholeNumbers } from '../base/lists.js';
import { maxOf, minOf, niceStep } from '../base/numbers.js';
import { alongAzimuth, boundsOf, type Box, distanceToOutline, type Point } from '../geometry/polygon.js';
import { type Region, unite } from '../geometry/regions.js';
import { groundAt } from '../geometry/terrain.js';
import { outlineAbove, toPlan } from '../search/contour.js';
import { findFootprint } from '../search/footprint.js';
import { evenAxis, gradedMesh, levelPlane, sample, withNodes } from '../search/mesh.js';
import { beamStrips } from '../search/narrow-peaks.js';
import { ownAntennas } from '../site/antennas.js';
import { isInside } from '../site/kinds.js';
import { levelMap } from './areas.js';
import { HEAD_HEIGHT_M, type Model } from './model.js';
import { antennaLevels, fromGround } from './views.js';
import { drawnZoneField, zoneCeilingM } from './zone-field.js';
import { columnsOf, type Direction, extentOf, lowestZM, zoneBoundM, type Zones } from './zones.js';
import { inTheOpen } from '../search/relief.js';

export interface Level {
  /** Above the ground: at each spot, or at the antennas for a level plane through them. */
  heightM: number;
  /** For such a plane. */
  zM?: number;
  region: Region;
}

export interface ZoneOutlines {
  /** Its shadow on the ground. */
  footprint: Region;
  /** At round heights through the zone. */
  byHeight(): Level[];
  /** The plane through each level of antennas, from the lowest. */
  atAntennas: (Omit<Level, 'region'> & { region(): Region })[];
  /** The z of its lowest and, roughly, its highest point. */
  rangeM: [number, number];
}

const MOST_ROUND_HEIGHTS = 5.9;
/** Within this share of the zone's length from an antenna, a drawing cannot show the lobes apart. */
const DETAIL_SHARE = 0.15;

/** A thin wedge to the zone's end on an azimuth, so that the outline never falls short of the stated length. */
function spike({ antennas: [{ position, azimuthDeg }], restriction }: Direction, footprint: Region): Region {
  if (!restriction) return [];
  const tip = alongAzimuth(position, azimuthDeg, restriction.lengthM);
  const gapM = minOf(footprint, (ring) => distanceToOutline(ring, tip));
  const base = alongAzimuth(tip, azimuthDeg, -Math.min(restriction.lengthM, gapM <= 2 ? 2 * gapM + 0.2 : 1));
  return [[tip, alongAzimuth(base, azimuthDeg - 90, 0.25), alongAzimuth(base, azimuthDeg + 90, 0.25)] as Point[]];
}

/** `withLevels` widens the footprint to every level's outline, for a file or a page that shows them together. */
export function zoneOutlines(
  model: Model,
  { directions, protection, overall }: Zones,
  withLevels = true,
): ZoneOutlines {
  const { site, scene } = model;
  const reaches = directions.flatMap(({ restriction }) => restriction ?? []);
  const { floorM, topM } = extentOf(model);
  const positions = ownAntennas(site).map((antenna) => antenna.position);
  const levelled = antennaLevels(ownAntennas(site));
  const sizeM = Math.max(
    0.5,
    maxOf(reaches, (reach) => reach.lengthM),
  );
  const lowestOfM = ({ plane, restriction }: Direction): number =>
    restriction ? lowestZM(model, plane, restriction) : Infinity;
  const lowestM = Math.max(floorM, Math.min(topM, levelled[0].zM, minOf(directions, lowestOfM)));
  const highestM = Math.max(
    lowestM,
    Math.min(topM, levelled.at(-1)!.zM),
    maxOf(reaches, (reach) => reach.highestM),
  );
  const found = !overall
    ? []
    : findFootprint(columnsOf(model), {
        bounds: boundsOf(positions, Math.min(zoneBoundM(model), 1.2 * overall.lengthM + 1)),
        heightsM: [site.terrain ? floorM : Math.max(floorM, overall.lowestM - 1), Math.min(topM, highestM + sizeM / 2)],
        likelyHeightsM: [Math.max(floorM, lowestM - sizeM / 30), highestM + sizeM / 30],
        sizeM,
      });
  const bounds: Box = boundsOf([...found.flat(), ...positions], sizeM / 10);
  const quick = drawnZoneField(model);
  const regionAt = (zM: number, field: ReturnType<typeof fromGround>): Region =>
    levelMap(
      field.scene,
      { plane: levelPlane(zM), bounds, nearestM: sizeM * DETAIL_SHARE },
      field.quick,
      2 * model.stepRad,
    ).above(1);
  const open = { scene, quick: site.terrain ? inTheOpen(quick, site.terrain) : quick };
  const atAntennas = levelled
    .filter((own) => own.heightM <= zoneCeilingM(site) && (overall || !isInside(own)))
    .map(({ heightM, zM }) => ({ heightM, zM, region: once(() => regionAt(zM, open)) }));
  const groundsM = [...found.flat(), ...positions].map((point) => groundAt(site.terrain, point));
  const fromM = Math.max(HEAD_HEIGHT_M, lowestM - maxOf(groundsM, (z) => z));
  const toM = highestM - minOf(groundsM, (z) => z);
  const leastStepM = Math.max(0.5, (toM - fromM) / MOST_ROUND_HEIGHTS);
  const stepM = leastStepM > 1 && leastStepM < 5 ? Math.ceil(leastStepM) : niceStep(leastStepM);
  const byHeight = once(() =>
    wholeNumbers(Math.floor(fromM / stepM) + 1, Math.floor(toM / stepM))
      .map((i) => ({ heightM: i * stepM, region: regionAt(i * stepM, fromGround(model, quick)) }))
      .filter(({ region }) => region.length > 0),
  );
  const others = [
    protection,
    ...(withLevels ? [...byHeight().map(({ region }) => region), ...atAntennas.map(({ region }) => region())] : []),
    ...directions.map((d) => spike(d, found)),
  ];
  return {
    footprint: unite(found, others.flat()),
    byHeight,
    atAntennas,
    rangeM: [lowestM, highestM],
  };
}

const SLICES = 12;

/** Level slices through the whole zone, from the lowest: enough to show its shape, and no more exact than that. */
export function zoneSlices(model: Model, { footprint, rangeM }: ZoneOutlines): Required<Level>[] {
  if (footprint.length === 0) return [];
  const { site, scene } = model;
  const quick = drawnZoneField(model);
  const sampler = site.terrain ? inTheOpen(quick, site.terrain) : quick;
  const { minX, minY, maxX, maxY } = boundsOf(footprint.flat(), 2);
  const [us, vs] = [evenAxis(minX, maxX, (maxX - minX) / 70), evenAxis(minY, maxY, (maxY - minY) / 70)];
  return wholeNumbers(0, SLICES - 1).map((i) => {
    const zM = rangeM[0] + ((i + 0.5) * (rangeM[1] - rangeM[0])) / SLICES;
    const raster = sample({ ...levelPlane(zM), us, vs }, sampler);
    const beams = beamStrips(scene, raster).flatMap((strip) => toPlan(strip, outlineAbove(sample(strip, sampler), 1)));
    return { heightM: zM, zM, region: unite(outlineAbove(raster, 1), beams) };
  });
}

/** The zone in a direction's own plane, within these bounds of distance and height. */
export function sectionOutline(model: Model, { plane, restriction }: Direction, bounds: Box): Region {
  const quick = drawnZoneField(model);
  const mesh = gradedMesh(model.scene, plane, bounds, model.stepRad, (restriction?.lengthM ?? 0) * DETAIL_SHARE);
  if (restriction) {
    mesh.us = withNodes(mesh.us, [restriction.lengthM - 0.05, restriction.lowestAtM]);
    mesh.vs = withNodes(mesh.vs, [restriction.tipHeightM, lowestZM(model, plane, restriction) + 0.03]);
  }
  return outlineAbove(sample(mesh, quick), 1, quick);
}
