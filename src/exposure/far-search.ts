/**
 * A building with no antennas is searched with more care the nearer it comes to a limit. The antennas that face away are
 * left out of the search, and count again in the figure that is read where it ends. The envelope, which is slow, is searched on a sketch.
 */

import { maxOf } from '../base/numbers.js';
import type { Sampler } from '../field/sampler.js';
import type { Point3 } from '../geometry/polygon.js';
import { CARE, type Care } from '../search/care.js';
import { AGREES_FROM, FULL_SEARCH_FROM, LEFT_OUT, ROUGH_UNDER, SKETCH, SURELY_OVER } from '../search/effort.js';
import { climbFrom, type SearchOptions } from '../search/maximum.js';
import { atHeight, landmarksOf } from '../search/surfaces.js';
import { statesLosses } from './indoors.js';
import type { Basis, Model, Part, Weights } from './model.js';
import { criteriaOf, type Place } from './places.js';
import { awayIfFarM, sketchOf } from './sketch.js';

export interface Peaks {
  onSurfaces?: Point3;
  worst?: Point3;
}

export interface FarSearch {
  model: Model;
  place: Place;
  weights: Weights;
  basis: Basis;
  /** For the envelope, the method's maximum: nothing lower is reported. */
  floor: number;
  /** The field that is searched. */
  fieldOf(antennas: Part): Sampler;
  /** The share of any limit at a point. */
  loadAt(limit: Weights, at: Point3): number;
  search(antennas: Part, effort?: Partial<SearchOptions>): Peaks;
}

/** A glance that finds this much nearly always leads on to the full search, so the quick one is skipped. */
const FULL_AT_ONCE_FROM = 0.65;
/** One that finds less than this nearly always leads to a maximum under `ROUGH_UNDER`. */
const ROUGH_AT_ONCE_UNDER = 0.06;
/** From this share of a limit, the antennas that were left out could decide whether it is exceeded. */
const ALL_ANTENNAS_FROM = 1 - 2 * LEFT_OUT.ofField;
/** The same for a sketch, which can lead to a summit that is a few per cent too low. */
const ALL_AFTER_SKETCH_FROM = 0.92;
/** A rough climb ends within a tenth of its summit. */
const ROUGH_UNDER_FLOOR = 0.9;
/** A sketch's summit is close to the true one, so the last climb starts with this share of the usual step. */
const LAST_STEP = 0.1;

/** The most at a few points of the place. Its maximum is no less. */
function glanceAt({ model, place, fieldOf }: FarSearch): number {
  const field = fieldOf(model.allAntennas);
  return maxOf((place.volume ? [place.volume.top] : place.surfaces).flatMap(landmarksOf), (at) => field.at(...at));
}

const facing = ({ model, place, weights }: FarSearch, spare: number): Part =>
  model.facing(place.building!, weights, spare);

/** Undefined where there is no sketch, or it is too far off at the point that it leads to. */
function bySketch(far: FarSearch, antennas: Part, share: number, care: Care, roughUnder = 0): Peaks | undefined {
  const { model, place, basis, fieldOf } = far;
  const sketch = basis === 'envelope' && place.kind !== 'indoors' && sketchOf(model, place, antennas, fieldOf, share);
  const from = sketch && far.search(sketch, { care, roughUnder }).worst;
  if (!from) return undefined;
  const field = fieldOf(antennas);
  const isLow = field.at(...from) < roughUnder;
  const level = place.volume ? [atHeight(place.volume.top, from[2])] : place.surfaces;
  const top = isLow
    ? undefined
    : climbFrom(model.scene, level, { quick: field, exact: field }, from, LAST_STEP * model.stepRad);
  const worst = top && top.value > field.at(...from) ? top.at : from;
  const offBy = Math.abs(fieldOf(sketch).at(...worst) / field.at(...worst) - 1);
  return offBy <= (isLow ? SKETCH.offByIfLow : SKETCH.offBy) ? { worst } : undefined;
}

const isFarEnvelope = ({ model, place, basis }: FarSearch): boolean =>
  basis === 'envelope' && awayIfFarM(model, place) !== undefined;

function careFor(far: FarSearch): Care {
  if (far.place.kind === 'indoors') return statesLosses(far.model.site) ? CARE.quick : CARE.quickInFreeSpace;
  return isFarEnvelope(far) ? CARE.quickEnvelope : CARE.quick;
}

function quickly(far: FarSearch, spare: number): Peaks {
  const { model, weights } = far;
  const antennas = facing(far, spare);
  const roughUnder = Math.max(weights === model.weights.public ? ROUGH_UNDER : 0, ROUGH_UNDER_FLOOR * far.floor);
  const care = careFor(far);
  return bySketch(far, antennas, SKETCH.quick, care, roughUnder) ?? far.search(antennas, { care, roughUnder });
}

const loadsAt = (far: FarSearch, limits: Weights[], { worst }: Peaks): number[] =>
  worst ? limits.map((limit) => far.loadAt(limit, worst)) : [];

const isSure = (load: number): boolean => load < FULL_SEARCH_FROM || load > SURELY_OVER;

function inFull(far: FarSearch, limits: Weights[], glance: number): Peaks {
  const antennas = facing(far, LEFT_OUT.ofField * glance);
  const sketched = bySketch(far, antennas, SKETCH.full, CARE.full);
  const peaks = sketched ?? far.search(antennas);
  const closeFrom = sketched ? ALL_AFTER_SKETCH_FROM : ALL_ANTENNAS_FROM;
  const isClose = (load: number): boolean => load >= closeFrom && load <= 1 / AGREES_FROM;
  return loadsAt(far, limits, peaks).some(isClose) ? far.search(far.model.allAntennas) : peaks;
}

/** For a figure that is reported. Well over a limit, a far envelope only asks for a measurement, and needs no full search. */
export function farMaximum(far: FarSearch): Peaks {
  const { model, place, weights } = far;
  const [glance, isPublic] = [glanceAt(far), weights === model.weights.public];
  const limits = [model.weights.public, ...criteriaOf(model, place)];
  const decides = !isFarEnvelope(far) || model.site.calculation.decideBy === 'envelope';
  if (isPublic && decides && glance >= FULL_AT_ONCE_FROM) return inFull(far, limits, glance);
  if (isPublic && glance < ROUGH_AT_ONCE_UNDER) {
    const rough = quickly(far, LEFT_OUT.ofLowField * glance);
    if (loadsAt(far, limits, rough).every((load) => load < ROUGH_UNDER)) return rough;
  }
  const peaks = quickly(far, LEFT_OUT.ofField * glance);
  const isEnough = loadsAt(far, limits, peaks).every((load) => (decides ? load < FULL_SEARCH_FROM : isSure(load)));
  return isEnough ? peaks : inFull(far, limits, glance);
}

/** For the question whether the field is over 1. */
export function farExcess(far: FarSearch): Peaks {
  const peaks = quickly(far, LEFT_OUT.ofLimit);
  return loadsAt(far, [far.weights], peaks).every(isSure) ? peaks : inFull(far, [far.weights], glanceAt(far));
}
