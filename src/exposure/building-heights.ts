/** How high one may build: a building's walls, and 2 m over its roof, must stay under the public limit. */

import { minOf, roundDown } from '../base/numbers.js';
import { pointByPoint } from '../field/sampler.js';
import { isOver } from '../geometry/footprint.js';
import type { Point } from '../geometry/polygon.js';
import { groundAt } from '../geometry/terrain.js';
import { Columns } from '../search/column.js';
import { antennasIn } from '../site/indoor.js';
import type { Building } from '../site/site.js';
import { HEAD_HEIGHT_M, Model } from './model.js';
import { fieldExtentOf } from './zones.js';

const carriesAntennas = ({ scene, site }: Model, building: Building): boolean =>
  scene.viewpoints.some(({ hosts }) => hosts.includes(scene.prisms[site.buildings.indexOf(building)]));

/** Nothing is over the limit beyond this. The envelope's reflections may double the field strength, in any direction. */
export function boundsFor(model: Model): { reachM: number; topM: number } {
  const { reachM, topM } = fieldExtentOf(model);
  return model.site.calculation.decideBy === 'method'
    ? { reachM, topM }
    : { reachM: 2 * reachM, topM: topM + 2 * reachM };
}

/** The z of the lowest point over the limit on a vertical line; ∞ if there is none. */
function lowestExcessZM(model: Model, [x, y]: Point): number {
  const { site, weights } = model;
  const { decideBy } = site.calculation;
  const exact = model.exact(weights.public, decideBy);
  const columns = new Columns(
    model.sceneFor(decideBy),
    pointByPoint((...at) => exact.at(...at)),
    model.stepRad / 4,
  );
  const [groundM, { topM }] = [groundAt(site.terrain, [x, y]), boundsFor(model)];
  return (groundM < topM ? columns.lowest(x, y, columns.scan(x, y, [groundM, topM])) : undefined) ?? Infinity;
}

/** Above the ground at that spot, rounded down to 0.1 m. Undefined where any height will do. */
export function permittedHeightM(model: Model, at: Point): number | undefined {
  const { buildings, terrain } = model.site;
  // A point inside a building takes the direct ray alone, but a new wall in its place would take the reflections too.
  const others = buildings.filter((own) => !isOver(own, at) || carriesAntennas(model, own));
  const gone = buildings.flatMap((own) => (others.includes(own) ? [] : antennasIn(model.site, own)));
  const antennas = model.site.antennas.filter((own) => !gone.includes(own));
  if (antennas.length === 0) return undefined;
  const models =
    others.length < buildings.length
      ? [buildings, others].map((own) => new Model({ ...model.site, antennas, buildings: own }))
      : [model];
  const lowestZM = minOf(models, (own) => lowestExcessZM(own, at));
  return lowestZM === Infinity
    ? undefined
    : Math.max(0, roundDown(lowestZM - groundAt(terrain, at) - HEAD_HEIGHT_M, 1));
}
