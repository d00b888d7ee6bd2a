/**
 * The search over tilt, azimuth and height, as far as the known spots tell. It changes one setting at a time, of one antenna
 * or of those that shine on one spot, and gives each trial its best powers. With side lobes it must scan: it cannot follow a slope.
 */

import { highest, sumOf } from '../../base/numbers.js';
import type { Setting } from '../../verdict/optimisation.js';
import { responsibleFor } from '../changes.js';
import type { Posed, Spot } from './posed.js';
import { bestPowers, loadFrom, type Powered } from './powers.js';
import { SETTINGS } from './settings.js';
import type { Spots } from './spots.js';

export interface Freedom {
  isKept: boolean[];
  variesPower: boolean;
  /** For each setting that is varied, each antenna's allowed changes. */
  changes: Map<Setting, number[][]>;
}

/** Where power may not change, a cut still shows the way to a plan that needs none. It then outweighs any other loss. */
const FORBIDDEN_CUT = 1000;
const LEAST_GAIN_DB = 1e-4;
const MOST_SWEEPS = 12;
/** A setting with more values than this is scanned at every fifth, and at each near the present one. */
const [MOST_SCANNED, STRIDE] = [45, 5];

/** The indices of the antennas that give most of the field at a spot. */
export const loudestAt = (poses: Posed[], spot: Spot): number[] =>
  responsibleFor(new Map(poses.map((own) => [own.index, loadFrom([own], spot)])));

export class TurnSearch {
  private readonly spots: Spots;
  private readonly freedom: Freedom;
  private readonly cutWeight: number;

  constructor(spots: Spots, freedom: Freedom) {
    this.spots = spots;
    this.freedom = freedom;
    this.cutWeight = freedom.variesPower ? 1 : FORBIDDEN_CUT;
  }

  powered(poses: Posed[]): Powered {
    return bestPowers(poses, this.spots, this.freedom.isKept);
  }

  lossDb({ poses, cutDb }: Pick<Powered, 'poses' | 'cutDb'>): number {
    return this.cutWeight * cutDb + sumOf(poses, (own) => own.lossDb);
  }

  costDb(plan: Pick<Powered, 'poses' | 'cutDb'>): number {
    return this.lossDb(plan) + sumOf(plan.poses, (own) => own.botherDb);
  }

  /** Each antenna that matters or has been moved, those of each spot together, and all of them. */
  private groupsFor({ poses }: Powered, spots: Spot[]): number[][] {
    const bySpot = spots.map((spot) => loudestAt(poses, spot).filter((index) => !this.freedom.isKept[index]));
    const moved = poses.flatMap(({ index, botherDb }) => (botherDb > 0 ? index : []));
    const heard = poses.flatMap((own) =>
      !this.freedom.isKept[own.index] && spots.some((spot) => loadFrom([own], spot) > 0.02 * this.spots.allowed)
        ? own.index
        : [],
    );
    const groups = [
      ...[...heard, ...moved].map((index) => [index]),
      ...bySpot,
      [...new Set(bySpot.flat())].sort((a, b) => a - b),
    ];
    return [...new Map(groups.map((group) => [group.join(), group])).values()].filter((group) => group.length > 0);
  }

  /** The poses with one setting of a group at each of its values. Each antenna takes the nearest that it allows. */
  private trials(poses: Posed[], group: number[], key: Setting, isFine: boolean): Posed[][] {
    const allowed = this.freedom.changes.get(key)!;
    const lead = highest(group, (index) => allowed[index].length);
    const reach = STRIDE * SETTINGS[key].step;
    const isScanned = (change: number, i: number, all: number[]): boolean =>
      isFine ||
      all.length <= MOST_SCANNED ||
      i % STRIDE === 0 ||
      i === all.length - 1 ||
      [0, poses[lead].pose[key] ?? 0].some((near) => Math.abs(change - near) < reach);
    const nearest = (index: number, change: number): number =>
      highest(allowed[index], (own) => -Math.abs(own - change));
    return allowed[lead]
      .filter(isScanned)
      .map((change) =>
        poses.map((own) => (group.includes(own.index) ? own.with({ [key]: nearest(own.index, change) }) : own)),
      );
  }

  /** Each trial that is solved gives a bound, which rules out most of the others unsolved. */
  private bestOf(present: Powered, trials: Posed[][]): Powered {
    const solved = [present];
    const leastDb = (poses: Posed[], { boundDb, restDb }: Powered): number =>
      this.costDb({ poses, cutDb: Math.max(0, restDb + sumOf(poses, boundDb)) });
    let best = present;
    const couldGain = (costDb: number): boolean => costDb < this.costDb(best) - LEAST_GAIN_DB;
    // A moved antenna adds at least nothing, which needs no field.
    const withoutField = (poses: Posed[]): number =>
      leastDb(poses, { ...present, boundDb: (own) => (own === present.poses[own.index] ? present.boundDb(own) : 0) });
    const hopeful = trials
      .filter((poses) => couldGain(withoutField(poses)) && poses.every((own) => own.antenna()))
      .map((poses) => ({ poses, boundDb: leastDb(poses, present) }))
      .sort((a, b) => a.boundDb - b.boundDb);
    for (const { poses } of hopeful) {
      if (!solved.every((other) => couldGain(leastDb(poses, other)))) continue;
      solved.push(this.powered(poses));
      if (couldGain(this.costDb(solved.at(-1)!))) best = solved.at(-1)!;
    }
    return best;
  }

  /** From these poses, until no one change gains. */
  descend(poses: Posed[]): Powered {
    let best = this.powered(poses);
    for (let sweep = 0, before; sweep < MOST_SWEEPS && best !== before; sweep++) {
      before = best;
      for (const group of this.groupsFor(best, best.binding))
        for (const key of this.freedom.changes.keys())
          best = this.bestOf(best, this.trials(best.poses, group, key, false));
    }
    return best;
  }

  /** The best plan of the kind that remedies offer, if it loses less than this: one setting of one group, and no cut. */
  bestSingle(unmoved: Posed[], underDb: number): Powered | undefined {
    const { all, allowed } = this.spots;
    const over = all.filter((spot) => loadFrom(unmoved, spot) > allowed);
    const holds = (poses: Posed[]): boolean =>
      poses.every((own) => own.antenna()) &&
      [over, all].every((spots) => spots.every((spot) => loadFrom(poses, spot) <= allowed));
    const couldMendAll = (group: number[]): boolean =>
      over.every(
        (spot) =>
          loadFrom(
            unmoved.filter(({ index }) => !group.includes(index)),
            spot,
          ) < allowed,
      );
    const found = this.groupsFor(this.powered(unmoved), over)
      .filter(couldMendAll)
      .flatMap((group) => [...this.freedom.changes.keys()].flatMap((key) => this.trials(unmoved, group, key, true)))
      .map((poses) => ({ poses, cutDb: 0 }))
      .filter((plan) => this.lossDb(plan) < underDb - LEAST_GAIN_DB)
      .sort((a, b) => this.lossDb(a) - this.lossDb(b) || this.costDb(a) - this.costDb(b))
      .find(({ poses }) => holds(poses));
    return found && this.powered(found.poses);
  }
}
