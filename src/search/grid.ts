/** Visits only the part of a grid that matters. The square grid's rows are not kept, so any size fits in memory. */

import { clamp, maxOf, minOf } from '../base/numbers.js';
import type { Sampler } from '../field/sampler.js';
import { boundsOf } from '../geometry/polygon.js';
import { PROMISING_SHARE } from './care.js';
import { evenAxis, type Mesh, type Raster, rowOf, sample } from './mesh.js';
import type { Surface } from './surfaces.js';

/** The stretches of u to visit in the row at v. */
export type Stretches = (v: number) => [number, number][];

/** Visits the nodes of each row, or those in the given stretches. */
export function* gridRows(
  { plane, bounds }: Surface,
  stepM: number,
  sampler: Sampler,
  stretchesAt: Stretches = () => [[bounds.minX, bounds.maxX]],
): Generator<Raster> {
  const all = evenAxis(bounds.minX, bounds.maxX, stepM);
  const values = new Float64Array(all.length);
  for (const v of evenAxis(bounds.minY, bounds.maxY, stepM)) {
    for (const stretch of stretchesAt(v)) {
      const [first, last] = stretch.map((u) => Math.round((u - bounds.minX) / stepM));
      const us = all.subarray(Math.min(first, all.length - 1), last + 1);
      const row = { ...plane, us, vs: Float64Array.of(v), values: values.subarray(0, us.length) };
      sampler.row(rowOf(row, v), values);
      yield row;
    }
  }
}

/** As `sample`, but a slow sampler is asked only for the nodes that `holds` admits. The others then stay 0. */
export function sampleHeld(holds: Surface['holds'], mesh: Mesh, sampler: Sampler): Raster {
  if (!sampler.isSlow) return sample(mesh, sampler);
  const { us, vs } = mesh;
  const values = new Float64Array(us.length * vs.length);
  const [columns, heldUs, found] = [
    new Int32Array(us.length),
    new Float64Array(us.length),
    new Float64Array(us.length),
  ];
  for (let j = 0; j < vs.length; j++) {
    let count = 0;
    for (let i = 0; i < us.length; i++) {
      if (!holds(us[i], vs[j])) continue;
      columns[count] = i;
      heldUs[count++] = us[i];
    }
    if (count > 0) sampler.row({ ...rowOf(mesh, vs[j]), us: heldUs.subarray(0, count) }, found);
    for (let k = 0; k < count; k++) values[j * us.length + columns[k]] = found[k];
  }
  return { ...mesh, values };
}

/** In a shorter row there is too little to save. */
const LONG_ROW = 32;

/** For each row of a mesh, its first and last column that are within a cell of a surface. */
export function columnsOver({ rim }: Pick<Surface, 'rim'>, { us, vs }: Mesh): [first: number, last: number][] {
  const boxes = rim?.map((edge) => boundsOf(edge));
  return Array.from(vs, (_, j) => {
    if (!boxes) return [0, us.length - 1];
    const near = boxes.filter(({ minY, maxY }) => minY <= (vs[j + 1] ?? Infinity) && maxY >= (vs[j - 1] ?? -Infinity));
    const [fromM, toM] = [minOf(near, ({ minX }) => minX), maxOf(near, ({ maxX }) => maxX)];
    const first = Math.max(
      0,
      us.findLastIndex((u) => u < fromM),
    );
    return [first, clamp(us.findLastIndex((u) => u <= toM) + 1, first, us.length - 1)];
  });
}

/** As `sample`, but the ends of rows that are over a cell away from the surface stay 0. */
export function sampleOver(surface: Pick<Surface, 'rim'>, mesh: Mesh, sampler: Sampler): Raster {
  const { us, vs } = mesh;
  if (us.length < LONG_ROW) return sample(mesh, sampler);
  const values = new Float64Array(us.length * vs.length);
  columnsOver(surface, mesh).forEach(([first, last], j) =>
    sampler.row({ ...rowOf(mesh, vs[j]), us: us.subarray(first, last + 1) }, values.subarray(j * us.length + first)),
  );
  return { ...mesh, values };
}

/** The cells of a coarser raster that touch a surface, and have a corner of at least this value. */
function cellsReaching({ holds, borders }: Surface, { us, vs, values }: Raster, least: number): Stretches {
  const byRow = Array.from({ length: Math.max(1, vs.length - 1) }, (_, j) => {
    const stretches: [number, number][] = [];
    const crossing = borders
      .map((border) => boundsOf(border))
      .filter(({ minY, maxY }) => minY <= vs[j + 1] && maxY >= vs[j]);
    for (let i = 0; i < us.length; i++) {
      if (values[j * us.length + i] < least && values[(j + 1) * us.length + i] < least) continue;
      const [fromM, toM, last] = [us[i - 1] ?? us[i], us[i + 1] ?? us[i], stretches.at(-1)];
      if (!holds(us[i], vs[j]) && !crossing.some(({ minX, maxX }) => minX <= toM && maxX >= fromM)) continue;
      if (last && last[1] >= fromM) last[1] = toM;
      else stretches.push([fromM, toM]);
    }
    return stretches;
  });
  return (v) =>
    byRow[
      Math.min(
        byRow.length - 1,
        Math.max(
          0,
          vs.findLastIndex((at) => at <= v),
        ),
      )
    ];
}

/** The grid is left out only where the lobes' raster is so low that no lobe and no reflection can make it up. */
const GRID_SHARE = 0.75 * PROMISING_SHARE;
/** Room for a reflection's 3 dB is enough far under the limit, and on a raster so fine that it misses no lobe's peak. */
const REFLECTION_SHARE = 0.5;
/** Such a raster has a node for so many steps of the grid. It pays where this share of the lobes' nodes is high. */
const FINE_RASTER = { steps: 5, fromShare: 0.2, mostNodes: 1e6 };

/** The part of the square grid that could beat `most`, the highest of the lobes' samples. */
export function worthVisiting(
  surface: Surface,
  lobes: Raster,
  stepM: number,
  sampler: Sampler,
  most: number,
  quietUnder: number,
): Stretches {
  if (most < quietUnder) return cellsReaching(surface, lobes, REFLECTION_SHARE * most);
  const { minX, minY, maxX, maxY } = surface.bounds;
  const axis = (low: number, high: number): Float64Array =>
    evenAxis(low, high, (high - low) / Math.ceil((high - low) / (FINE_RASTER.steps * stepM)));
  const [us, vs] = [axis(minX, maxX), axis(minY, maxY)];
  const high = lobes.values.filter((value) => value >= GRID_SHARE * most).length;
  const nodes = us.length * vs.length;
  return high > FINE_RASTER.fromShare * lobes.values.length &&
    nodes > lobes.values.length &&
    nodes <= FINE_RASTER.mostNodes
    ? cellsReaching(surface, sampleOver(surface, { ...surface.plane, us, vs }, sampler), REFLECTION_SHARE * most)
    : cellsReaching(surface, lobes, GRID_SHARE * most);
}
