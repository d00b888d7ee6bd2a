/** Searches that follow uneven ground. Most work on a draped field, in which z counts from the ground at each spot. */

import { wholeNumbers } from '../base/lists.js';
import { clamp, highest, maxOf, minOf } from '../base/numbers.js';
import { pointByPoint, type Sampler } from '../field/sampler.js';
import type { Scene } from '../field/scene.js';
import { alongAzimuth, type Point, type Point3 } from '../geometry/polygon.js';
import type { Terrain } from '../geometry/terrain.js';
import { climbPlane } from './climb.js';
import type { Columns } from './column.js';
import type { FieldPair } from './fields.js';
import { findMaximum, type Peak, type SearchOptions } from './maximum.js';
import { dishBeams } from './narrow-peaks.js';
import { axesOf, climbWithin, findVolumeMaximum, holdsPoint, type Volume } from './volume.js';

export const draped = (sampler: Pick<Sampler, 'at'>, terrain: Terrain): Sampler =>
  pointByPoint((x, y, overM) => sampler.at(x, y, overM + terrain.elevationAt(x, y)));

export const drapedPair = ({ quick, exact }: FieldPair, terrain: Terrain): FieldPair => ({
  quick: draped(quick, terrain),
  exact: draped(exact, terrain),
});

const undraped = ({ at: [x, y, overM], value }: Peak, terrain: Terrain): Peak => ({
  at: [x, y, overM + terrain.elevationAt(x, y)],
  value,
});

/** Nothing, where the ground is higher. */
export const inTheOpen = (sampler: Sampler, terrain: Terrain): Sampler =>
  pointByPoint((x, y, z) => (z < terrain.elevationAt(x, y) ? 0 : sampler.at(x, y, z)));

/** Under `floorM` above the ground, the value at that height. So a zone ends where it ends over the ground. */
export function keptAbove(sampler: Sampler, terrain: Terrain, floorM: number): Sampler {
  return {
    at: (x, y, z) => sampler.at(x, y, Math.max(z, terrain.elevationAt(x, y) + floorM)),
    row(row, out) {
      const { x0, y0, ux, uy, z, us } = row;
      sampler.row(row, out);
      if (z >= terrain.highestM + floorM) return;
      for (let i = 0; i < us.length; i++) {
        const [x, y] = [x0 + us[i] * ux, y0 + us[i] * uy];
        const leastM = terrain.elevationAt(x, y) + floorM;
        if (z < leastM) out[i] = sampler.at(x, y, leastM);
      }
    },
  };
}

/** Over `ceilingM` above the ground, the value at that height. */
export function keptUnder(sampler: Sampler, terrain: Terrain | undefined, ceilingM: number): Sampler {
  if (!terrain)
    return {
      at: (x, y, z) => sampler.at(x, y, Math.min(z, ceilingM)),
      row: (row, out) => sampler.row({ ...row, z: Math.min(row.z, ceilingM) }, out),
    };
  return {
    at: (x, y, z) => sampler.at(x, y, Math.min(z, terrain.elevationAt(x, y) + ceilingM)),
    row(row, out) {
      const { x0, y0, ux, uy, z, us } = row;
      sampler.row(row, out);
      for (let i = 0; i < us.length; i++) {
        const [x, y] = [x0 + us[i] * ux, y0 + us[i] * uy];
        const mostM = terrain.elevationAt(x, y) + ceilingM;
        if (z > mostM) out[i] = sampler.at(x, y, mostM);
      }
    },
  };
}

/** For spacing nodes over a draped field only: each antenna stands as high as it is far from the nearest ground. */
export function drapedScene(scene: Scene, terrain: Terrain): Scene {
  const viewpoints = scene.viewpoints.map((view) => {
    const heightM = view.z - terrain.elevationAt(view.x, view.y);
    const around = wholeNumbers(0, 8 * 12 - 1).map((i) => {
      const awayM = (heightM * Math.floor(i / 12)) / 8;
      return Math.hypot(awayM, view.z - terrain.elevationAt(...alongAzimuth([view.x, view.y], 30 * i, awayM)));
    });
    return { ...view, z: Math.min(...around), mirrors: [], mirrorsBySector: view.mirrorsBySector.map(() => []) };
  });
  return { ...scene, viewpoints };
}

/** Along each beam's axis, steps grow by this share of the distance: about half of a dish's beam. */
const AXIS_STEP = 0.005;

/** For each beam, and each dish's image in a roof, points along its axis. */
function axisPoints(scene: Scene, farthestM: number): Point3[][] {
  return [...axesOf(scene), ...dishBeams(scene)].map(({ from, direction }) => {
    const points: Point3[] = [];
    for (let awayM = 0.1; awayM < farthestM; awayM += Math.max(0.1, AXIS_STEP * awayM))
      points.push([from[0] + awayM * direction[0], from[1] + awayM * direction[1], from[2] + awayM * direction[2]]);
    return points;
  });
}

/** The maxima on the top of a layer over the ground, and in all of it. `layer` counts from the ground; the peaks do not. */
export function findGroundMaxima(
  scene: Scene,
  terrain: Terrain,
  layer: Volume,
  pair: FieldPair,
  options: SearchOptions,
): { onTop?: Peak; worst?: Peak } {
  const [flat, fields] = [drapedScene(scene, terrain), drapedPair(pair, terrain)];
  const { bounds, plane } = layer.top;
  const axes = axisPoints(scene, Math.hypot(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) / 2);
  // A thin beam may meet a slope between the nodes, so each is followed on its own.
  const alongAxes = (volume: Volume): Peak[] =>
    axes.flatMap((points) => {
      const peaks = points
        .map(([x, y, z]): Point3 => [x, y, clamp(z - terrain.elevationAt(x, y), volume.lowestM, plane.zM!)])
        .filter((point) => holdsPoint(volume, point))
        .map((at) => ({ at, value: fields.quick.at(...at) }));
      return peaks.length ? climbWithin(flat, volume, fields, best(peaks)!.at, options.stepRad / 4) : [];
    });
  const best = (peaks: (Peak | undefined)[]): Peak | undefined => {
    const found = peaks.filter((peak) => peak !== undefined);
    return found.length ? highest(found, ({ value }) => value) : undefined;
  };
  const onTop = best([findMaximum(flat, [layer.top], fields, options), ...alongAxes({ ...layer, lowestM: plane.zM! })]);
  const worst = onTop && best([findVolumeMaximum(flat, layer, fields, { ...options, onTop }), ...alongAxes(layer)]);
  return { onTop: onTop && undraped(onTop, terrain), worst: worst && undraped(worst, terrain) };
}

/** The summit of that layer that is nearest to a point. */
export function climbOverGround(
  scene: Scene,
  terrain: Terrain,
  layer: Volume,
  fields: FieldPair,
  [x, y, z]: Point3,
  stepRad: number,
): Peak {
  const from: Point3 = [x, y, z - terrain.elevationAt(x, y)];
  return undraped(climbWithin(drapedScene(scene, terrain), layer, drapedPair(fields, terrain), from, stepRad), terrain);
}

/** How low over the ground the field exceeds 1 on a vertical line; ∞ if it does not. */
export function clearanceM(
  columns: Columns,
  terrain: Terrain,
  [x, y]: Point,
  [floorM, topM]: [number, number],
): number {
  const groundM = terrain.elevationAt(x, y);
  if (groundM + floorM >= topM) return Infinity;
  return (columns.lowest(x, y, columns.scan(x, y, [groundM + floorM, topM])) ?? Infinity) - groundM;
}

/** The least of that in any direction, out to `lengthM` from the antennas. */
export function leastClearanceM(
  columns: Columns,
  terrain: Terrain,
  lengthM: number,
  heightsM: [number, number],
): number {
  const { scene, sampler } = columns;
  const masts = [...new Map(scene.viewpoints.map(({ x, y }): [string, Point] => [`${x} ${y}`, [x, y]])).values()];
  const centres = masts.filter((mast, i) =>
    masts.slice(0, i).every((other) => Math.hypot(other[0] - mast[0], other[1] - mast[1]) > lengthM / 10),
  );
  const fans = centres.flatMap((centre) =>
    wholeNumbers(0, 36 * 16 - 1).map((i) => alongAzimuth(centre, 10 * i, (lengthM * (1 + Math.floor(i / 36))) / 16)),
  );
  const lowestOnAxes = axisPoints(scene, 2 * lengthM + 1).flatMap((points): Point[] => {
    const inZone = points.filter((point) => sampler.at(...point) > 1);
    const [x, y] = inZone.length ? highest(inZone, (at) => terrain.elevationAt(at[0], at[1]) - at[2]) : [];
    return x === undefined ? [] : [[x, y!]];
  });
  const depthAt = (x: number, y: number): number => -clearanceM(columns, terrain, [x, y], heightsM);
  const starts = [...masts, ...fans, ...lowestOnAxes]
    .map(([u, v]) => ({ u, v, value: depthAt(u, v) }))
    .sort((a, b) => b.value - a.value)
    .slice(0, 4);
  return -maxOf(starts, (start) => climbPlane(depthAt, start, lengthM / 20, lengthM / 20, 0.02).value);
}

/** The lowest ground within a distance of the antennas. */
export function lowestGroundM({ viewpoints }: Scene, terrain: Terrain, withinM: number): number {
  const around = wholeNumbers(0, 24 * 9 - 1);
  return minOf(viewpoints, ({ x, y }) =>
    minOf(around, (i) => terrain.elevationAt(...alongAzimuth([x, y], 15 * i, (withinM * Math.floor(i / 24)) / 8))),
  );
}
