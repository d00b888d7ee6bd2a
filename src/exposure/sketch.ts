/** A cheaper envelope that shows a search where to look on a far building. Figures are never read from it. */

import { wholeNumbers } from '../base/lists.js';
import { maxOf, minOf, sumOf } from '../base/numbers.js';
import type { Sampler } from '../field/sampler.js';
import { boxOf, distance, type Point, type Point3 } from '../geometry/polygon.js';
import { standInFactors } from '../search/stand-ins.js';
import { landmarksOf } from '../search/surfaces.js';
import type { Model, Part } from './model.js';
import type { Place } from './places.js';

/** Within this, the antennas' near zones and their own roof's edges give the envelope fine detail. */
const NEAR_M = 40;

/** Undefined for a near building, and for one so wide that a beam could pass between two of the points compared. */
export function awayIfFarM({ scene }: Model, { building }: Place): number | undefined {
  if (!building) return undefined;
  const { minX, minY, maxX, maxY } = boxOf(building.outline);
  const middle: Point = [(minX + maxX) / 2, (minY + maxY) / 2];
  const awayM = minOf(scene.viewpoints, ({ x, y }) => distance([x, y], middle));
  return awayM > Math.max(NEAR_M, distance([minX, minY], [maxX, maxY])) ? awayM : undefined;
}

/** Down the middle of each wall, or of each edge of a roof, at most `stepM` apart. */
function pointsToCompare({ volume, surfaces }: Place, stepM: number): Point3[] {
  return (volume ? [volume.top] : surfaces).flatMap((surface) =>
    landmarksOf(surface).flatMap(([x, y, topM]) => {
      const heightM = topM - (volume?.lowestM ?? surface.bounds.minY);
      const steps = Math.max(volume ? 1 : 2, Math.ceil(heightM / stepM));
      return wholeNumbers(0, steps).map((i): Point3 => [x, y, topM - (i * heightM) / steps]);
    }),
  );
}

/**
 * Some of these antennas, each made stronger by those that it stands in for. `share` of the field is the most that each of those
 * may be off by. A dish always stays, since its beam is too thin to be compared.
 */
export function sketchOf(
  model: Model,
  place: Place,
  { indices }: Part,
  fieldOf: (antennas: Part) => Sampler,
  share: number,
): Part | undefined {
  const awayM = awayIfFarM(model, place);
  const { viewpoints } = model.scene;
  const panels = indices.filter((a) => viewpoints[a].radiator.emitters.every(({ pattern }) => pattern.kind !== 'dish'));
  const points = awayM && panels.length > 2 ? pointsToCompare(place, 2 * model.stepRad * awayM) : [];
  if (points.length === 0) return undefined;
  const samples = panels.map((a) => fieldOf(model.part([a]))).map((own) => points.map((at) => own.at(...at)));
  const most = maxOf(points.keys(), (p) => sumOf(samples, (values) => values[p]));
  const factors = standInFactors(samples, share * most);
  if (!factors.includes(0)) return undefined;
  return model.withFactors(viewpoints.map((_, a) => factors[panels.indexOf(a)] ?? Number(indices.includes(a))));
}
