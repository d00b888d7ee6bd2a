/** The part of the field that neighbouring stations give. */

import type { Point3 } from '../geometry/polygon.js';
import type { PlaceIn } from './levels.js';
import type { Basis, Model, Weights } from './model.js';
import { sumAt } from './place-search.js';

/** With 0 for the transmitters of all but this station, or with no id, for those of the site itself. */
const ofStations = ({ channels }: Model, weights: Weights, id?: string): Weights =>
  weights.map((weight, i) =>
    channels[i].antenna.station && (id ?? channels[i].antenna.station) === channels[i].antenna.station ? weight : 0,
  );

/** From 0 to 1: of the sum at a point of a place, by default that of the public limit, and by default for all stations. */
export function nearbyShareAt(
  { model, place }: PlaceIn,
  at: Point3,
  basis: Basis,
  { station, weights = model.weights.public }: { station?: string; weights?: Weights } = {},
): number {
  const [theirs, all] = [ofStations(model, weights, station), weights].map((own) =>
    sumAt(model, place, own, basis, at),
  );
  return Math.min(1, theirs / all || 0);
}
