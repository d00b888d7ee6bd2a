/**
 * Looks for an excess in many variants of one site, first where earlier variants had one. It only steers the search for a
 * remedy: the status that a remedy reaches comes from the judge.
 */

import { highest, sumOf } from '../base/numbers.js';
import type { Exposure } from '../exposure/exposure.js';
import type { Levels, PlaceIn } from '../exposure/levels.js';
import { BASES, type Basis, Model, type Weights } from '../exposure/model.js';
import type { LimitUse } from '../exposure/place-search.js';
import { criteriaOf, isJudged, nameOf, type Place, placesOf } from '../exposure/places.js';
import type { Point3 } from '../geometry/polygon.js';
import type { FieldPair } from '../search/fields.js';
import { ownAntennas } from '../site/antennas.js';
import type { Site } from '../site/site.js';
import type { RemedyStep } from '../verdict/contract.js';
import { failingReadings } from '../verdict/measured-place.js';
import { loadAt } from '../verdict/readings.js';
import { basisFor, excessFor, fieldsFor, type Goal, peakNear } from './goals.js';
import type { Variants } from './variants.js';

/** A point at which a variant misses the goal. */
export interface Breach {
  place: Place;
  at: Point3;
  /** Each antenna's share of the limit there, by id. */
  parts(): Map<string, number>;
}

const MOST_REMEMBERED = 8;

const ofAntenna = ({ channels }: Model, id: string, weights: Weights): Weights =>
  weights.map((weight, i) => (channels[i].antenna.id === id ? weight : 0));

/** Where neighbouring stations leave no room, no cut is deep enough for a site file to take it. */
const NO_ROOM = 1e-15;

/** The site's own antennas' shares of what the neighbouring stations leave of a limit. */
function ownParts({ antennas }: Site, partOf: (id: string) => number): Map<string, number> {
  const room = Math.max(NO_ROOM, 1 - sumOf(antennas, ({ id, station }) => (station ? partOf(id) : 0)));
  return new Map(ownAntennas({ antennas }).map(({ id }) => [id, partOf(id) / room]));
}

export class Trials {
  readonly goal: Goal;
  readonly variants: Variants;
  /** The roofs that are left out, by their buildings' ids, since another step will mend them. */
  private readonly roofsLeftOut: string[];
  /** Where earlier variants missed the goal, the latest first. */
  private remembered: { place: string; at: Point3 }[] = [];

  constructor(goal: Goal, variants: Variants, roofsLeftOut: string[] = []) {
    this.goal = goal;
    this.variants = variants;
    this.roofsLeftOut = roofsLeftOut;
  }

  get site(): Site {
    return this.variants.original.site;
  }

  get basis(): Basis {
    return basisFor(this.goal, this.site);
  }

  /** Searches one place. */
  breachAt(levels: Levels): Breach | undefined {
    if (!this.looksAt(levels.place)) return undefined;
    const load = excessFor(this.goal, levels);
    return load && this.breachOf(levels, load);
  }

  /** Looks only where earlier variants missed the goal, so a variant may pass this and still miss it. */
  missesAgain(steps: RemedyStep[]): boolean {
    return this.knownBreach(new Model(this.variants.siteWith(steps))) !== undefined;
  }

  /** Undefined only after every place has been searched. */
  breach(steps: RemedyStep[]): Breach | undefined {
    const variant = this.variants.with(steps);
    const known = this.knownBreach(variant.model) ?? this.breachByReading(steps, variant);
    if (known) return known;
    const isRemembered = ({ place }: Levels): boolean => this.remembered.some((own) => own.place === nameOf(place));
    for (const levels of new Set([...variant.places.filter(isRemembered), ...variant.places])) {
      const breach = this.breachAt(levels);
      if (breach) return this.remember(breach);
    }
    this.variants.keep(steps, variant);
    return undefined;
  }

  /** A cut in power lowers a reading as it lowers the forecast at that spot, and must bring it under the limit too. */
  private breachByReading(steps: RemedyStep[], { model, site }: Exposure): Breach | undefined {
    if (steps.length === 0 || steps.some(({ kind }) => kind !== 'power')) return undefined;
    const { original } = this.variants;
    for (const levels of original.places.filter(({ place }) => this.looksAt(place)))
      for (const reading of failingReadings(levels)) {
        const { place } = levels;
        const { at } = reading.level;
        const partsBy = (basis: Basis): Map<string, number> => {
          const perPfd = loadAt(original.model, reading, place) / original.model.read(at, basis).pfdUwCm2 || 0;
          const partOf = (id: string): number => model.exact(ofAntenna(model, id, model.weights.pfd), basis).at(...at);
          return ownParts(site, (id) => perPfd * partOf(id) || 0);
        };
        const total = (parts: Map<string, number>): number => sumOf(parts.values(), (part) => part);
        const parts = highest(BASES.map(partsBy), total);
        if (total(parts) > 1) return { place, at, parts: () => parts };
      }
    return undefined;
  }

  private looksAt(place: Place): boolean {
    return isJudged(place) && !(place.kind === 'roof' && this.roofsLeftOut.includes(place.building.id));
  }

  private knownBreach(model: Model): Breach | undefined {
    for (const earlier of this.remembered) {
      const place = placesOf(model).find((own) => nameOf(own) === earlier.place);
      const breach = place && this.breachNear({ model, place }, earlier.at);
      if (!breach) continue;
      this.remembered = this.remembered.filter((other) => other !== earlier);
      return this.remember(breach);
    }
    return undefined;
  }

  private remember(breach: Breach): Breach {
    this.remembered = [{ place: nameOf(breach.place), at: breach.at }, ...this.remembered].slice(0, MOST_REMEMBERED);
    return breach;
  }

  private fieldsAt({ model, place }: PlaceIn, weights: Weights): FieldPair {
    return fieldsFor(this.goal, model, place, weights);
  }

  private breachOf(levels: PlaceIn, { at, weights }: LimitUse): Breach {
    const { site } = levels.model;
    const partOf = (id: string): number => this.fieldsAt(levels, ofAntenna(levels.model, id, weights)).exact.at(...at);
    return { place: levels.place, at, parts: () => ownParts(site, partOf) };
  }

  private breachNear(levels: PlaceIn, from: Point3): Breach | undefined {
    for (const weights of criteriaOf(levels.model, levels.place)) {
      const peak = peakNear(levels, this.fieldsAt(levels, weights), from);
      if (peak && peak.value > 1) return this.breachOf(levels, { ...peak, weights });
    }
    return undefined;
  }
}
