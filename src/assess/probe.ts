import type { Point3 } from '../field/patch.js';
import type { Site } from '../site/site.js';
import type { ProbeValue } from './contract.js';
import { Model } from './model.js';

/** The field at given points, by the plain formula. No grid is computed. */
export function probe(site: Site, points: readonly Point3[]): ProbeValue[] {
  const model = new Model(site);
  const envelope = model.exact(model.weights.pfd, 'envelope');
  return points.map((at) => {
    const { pfdUwCm2, ratio } = model.read(at);
    return { x_m: at[0], y_m: at[1], z_m: at[2], pfd_uw_cm2: pfdUwCm2, ratio, envelope_uw_cm2: envelope.at(...at) };
  });
}
