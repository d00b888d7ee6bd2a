/** The rays that make up the method value at one point, one by one, so that a reviewer can redo the sum. */

import { horizontalPower, verticalPower } from '../antenna/cuts.js';
import { RAD_PER_DEG, toDb } from '../base/numbers.js';
import type { Scene } from './scene.js';
import { bearingRad, depressionRad, methodAlong, MIN_DISTANCE_M, toAntennaFrame } from './source.js';
import { type Path, pathsTo } from './trace.js';

export interface Ray {
  /** Index among all the scene's emitters. */
  emitter: number;
  kind: Path['kind'];
  distanceM: number;
  depressionDeg: number;
  bearingDeg: number;
  /** Absent where the loss does not factor into two cuts: for a dish, and in the shadow. */
  verticalLossDb?: number;
  horizontalLossDb?: number;
  /** Everything between the peak of the free-space beam at this distance and the result. */
  lossDb: number;
  pfdUwCm2: number;
}

/** Exact nulls print as this. */
const lossDbOf = (power: number): number => Math.min(99, -toDb(power));

export function raysAt(scene: Scene, x: number, y: number, z: number): Ray[] {
  let emitter = -1;
  return pathsTo(scene, [x, y, z]).flatMap((paths, v) => {
    const view = scene.viewpoints[v];
    const pfdsUwCm2 = paths.map((path) => methodAlong(view, path, [x, y, z]));
    return view.radiator.emitters.flatMap(({ pattern, peakAt1m }, e) => {
      emitter++;
      return paths.map((path, p): Ray => {
        const pfdUwCm2 = pfdsUwCm2[p][e];
        const offset = toAntennaFrame(view, x - view.x, y - view.y, path.dropM);
        const distanceM = Math.max(MIN_DISTANCE_M, Math.hypot(x - view.x, y - view.y, path.dropM));
        const factored = pattern.kind === 'cuts' && path.kind !== 'diffracted';
        return {
          emitter,
          kind: path.kind,
          distanceM,
          depressionDeg: depressionRad(offset) / RAD_PER_DEG,
          bearingDeg: bearingRad(offset) / RAD_PER_DEG,
          verticalLossDb: factored ? lossDbOf(verticalPower(pattern.vertical, depressionRad(offset))) : undefined,
          horizontalLossDb: factored ? lossDbOf(horizontalPower(pattern.horizontal, bearingRad(offset))) : undefined,
          lossDb: lossDbOf((pfdUwCm2 * distanceM ** 2) / peakAt1m),
          pfdUwCm2,
        };
      });
    });
  });
}
