/** What the method can give at a building, from its distance and bearing alone. */

import { maxOf, sumOf } from '../base/numbers.js';
import { topOf } from '../site/heights.js';
import { HEAD_HEIGHT_M, type Model, type Weights } from './model.js';
import type { Place } from './places.js';

/**
 * The method's value is nowhere higher than this in a place. Each roof that could mirror an antenna there counts as one
 * more direct ray, and a ray that bends into a shadow is weaker than a direct one.
 */
export function methodBound(model: Model, { kind, building }: Place, weights: Weights): number {
  if (!building || kind === 'point') return Infinity;
  const topM = topOf(building) + HEAD_HEIGHT_M;
  const images = maxOf(model.scene.viewpoints, ({ mirrors }) =>
    sumOf(mirrors, ({ heightM }) => Number(heightM < topM)),
  );
  const direct = model.boundsOver(building).reduce((sum, pfd, i) => sum + pfd * weights[i], 0);
  return (1 + images) * direct;
}
