/** The part of the field that neighbouring stations give. */

import type { Point3 } from '../geometry/polygon.js';
import type { Levels } from './levels.js';
import type { Basis, Model, Weights } from './model.js';
import { sumAt } from './place-search.js';

/** With 0 for the transmitters of all but this station, or with no id, for those of the site itself. */
export const ofStations = ({ channels }: Model, weights: Weights, id?: string): Weights =>
  weights.map((weight, i) =>
    channels[i].antenna.station && (id ?? channels[i].antenna.station) === channels[i].antenna.station ? weight : 0,
  );

/** Of the ratio to the public limit at a point of a place, from 0 to 1. */
export function nearbyShareAt(
  { model, place }: Pick<Levels, 'model' | 'place'>,
  at: Point3,
  basis: Basis,
  id?: string,
): number {
  const [theirs, all] = [ofStations(model, model.weights.public, id), model.weights.public].map((weights) =>
    sumAt(model, place, weights, basis, at),
  );
  return Math.min(1, theirs / all || 0);
}
