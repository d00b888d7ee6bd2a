/** Rooms over the limit: what loss their roofs and blind walls must have, where the site file states none. */

import { cached, once } from '../base/cached.js';
import { sumOf, toDb } from '../base/numbers.js';
import type { Point3 } from '../geometry/polygon.js';
import { AGREES_FROM } from '../search/effort.js';
import { quickOnly } from '../search/fields.js';
import type { Barrier } from './barriers.js';
import { indoorPeak, keptWithin, type LimitUse, stepRadFor } from './place-search.js';
import { IndoorField, type Transmission, withUnstated } from './indoors.js';
import type { LevelsOf } from './levels.js';
import type { Basis } from './model.js';
import { withinPlace } from './places.js';

export interface Shielding {
  /** Each of the barriers must lose this much. */
  neededDb: number;
  /** The barriers, with the worst point behind them. */
  rooms: { barriers: Barrier[]; at: Point3 }[];
}

/** A barrier is named if its ray is at least this share of the limit. */
const NAMED_FROM = 0.02;
const MOST_ROUNDS = 12;

class Rooms {
  private readonly field: IndoorField;
  /** The worst point with no loss at the barriers whose loss is unknown. */
  private readonly worst: Point3;
  private readonly peakWith: (transmission: Transmission) => LimitUse;

  constructor(levels: LevelsOf<'indoors'>, basis: Basis) {
    const { model, place } = levels;
    this.worst = (levels.excess(basis) ?? levels[basis].load).at;
    const weights = model.weights.public;
    this.field = new IndoorField(model, place.building, weights, basis);
    const options = { stepRad: stepRadFor(model, basis), mattersFrom: 1 };
    this.peakWith = (transmission) => {
      const fields = keptWithin(place, this.field.through(transmission));
      const quick = indoorPeak(model.scene, place, quickOnly(fields), options)!;
      const value = fields.exact.at(...quick.at);
      const peak =
        value >= AGREES_FROM * quick.value ? { ...quick, value } : indoorPeak(model.scene, place, fields, options)!;
      return { at: withinPlace(place, peak.at), value: peak.value, weights };
    };
  }

  /** The load that remains even if every barrier of unknown loss stops everything. */
  readonly unavoidable = once((): LimitUse => {
    const peak = this.peakWith(withUnstated(0));
    const atWorst = this.field.through(withUnstated(0)).exact.at(...this.worst);
    return atWorst > peak.value ? { ...peak, at: this.worst, value: atWorst } : peak;
  });

  /** Whether the limit is exceeded by rays that cross a barrier, and so not only by those that the façade shows. */
  exceedBehindBarriers(unstatedShare: number): boolean {
    return this.peakWith((barrier) => (barrier ? withUnstated(unstatedShare)(barrier) : 0)).value > 1;
  }

  /** The barriers of unknown loss that matter most. None where the excess comes in by other ways. */
  unstatedBarriers(): Barrier[] {
    if (this.unavoidable().value <= 1) return this.shielding().rooms.flatMap(({ barriers }) => barriers);
    const { at, value } = this.peakWith((barrier) => Number(barrier !== undefined && barrier.lossDb === undefined));
    const rays = this.field.raysAt(at).filter((ray) => value > 1 && ray.value >= NAMED_FROM);
    return rays.flatMap(({ barrier }) => (barrier && barrier.lossDb === undefined ? barrier : []));
  }

  /** The unavoidable load must be within the limit. */
  readonly shielding = once((): Shielding => {
    const rooms: Shielding['rooms'] = [];
    const named = new Set<Barrier>();
    for (let at = this.worst; rooms.length < MOST_ROUNDS;) {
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
    return { neededDb: this.neededDb(), rooms };
  });

  /** What each barrier of unknown loss must lose. */
  readonly neededDb = once((): number => -toDb(this.mostShare()));

  /** At any one point the load is linear in the share let through, so each worst point says by how much to cut it. */
  private mostShare(): number {
    let share = 1;
    for (let round = 0, at = this.worst; round < MOST_ROUNDS; round++) {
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

const roomsBy = cached((levels: LevelsOf<'indoors'>) => ({
  method: once(() => new Rooms(levels, 'method')),
  envelope: once(() => new Rooms(levels, 'envelope')),
}));

export const roomsAt = (levels: LevelsOf<'indoors'>, basis: Basis): Rooms => roomsBy(levels)[basis]();
