/** The permitted height of buildings, as contours. The contour of a height is the shadow of all that is over the limit up to 2 m above it. */

import { wholeNumbers } from '../base/lists.js';
import { minOf, roundDown } from '../base/numbers.js';
import { boundsOf, type Box, boxesMeet } from '../geometry/polygon.js';
import { areaM2, type Region, subtract, unite } from '../geometry/regions.js';
import { groundAt } from '../geometry/terrain.js';
import { Columns } from '../search/column.js';
import { findFootprint } from '../search/footprint.js';
import { keptAbove, keptUnder } from '../search/relief.js';
import { boundsFor } from './building-heights.js';
import { HEAD_HEIGHT_M, Model, scaled } from './model.js';
import type { ZoneOutlines } from './zone-outlines.js';
import { outsideHousings, tallestBuildingM } from './zone-field.js';
import { extentOf, type Zones } from './zones.js';

/** Within `region`, a building of this height would be over the limit. */
export interface HeightContour {
  heightM: number;
  region: Region;
}

export interface HeightMap {
  /** From the lowest. Each holds the one before. */
  contours: HeightContour[];
  /** Outside this, any height will do that the site's `building_height_limit_m` allows. */
  restricted: Region;
  /** This height will do everywhere. */
  leastM: number;
  /** The ground between the contours, with the range of the permitted height there. The last has no upper end. */
  bands: { fromM: number; toM: number | undefined; region: Region }[];
}

const MOST_CONTOURS = 5.9;
/** A contour is drawn for a building so much higher, in a field so much stronger, to keep its errors on the safe side. */
const SPARE = { heightM: 0.1, field: 1.01 };
/** A contour that holds this share of the restricted ground only repeats its outline. */
const NEARLY_ALL = 0.97;

interface Extent {
  bounds: Box;
  floorZM: number;
  sizeM: number;
}

/** On level ground it leaves out what the contour of `belowM` already holds. */
function contourAt(model: Model, heightM: number, { bounds, floorZM, sizeM }: Extent, belowM = -Infinity): Region {
  const { site, weights, stepRad } = model;
  const { decideBy } = site.calculation;
  const quick = outsideHousings(model, model.fields(scaled(weights.public, SPARE.field), decideBy).quick);
  const ceilingM = heightM + HEAD_HEIGHT_M + SPARE.heightM;
  const sampler = site.terrain ? keptUnder(keptAbove(quick, site.terrain, 0), site.terrain, ceilingM) : quick;
  const topZM = Math.min(boundsFor(model).topM, ceilingM + (site.terrain?.highestM ?? 0));
  const fromZM = site.terrain ? floorZM : Math.max(floorZM, belowM + HEAD_HEIGHT_M);
  const heightsM: [number, number] = [Math.min(topZM - 0.1, fromZM), topZM];
  const columns = new Columns(model.sceneFor(decideBy), sampler, stepRad);
  return findFootprint(columns, { bounds, heightsM, likelyHeightsM: heightsM, sizeM: sizeM / 2 });
}

/** Without the neighbours that hide the image of the antennas' roof: a point inside a building takes the direct ray alone. */
function withoutTallNeighbours(model: Model, within: Box): Model {
  const { scene, site } = model;
  const counted = new Set(scene.viewpoints.flatMap(({ hosts, mirrors }) => [...hosts, ...mirrors]));
  const mirrorZM = minOf(scene.viewpoints, ({ mirrors }) => minOf(mirrors, ({ heightM }) => heightM));
  const kept = scene.prisms.map((own) => counted.has(own) || own.heightM <= mirrorZM || !boxesMeet(own, within));
  return kept.includes(false) ? new Model({ ...site, buildings: site.buildings.filter((_, i) => kept[i]) }) : model;
}

/** Undefined where there is no restriction zone. */
export function heightMapOf(
  model: Model,
  { overall, directions }: Zones,
  { footprint, rangeM }: ZoneOutlines,
): HeightMap | undefined {
  if (!overall || footprint.length === 0) return undefined;
  const { terrain, antennas, calculation } = model.site;
  // The zone is by the method, starts 2 m up, and leaves out a neighbour's. Otherwise it does not bound the map.
  const isWithinZone =
    !antennas.some(({ station }) => station) && calculation.decideBy === 'method' && overall.lowestM > HEAD_HEIGHT_M;
  const positions = antennas.map(({ position }) => position);
  const extent = {
    bounds: isWithinZone
      ? boundsOf(footprint.flat(), 1 + overall.lengthM / 10)
      : boundsOf(positions, boundsFor(model).reachM),
    floorZM: isWithinZone && !terrain ? overall.lowestM - 1 : extentOf(model).floorM - HEAD_HEIGHT_M,
    sizeM: overall.lengthM,
  };
  const open = withoutTallNeighbours(model, extent.bounds);
  const lowestGroundM = minOf(footprint.flat(), (point) => groundAt(terrain, point));
  // Over the antennas, only a rising beam is still to be met.
  const tipsM = directions.flatMap(({ restriction }) => restriction?.tipHeightM ?? []);
  const tallestM = tallestBuildingM(model.site) ?? Infinity;
  const mostM = Math.min(tallestM, Math.max(...tipsM, ...antennas.map(({ zM }) => zM)) - lowestGroundM - HEAD_HEIGHT_M);
  const whole =
    isWithinZone && open === model
      ? footprint
      : unite(
          footprint,
          contourAt(
            open,
            Math.min(tallestM, Math.max(mostM, rangeM[1] - lowestGroundM) + overall.lengthM / 10 + HEAD_HEIGHT_M),
            extent,
          ),
        );
  let leastM = isWithinZone ? roundDown(overall.lowestM - HEAD_HEIGHT_M, 1) : 0;
  const leastStepM = Math.max(1, (mostM - leastM) / MOST_CONTOURS);
  const stepM = leastStepM < 5 ? Math.ceil(leastStepM) : 5 * Math.ceil(leastStepM / 5);
  const contours: HeightContour[] = [];
  for (const i of wholeNumbers(isWithinZone ? Math.floor(leastM / stepM) + 1 : 0, Math.floor(mostM / stepM))) {
    const below = contours.at(-1);
    const region = unite(contourAt(open, i * stepM, extent, below?.heightM), below?.region ?? []);
    if (contours.length > 0 && areaM2(region) > NEARLY_ALL * areaM2(whole)) break;
    if (region.length > 0) contours.push({ heightM: i * stepM, region });
    else if (!isWithinZone) leastM = i * stepM;
  }
  const restricted = unite(whole, contours.at(-1)?.region ?? []);
  const bands = [...contours.map(({ region }) => region), restricted].map((region, i) => ({
    fromM: contours[i - 1]?.heightM ?? leastM,
    toM: contours[i]?.heightM,
    region: subtract(region, contours[i - 1]?.region ?? []),
  }));
  return { contours, restricted, leastM, bands };
}
