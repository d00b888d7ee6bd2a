/** Judges many variants of one site cheaply, by looking first where the last variant failed. */

import { cached } from '../base/cached.js';
import { maxOf } from '../base/numbers.js';
import { climbFrom } from '../search/maximum.js';
import { climbWithin } from '../search/volume.js';
import type { Site } from '../site/site.js';
import { fieldsAt, hasGrid, type LimitUse, PlaceSearch } from '../exposure/place-search.js';
import { IndoorField, withUnstated } from '../exposure/indoors.js';
import { type Basis, keyOf, Model, powerAtAntennaW, scaled, type Weights } from '../exposure/model.js';
import type { Outcome } from './outcome.js';
import { criteriaOf, isJudged, type Place, placesOf } from '../exposure/places.js';
import { Rooms } from '../exposure/rooms.js';
import { isIndoors } from '../field/scene.js';
import { climbOverGround } from '../search/relief.js';

/** What a variant must meet. */
export interface Standard {
  basis: Basis;
  criteria(model: Model, place: Place): Weights[];
  /** Whether roofs and blind walls of unknown loss are taken to stop everything. */
  trustsBarriers: boolean;
}

const ownCriteria: Standard['criteria'] = (model, place) => (isJudged(place) ? criteriaOf(model, place) : []);

export const noFailure = ({ calculation }: Site): Standard => ({
  basis: calculation.decideBy,
  criteria: ownCriteria,
  trustsBarriers: true,
});

export const NO_MEASUREMENT: Standard = { basis: 'envelope', criteria: ownCriteria, trustsBarriers: false };

/** No exemption hides anything, even with all power this many times higher. */
export const nothingHidden = (factor: number): Standard => ({
  basis: 'envelope',
  criteria: ({ weights }, { transmission }) => [scaled(weights.public, factor * transmission)],
  trustsBarriers: false,
});

/** A point at which a variant breaks a limit. */
export interface Breach {
  model: Model;
  place: Place;
  load: LimitUse;
}

interface Witness {
  place: string;
  at: LimitUse['at'];
}

/** Variants may have more places or fewer, so a place is known by its name. */
const nameOf = ({ kind, building, point }: Place): string => `${kind} ${(point ?? building)?.id}`;

function variantOf(site: Site): { model: Model; places: Map<string, Place> } {
  const model = new Model(site);
  return { model, places: new Map(placesOf(model).map((place) => [nameOf(place), place])) };
}

/** The searches of a variant that found no excess. Several standards ask the same of most places. */
const passedIn = cached<Site, Set<string>>(() => new Set());

const MOST_WITNESSES = 8;
/** The square grid is slow, and adds a few per cent at most to what the search finds without it. */
const GRID_FROM = 0.85;

const broken = (loads: (LimitUse | undefined)[]): LimitUse | undefined => loads.find((load) => load && load.value > 1);

/** Whether a variant's antennas are the original's, at no more power. Its field is then nowhere higher. */
function isNoStronger({ antennas }: Site, original: Site): boolean {
  return antennas.every((own, a) => {
    const was = original.antennas[a];
    const unmoved = (['zM', 'azimuthDeg', 'mechanicalDowntiltDeg'] as const).every((key) => own[key] === was[key]);
    return (
      unmoved && own.transmitters.every((each, t) => powerAtAntennaW(each) <= powerAtAntennaW(was.transmitters[t]))
    );
  });
}

/** The site that variants are made from, and what was found there. */
export interface Original {
  site: Site;
  outcomes: Outcome[];
}

export class Trials {
  readonly standard: Standard;
  private readonly original: Original | undefined;
  /** Places by name, those that are likeliest to break the standard first. */
  private readonly suspects: string[];
  private witnesses: Witness[] = [];

  constructor(standard: Standard, original?: Original) {
    this.standard = standard;
    this.original = original;
    const worstFirst = original?.outcomes.toSorted(
      (a, b) => b[standard.basis].load.value - a[standard.basis].load.value,
    );
    this.suspects = worstFirst?.map(({ place }) => nameOf(place)) ?? [];
  }

  /** The places that met the standard in the original, where the variant cannot have made them worse. */
  private settled(model: Model): Set<string> {
    const { original, standard } = this;
    if (!original || !isNoStronger(model.site, original.site)) return new Set();
    const buildings = new Set(model.site.buildings);
    const met = original.outcomes.filter(({ place, [standard.basis]: { worst } }) => {
      // The worst ratio to the public limit bounds any other load, by the band that it weighs most.
      const factors = standard
        .criteria(model, place)
        .map((own) => maxOf(own.keys(), (i) => own[i] / model.weights.public[i]));
      // A variant may fence a roof or change who goes there. It moves no wall.
      const isSame = place.kind === 'roof' || place.kind === 'closed' ? buildings.has(place.building!) : !place.at;
      return isSame && factors.every((factor) => factor * worst.ratio <= 1);
    });
    return new Set(met.map(({ place }) => nameOf(place)));
  }

  /** Looks only where earlier variants failed, so undefined proves nothing. */
  knownBreach(site: Site): Breach | undefined {
    const { model, places } = variantOf(site);
    for (const witness of this.witnesses) {
      const place = places.get(witness.place);
      const breach = place && this.nearby(model, place, witness.at);
      if (breach) return this.remembered(breach, witness);
    }
    return undefined;
  }

  /** Undefined only after every place has been searched, as for a report. */
  breach(site: Site): Breach | undefined {
    const known = this.knownBreach(site);
    if (known) return known;
    const { model, places } = variantOf(site);
    const settled = this.settled(model);
    for (const name of new Set([...this.witnesses.map(({ place }) => place), ...this.suspects, ...places.keys()])) {
      const breach = places.has(name) && !settled.has(name) && this.anywhere(model, places.get(name)!);
      if (breach) return this.remembered(breach);
    }
    return undefined;
  }

  private remembered(breach: Breach, inPlaceOf?: Witness): Breach {
    const others = this.witnesses.filter((witness) => witness !== inPlaceOf);
    this.witnesses = [{ place: nameOf(breach.place), at: breach.load.at }, ...others].slice(0, MOST_WITNESSES);
    return breach;
  }

  private anywhere(model: Model, place: Place): Breach | undefined {
    const { basis, criteria, trustsBarriers } = this.standard;
    const question = `${nameOf(place)} ${basis} ${criteria(model, place).map(keyOf).join(' ')}`;
    if (passedIn(model.site).has(question)) return undefined;
    const loadsWith = (withGrid: boolean): (LimitUse | undefined)[] => {
      const search = new PlaceSearch(model, place, { overLimitOnly: true, withGrid });
      return criteria(model, place).map((weights) => search.load(weights, basis));
    };
    const loads = loadsWith(false);
    const close = basis === 'method' && hasGrid(place) && loads.some((found) => found && found.value > GRID_FROM);
    let load = broken(loads) ?? (close ? broken(loadsWith(true)) : undefined);
    if (!load) passedIn(model.site).add(question);
    if (load && place.kind === 'indoors' && trustsBarriers)
      load = broken([new Rooms(model, place, basis).unavoidable()]);
    return load && { model, place, load };
  }

  private nearby(model: Model, place: Place, from: LimitUse['at']): Breach | undefined {
    const terrain = place.kind === 'ground' ? model.site.terrain : undefined;
    const { basis, criteria, trustsBarriers } = this.standard;
    const loads = criteria(model, place).map((weights) => {
      const fields =
        place.kind === 'indoors' && trustsBarriers
          ? new IndoorField(model, place.building!, weights, basis).through(withUnstated(0))
          : fieldsAt(model, place, weights, basis);
      const peak = terrain
        ? climbOverGround(model.scene, terrain, place.volume!, fields, from, model.stepRad)
        : place.volume
          ? climbWithin(model.scene, place.volume, fields, from, model.stepRad)
          : climbFrom(model.scene, place.surfaces, fields, from, model.stepRad);
      const underBuilding = peak && place.kind === 'ground' && isIndoors(model.scene.prisms, ...peak.at);
      return peak && !underBuilding ? { ...peak, weights } : undefined;
    });
    const load = broken(loads);
    return load && { model, place, load };
  }
}
