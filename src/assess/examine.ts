/** Finds the worst of the field at one place. */

import { highest } from '../base/numbers.js';
import { findMaximum, type Peak } from '../field/maximum.js';
import { type Model, type Reading, shapeOf, type Weights } from './model.js';
import { criteriaOf, type Place } from './places.js';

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

/** Searches once for all weights that differ only by a factor, as they do when every transmitter has one limit. */
export function peakFinder(model: Model, place: Place, gridStepM?: number): (weights: Weights) => Load | undefined {
  const found = new Map<string, Peak['at'] | undefined>();
  return (weights) => {
    const shape = shapeOf(weights);
    if (!found.has(shape)) {
      const options = { stepRad: model.stepRad, gridStepM };
      found.set(shape, place.at ?? findMaximum(model.scene, place.surfaces, model.fields(weights), options)?.at);
    }
    const at = found.get(shape);
    return at && { at, value: model.exact(weights).at(...at), weights };
  };
}

/** Judged roofs that carry antennas are covered by the method's square grid as well. */
export const gridStepAt = (model: Model, { kind, host, judgedFor }: Place): number | undefined =>
  kind === 'roof' && host && judgedFor !== 'nobody' ? model.site.calculation.gridStepM : undefined;

/** Undefined where the place has no open point, such as a roof that is wholly built over. */
export function examine(model: Model, place: Place): Finding | undefined {
  const peakOf = peakFinder(model, place, gridStepAt(model, place));
  const publicPeak = peakOf(model.weights.public);
  if (!publicPeak) return undefined;
  const [exposure, ceiling] = [model.weights.exposurePerHour, model.weights.ceiling].map(
    (weights) => peakOf(weights)!.value * place.transmission,
  );
  const loads = criteriaOf(model, place).map((weights) => peakOf(weights)!);
  // A NaN compares as false with everything, and so would pass as safe.
  if (!loads.every(({ value }) => Number.isFinite(value))) throw new Error('the field is not a finite number');
  return {
    max: model.read(publicPeak.at, place.transmission),
    load: highest(loads, ({ value }) => value),
    permittedHours: ceiling <= 1 ? 1 / Math.max(exposure, LEAST_EXPOSURE_PER_HOUR) : 0,
    withinCeiling: ceiling <= 1,
  };
}
