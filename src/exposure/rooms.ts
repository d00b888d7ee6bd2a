/** Rooms over the limit: what loss their roofs and blind walls must have, where the site file states none. */

import { sumOf, toDb } from '../base/numbers.js';
import type { Point3 } from '../geometry/polygon.js';
import type { Barrier } from './barriers.js';
import { indoorPeak, type LimitUse, stepRadFor } from './place-search.js';
import { IndoorField, type Transmission, withUnstated } from './indoors.js';
import type { Basis, Model } from './model.js';
import type { Place } from './places.js';

export interface Shielding {
  /** Each of the barriers must lose this much. */
  neededDb: number;
  /** The barriers, with the worst point behind them. */
  rooms: { barriers: Barrier[]; at: Point3 }[];
}

/** A barrier is named if its ray is at least this share of the limit. */
const NAMED_FROM = 0.02;
const MOST_ROUNDS = 12;

export class Rooms {
  private readonly field: IndoorField;
  private readonly peakWith: (transmission: Transmission) => LimitUse;

  constructor(model: Model, place: Place, basis: Basis) {
    const weights = model.weights.public;
    this.field = new IndoorField(model, place.building!, weights, basis);
    const options = { stepRad: stepRadFor(model, basis), mattersFrom: 1 };
    this.peakWith = (transmission) => ({
      ...indoorPeak(model.scene, place, this.field.through(transmission), options)!,
      weights,
    });
  }

  /** The load that is left however good the barriers of unknown loss prove to be. */
  unavoidable(known?: Point3): LimitUse {
    const peak = this.peakWith(withUnstated(0));
    // Two searches must not disagree in favour of a pass.
    const value = known ? this.field.through(withUnstated(0)).exact.at(...known) : 0;
    return value > peak.value ? { ...peak, at: known!, value } : peak;
  }

  /** Whether the limit is exceeded by rays that cross a barrier, and so not only by those that the façade shows. */
  exceedBehindBarriers(unstatedShare: number): boolean {
    return this.peakWith((barrier) => (barrier ? withUnstated(unstatedShare)(barrier) : 0)).value > 1;
  }

  /** `worst` is the worst point with no loss at the unknown barriers. The unavoidable load must be within the limit. */
  shielding(worst: Point3): Shielding {
    const rooms: Shielding['rooms'] = [];
    const named = new Set<Barrier>();
    for (let at = worst; rooms.length < MOST_ROUNDS;) {
      const rays = this.field
        .raysAt(at)
        .filter(({ barrier }) => barrier && barrier.lossDb === undefined && !named.has(barrier));
      const least = Math.min(NAMED_FROM, Math.max(...rays.map(({ value }) => value)));
      const barriers = [...new Set(rays.flatMap(({ value, barrier }) => (value >= least ? barrier! : [])))];
      if (barriers.length === 0) break;
      rooms.push({ barriers, at });
      for (const barrier of barriers) named.add(barrier);
      const next = this.peakWith((barrier) => (named.has(barrier!) ? 0 : withUnstated(1)(barrier)));
      if (next.value <= 1) break;
      at = next.at;
    }
    return { neededDb: -toDb(this.mostShare(worst)), rooms };
  }

  /** At any one point the load is linear in the share let through, so each worst point says by how much to cut it. */
  private mostShare(worst: Point3): number {
    let share = 1;
    for (let round = 0, at = worst; round < MOST_ROUNDS; round++) {
      const [fixed, all] = [0, 1].map((unstated) =>
        sumOf(this.field.raysAt(at), ({ value, barrier }) => value * withUnstated(unstated)(barrier)),
      );
      share = Math.min(share, Math.max(1e-6, (0.999 * (1 - fixed)) / (all - fixed) || 0));
      const next = this.peakWith(withUnstated(share));
      if (next.value <= 1) break;
      at = next.at;
    }
    return share;
  }
}
