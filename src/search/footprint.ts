/** The plan outline of everything above a level, at whatever height. */

import { clamp } from '../base/numbers.js';
import type { Box, Point } from '../geometry/polygon.js';
import { type Region, unite } from '../geometry/regions.js';
import type { Columns } from './column.js';
import { outlineAbove, toPlan } from './contour.js';
import { dishBeams, stripAlong, beamRadiusM } from './narrow-peaks.js';
import { type Focus, gradedAxis, levelPlane, type Raster, sample, toSpace, withNodes } from './mesh.js';

export interface FootprintSearch {
  /** Holds the whole zone. */
  bounds: Box;
  /** Every height at which the zone could be. */
  heightsM: [number, number];
  /** Where the zone is known to be, which is where sampling starts. */
  likelyHeightsM: [number, number];
  /** About how far the zone reaches. */
  sizeM: number;
}

/** The layers only show where to start: the outline is then found by whole vertical lines. */
const LEAST_LAYERS = 1.99;

/** Replaces the nodes on both sides of the outline by full vertical searches, and follows the outline as it moves. */
function settleEdge(columns: Columns, { us, vs, values }: Raster, heightsM: [number, number]): void {
  const width = us.length;
  const settled = new Uint8Array(values.length);
  const neighboursOf = (at: number): number[] =>
    [at % width > 0 ? at - 1 : -1, at % width < width - 1 ? at + 1 : -1, at - width, at + width].filter(
      (n) => n >= 0 && n < values.length,
    );
  const queue = [...values.keys()].filter((at) => values[at] > 1);
  for (const inside of queue) {
    const outside = neighboursOf(inside).filter((at) => values[at] <= 1);
    for (const at of outside) {
      if (settled[at]) continue;
      settled[at] = 1;
      values[at] = Math.max(values[at], columns.scan(us[at % width], vs[(at / width) | 0], heightsM).most);
      if (values[at] > 1) queue.push(at);
    }
  }
}

/** A dish's beam is thinner than a cell. It is outlined in the slanted plane of its own axis. */
function beamOutlines({ scene, sampler }: Columns, { bounds, heightsM }: FootprintSearch): Region {
  const farthestM = Math.hypot(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY);
  return dishBeams(scene).flatMap((beam) => {
    const slope = beam.direction[2] / Math.hypot(beam.direction[0], beam.direction[1]);
    const valueAt = ([x, y]: Point, alongM: number): number =>
      sampler.at(x, y, clamp(beam.from[2] + slope * alongM, ...heightsM));
    const axis = stripAlong(beam, 0, [0, farthestM], 1);
    const lastM = axis.us.findLast((u) => valueAt(toSpace(axis, u, 0).slice(0, 2) as Point, u) > 1);
    if (!lastM) return [];
    const strip = stripAlong(beam, 0, [0, 1.2 * lastM + 1], 2 * beamRadiusM(beam, lastM));
    const values = Float64Array.from(
      [...strip.vs].flatMap((v) => Array.from(strip.us, (u) => valueAt(toSpace(strip, u, v).slice(0, 2) as Point, u))),
    );
    return toPlan(strip, outlineAbove({ ...strip, values }, 1));
  });
}

export function findFootprint(columns: Columns, search: FootprintSearch): Region {
  const { scene, sampler, stepRad } = columns;
  const { bounds, likelyHeightsM, heightsM, sizeM } = search;
  // The outline lies far from the antennas, so the nodes near them need not be dense.
  const axis = (low: number, high: number, key: 'x' | 'y' | 'z', offsetM: number, step: number): Float64Array => {
    const foci = scene.viewpoints.map((view): Focus => [view[key], offsetM]);
    return withNodes(
      gradedAxis(low, high, foci, step, key === 'z' ? LEAST_LAYERS : undefined),
      foci.map(([at]) => at),
    );
  };
  const us = axis(bounds.minX, bounds.maxX, 'x', sizeM / 3, 2.5 * stepRad);
  const vs = axis(bounds.minY, bounds.maxY, 'y', sizeM / 3, 2.5 * stepRad);
  const raster = { ...levelPlane(0), us, vs, values: new Float64Array(us.length * vs.length) };
  for (const zM of axis(...likelyHeightsM, 'z', sizeM / 2, stepRad)) {
    const { values } = sample({ ...raster, zM }, sampler);
    for (let at = 0; at < values.length; at++) if (values[at] > raster.values[at]) raster.values[at] = values[at];
  }
  settleEdge(columns, raster, heightsM);
  return unite(outlineAbove(raster, 1), beamOutlines(columns, search));
}
