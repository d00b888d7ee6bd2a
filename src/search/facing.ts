/** Which antennas shape the field over a far place. The others face away, and add next to nothing anywhere on it. */

import { clamp, maxOf, RAD_PER_DEG, sumOf } from '../base/numbers.js';
import { dishPower } from '../field/dish.js';
import { type Emitter, type Scene, type Viewpoint, withWeights } from '../field/scene.js';
import { horizontalLogarithm, horizontalPowerAt } from '../field/lobes.js';
import { horizontalCell } from '../field/tables.js';
import type { Box } from '../geometry/polygon.js';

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
  if (pattern.kind === 'dish') {
    const { asideDeg = 0, downtiltDeg = [0] } = pattern.sweep ?? {};
    const leftRad = clamp(offRad - (asideDeg + maxOf(downtiltDeg, Math.abs)) * RAD_PER_DEG, 0, Math.PI / 2);
    return dishPower(pattern.diameterM, wavelengthM, gainLinear, distanceM, Math.sin(leftRad));
  }
  if (offRad === 0) return 1;
  // That cut only falls towards the back, on either side.
  const logarithm = horizontalLogarithm(pattern.horizontal);
  const powerAt = (angleRad: number): number =>
    horizontalPowerAt(logarithm, horizontalCell(Math.cos(angleRad), Math.sin(angleRad)), cosine);
  // Slanted elements give more between the two cuts: at most 1 + sin 2α times as much.
  const slanted = 1 + Math.min(1, 2 * Math.sqrt(1 - cosine ** 2));
  return Math.min(1, slanted * Math.max(powerAt(bearingRad - withinRad), powerAt(bearingRad + withinRad)));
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

/** For each of a scene's emitters, a bound on its direct ray over a box, between two heights. */
export function directBounds({ viewpoints }: Scene, box: Box, heightsM: number[]): number[] {
  return viewpoints.flatMap((view) =>
    boundsOver(
      view,
      box,
      maxOf(heightsM, (zM) => Math.abs(view.z - zM)),
    ),
  );
}

/** The indices of the antennas that are left once the weakest, whose weighted `bounds` add up to under `spare`, are taken out. */
export function facingAntennas(scene: Scene, bounds: number[], spare: number): number[] {
  const sums = withWeights(scene, bounds).map(({ own }) => sumOf(own, (bound) => bound));
  const indices = [...sums.keys()].sort((a, b) => sums[b] - sums[a] || 0);
  for (let leftOut = 0; indices.length > 1 && leftOut + sums[indices.at(-1)!] < spare;) leftOut += sums[indices.pop()!];
  return indices.sort((a, b) => a - b);
}
