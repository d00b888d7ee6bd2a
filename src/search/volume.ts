/**
 * The highest value in a volume. One ray only weakens along its way, so its maximum lies on the volume's top, bottom or
 * sides, or at an antenna inside it. Rays that add up may peak in between: layers and the beams' axes find that.
 */

import { horizontalBeam, verticalBeam } from '../antenna/beam.js';
import { cached } from '../base/cached.js';
import { clamp, highest, minOf, RAD_PER_DEG } from '../base/numbers.js';
import { between, distance, type Point, unitVector, type Point3 } from '../geometry/polygon.js';
import { climbSpace } from './climb.js';
import type { FieldPair } from './fields.js';
import { aimsOf, narrowPeakHeights, touchedByDish } from './narrow-peaks.js';
import { CARE } from './care.js';
import { findPeaks, type Peak, type SearchOptions } from './maximum.js';
import { alongAndLeft, fromSpace, hasSteps, toSpace } from './mesh.js';
import type { Scene } from '../field/scene.js';
import { MIN_DISTANCE_M } from '../field/source.js';
import { atHeight, type Surface } from './surfaces.js';

/** A level surface, and everything straight under it down to a height. */
export interface Volume {
  top: Surface;
  lowestM: number;
}

const highestOf = ({ top }: Volume): number => top.plane.zM!;

export function holdsPoint(volume: Volume, [x, y, z]: Point3): boolean {
  return z >= volume.lowestM && z <= highestOf(volume) && volume.top.holds(...alongAndLeft(volume.top.plane, [x, y]));
}

/** From the nearest antenna to the box around a volume. */
function nearestAntennaM({ viewpoints }: Scene, volume: Volume): number {
  const { minX, maxX, minY, maxY } = volume.top.bounds;
  return minOf(viewpoints, ({ x, y, z }) => {
    const [u, v] = alongAndLeft(volume.top.plane, [x, y]);
    const nearZ = clamp(z, volume.lowestM, highestOf(volume));
    return Math.hypot(u - clamp(u, minX, maxX), v - clamp(v, minY, maxY), z - nearZ);
  });
}

const THINNEST_LAYER_M = 0.5;
const MOST_LAYERS = 12;

/** The heights at which a volume is sampled, from its bottom to its top: a lobe apart, and at each antenna in it. */
export function layerHeightsM(scene: Scene, volume: Volume, stepRad: number): number[] {
  const [lowM, highM] = [volume.lowestM, highestOf(volume)];
  const stepM = Math.max(THINNEST_LAYER_M, 2 * stepRad * nearestAntennaM(scene, volume));
  const count = clamp(Math.ceil((highM - lowM) / stepM - 1e-9), 1, MOST_LAYERS);
  const even = Array.from({ length: count }, (_, i) => lowM + (i * (highM - lowM)) / count);
  const atAntennas = scene.viewpoints.map(({ z }) => z).filter((z) => z > lowM && z < highM && stepM < 2);
  return [...new Set([...even, ...atAntennas, highM])].sort((a, b) => a - b);
}

/** The upright face under one of the top's borders. */
function sideUnder(volume: Volume, border: [Point, Point]): Surface {
  const [a, b] = border.map(([u, v]) => toSpace(volume.top.plane, u, v).slice(0, 2) as Point);
  const lengthM = distance(a, b);
  return {
    plane: { origin: a, direction: unitVector(a, b), zM: undefined },
    // The ends stay clear of the neighbouring borders.
    bounds: { minX: 1e-4, maxX: lengthM - 1e-4, minY: volume.lowestM, maxY: highestOf(volume) },
    holds: (alongM) => volume.top.holds(...between(...border, alongM / lengthM)),
    borders: [],
  };
}

/** Its top and its sides. */
export const facesOf = (volume: Volume): Surface[] => [
  volume.top,
  ...volume.top.borders.map((border) => sideUnder(volume, border)),
];

/** Whether a beam could pass through a side between two layers, unseen by both. */
function isFinerThan(layerGapM: number, scene: Scene, side: Surface, stepRad: number): boolean {
  const { minX, maxX, minY, maxY } = side.bounds;
  const awayM = minOf(scene.viewpoints, ({ x, y, z }) => {
    const [u, v, offsetM] = fromSpace(side.plane, [x, y, z]);
    return Math.hypot(u - clamp(u, minX, maxX), v - clamp(v, minY, maxY), offsetM);
  });
  const corners = { ...side.plane, us: Float64Array.of(minX, maxX), vs: Float64Array.of(minY, maxY) };
  return stepRad * awayM < layerGapM || touchedByDish(scene, corners);
}

export interface Axis {
  from: Point3;
  direction: Point3;
}

/** The middle of every main beam. */
export const axesOf = cached(({ viewpoints }: Scene): Axis[] => {
  const axes = viewpoints.flatMap(({ x, y, z, radiator }) =>
    radiator.emitters
      .flatMap(({ pattern }) =>
        pattern.kind === 'dish'
          ? aimsOf(radiator, pattern)
          : [
              [
                radiator.azimuthDeg + horizontalBeam(pattern.horizontal).peakDeg,
                radiator.downtiltDeg + verticalBeam(pattern.vertical).peakDeg,
              ],
            ],
      )
      .map((aimDeg): Axis => {
        const [azimuthRad, downRad] = aimDeg.map((deg) => deg * RAD_PER_DEG);
        const level = Math.cos(downRad);
        return {
          from: [x, y, z],
          direction: [level * Math.sin(azimuthRad), level * Math.cos(azimuthRad), -Math.sin(downRad)],
        };
      }),
  );
  return [...new Map(axes.map((axis) => [JSON.stringify(axis), axis])).values()];
});

/** Steps along an axis grow by this share of the distance, which is about half of a dish's beam. */
const AXIS_STEP = 0.01;

/** The points of a beam's axis that lie in a volume. */
function pointsAlong({ from, direction }: Axis, volume: Volume): Point3[] {
  const { plane, bounds } = volume.top;
  const start = [...alongAndLeft(plane, from), from[2]];
  const heading = [...alongAndLeft({ ...plane, origin: [0, 0] }, direction), direction[2]];
  const box = [
    [bounds.minX, bounds.maxX],
    [bounds.minY, bounds.maxY],
    [volume.lowestM, highestOf(volume)],
  ];
  let [nearM, farM] = [MIN_DISTANCE_M, Infinity];
  box.forEach((ends, i) => {
    const crossings = ends.map((end) => (end - start[i]) / (heading[i] || 1e-12));
    [nearM, farM] = [Math.max(nearM, Math.min(...crossings)), Math.min(farM, Math.max(...crossings))];
  });
  const points: Point3[] = [];
  for (let awayM = nearM + 1e-6; awayM < farM; awayM += Math.max(0.1, AXIS_STEP * awayM))
    points.push([from[0] + awayM * direction[0], from[1] + awayM * direction[1], from[2] + awayM * direction[2]]);
  return points.filter((point) => holdsPoint(volume, point));
}

/** The highest point in a volume on each main beam's axis. */
export const axisPeaks = (scene: Scene, volume: Volume, { quick }: FieldPair): Peak[] =>
  axesOf(scene).flatMap((axis) => {
    const points = pointsAlong(axis, volume).map((at) => ({ at, value: quick.at(...at) }));
    return points.length ? highest(points, ({ value }) => value) : [];
  });

/** The summit of a volume that is nearest to a point. Its value is −∞ if the volume has no point near there. */
export function climbWithin(
  scene: Scene,
  volume: Volume,
  fields: FieldPair,
  from: Point3,
  stepRad: number,
  shrinkTo = CARE.full.inSpaceTo,
): Peak {
  const { top, lowestM } = volume;
  const within = (z: number): number => clamp(z, lowestM, highestOf(volume));
  const valueAt = (x: number, y: number, z: number): number =>
    top.holds(...alongAndLeft(top.plane, [x, y])) ? fields.quick.at(x, y, within(z)) : -Infinity;
  const stepM =
    0.01 + stepRad * minOf(scene.viewpoints, ({ x, y, z }) => Math.hypot(from[0] - x, from[1] - y, from[2] - z));
  const riseM = Math.min(stepM / 2, (highestOf(volume) - lowestM) / 4 + 1e-3);
  const { at, value } = climbSpace(valueAt, from, [stepM, stepM, riseM], shrinkTo);
  const summit: Point3 = [at[0], at[1], within(at[2])];
  return { at: summit, value: value >= 0 ? fields.exact.at(...summit) : value };
}

/** A far roof's reflection can be thinner than the layers are apart. Looks for one over or under a peak that beats it. */
function higherBand(scene: Scene, volume: Volume, fields: FieldPair, peak: Peak, stepRad: number): Peak | undefined {
  const [x, y] = peak.at;
  const better = narrowPeakHeights(scene, [x, y], [volume.lowestM, highestOf(volume)], stepRad)
    .map(({ zM }): Peak => ({ at: [x, y, zM], value: fields.quick.at(x, y, zM) }))
    .filter(({ value }) => value > peak.value);
  if (better.length === 0) return undefined;
  const band = highest(better, ({ value }) => value);
  return highest([band, climbWithin(scene, volume, fields, band.at, stepRad)], ({ value }) => value);
}

export interface VolumeOptions extends SearchOptions {
  /** The maximum on the top, where that has been searched already. */
  onTop?: Peak;
  /** Samples only the top and the sides, which finds each ray's own maximum but not every sum's. */
  shellOnly?: boolean;
}

/** Undefined when the volume holds no point at all. */
export function findVolumeMaximum(
  scene: Scene,
  volume: Volume,
  fields: FieldPair,
  options: VolumeOptions,
): Peak | undefined {
  const { stepRad, onTop, shellOnly, mattersFrom = 0, roughUnder = 0, enoughAt, care = CARE.full } = options;
  if (onTop && onTop.value > (enoughAt ?? Infinity)) return onTop;
  const heightsM = shellOnly ? [highestOf(volume)] : layerHeightsM(scene, volume, stepRad);
  // A shell has every side, and in a smooth field their upper edges stand for the top's borders.
  const top = shellOnly && !hasSteps(scene) ? { ...volume.top, borders: [] } : volume.top;
  const layers = heightsM
    .slice(0, onTop ? -1 : undefined)
    .map((zM) => atHeight(top, zM))
    .reverse();
  const gapM = shellOnly ? Infinity : (highestOf(volume) - volume.lowestM) / Math.max(1, heightsM.length - 1);
  const sides = volume.top.borders
    .map((border) => sideUnder(volume, border))
    .filter((side) => isFinerThan(gapM, scene, side, stepRad));
  const peaks = [
    ...(onTop ? [onTop] : []),
    ...findPeaks(scene, [...layers, ...sides], fields, {
      stepRad,
      care,
      enoughAt,
      roughUnder,
      mattersFrom: Math.max(mattersFrom, onTop?.value ?? 0),
    }),
    ...axisPeaks(scene, volume, fields),
  ].sort((a, b) => b.value - a.value);
  const band = peaks[0]?.value >= mattersFrom / 2 && higherBand(scene, volume, fields, peaks[0], stepRad);
  if (band) peaks.unshift(band);
  if (peaks.length === 0 || peaks[0].value < Math.max(roughUnder, mattersFrom / 2)) return peaks[0];
  const summits = peaks
    .filter(({ value }, rank) => rank < care.climbsInSpace && value >= 0.75 * peaks[0].value)
    .flatMap(({ at, value }) => {
      const summit = climbWithin(scene, volume, fields, at, stepRad, care.inSpaceTo);
      // On a reflection's very edge, the plain formula may find the maximum just outside the reflection.
      return summit.value >= value ? summit : [summit, { at, value: fields.exact.at(...at) }];
    });
  return highest([...(onTop ? [onTop] : []), ...summits], ({ value }) => value);
}
