/**
 * A graded mesh is dense along every line through an antenna, however far that line runs. Here a node is evaluated only
 * if its own distance from the antennas asks for it. The others take values between their neighbours'.
 */

import type { Sampler } from '../field/sampler.js';
import type { Scene } from '../field/scene.js';
import type { Point3 } from '../geometry/polygon.js';
import { columnsOver } from './grid.js';
import { fromSpace, leastStepsIn, type Mesh, type Raster, rowOf, stepsRadOn } from './mesh.js';
import type { Surface } from './surfaces.js';

/** A row, and the two rows on either side of it that come before it. */
type RowBetween = [row: number, before: number, after: number];

/** The first and the last row, then the one between them, and so on by halves. */
function byHalves(last: number): RowBetween[] {
  const rows: RowBetween[] = [
    [0, 0, 0],
    [last, last, last],
  ];
  const gaps = [[0, last]];
  for (const [before, after] of gaps) {
    if (after - before < 2) continue;
    const row = (before + after) >> 1;
    rows.push([row, before, after]);
    gaps.push([before, row], [row, after]);
  }
  return rows;
}

function nearestM(foci: Point3[], u: number, v: number): number {
  let least = Infinity;
  for (const focus of foci) least = Math.min(least, (u - focus[0]) ** 2 + (v - focus[1]) ** 2 + focus[2] ** 2);
  return Math.sqrt(least);
}

/** Fills a row's values between the nodes that have one. */
function fillBetween(values: Float64Array, us: Float64Array, stops: number[]): void {
  for (let s = 1; s < stops.length; s++) {
    const from = stops[s - 1];
    const to = stops[s];
    const slope = (values[to] - values[from]) / (us[to] - us[from]);
    for (let i = from + 1; i < to; i++) values[i] = values[from] + slope * (us[i] - us[from]);
  }
}

/** For the mesh that `gradedMesh` gives over a surface. Nodes that are over a cell away from the surface stay 0. */
export function sampleThinned(scene: Scene, surface: Surface, mesh: Mesh, sampler: Sampler, stepRad: number): Raster {
  const { us, vs } = mesh;
  const width = us.length;
  const foci = scene.viewpoints.map(({ x, y, z }) => fromSpace(mesh, [x, y, z]));
  const [uRad, vRad] = stepsRadOn(mesh, stepRad);
  const [mostUM, mostVM] = [us, vs].map((axis) => (axis.at(-1)! - axis[0]) / leastStepsIn(scene));
  const [values, isEvaluated] = [new Float64Array(width * vs.length), new Uint8Array(width * vs.length)];
  const [ranges, found] = [columnsOver(surface, mesh), new Float64Array(width)];
  for (const [j, before, after] of byHalves(vs.length - 1)) {
    const [first, last] = ranges[j];
    const [row, gapM] = [values.subarray(j * width), vs[after] - vs[before]];
    const share = (vs[j] - vs[before]) / gapM;
    const sharedFrom = Math.max(ranges[before][0], ranges[after][0]);
    const sharedTo = before === after || gapM > mostVM ? -1 : Math.min(ranges[before][1], ranges[after][1]);
    const [stops, asked]: number[][] = [[], []];
    for (let i = first; i <= last;) {
      const awayM = nearestM(foci, us[i], vs[j]);
      stops.push(i);
      if (i < sharedFrom || i > sharedTo || gapM > vRad * awayM) asked.push(i);
      else row[i] = (1 - share) * values[before * width + i] + share * values[after * width + i];
      const endM = us[i++] + Math.min(mostUM, uRad * awayM);
      while (i < last && us[i + 1] <= endM) i++;
    }
    const askedUs = new Float64Array(asked.length);
    for (let k = 0; k < asked.length; k++) askedUs[k] = us[asked[k]];
    if (asked.length > 0) sampler.row({ ...rowOf(mesh, vs[j]), us: askedUs }, found);
    for (let k = 0; k < asked.length; k++) {
      row[asked[k]] = found[k];
      isEvaluated[j * width + asked[k]] = 1;
    }
    fillBetween(row, us, stops);
  }
  return { ...mesh, values, isEvaluated };
}
