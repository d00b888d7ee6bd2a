/** The field for the page's plan and section. All values are ratios to the public limit. These are pictures: no verdict rests on them. */

import { horizontalPower, verticalPower, wavelengthM } from '../../antenna/cuts.js';
import { type Basis, HEAD_HEIGHT_M, type Model } from '../../exposure/model.js';
import { permittedHeightM } from '../../exposure/building-heights.js';
import { fromGround } from '../../exposure/views.js';
import { wholeNumbers } from '../../base/lists.js';
import { fromDb, maxOf, RAD_PER_DEG, toDb } from '../../base/numbers.js';
import { dishPower } from '../../field/dish.js';
import { isOver, stretchesOver } from '../../geometry/footprint.js';
import { between, boundsOf, type Box, boxesMeet, distance, type Point, unitVector } from '../../geometry/polygon.js';
import { groundAt } from '../../geometry/terrain.js';
import { levelPlane, sample } from '../../search/mesh.js';
import { roofUnder, topOf } from '../../site/heights.js';
import type { Transmitter } from '../../site/site.js';

/** At this height above the ground; or, with none, 2 m over whatever a person would stand on. */
export interface Level {
  heightM?: number;
  basis: Basis;
  /** The plan shows the permitted height of buildings in place of the field. */
  ofHeights?: boolean;
}

/** Row after row from the bottom. */
export interface Picture {
  bounds: Box;
  width: number;
  height: number;
  values: Float32Array;
}

export const centres = (low: number, high: number, count: number): Float64Array =>
  Float64Array.from({ length: count }, (_, i) => low + ((i + 0.5) * (high - low)) / count);

export function planPicture(
  model: Model,
  { heightM, basis }: Level,
  bounds: Box,
  width: number,
  height: number,
): Picture {
  const { quick } = model.fields(model.weights.public, basis);
  const [us, vs] = [centres(bounds.minX, bounds.maxX, width), centres(bounds.minY, bounds.maxY, height)];
  const values = Float32Array.from(
    sample({ ...levelPlane(heightM ?? HEAD_HEIGHT_M), us, vs }, fromGround(model, quick).quick).values,
  );
  const roofs =
    heightM === undefined ? model.site.buildings.filter(({ outline }) => boxesMeet(boundsOf(outline), bounds)) : [];
  for (const building of roofs.sort((a, b) => a.zM - b.zM)) {
    const { minX, minY, maxX, maxY } = boundsOf(building.outline);
    const [across, up] = [us.filter((u) => u >= minX && u <= maxX), vs.filter((v) => v >= minY && v <= maxY)];
    if (across.length * up.length === 0) continue;
    const first = vs.indexOf(up[0]) * width + us.indexOf(across[0]);
    sample({ ...levelPlane(topOf(building) + HEAD_HEIGHT_M), us: across, vs: up }, quick).values.forEach(
      (value, at) => {
        const [i, j] = [at % across.length, Math.floor(at / across.length)];
        if (isOver(building, [across[i], up[j]])) values[first + j * width + i] = value;
      },
    );
  }
  return { bounds, width, height, values };
}

export interface Section extends Picture {
  buildings: { id: string; box: Box }[];
  ground: Point[];
  antennas: Point[];
}

/** x is the distance from the first end, and y is z. */
export function sectionPicture(
  model: Model,
  basis: Basis,
  [from, to]: [Point, Point],
  width: number,
  height: number,
): Section {
  const { buildings, antennas, terrain } = model.site;
  const [lengthM, direction] = [distance(from, to), unitVector(from, to)];
  const ground = wholeNumbers(0, 100).map((i): Point => [
    (i * lengthM) / 100,
    groundAt(terrain, between(from, to, i / 100)),
  ]);
  const cuts = buildings.flatMap((building) =>
    stretchesOver(building, from, direction)
      .filter(([near, far]) => far > 0 && near < lengthM)
      .map(([minX, maxX]) => ({ id: building.id, box: { minX, maxX, minY: building.baseM, maxY: topOf(building) } })),
  );
  const minY = boundsOf(ground).minY;
  const topM = Math.max(
    maxOf(antennas, ({ zM }) => zM),
    maxOf(cuts, ({ box }) => box.maxY),
    boundsOf(ground).maxY,
  );
  const bounds = { minX: 0, maxX: lengthM, minY, maxY: topM + (topM - minY) / 4 + 3 };
  const mesh = {
    origin: from,
    direction,
    zM: undefined,
    us: centres(0, lengthM, width),
    vs: centres(minY, bounds.maxY, height),
  };
  const marks = antennas.flatMap(({ position: [x, y], zM }): Point[] => {
    const [dx, dy] = [x - from[0], y - from[1]];
    return Math.abs(dx * direction[1] - dy * direction[0]) < 3 ? [[dx * direction[0] + dy * direction[1], zM]] : [];
  });
  const values = Float32Array.from(sample(mesh, model.fields(model.weights.public, basis).quick).values);
  return { bounds, width, height, values, buildings: cuts, ground, antennas: marks };
}

export interface PointValue {
  at: [x: number, y: number, z: number];
  pfdUwCm2: number;
  ratio: number;
  envelopeUwCm2: number;
  /** Where the level asks for it. Infinite where any height will do. */
  permittedM?: number;
  /** Of the ratio, the largest first. */
  shares: [antenna: string, share: number][];
}

/** By the plain formulas, as `prto probe` gives it outdoors. */
export function valueAt(model: Model, { heightM, ofHeights }: Level, position: Point, z?: number): PointValue {
  const { site, channels, weights } = model;
  const roof = heightM === undefined ? roofUnder({ position, zM: Infinity }, site.buildings) : undefined;
  const at: PointValue['at'] = [
    ...position,
    z ?? (roof ? topOf(roof) : groundAt(site.terrain, position)) + (heightM ?? HEAD_HEIGHT_M),
  ];
  const { pfdUwCm2, ratio } = model.read(at);
  const shares = site.antennas.map((antenna): [string, number] => {
    const own = weights.public.map((weight, i) => (channels[i].antenna === antenna ? weight : 0));
    return [antenna.id, model.exact(own).at(...at) / ratio || 0];
  });
  return {
    at,
    pfdUwCm2,
    ratio,
    envelopeUwCm2: model.read(at, 'envelope').pfdUwCm2,
    permittedM: ofHeights ? (permittedHeightM(model, position) ?? Infinity) : undefined,
    shares: shares.sort((a, b) => b[1] - a[1]),
  };
}

/** Decibels under the peak at each degree: clockwise from the boresight, and downwards from −90° to 90°. */
export function cutsOf({ pattern, frequencyMhz, gainDbi }: Transmitter): Record<'horizontal' | 'vertical', number[]> {
  const powerAt = (cut: 'horizontal' | 'vertical', deg: number): number => {
    const rad = deg * RAD_PER_DEG;
    if (pattern.kind === 'cuts')
      return cut === 'vertical' ? verticalPower(pattern.vertical, rad) : horizontalPower(pattern.horizontal, rad);
    const sine = Math.abs(deg) > 90 ? 1 : Math.abs(Math.sin(rad));
    return dishPower(pattern.diameterM, wavelengthM(frequencyMhz), fromDb(gainDbi), 1e9, sine);
  };
  return {
    horizontal: wholeNumbers(-180, 180).map((deg) => toDb(powerAt('horizontal', deg))),
    vertical: wholeNumbers(-90, 90).map((deg) => toDb(powerAt('vertical', deg))),
  };
}
