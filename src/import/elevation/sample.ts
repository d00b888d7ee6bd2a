/** Picks the cells around the site. */

import { refuse } from '../../base/problem.js';
import type { Point, Point3 } from '../../geometry/polygon.js';
import type { Ledger } from '../ledger.js';
import type { Placement } from './placement.js';
import { MOST, type Raster } from './raster.js';

/** Anything beyond is a void that the file did not declare. */
const [LOWEST_M, HIGHEST_M] = [-500, 9000];

export async function sample(
  raster: Raster,
  { site, toPlan }: Placement,
  radiusM: number,
  file: string,
  ledger: Ledger,
): Promise<Point3[]> {
  const { first, step } = raster;
  const counts = [raster.columns, raster.rows];
  const at = [0, 1].map((i) => (site[i] - first[i]) / step[i]);
  if (!at.every((index, i) => index >= -0.5 && index <= counts[i] - 0.5)) {
    const edges = (i: number): string =>
      [-0.5, counts[i] - 0.5]
        .map((n) => +(first[i] + n * step[i]).toFixed(4))
        .sort((a, b) => a - b)
        .join(' … ');
    const degrees = /degrees|longlat/.test(raster.projection ?? '');
    refuse('elevation.outside', { x: edges(0), y: edges(1), degrees }, { file });
  }
  const plan = (column: number, row: number): Point => toPlan([first[0] + column * step[0], first[1] + row * step[1]]);
  const cellM = [plan(at[0] + 1, at[1]), plan(at[0], at[1] + 1)].map((point) => Math.hypot(...point));
  if (!cellM.every((sideM) => sideM > 1e-3 && sideM < 2e4)) refuse('elevation.not_placed', {}, { file });
  const spans = cellM.map((sideM, i) => Math.min(counts[i], (2 * radiusM) / sideM + 6));
  const inReach = Math.min(spans[0] * spans[1], Math.PI * (radiusM / cellM[0] + 3) * (radiusM / cellM[1] + 3));
  const stride = Math.ceil(Math.sqrt(inReach / MOST.points));
  const reachM = radiusM + Math.max(...cellM) + stride * Math.hypot(...cellM);
  const [columns, rows] = [0, 1].map((i) => {
    const [middle, half] = [Math.round(at[i]), stride * Math.ceil(((1.02 * reachM) / cellM[i] + 1) / stride)];
    if (half > 1e6) refuse('elevation.too_many', { limit: MOST.cells }, { file });
    const indices = new Set<number>();
    for (let n = middle - half; n <= middle + half; n += stride) indices.add(Math.max(0, Math.min(counts[i] - 1, n)));
    return [...indices];
  });
  const elevationAt = await raster.read([columns[0], rows[0], columns.at(-1)! + 1, rows.at(-1)! + 1]);
  const points: Point3[] = [];
  let [voids, inside] = [0, 0];
  for (const row of rows)
    for (const column of columns) {
      const [x, y] = plan(column, row);
      if (!(Math.hypot(x, y) <= reachM)) continue;
      inside++;
      const elevationM = elevationAt(column, row);
      if (elevationM >= LOWEST_M && elevationM <= HIGHEST_M) points.push([x, y, elevationM]);
      else voids++;
    }
  if (points.length < 3) refuse('elevation.empty', {}, { file });
  if (voids) ledger.doubt('elevation.voids', { voids, inside });
  const coveredM = Math.min(...at.map((index, i) => (Math.min(index, counts[i] - 1 - index) + 0.5) * cellM[i]));
  if (coveredM < radiusM) ledger.doubt('elevation.partial', { covered: Math.floor(coveredM), radius: radiusM });
  if (stride > 1) ledger.assume('elevation.thinned', { stride, step: +(stride * Math.max(...cellM)).toFixed(1) });
  return points;
}
