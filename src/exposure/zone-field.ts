/** What counts as the restriction zone: the open air up to the tallest building that may stand here, where this station has a part. */

import { cached } from '../base/cached.js';
import { maxOf } from '../base/numbers.js';
import type { Sampler } from '../field/sampler.js';
import { isIndoors, type Prism } from '../field/scene.js';
import { groundAt } from '../geometry/terrain.js';
import { atMost, without } from '../search/fields.js';
import { housingsOf } from '../site/indoor.js';
import type { Site } from '../site/site.js';
import { HEAD_HEIGHT_M, type Model, type Weights } from './model.js';

/** A station has a part in the field where it gives this share of a limit. */
export const PART_FROM = 0.05;

/** The stated limit, or a listed building that is higher. */
export const tallestBuildingM = ({ buildingHeightLimitM: limitM, buildings }: Site): number | undefined =>
  limitM &&
  Math.max(
    limitM,
    maxOf(buildings, ({ heightM }) => heightM),
  );

/** Above the ground; infinite with no stated limit. */
export const zoneCeilingM = cached((site: Site): number => (tallestBuildingM(site) ?? Infinity) + HEAD_HEIGHT_M);

/** With 0 for the transmitters of neighbouring stations. */
const ownWeights = ({ channels }: Model, weights: Weights): Weights =>
  weights.map((weight, i) => (channels[i].antenna.station ? 0 : weight));

export const housingPrismsOf = ({ site, scene }: Model): Prism[] =>
  housingsOf(site).map((own) => scene.prisms[site.buildings.indexOf(own)]);

/** Without the inside of the buildings that have antennas in them, which is judged storey by storey. */
export function outsideHousings(model: Model, field: Sampler): Sampler {
  const prisms = housingPrismsOf(model);
  return prisms.length > 0 ? without(field, (x, y, z) => isIndoors(prisms, x, y, z)) : field;
}

/** Over 1 in the zone, at any height. The rest of a neighbour's zone is that neighbour's. */
export const zoneField = cached((model: Model): Sampler => {
  const { quick } = model.fields(model.weights.public);
  if (!model.site.antennas.some(({ station }) => station)) return outsideHousings(model, quick);
  const part = ownWeights(model, model.weights.public).map((weight) => weight / PART_FROM);
  return outsideHousings(model, atMost(quick, model.fields(part).quick));
});

/** The same with nothing over the ceiling, for drawings. */
export function drawnZoneField(model: Model): Sampler {
  const [{ terrain }, ceilingM] = [model.site, zoneCeilingM(model.site)];
  const isOver = (x: number, y: number, z: number): boolean => z > groundAt(terrain, [x, y]) + ceilingM;
  return ceilingM < Infinity ? without(zoneField(model), isOver) : zoneField(model);
}
