/** The field inside a building: each direct ray, less the loss of the barrier that it crosses. */

import { cached } from '../base/cached.js';
import { groupBy } from '../base/lists.js';
import { fromDb, sumOf } from '../base/numbers.js';
import { envelopeFields, type FieldPair, methodFields } from '../search/fields.js';
import type { Point3 } from '../geometry/polygon.js';
import { buildScene, type Scene } from '../field/scene.js';
import type { Building, Site } from '../site/site.js';
import { type Barrier, barrierFinder, floorFinder } from './barriers.js';
import type { Basis, Model, Weights } from './model.js';

/** The share of the power that gets through. With no barrier, a ray comes in through windows. */
export type Transmission = (barrier: Barrier | undefined) => number;

/** Stated losses, with this share for each barrier whose loss is not stated. */
export const withUnstated =
  (share: number): Transmission =>
  (barrier) =>
    !barrier ? 1 : barrier.lossDb === undefined ? share : fromDb(-barrier.lossDb);

export const statesLosses = cached(({ buildings }: Site) =>
  buildings.some(
    ({ roofLoss, wallLoss, floorLossDb, blindWalls }) => roofLoss || floorLossDb || (wallLoss && blindWalls.length > 0),
  ),
);

/** The antennas at one point, in free space, with the places of their transmitters among all the weights. */
const mastsOf = cached(({ scene, site, channels }: Model): { from: Point3; scene: Scene; channels: number[] }[] =>
  [
    ...groupBy(scene.viewpoints.keys(), (i) =>
      [...site.antennas[i].position, site.antennas[i].zM, site.antennas[i].floorsZM].join(),
    ).values(),
  ].map((members) => {
    const { x, y, z } = scene.viewpoints[members[0]];
    const radiators = members.map((i) => scene.viewpoints[i].radiator);
    return {
      from: [x, y, z],
      scene: buildScene({
        prisms: [],
        radiators,
        fieldFactor: scene.fieldFactor,
        reflection: 'none',
        shadow: 'ignore',
      }),
      channels: [...channels.keys()].filter((c) => members.some((i) => site.antennas[i] === channels[c].antenna)),
    };
  }),
);

export class IndoorField {
  private readonly rays: { free: FieldPair; barrierAt: (to: Point3) => Barrier | undefined }[];

  constructor(model: Model, building: Building, weights: Weights, basis: Basis) {
    this.rays = mastsOf(model).map(({ from, scene, channels }) => {
      const own = channels.map((channel) => weights[channel]);
      const method = methodFields(scene, own);
      const free = basis === 'method' ? method : envelopeFields(scene, own, method);
      const { antenna } = model.channels[channels[0]];
      if (antenna.floorsZM && antenna.datum?.building.id === building.id)
        return { free, barrierAt: floorFinder(building, antenna.floorsZM) };
      return {
        free,
        barrierAt: barrierFinder(
          model.site.buildings,
          building,
          from,
          scene.viewpoints.some(({ radiator }) => radiator.freeStanding),
        ),
      };
    });
  }

  /** Each mast's ray at a point, before any loss. */
  raysAt(at: Point3): { value: number; barrier: Barrier | undefined }[] {
    return this.rays.map(({ free, barrierAt }) => ({ value: free.exact.at(...at), barrier: barrierAt(at) }));
  }

  through(transmission: Transmission): FieldPair {
    const valueBy =
      (kind: 'quick' | 'exact') =>
      (x: number, y: number, z: number): number =>
        sumOf(this.rays, ({ free, barrierAt }) => free[kind].at(x, y, z) * transmission(barrierAt([x, y, z])));
    return {
      exact: { at: valueBy('exact') },
      quick: {
        at: valueBy('quick'),
        row: (row, out) => {
          const { x0, y0, ux, uy, z, us } = row;
          const values = new Float64Array(us.length);
          out.fill(0, 0, us.length);
          for (const { free, barrierAt } of this.rays) {
            free.quick.row(row, values);
            for (let i = 0; i < us.length; i++)
              out[i] += values[i] * transmission(barrierAt([x0 + us[i] * ux, y0 + us[i] * uy, z]));
          }
        },
      },
    };
  }
}
