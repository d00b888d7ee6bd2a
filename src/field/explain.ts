/** The rays that make up the method value at one point, one by one, so that a reviewer can redo the sum. */

import { horizontalPower, verticalPower } from '../antenna/cuts.js';
import { RAD_PER_DEG, toDb } from '../base/numbers.js';
import type { Scene } from './scene.js';
import { diffract } from './shadow.js';
import { bearingRad, depressionRad, MIN_DISTANCE_M, Source, toAntennaFrame } from './source.js';
import { dropM, pointRow, Tracer } from './trace.js';

export interface Ray {
  /** Index among all the scene's emitters. */
  emitter: number;
  kind: 'direct' | 'image' | 'diffracted';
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
  const rays: Ray[] = [];
  const row = { ...pointRow(), x0: x, y0: y, z };
  const tracer = new Tracer(scene);
  let firstEmitter = 0;
  for (const view of scene.viewpoints) {
    const { emitters } = view.radiator;
    const source = new Source(view, Array<number>(emitters.length).fill(1));
    const pfd = new Float64Array(emitters.length);
    const record = (kind: Ray['kind'], downM: number): void => {
      if (kind === 'diffracted') diffract(source, x, y, z, pfd);
      else source.split(x - view.x, y - view.y, downM, pfd);
      const offset = toAntennaFrame(view, x - view.x, y - view.y, downM);
      const distanceM = Math.max(MIN_DISTANCE_M, Math.hypot(x - view.x, y - view.y, downM));
      emitters.forEach(({ pattern, peakAt1m }, e) => {
        const factored = pattern.kind === 'cuts' && kind !== 'diffracted';
        rays.push({
          emitter: firstEmitter + e,
          kind,
          distanceM,
          depressionDeg: depressionRad(offset) / RAD_PER_DEG,
          bearingDeg: bearingRad(offset) / RAD_PER_DEG,
          verticalLossDb: factored ? lossDbOf(verticalPower(pattern.vertical, depressionRad(offset))) : undefined,
          horizontalLossDb: factored ? lossDbOf(horizontalPower(pattern.horizontal, bearingRad(offset))) : undefined,
          lossDb: lossDbOf((pfd[e] * distanceM ** 2) / peakAt1m),
          pfdUwCm2: pfd[e],
        });
      });
    };
    tracer.trace(view, row, {
      straight: (_row, _from, _to, mirror) => record(mirror ? 'image' : 'direct', dropM(view, z, mirror)),
      shadowed: () => record('diffracted', view.z - z),
    });
    firstEmitter += emitters.length;
  }
  return rays.sort((a, b) => a.emitter - b.emitter);
}
