/** How much power each antenna of a complying site could add, with the others as they are. */

import { fromDb, highest, minOf, roundDown, sumOf, threeDigitsDown, toDb } from '../../base/numbers.js';
import type { Progress } from '../../base/progress.js';
import { type Exposure, withPlacesThatExist } from '../../exposure/exposure.js';
import { idOf, isJudged } from '../../exposure/places.js';
import { bisect } from '../../search/climb.js';
import type { Reason } from '../../verdict/contract.js';
import { findingsBy, gapsIn } from '../../verdict/findings.js';
import type { Headroom } from '../../verdict/optimisation.js';
import type { RuleCode } from '../../verdict/rules.js';
import { reasonOf } from '../../verdict/wording.js';
import { basisFor } from '../goals.js';
import { atPresentPower, type Plan, type Posed, type Spot } from './posed.js';
import { loadFrom } from './powers.js';
import type { Spots } from './spots.js';

const MOST_HEADROOM_DB = 20;
const MOST_ROUNDS = 60;
const GAP_TOLERANCE_DB = 0.1;

class HeadroomSearch {
  private readonly spots: Spots;
  private readonly present: Plan;
  private readonly knownGaps: RuleCode[];

  constructor(spots: Spots, poses: Posed[]) {
    const { original, goal } = spots;
    this.spots = spots;
    this.present = atPresentPower(poses);
    this.knownGaps = gapsIn(original);
    // Today's worst points give the first guess. Rooms are left to the searches, since their spots are slow.
    for (const levels of original.places.filter(({ place }) => isJudged(place) && place.kind !== 'indoors')) {
      if (levels.isEmpty) continue;
      const { at, weights, value } = levels[basisFor(goal, original.site)].load;
      spots.add(this.present, levels.place, at, weights, value);
    }
  }

  private raised(group: Posed[], factor: number): Plan {
    const { poses, shares } = this.present;
    return { poses, shares: poses.map((own) => shares[own.index].map(() => (group.includes(own) ? factor : 1))) };
  }

  /** The most that their powers may be multiplied by, and the spot that sets it. */
  private byLimits(group: Posed[]): { factor: number; spot?: Spot } {
    const { spots, present } = this;
    const factorAt = (spot: Spot): number =>
      1 + Math.max(0, spots.allowed - loadFrom(present.poses, spot)) / (loadFrom(group, spot) + 1e-30);
    const deciding = (): Spot => highest(spots.all, (spot) => -factorAt(spot));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const factor = Math.min(fromDb(MOST_HEADROOM_DB), minOf(spots.all, factorAt));
      const plan = this.raised(group, factor);
      if (factor === 1 || !(spots.climb(plan, 1e-3) || spots.search(plan)))
        return { factor, spot: factor < fromDb(MOST_HEADROOM_DB) ? deciding() : undefined };
    }
    return { factor: 1, spot: deciding() };
  }

  /** More power may take the zone off the surveyed ground, or make a guessed height matter. */
  private beforeGap(group: Posed[], mostDb: number): { db: number; gap?: Reason } {
    const at = (db: number): Exposure => this.spots.exposureWith(this.raised(group, fromDb(db)));
    let first: { db: number; code: RuleCode } | undefined;
    const opensGap = (db: number): boolean => {
      const [code] = gapsIn(at(db), this.knownGaps);
      if (code) first = { db, code };
      return code !== undefined;
    };
    if (mostDb === 0 || !opensGap(mostDb)) return { db: mostDb };
    const db = bisect(opensGap, mostDb, 0, GAP_TOLERANCE_DB);
    const [finding] = findingsBy(withPlacesThatExist(at(first!.db)), (_, code) => code === first!.code);
    return { db, gap: reasonOf(finding) };
  }

  of(group: Posed[], antenna: string | null): Headroom {
    const { factor, spot } = this.byLimits(group);
    const { db, gap } = this.beforeGap(group, toDb(factor));
    const transmitters = group
      .flatMap((own) => own.antenna()!.transmitters)
      .map(({ frequencyMhz, powerW, count }) => ({
        frequency_mhz: frequencyMhz,
        before_w: powerW,
        after_w: Math.max(powerW, threeDigitsDown(powerW * fromDb(db))),
        count,
      }));
    const addedW = sumOf(transmitters, (own) => (own.after_w - own.before_w) * own.count);
    return {
      antenna,
      power_w: Number(sumOf(transmitters, (own) => own.before_w * own.count).toPrecision(6)),
      headroom_w: addedW && threeDigitsDown(addedW),
      headroom_db: roundDown(db, 1),
      transmitters,
      place: spot && !gap ? { kind: spot.place.kind, id: idOf(spot.place) } : null,
      gap: gap ?? null,
    };
  }
}

/** For each antenna that is not kept, and then for all of those together. */
export function findHeadroom(spots: Spots, poses: Posed[], isKept: boolean[], progress: Progress): Headroom[] {
  const [search, free] = [new HeadroomSearch(spots, poses), poses.filter(({ index }) => !isKept[index])];
  const groups = [...free.map((own) => [own]), ...(free.length > 1 ? [free] : [])];
  return groups.map((group, done) => {
    progress('headroom', done, groups.length);
    return search.of(group, group.length === 1 ? group[0].antenna()!.id : null);
  });
}
