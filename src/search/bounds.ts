/** How far a field can reach a level at all. These are proofs, so that a search within them cuts nothing off. */

import type { VerticalCut } from '../antenna/cuts.js';
import { cached } from '../base/cached.js';
import { maxOf, RAD_PER_DEG } from '../base/numbers.js';
import type { Emitter, Prism, Scene, Viewpoint } from '../field/scene.js';
import { VERTICAL_CELLS_PER_DEG, verticalTable } from '../field/tables.js';

/** The direct ray, and an image in every roof of one direction. Roofs of one height are one mirror. */
const mostRays = cached(
  (sectors: Prism[][]) => 1 + maxOf(sectors, (mirrors) => new Set(mirrors.map(({ heightM }) => heightM)).size),
);

/** Where all rays at once fall to `level`, if each emitter has this share of its peak's field strength. */
function reachM(
  scene: Scene,
  weights: readonly number[],
  level: number,
  shareOf: (view: Viewpoint, emitter: Emitter) => number,
): number {
  let next = 0;
  let total = 0;
  for (const view of scene.viewpoints)
    for (const emitter of view.radiator.emitters)
      total += mostRays(view.mirrorsBySector) * emitter.peakAt1m * weights[next++] * shareOf(view, emitter) ** 2;
  return 1.05 * Math.sqrt(total / level) + 0.2;
}

/** No point farther than this from every antenna can reach `level`. */
export const farthestReachM = (scene: Scene, weights: readonly number[], level: number): number =>
  reachM(scene, weights, level, () => 1);

/** The most of F(α)·|sin α|. A ray that leaves downwards may come back up off a roof. */
const steepestShare = cached((cut: VerticalCut) =>
  verticalTable(cut).reduce((most, power, cell) => {
    const angleRad = ((cell - 1) / VERTICAL_CELLS_PER_DEG - 90) * RAD_PER_DEG;
    return Math.max(most, Math.sqrt(power) * Math.abs(Math.sin(angleRad)));
  }, 0),
);

/** No point higher than this over every antenna can reach `level`: a ray that rises by h has come h/sin α. */
export const highestReachM = (scene: Scene, weights: readonly number[], level: number): number =>
  reachM(scene, weights, level, ({ sinTilt }, { pattern }) =>
    pattern.kind === 'dish' ? 1 : Math.min(1, steepestShare(pattern.vertical) + Math.abs(sinTilt)),
  );
