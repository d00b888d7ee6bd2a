/** Finds the worst of the field at one place, by the method or by the envelope. */

import { highest } from '../base/numbers.js';
import type { FieldPair } from '../search/fields.js';
import {
  AGREES_FROM,
  CROSSING_MATTERS_FROM,
  FULL_SEARCH_FROM,
  QUIET_UNDER,
  ROUGH_UNDER,
  SURELY_OVER,
  SURELY_UNDER,
} from '../search/effort.js';
import { findMaximum, type Peak, type SearchOptions } from '../search/maximum.js';
import type { Point3 } from '../geometry/polygon.js';
import { pointByPoint, type Sampler } from '../field/sampler.js';
import { isIndoors, type Scene } from '../field/scene.js';
import { findVolumeMaximum } from '../search/volume.js';
import { farExcess, farMaximum, type Peaks } from './far-search.js';
import { IndoorField, statesLosses, withUnstated } from './indoors.js';
import { methodBound } from './method-bound.js';
import { BASES, type Basis, type FieldValue, HEAD_HEIGHT_M, keyOf, type Model } from './model.js';
import { type Part, shapeOf, type Weights } from './model.js';
import { criteriaOf, isJudged, outdoorsOnly, type Place, type PlaceOf, withinPlace } from './places.js';
import { findGroundMaxima } from '../search/relief.js';
import { withEdgePeaks } from '../search/roof-edges.js';

/** The worst point by one criterion. `value` over 1 breaks it. */
export interface LimitUse extends Peak {
  weights: Weights;
}

export interface Maxima {
  /** The figure that reviewers know: by the method, the highest ratio to the public limit at 2 m. Else `worst`. */
  max: FieldValue;
  /** The highest ratio to the public limit wherever a person can be here. */
  worst: FieldValue;
  /** By the limits that decide at this place. */
  load: LimitUse;
  /** How long staff may stay in a shift: 0 above the ceiling. */
  permittedHours: number;
}

/** Keeps the permitted time a finite number where there is no field at all. */
const LEAST_EXPOSURE_PER_HOUR = 1e-9;

/** The envelope has no nulls and no fine lobes to resolve. Its floor, the method value, is searched on its own. */
export const stepRadFor = (model: Model, basis: Basis): number => (basis === 'method' ? 1 : 2) * model.stepRad;

/** Beyond a roof's slopes it gives the value on the slope. A search of the place's whole box then finds the place's own maximum. */
export function keptWithin(place: Place, fields: FieldPair): FieldPair {
  if (!place.heightsAt) return fields;
  const kept = (field: FieldPair['exact']): Sampler => pointByPoint((...at) => field.at(...withinPlace(place, at)));
  const { quick, exact, unfloored } = fields;
  return { quick: kept(quick), exact: kept(exact), unfloored: unfloored && keptWithin(place, unfloored) };
}

/** Indoors, stated losses count, and a barrier whose loss is not stated lets everything through. */
export function fieldsAt(model: Model, place: Place, weights: Weights, basis: Basis): FieldPair {
  if (place.kind !== 'indoors') return keptWithin(place, model.fields(weights, basis));
  const indoors = statesLosses(model.site)
    ? new IndoorField(model, place.building, weights, basis).through(withUnstated(1))
    : model.inFreeSpace.fields(weights, basis);
  return keptWithin(place, indoors);
}

/** The envelope is searched without its floor, the method value, which has a search of its own. */
function searchedFields(model: Model, place: Place, weights: Weights, basis: Basis): FieldPair {
  const fields = fieldsAt(model, place, weights, basis);
  return fields.unfloored ?? fields;
}

/** A weighted sum of the field at one point of a place. */
export const sumAt = (model: Model, place: Place, weights: Weights, basis: Basis, at: Point3): number =>
  fieldsAt(model, place, weights, basis).exact.at(...at) * place.transmission;

export function valueAt(model: Model, place: Place, at: Point3, basis: Basis): FieldValue {
  return model.fieldValue(at, (weights) => sumAt(model, place, weights, basis, at));
}

/** The maximum of any field inside a building. The field must be 1 at the limit. */
export function indoorPeak(
  scene: Scene,
  place: PlaceOf<'indoors'>,
  fields: FieldPair,
  options: SearchOptions,
): Peak | undefined {
  // Its antennas may be under it or in it.
  if (place.storey) return findVolumeMaximum(scene, place.volume, fields, options);
  const shell = findVolumeMaximum(scene, place.volume, fields, { ...options, shellOnly: true });
  if (!shell || shell.value < CROSSING_MATTERS_FROM) return shell;
  // The top is part of the shell, so it is not searched again.
  return findVolumeMaximum(scene, place.volume, fields, { ...options, onTop: shell });
}

/** Judged roofs that carry antennas are covered by the method's square grid as well. */
const hasGrid = (place: Place): boolean => place.kind === 'roof' && place.host && isJudged(place);

/** Rays from high antennas are weaker at the knees than at the head, unless a roof under 2 m reflects them. */
const isLitFromAbove = ({ viewpoints, prisms }: Scene): boolean =>
  viewpoints.every(({ z }) => z >= 10 * HEAD_HEIGHT_M) && prisms.every(({ heightM }) => heightM > HEAD_HEIGHT_M);

export interface Effort {
  /** Ask only whether a limit is exceeded. A maximum that is well under or over it is then placed roughly. */
  overLimitOnly?: boolean;
  withGrid?: boolean;
  /** No quick search first. */
  inFull?: boolean;
}

interface Pass extends Partial<SearchOptions> {
  antennas?: Part;
  /** The last climbs use the plain formula. */
  byFormula?: boolean;
}

/** The searches of one place. Weights that differ only by a factor share one, as when all transmitters have one limit. */
export class PlaceSearch {
  private readonly found = new Map<string, Peaks>();
  /** Each takes the plain formula, which is slow, and many rules ask for the same one. */
  private readonly loads = new Map<string, LimitUse | undefined>();
  private readonly model: Model;
  private readonly place: Place;
  private readonly startsQuickly: boolean;
  private readonly mattersFrom: number;
  private readonly gridStepM: number | undefined;

  constructor(model: Model, place: Place, { overLimitOnly = false, withGrid = true, inFull = false }: Effort = {}) {
    this.model = model;
    this.place = place;
    this.startsQuickly = !inFull && !place.host && !place.storey && place.kind !== 'ground';
    this.mattersFrom = overLimitOnly ? 1 : 0;
    this.gridStepM = withGrid && hasGrid(place) ? model.site.calculation.gridStepM : undefined;
  }

  /** For the envelope, the method's maximum. A search that asks only "over the limit or not?" may never need it. */
  private floorOf(weights: Weights, basis: Basis): number {
    return basis === 'envelope' && !this.mattersFrom ? (this.load(weights, 'method')?.value ?? 0) : 0;
  }

  /** For such a search, a value well under the limit needs no plain formula. */
  private isPlainlyUnder(field: Sampler, at: Point3): boolean {
    return field.at(...at) < FULL_SEARCH_FROM * this.mattersFrom;
  }

  private searchFar(place: Place, weights: Weights, basis: Basis): Peaks {
    const { model } = this;
    return (this.mattersFrom ? farExcess : farMaximum)({
      model,
      place,
      weights,
      basis,
      floor: this.floorOf(weights, basis),
      fieldOf: (antennas) => searchedFields(model, place, antennas.weightsOf(weights), basis).quick,
      loadAt: (limit, at) => fieldsAt(model, place, limit, basis).quick.at(...at),
      search: (antennas, effort) => this.searchIn(place, weights, basis, { ...effort, antennas }),
    });
  }

  /** The plain formula is far slower than the kernel, so it takes part in a search only where the two differ at its end. */
  private search(place: Place, weights: Weights, basis: Basis): Peaks {
    const peaks = this.startsQuickly ? this.searchFar(place, weights, basis) : this.searchIn(place, weights, basis);
    const { quick, exact } = searchedFields(this.model, place, weights, basis);
    const floor = this.floorOf(weights, basis);
    const agrees = (at?: Point3): boolean =>
      !at ||
      this.isPlainlyUnder(quick, at) ||
      quick.at(...at) < AGREES_FROM * floor ||
      exact.at(...at) >= AGREES_FROM * quick.at(...at);
    if (agrees(peaks.worst) && agrees(peaks.onSurfaces)) return peaks;
    return this.searchIn(place, weights, basis, { byFormula: true });
  }

  private searchIn(place: Place, weights: Weights, basis: Basis, pass: Pass = {}): Peaks {
    const { model, mattersFrom, gridStepM } = this;
    const { antennas = model.allAntennas, byFormula, ...effort } = pass;
    const pair = searchedFields(model, place, antennas.weightsOf(weights), basis);
    // Summits are compared by all antennas, whichever of them led there.
    const fields = byFormula ? pair : { quick: pair.quick, exact: searchedFields(model, place, weights, basis).quick };
    const enoughAt = mattersFrom && place.kind !== 'ground' ? SURELY_OVER : undefined;
    const options = { stepRad: stepRadFor(model, basis), mattersFrom, enoughAt, ...effort };
    if (place.kind === 'indoors') {
      // The edge of a wall with a loss is a step in the field, as a reflection's is.
      const { scene } = statesLosses(model.site) ? model : model.inFreeSpace;
      return { worst: indoorPeak(antennas.sceneOf(scene), place, fields, options)?.at };
    }
    const scene = antennas.sceneOf(model.sceneFor(basis));
    if (place.kind === 'ground' && model.site.terrain) {
      const { onTop, worst } = findGroundMaxima(scene, model.site.terrain, place.volume, fields, options);
      return { onSurfaces: onTop?.at, worst: worst?.at };
    }
    if (place.kind === 'ground' && isLitFromAbove(scene)) {
      const onTop = findMaximum(scene, place.surfaces, fields, options);
      const isLow = onTop && model.fields(model.weights.public, basis).quick.at(...onTop.at) < ROUGH_UNDER;
      const worst = isLow ? onTop : findVolumeMaximum(scene, place.volume, fields, { ...options, onTop });
      return { onSurfaces: onTop?.at, worst: worst?.at };
    }
    if (basis === 'envelope' && place.volume) {
      const peak = findVolumeMaximum(scene, place.volume, fields, options);
      return { worst: (peak && place.building ? withEdgePeaks(scene, place.volume, fields, peak, options) : peak)?.at };
    }
    const quietUnder = weights === model.weights.public ? QUIET_UNDER : 0;
    // The grid is long work, and a search that asks only "over the limit or not?" seldom needs it.
    const rough = mattersFrom && gridStepM ? findMaximum(scene, place.surfaces, fields, options) : undefined;
    const isSure = rough && (rough.value < SURELY_UNDER || AGREES_FROM * rough.value > 1);
    const onTop = isSure ? rough : findMaximum(scene, place.surfaces, fields, { ...options, gridStepM, quietUnder });
    const worst = onTop && place.volume ? findVolumeMaximum(scene, place.volume, fields, { ...options, onTop }) : onTop;
    return { onSurfaces: onTop?.at, worst: worst?.at };
  }

  /** The envelope's own worst point, or the method's if the envelope is higher there. */
  private withFloor(weights: Weights, own: Point3 | undefined): Point3 | undefined {
    const [method, { quick, exact }] = BASES.map((basis) => fieldsAt(this.model, this.place, weights, basis));
    if (this.mattersFrom && own) {
      const isOver = !this.isPlainlyUnder(quick, own) && exact.at(...own) > 1;
      if (isOver || methodBound(this.model, this.place, weights) < SURELY_UNDER) return own;
    }
    const floor = this.peaks(weights, 'method').worst;
    if (!own || !floor) return own ?? floor;
    if (quick.at(...own) < AGREES_FROM * method.exact.at(...floor)) return floor;
    if ([own, floor].every((at) => this.isPlainlyUnder(quick, at))) return own;
    const isWellUnder = Math.max(quick.at(...floor), method.exact.at(...floor)) < AGREES_FROM * exact.at(...own);
    return isWellUnder ? own : highest([floor, own], (at) => exact.at(...at));
  }

  private peaks(weights: Weights, basis: Basis): Peaks {
    const { model, place } = this;
    const identity = basis + (this.mattersFrom ? keyOf(weights) : shapeOf(weights));
    if (place.at) return { worst: place.at };
    if (this.found.has(identity)) return this.found.get(identity)!;
    let peaks = this.search(place, weights, basis);
    const failsIndoors = (at: Point3 | undefined): boolean =>
      at !== undefined && isIndoors(model.scene.prisms, ...at) && model.read(at, basis).ratio > 1;
    if (place.kind === 'ground' && (failsIndoors(peaks.worst) || failsIndoors(peaks.onSurfaces)))
      peaks = this.search(outdoorsOnly(model, place), weights, basis);
    if (basis === 'envelope') peaks = { worst: this.withFloor(weights, peaks.worst) };
    const { onSurfaces, worst } = peaks;
    peaks = { onSurfaces: onSurfaces && withinPlace(place, onSurfaces), worst: worst && withinPlace(place, worst) };
    this.found.set(identity, peaks);
    return peaks;
  }

  /** Undefined where the place has no open point, such as a roof that is wholly built over. */
  load(weights: Weights, basis: Basis): LimitUse | undefined {
    const key = basis + keyOf(weights);
    if (!this.loads.has(key)) this.loads.set(key, this.findLoad(weights, basis));
    return this.loads.get(key);
  }

  private findLoad(weights: Weights, basis: Basis): LimitUse | undefined {
    const at = this.peaks(weights, basis).worst;
    if (!at) return undefined;
    const { quick, exact } = fieldsAt(this.model, this.place, weights, basis);
    const value = (this.isPlainlyUnder(quick, at) ? quick : exact).at(...at);
    // A NaN compares as false with everything, and so would pass as safe.
    if (!Number.isFinite(value)) throw new Error('the field is not a finite number');
    return { at, value, weights };
  }

  examine(basis: Basis): Maxima | undefined {
    const { model, place } = this;
    const { onSurfaces, worst: worstAt } = this.peaks(model.weights.public, basis);
    if (!worstAt) return undefined;
    const [exposure, ceiling] = [model.weights.exposurePerHour, model.weights.ceiling].map(
      (weights) => this.load(weights, basis)!.value * place.transmission,
    );
    const worst = valueAt(model, place, worstAt, basis);
    return {
      max: onSurfaces ? valueAt(model, place, onSurfaces, basis) : worst,
      worst,
      load: highest(
        criteriaOf(model, place).map((weights) => this.load(weights, basis)!),
        ({ value }) => value,
      ),
      permittedHours: ceiling <= 1 ? 1 / Math.max(exposure, LEAST_EXPOSURE_PER_HOUR) : 0,
    };
  }
}
