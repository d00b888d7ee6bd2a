/** The spots that bind a plan. Each search of a plan adds the points at which it misses the aim. */

import { fromDb, highest, maxOf } from '../../base/numbers.js';
import { type Exposure, unsearched } from '../../exposure/exposure.js';
import type { Levels } from '../../exposure/levels.js';
import { BASES, type Basis, scaled, type Weights } from '../../exposure/model.js';
import { criteriaOf, isJudged, nameOf, type Place, withinPlace } from '../../exposure/places.js';
import type { Point3 } from '../../geometry/polygon.js';
import { presentReadings } from '../../verdict/measured-place.js';
import { loadAt } from '../../verdict/readings.js';
import { basisFor, excessFor, fieldsFor, type Goal, peakNear } from '../goals.js';
import { loadOf, type Plan, type Spot } from './posed.js';

/** Plans are made for this share of a limit, and searched at the next, since two searches may differ by a thousandth. */
const [PLANNED_FOR, SEARCHED_AT] = [0.998, 0.999];
/** A climb starts from each spot that has this share of what is allowed. */
const CLIMB_FROM = 0.97;
const SAME_SUMMIT_M = 0.3;

/** A reading changes as the method or as the envelope does at its spot, whichever is worse. */
const readingSpots = ({ model, places }: Exposure): Spot[] =>
  places
    .filter((levels) => model.site.measurements.length > 0 && isJudged(levels.place))
    .flatMap((levels) => presentReadings(levels).map((reading) => ({ reading, place: levels.place })))
    .flatMap(({ reading, place }) =>
      BASES.flatMap((basis): Spot[] => {
        const { at } = reading.level;
        const perPfd = loadAt(model, reading, place) / model.read(at, basis).pfdUwCm2;
        const fieldAt: Spot['fieldAt'] = (own, weights) => own.exact(weights, basis).at(...at);
        const weights = scaled(model.weights.pfd, perPfd);
        return Number.isFinite(perPfd) ? [{ place, at, weights, isReading: true, fieldAt }] : [];
      }),
    );

export class Spots {
  readonly all: Spot[];
  readonly goal: Goal;
  readonly original: Exposure;
  /** What every power is multiplied by, to keep the margin. */
  readonly margin: number;
  /** The most that a plan may give at a spot. */
  allowed: number;

  constructor(original: Exposure, goal: Goal, marginDb: number) {
    this.original = original;
    this.goal = goal;
    this.margin = fromDb(marginDb);
    this.allowed = PLANNED_FOR / this.margin;
    this.all = readingSpots(original);
  }

  /** Each of its searches asks only whether a limit is exceeded. */
  exposureWith({ poses, shares }: Plan, factor = 1): Exposure {
    const antennas = poses.map((own) => {
      const antenna = own.antenna()!;
      const factors = shares[own.index].map((share) => share * factor);
      return {
        ...antenna,
        transmitters: antenna.transmitters.map((each, t) => ({ ...each, powerW: each.powerW * factors[t] })),
      };
    });
    return unsearched({ ...this.original.site, antennas }, () => ({}));
  }

  /**
   * Adds a point at which a search found `load`. The envelope is the greater of two sums, so the spot is of the one that is
   * greater now. Should the antennas one by one add up to less than the search found, the spot is weighted up to that.
   */
  add(plan: Plan, place: Place, at: Point3, weights: Weights, load: number): void {
    const spotBy = (basis: Basis): Spot => ({
      place,
      at,
      weights,
      fieldAt: (model, own) => {
        const fields = fieldsFor(this.goal, model, place, own, basis);
        return (fields.unfloored ?? fields).exact.at(...at);
      },
    });
    const bases = new Set(['method', basisFor(this.goal, this.original.site)] as const);
    const spot = highest([...bases].map(spotBy), (own) => loadOf(plan, own));
    const shortBy = load / loadOf(plan, spot);
    this.all.push(shortBy > 1.0001 && shortBy < Infinity ? { ...spot, weights: scaled(weights, shortBy) } : spot);
  }

  /** Climbs from the spots that bind. True if that finds a point over what is allowed by more than this share. */
  climb(plan: Plan, tolerance: number): boolean {
    const { model, places } = this.exposureWith(plan);
    const [known, starts] = [this.all.length, [] as Spot[]];
    for (const spot of this.all.toReversed()) {
      const { place, at, isReading } = spot;
      if (isReading || place.at || loadOf(plan, spot) < CLIMB_FROM * this.allowed) continue;
      const isClose = (other: Spot): boolean =>
        nameOf(other.place) === nameOf(place) && maxOf(at.keys(), (i) => Math.abs(at[i] - other.at[i])) < SAME_SUMMIT_M;
      if (starts.some(isClose)) continue;
      starts.push(spot);
      const levels = places.find((own) => nameOf(own.place) === nameOf(place))!;
      for (const weights of criteriaOf(model, place)) {
        const peak = peakNear(levels, fieldsFor(this.goal, model, levels.place, weights), at);
        if (peak && peak.value > this.allowed * (1 + tolerance))
          this.add(plan, levels.place, withinPlace(levels.place, peak.at), weights, peak.value);
      }
    }
    return this.all.length > known;
  }

  /** Adds the worst point of each of these places that misses the goal, and returns those. `factor` is on the plan's powers. */
  addExcesses(plan: Plan, places: Levels[], factor: number): Levels[] {
    const over: Levels[] = [];
    for (const levels of places) {
      // What gets into rooms has mostly come through the façade, whose spot is far cheaper to follow.
      if (!isJudged(levels.place) || over.includes(levels.facade!)) continue;
      const excess = excessFor(this.goal, levels);
      if (!excess) continue;
      this.add(plan, levels.place, excess.at, excess.weights, excess.value / factor);
      over.push(levels);
    }
    return over;
  }

  /** True if the plan misses the aim. The places that have spots are searched first, and the others only if those hold. */
  search(plan: Plan): boolean {
    const factor = this.margin / SEARCHED_AT;
    const { places } = this.exposureWith(plan, factor);
    const names = new Set(this.all.map(({ place }) => nameOf(place)));
    const those = (hasSpots: boolean): Levels[] => places.filter(({ place }) => names.has(nameOf(place)) === hasSpots);
    return [true, false].some((hasSpots) => this.addExcesses(plan, those(hasSpots), factor).length > 0);
  }
}
