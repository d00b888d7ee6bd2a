/** Judges many variants of one site cheaply, by looking first where the last variant failed. */

import { climbFrom } from '../field/maximum.js';
import type { Site } from '../site/site.js';
import { gridStepAt, type Load, peakFinder } from './examine.js';
import { Model } from './model.js';
import { criteriaOf, isJudged, type Place, placesOf } from './places.js';
import { atHeight } from '../field/surfaces.js';

/** A point at which a variant breaks a limit. */
export interface Breach {
  model: Model;
  load: Load;
}

interface Witness {
  place: number;
  at: Load['at'];
}

const MOST_WITNESSES = 8;

export class Trials {
  private witnesses: Witness[] = [];

  /** Undefined only after the same full search that a report makes. */
  breach(site: Site): Breach | undefined {
    const model = new Model(site);
    const places = placesOf(model);
    const judged = (index: number): boolean => isJudged(places[index]);
    const searches: (() => [number, Load | undefined])[] = [];
    for (const { place, at } of this.witnesses) searches.push(() => [place, nearby(model, places[place], at)]);
    const order = [...new Set([...this.witnesses.map(({ place }) => place), ...places.keys()])].filter(judged);
    for (const place of order) searches.push(() => [place, worst(model, places[place], undefined)]);
    for (const place of order) {
      const gridStepM = gridStepAt(model, places[place]);
      if (gridStepM) searches.push(() => [place, worst(model, places[place], gridStepM)]);
    }
    for (const [rank, search] of searches.entries()) {
      const [place, load] = search();
      if (!load || !judged(place)) continue;
      this.witnesses = [{ place, at: load.at }, ...this.witnesses.filter((_, i) => i !== rank)].slice(
        0,
        MOST_WITNESSES,
      );
      return { model, load };
    }
    return undefined;
  }
}

const broken = (loads: (Load | undefined)[]): Load | undefined => loads.find((load) => load && load.value > 1);

function worst(model: Model, place: Place, gridStepM: number | undefined): Load | undefined {
  const peakOf = peakFinder(model, place, gridStepM);
  return broken(criteriaOf(model, place).map((weights) => peakOf(weights, model.site.calculation.decideBy)));
}

function nearby(model: Model, place: Place, from: Load['at']): Load | undefined {
  const surfaces = place.kind === 'roof' ? [atHeight(place.surfaces[0], from[2])] : place.surfaces;
  return broken(
    criteriaOf(model, place).map((weights) => {
      const peak = climbFrom(
        model.scene,
        surfaces,
        model.fields(weights, model.site.calculation.decideBy),
        from,
        model.stepRad,
      );
      return peak && { ...peak, weights };
    }),
  );
}
