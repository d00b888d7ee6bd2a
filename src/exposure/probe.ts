import { cached } from '../base/cached.js';
import { maxOf } from '../base/numbers.js';
import type { Point3 } from '../geometry/polygon.js';
import { isInRooms } from '../site/pitched-roof.js';
import type { Building, Site } from '../site/site.js';
import type { ProbeValue } from './probe-value.js';
import { IndoorField, statesLosses, withUnstated } from './indoors.js';
import { type Basis, Model, type Weights } from './model.js';

/** The field at given points, by the plain formula. No grid is computed. Indoors, stated losses count as in the verdict. */
export function probe(site: Site, points: readonly Point3[]): ProbeValue[] {
  const model = new Model(site);
  const { pfd, public: forPublic } = model.weights;
  const quantities: [Weights, Basis][] = [
    [pfd, 'method'],
    [forPublic, 'method'],
    [pfd, 'envelope'],
  ];
  const outdoors = quantities.map((quantity) => model.exact(...quantity));
  const fieldsIn = cached((building: Building) =>
    quantities.map((quantity) => new IndoorField(model, building, ...quantity).through(withUnstated(1)).exact),
  );
  return points.map(([x, y, z]) => {
    const around = statesLosses(site) ? site.buildings.filter((b) => isInRooms(b, [x, y, z])) : [];
    const fields = around.length ? around.map(fieldsIn) : [outdoors];
    const [pfdUwCm2, ratio, envelopeUwCm2] = quantities.map((_, i) => maxOf(fields, (own) => own[i].at(x, y, z)));
    return { x_m: x, y_m: y, z_m: z, pfd_uw_cm2: pfdUwCm2, ratio, envelope_uw_cm2: envelopeUwCm2 };
  });
}
