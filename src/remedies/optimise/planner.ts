/**
 * The plan of least loss, by cutting planes: make the best plan for the known spots, search it for points that miss the aim,
 * add those, and repeat. The known spots ask no more than the whole site does, so a plan that passes the search is the best.
 */

import { highest, threeDigitsDown } from '../../base/numbers.js';
import type { Progress } from '../../base/progress.js';
import type { Edit } from '../../edit/edits.js';
import { editedFile } from '../../edit/values.js';
import { type Exposure, unsearched } from '../../exposure/exposure.js';
import { reviseSite } from '../../site/load.js';
import { gapsIn } from '../../verdict/findings.js';
import { judge } from '../../verdict/judge.js';
import { powerEdit } from '../steps.js';
import { atPresentPower, type Plan, type Posed, type Spot } from './posed.js';
import { loadFrom, type Powered } from './powers.js';
import { poseEdits } from './settings.js';
import type { Spots } from './spots.js';
import { type Freedom, TurnSearch } from './turns.js';

/** A plan that the judge has confirmed, with the site that it gives. */
export interface Confirmed extends Plan {
  edits: Edit[];
  exposure: Exposure;
}

/** No plan complies. `poses` are the antennas that give its load, at their best. */
export class Obstacle {
  readonly spot: Spot;
  readonly cause: 'kept' | 'limits';
  readonly poses: Posed[];

  constructor(spots: Spot[], cause: Obstacle['cause'], poses: Posed[]) {
    this.spot = highest(spots, (spot) => loadFrom(poses, spot));
    this.cause = cause;
    this.poses = poses;
  }
}

/** The optimum is flat: to have each power right to 0.1 dB, the loads must be right to far better than that. */
const [FINE, COARSE] = [1e-5, 5e-3];
const MOST = { rounds: 200, climbs: 25, turnedPlans: 12, confirmations: 20 };
/** The least that a site file takes. */
const LEAST_POWER_W = 1e-6;

export const powerAfterW = (powerW: number, share: number): number =>
  share === 1 ? powerW : Math.max(LEAST_POWER_W, threeDigitsDown(powerW * share));

/** With the powers that transmitters can be set to. */
const rounded = ({ poses, shares }: Plan): Plan => ({
  poses,
  shares: poses.map((own) =>
    own.antenna()!.transmitters.map(({ powerW }, t) => powerAfterW(powerW, shares[own.index][t]) / powerW),
  ),
});

export class Planner {
  private readonly spots: Spots;
  private readonly freedom: Freedom;
  private readonly unmoved: Posed[];
  private readonly turns: TurnSearch;
  private readonly progress: Progress;

  constructor(spots: Spots, freedom: Freedom, unmoved: Posed[], progress: Progress) {
    this.spots = spots;
    this.freedom = freedom;
    this.unmoved = unmoved;
    this.turns = new TurnSearch(spots, freedom);
    this.progress = progress;
  }

  /** The antennas that are kept may leave no room at a spot by themselves. */
  private blocked(): Obstacle | undefined {
    const { all, allowed } = this.spots;
    const kept = this.unmoved.filter(({ index }) => this.freedom.isKept[index]);
    return all.some((spot) => loadFrom(kept, spot) >= allowed) ? new Obstacle(all, 'kept', kept) : undefined;
  }

  /** The best powers for these poses, searched everywhere. */
  private settled(poses: Posed[]): Powered | Obstacle {
    for (let round = 0, climbs = 0; round < MOST.rounds; round++) {
      this.progress('plan');
      const obstacle = this.blocked();
      if (obstacle) return obstacle;
      const plan = this.turns.powered(poses);
      if (++climbs <= MOST.climbs && this.spots.climb(plan, FINE)) continue;
      if (!this.spots.search(rounded(plan))) return plan;
      climbs = 0;
    }
    return new Obstacle(this.spots.all, 'limits', poses);
  }

  /** What `propose` settles on, once climbs find nothing that it has overlooked. */
  private afterClimbs(propose: (last: Powered | undefined) => Powered | undefined): Powered | undefined {
    let plan = propose(undefined);
    for (let climbs = 0; plan && climbs < MOST.climbs && this.spots.climb(plan, COARSE); climbs++) {
      this.progress('plan');
      plan = this.blocked() ? undefined : propose(plan);
    }
    return plan;
  }

  private turned(powerOnly: Powered): Powered | Obstacle {
    const { turns, unmoved } = this;
    let best = powerOnly;
    const searches = [
      { measure: 'costDb', propose: (last?: Powered) => turns.descend((last ?? best).poses) },
      { measure: 'lossDb', propose: () => turns.bestSingle(unmoved, turns.lossDb(best)) },
    ] as const;
    for (const { measure, propose } of searches)
      for (let attempt = 0; attempt < MOST.turnedPlans; attempt++) {
        const hoped = this.afterClimbs(propose);
        if (!hoped || hoped.poses.every((own) => own === best.poses[own.index])) break;
        const plan = this.settled(hoped.poses);
        if (plan instanceof Obstacle) return plan;
        if (turns[measure](plan) < turns[measure](best)) best = plan;
      }
    return this.blocked() ?? best;
  }

  private editsFor({ poses, shares }: Plan): Edit[] {
    const { antennas, source } = this.spots.original.site;
    return poses.flatMap(({ index, pose }) => [
      ...poseEdits(pose, antennas[index], source.file, index),
      ...antennas[index].transmitters.flatMap(({ powerW }, t) =>
        shares[index][t] === 1 ? [] : powerEdit(index, t, powerAfterW(powerW, shares[index][t])),
      ),
    ]);
  }

  /** Judges the edited file with the same search as its report will have. */
  private confirmed(first: Powered): Confirmed | Obstacle {
    const { spots } = this;
    const { site } = spots.original;
    let plan: Powered | Obstacle = first;
    for (let attempt = 0; attempt < MOST.confirmations && !(plan instanceof Obstacle); attempt++) {
      if (!this.freedom.variesPower && plan.cutDb > 0) break;
      this.progress('plan');
      const edits = this.editsFor(plan);
      const exposure = unsearched(reviseSite(site, editedFile(site.source.file, edits)));
      const misses = spots.addExcesses(rounded(plan), exposure.places, 1).length > 0;
      if (!misses && judge(exposure).status !== 'fail') return { ...rounded(plan), edits, exposure };
      // A reading fails it, by the judge's own scaling.
      if (!misses) spots.allowed *= 0.98;
      plan = this.settled(plan.poses);
    }
    if (plan instanceof Obstacle) return plan;
    spots.climb(atPresentPower(plan.poses), COARSE);
    return new Obstacle(spots.all, 'limits', plan.poses);
  }

  best(): Confirmed | Obstacle {
    const powerOnly = this.settled(this.unmoved);
    if (powerOnly instanceof Obstacle) return powerOnly;
    const best = this.turned(powerOnly);
    const plan = best instanceof Obstacle ? best : this.confirmed(best);
    if (plan instanceof Obstacle || best === powerOnly || !this.freedom.variesPower) return plan;
    // A beam that is turned towards what is not known has hidden the excess, not ended it.
    const opened = gapsIn(plan.exposure, gapsIn(this.spots.original));
    if (opened.length === 0) return plan;
    const plain = this.confirmed(powerOnly);
    return plain instanceof Obstacle || opened.every((code) => gapsIn(plain.exposure).includes(code)) ? plan : plain;
  }
}
