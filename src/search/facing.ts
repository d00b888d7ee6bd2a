/** Which antennas shape the field over a far place. The others face away, and add next to nothing anywhere on it. */

import { maxOf, RAD_PER_DEG, sumOf } from '../base/numbers.js';
import { dishPower } from '../field/dish.js';
import type { Emitter, Scene, Viewpoint } from '../field/scene.js';
import { horizontalLogarithm, horizontalPowerAt } from '../field/lobes.js';
import { horizontalCell } from '../field/tables.js';
import type { Box } from '../geometry/polygon.js';

/** Those left out give together at most this share of the limit, and of what all could give. */
const SHARE_OF_LIMIT = 0.0003;
const SHARE_OF_ALL = 0.05;

/** The most that a pattern gives within an angle of a bearing, at whatever height. The envelope's cut bounds the method's. */
function mostTowards(
  emitter: Emitter,
  bearingRad: number,
  withinRad: number,
  distanceM: number,
  cosine: number,
): number {
  const { pattern, wavelengthM, gainLinear } = emitter;
  const offRad = Math.max(0, Math.abs(bearingRad) - withinRad);
  if (pattern.kind === 'dish')
    return dishPower(pattern.diameterM, wavelengthM, gainLinear, distanceM, Math.sin(Math.min(Math.PI / 2, offRad)));
  if (offRad === 0) return 1;
  // That cut only falls towards the back, on either side.
  const logarithm = horizontalLogarithm(pattern.horizontal);
  const powerAt = (angleRad: number): number =>
    horizontalPowerAt(logarithm, horizontalCell(Math.cos(angleRad), Math.sin(angleRad)), cosine);
  // Slanted elements give up to twice as much.
  return Math.min(1, 2 * Math.max(powerAt(bearingRad - withinRad), powerAt(bearingRad + withinRad)));
}

const wrapped = (angleRad: number): number => Math.atan2(Math.sin(angleRad), Math.cos(angleRad));

/** For each of an antenna's emitters, a bound on its direct ray over a box. Infinite if the box is near or steeply under it. */
function boundsOver(view: Viewpoint, { minX, minY, maxX, maxY }: Box, dropM: number): number[] {
  const [eastM, northM] = [(minX + maxX) / 2 - view.x, (minY + maxY) / 2 - view.y];
  const [centreM, radiusM] = [Math.hypot(eastM, northM), Math.hypot(maxX - minX, maxY - minY) / 2];
  const { emitters, azimuthDeg, downtiltDeg } = view.radiator;
  if (centreM - radiusM <= dropM) return emitters.map(() => Infinity);
  const bearingRad = wrapped(Math.atan2(eastM, northM) - azimuthDeg * RAD_PER_DEG);
  // A mechanical tilt turns bearings in the antenna's own frame.
  const withinRad = Math.asin(radiusM / centreM) + Math.abs(downtiltDeg) * RAD_PER_DEG;
  const nearestM = centreM - radiusM;
  const cosine = nearestM / Math.hypot(nearestM, dropM);
  return emitters.map(
    (own) => (own.peakAt1m * mostTowards(own, bearingRad, withinRad, nearestM, cosine)) / nearestM ** 2,
  );
}

export interface Facing {
  indices: number[];
  /** A bound on the direct rays of all the others. */
  leftOut: number;
}

/** The antennas that matter over a box, between two heights. `weights` make the limit 1. */
export function facingAntennas(scene: Scene, weights: readonly number[], box: Box, heightsM: number[]): Facing {
  let next = 0;
  const bounds = scene.viewpoints.map((view) => {
    const dropM = maxOf(heightsM, (zM) => Math.abs(view.z - zM));
    return sumOf(boundsOver(view, box, dropM), (pfd) => pfd * weights[next++]);
  });
  const spare = Math.min(SHARE_OF_LIMIT, SHARE_OF_ALL * sumOf(bounds, (bound) => bound));
  const indices = [...bounds.keys()].sort((a, b) => bounds[b] - bounds[a] || 0);
  let leftOut = 0;
  while (leftOut + bounds[indices.at(-1)!] < spare) leftOut += bounds[indices.pop()!];
  return { indices: indices.sort((a, b) => a - b), leftOut };
}
