/** The field at one place. Each figure is searched for when it is first asked for. */

import { once } from '../base/cached.js';
import { highest, maxOf } from '../base/numbers.js';
import { SURELY_UNDER } from '../search/effort.js';
import { type Basis, type Model, scaled, type Weights } from './model.js';
import { methodBound } from './method-bound.js';
import { type LimitUse, type Maxima, PlaceSearch } from './place-search.js';
import { criteriaOf, type Place, type PlaceKind, type PlaceOf } from './places.js';
import type { Measured } from './readings.js';

export type LevelsOf<Kind extends PlaceKind> = Levels & { place: PlaceOf<Kind> };

export const isAt = <Kind extends PlaceKind>(levels: Levels, kind: Kind): levels is LevelsOf<Kind> =>
  levels.place.kind === kind;

export interface Surroundings {
  model: Model;
  /** For rooms, their building's façade. */
  facade?: Levels;
  /** For a control point on a restricted roof, that roof. */
  roof?: Levels;
  readings(): Measured[];
  /** Given for a variant of a site, where mostly `excess` is asked. */
  variant?: {
    /** The same place in the original, if the variant's field is nowhere higher there. */
    upperBound?: Levels;
    /** The same place in a site with the very same antennas. */
    twin?: Levels;
  };
}

export class Levels {
  readonly place: Place;
  readonly model: Model;
  readonly facade: Levels | undefined;
  readonly roof: Levels | undefined;
  /** The laboratories' readings that were taken at this place. */
  readonly readings: () => Measured[];
  private readonly variant: Surroundings['variant'];
  private readonly fullSearch: PlaceSearch;
  private readonly roughSearch: PlaceSearch;
  private readonly found: Record<Basis, () => Maxima | undefined>;

  constructor(place: Place, { model, facade, roof, readings, variant }: Surroundings) {
    this.place = place;
    this.model = model;
    this.facade = facade;
    this.roof = roof;
    this.readings = once(readings);
    this.variant = variant;
    this.fullSearch = new PlaceSearch(model, place);
    this.roughSearch = new PlaceSearch(model, place, { overLimitOnly: true });
    this.found = {
      method: once(() => this.fullSearch.examine('method')),
      envelope: once(() => this.found.method() && this.fullSearch.examine('envelope')),
    };
  }

  /** True for a roof that is wholly built over or fenced off. Such a place has no maxima. */
  get isEmpty(): boolean {
    return this.found.method() === undefined;
  }

  get method(): Maxima {
    return this.found.method()!;
  }

  get envelope(): Maxima {
    return this.found.envelope()!;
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
    const { variant, model, place } = this;
    if (!variant) return this.found[basis]() && this.fullSearch.load(weights, basis);
    if (variant.twin) return variant.twin.loadIfNear(weights, basis);
    // The worst ratio to the public limit bounds any other load, by the band that this load weighs most.
    const factor = maxOf(weights.keys(), (i) => weights[i] / model.weights.public[i]);
    if (variant.upperBound && factor * variant.upperBound[basis].worst.ratio <= 1) return undefined;
    if (basis === 'method' && methodBound(model, place, weights) < SURELY_UNDER) return undefined;
    return this.roughSearch.load(weights, basis);
  }
}
