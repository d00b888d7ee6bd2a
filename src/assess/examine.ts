/** Finds the worst of the field at one place, by the method or by the envelope. */

import { highest } from '../base/numbers.js';
import { climbLine } from '../field/climb.js';
import { climbFrom, findMaximum, type Peak } from '../field/maximum.js';
import { atHeight, type Surface } from '../field/surfaces.js';
import { type Basis, type Model, type Reading, shapeOf, type Weights } from './model.js';
import { bodyHeightsM, criteriaOf, isJudged, type Place } from './places.js';

/** The worst point by one criterion. `value` over 1 breaks it. */
export interface Load extends Peak {
  weights: Weights;
}

export interface Finding {
  /** The point with the highest ratio to the public limit. */
  max: Reading;
  /** By the limits that decide at this place. */
  load: Load;
  /** How long staff may stay in a shift: 0 above the ceiling. */
  permittedHours: number;
  withinCeiling: boolean;
}

/** Keeps the permitted time a finite number where there is no field at all. */
const LEAST_EXPOSURE_PER_HOUR = 1e-9;

/** The envelope has no nulls and no fine lobes to resolve. Its floor, the method value, is searched on its own. */
export const envelopeStepRad = (model: Model): number => 2 * model.stepRad;

/** The envelope's peak on a place's surfaces; over a roof, anywhere within a person's height. */
export function envelopePeak(
  model: Model,
  place: Place,
  weights: Weights,
  surfaces: Surface[] = place.surfaces,
): Peak | undefined {
  const fields = model.fields(weights, 'envelope');
  const stepRad = envelopeStepRad(model);
  if (place.kind !== 'roof') return findMaximum(model.scene, surfaces, fields, { stepRad });
  const heightsM = bodyHeightsM(model, place.building!);
  let best = findMaximum(
    model.scene,
    heightsM.map((zM) => atHeight(surfaces[0], zM)),
    fields,
    { stepRad },
  );
  if (!best) return undefined;
  const peakAt = (zM: number): number => {
    const peak = climbFrom(model.scene, [atHeight(surfaces[0], zM)], fields, [best!.at[0], best!.at[1], zM], stepRad);
    if (peak && peak.value > best!.value) best = peak;
    return peak?.value ?? 0;
  };
  climbLine(peakAt, { at: best.at[2], value: best.value }, 0.5, [heightsM[0], heightsM.at(-1)!], 4);
  return best;
}

export type PeakFinder = (weights: Weights, basis: Basis) => Load | undefined;

/** Searches once for all weights that differ only by a factor, as they do when every transmitter has one limit. */
export function peakFinder(model: Model, place: Place, gridStepM?: number): PeakFinder {
  const found = new Map<string, Peak['at'] | undefined>();
  const search = (weights: Weights, basis: Basis): Peak['at'] | undefined => {
    if (basis === 'method')
      return findMaximum(model.scene, place.surfaces, model.fields(weights), { stepRad: model.stepRad, gridStepM })?.at;
    const candidates = [envelopePeak(model, place, weights), peakOf(weights, 'method')].flatMap((peak) =>
      peak ? [peak.at] : [],
    );
    return candidates.length ? highest(candidates, (at) => model.exact(weights, basis).at(...at)) : undefined;
  };
  const peakOf: PeakFinder = (weights, basis) => {
    const identity = basis + shapeOf(weights);
    if (!found.has(identity)) found.set(identity, place.at ?? search(weights, basis));
    const at = found.get(identity);
    return at && { at, value: model.exact(weights, basis).at(...at), weights };
  };
  return peakOf;
}

/** Judged roofs that carry antennas are covered by the method's square grid as well. */
export const gridStepAt = (model: Model, place: Place): number | undefined =>
  place.kind === 'roof' && place.host && isJudged(place) ? model.site.calculation.gridStepM : undefined;

/** Undefined where the place has no open point, such as a roof that is wholly built over. */
export function examine(model: Model, place: Place, peakOf: PeakFinder, basis: Basis): Finding | undefined {
  const publicPeak = peakOf(model.weights.public, basis);
  if (!publicPeak) return undefined;
  const [exposure, ceiling] = [model.weights.exposurePerHour, model.weights.ceiling].map(
    (weights) => peakOf(weights, basis)!.value * place.transmission,
  );
  const loads = criteriaOf(model, place).map((weights) => peakOf(weights, basis)!);
  // A NaN compares as false with everything, and so would pass as safe.
  if (!loads.every(({ value }) => Number.isFinite(value))) throw new Error('the field is not a finite number');
  return {
    max: model.read(publicPeak.at, basis, place.transmission),
    load: highest(loads, ({ value }) => value),
    permittedHours: ceiling <= 1 ? 1 / Math.max(exposure, LEAST_EXPOSURE_PER_HOUR) : 0,
    withinCeiling: ceiling <= 1,
  };
}
