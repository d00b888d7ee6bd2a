/** The field at one place. Each figure is searched for when it is first asked for. */

import { highest, maxOf } from '../base/numbers.js';
import { SURELY_UNDER } from '../search/effort.js';
import { type Basis, type Model, scaled, type Weights } from './model.js';
import { methodBound } from './method-bound.js';
import { type LimitUse, type Maxima, PlaceSearch } from './place-search.js';
import { criteriaOf, type Place, type PlaceKind, type PlaceOf } from './places.js';
import type { Measured } from './readings.js';

export type LevelsOf<Kind extends PlaceKind> = Levels & { place: PlaceOf<Kind> };

export type PlaceIn = Pick<Levels, 'model' | 'place'>;

export const isAt = <Kind extends PlaceKind>(levels: Levels, kind: Kind): levels is LevelsOf<Kind> =>
  levels.place.kind === kind;

export interface Surroundings {
  model: Model;
  /** For rooms, their building's façade. */
  facade?: Levels;
  /** For a control point on a restricted roof, that roof. */
  roof?: Levels;
  /** All of the site's. */
  readings(): Measured[];
  /** Given for a variant of a site, where mostly `excess` is asked. */
  variant?: {
    /** The same place in the original. */
    original?: Levels;
    /** The indices of the antennas whose field may be higher than in the original. */
    stronger?: number[];
    /** The same place in a site with the very same antennas. */
    twin?: Levels;
  };
}

export class Levels {
  readonly place: Place;
  readonly model: Model;
  readonly facade: Levels | undefined;
  readonly roof: Levels | undefined;
  private readonly around: Surroundings;
  // A site has hundreds of variants, and most of their places are never searched. So these are made on first use.
  private fullSearch?: PlaceSearch;
  private roughSearch?: PlaceSearch;
  private maxima?: Partial<Record<Basis, Maxima>>;
  private measured?: Measured[];

  constructor(place: Place, around: Surroundings) {
    this.place = place;
    this.model = around.model;
    this.facade = around.facade;
    this.roof = around.roof;
    this.around = around;
  }

  /** The laboratories' readings that were taken at this place. */
  readonly readings = (): Measured[] =>
    (this.measured ??= this.around.readings().filter(({ places }) => places.includes(this.place)));

  private found(basis: Basis): Maxima | undefined {
    const maxima = (this.maxima ??= {});
    this.fullSearch ??= new PlaceSearch(this.model, this.place);
    if (!(basis in maxima))
      maxima[basis] = basis === 'envelope' && this.isEmpty ? undefined : this.fullSearch.examine(basis);
    return maxima[basis];
  }

  /** True for a roof that is wholly built over or fenced off. Such a place has no maxima. */
  get isEmpty(): boolean {
    return this.found('method') === undefined;
  }

  get method(): Maxima {
    return this.found('method')!;
  }

  get envelope(): Maxima {
    return this.found('envelope')!;
  }

  /** A point at which the limits that decide here are exceeded, if there is one. */
  excess(basis: Basis): LimitUse | undefined {
    return this.excessOver(criteriaOf(this.model, this.place), basis);
  }

  /** Whether the public limit would be exceeded here with all power `factor` times as high. */
  exceedsPublicLimit(basis: Basis, factor = 1): boolean {
    const weights = scaled(this.model.weights.public, factor * this.place.transmission);
    return this.excessOver([weights], basis) !== undefined;
  }

  private excessOver(criteria: Weights[], basis: Basis): LimitUse | undefined {
    const excesses = criteria.flatMap((weights) => this.loadIfNear(weights, basis) ?? []);
    const worst = excesses.length > 0 ? highest(excesses, ({ value }) => value) : undefined;
    return worst && worst.value > 1 ? worst : undefined;
  }

  /** Undefined where a cheaper way shows that the load is under the limit. */
  private loadIfNear(weights: Weights, basis: Basis): LimitUse | undefined {
    const [{ model, place }, { variant }] = [this, this.around];
    if (!variant) return this.found(basis) && this.fullSearch!.load(weights, basis);
    if (variant.twin) return variant.twin.loadIfNear(weights, basis);
    // The worst ratio to the public limit bounds any other load, by the band that this load weighs most.
    const factor = maxOf(weights.keys(), (i) => weights[i] / model.weights.public[i]);
    const { original, stronger = [] } = variant;
    const before = original ? factor * original[basis].worst.ratio : Infinity;
    if (stronger.length === 0 && before <= 1) return undefined;
    if (basis === 'method') {
      const ofStronger = before < SURELY_UNDER ? methodBound(model, place, model.part(stronger).weightsOf(weights)) : 1;
      if (Math.min(before + ofStronger, methodBound(model, place, weights)) < SURELY_UNDER) return undefined;
    }
    this.roughSearch ??= new PlaceSearch(model, place, { overLimitOnly: true });
    return this.roughSearch.load(weights, basis);
  }
}
