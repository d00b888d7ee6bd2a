/**
 * A building with no antennas is searched with more care the nearer it comes to a limit. The antennas that face away are
 * left out of the search, and count again in the figure that is read where it ends.
 */

import { maxOf } from '../base/numbers.js';
import type { Sampler } from '../field/sampler.js';
import type { Point3 } from '../geometry/polygon.js';
import { CARE } from '../search/care.js';
import { AGREES_FROM, FULL_SEARCH_FROM, LEFT_OUT, ROUGH_UNDER, SURELY_OVER } from '../search/effort.js';
import type { SearchOptions } from '../search/maximum.js';
import { landmarksOf } from '../search/surfaces.js';
import { statesLosses } from './indoors.js';
import { ALL_ANTENNAS, type Model, type Part, type Weights } from './model.js';
import { criteriaOf, type Place } from './places.js';

export interface Peaks {
  onSurfaces?: Point3;
  worst?: Point3;
}

export interface FarSearch {
  model: Model;
  place: Place;
  weights: Weights;
  /** The field that is searched, from all antennas. */
  field: Sampler;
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

/** The most at a few points of the place. Its maximum is no less. */
const glanceAt = ({ place, field }: FarSearch): number =>
  maxOf((place.volume ? [place.volume.top] : place.surfaces).flatMap(landmarksOf), (at) => field.at(...at));

const facing = ({ model, place, weights }: FarSearch, spare: number): Part =>
  model.facing(place.building!, weights, spare);

function quickly(far: FarSearch, spare: number): Peaks {
  const { model, place, weights } = far;
  const care = place.kind === 'indoors' && !statesLosses(model.site) ? CARE.quickInFreeSpace : CARE.quick;
  return far.search(facing(far, spare), { care, roughUnder: weights === model.weights.public ? ROUGH_UNDER : 0 });
}

const loadsAt = (far: FarSearch, limits: Weights[], { worst }: Peaks): number[] =>
  worst ? limits.map((limit) => far.loadAt(limit, worst)) : [];

function inFull(far: FarSearch, limits: Weights[], glance: number): Peaks {
  const peaks = far.search(facing(far, LEFT_OUT.ofField * glance));
  const isClose = (load: number): boolean => load >= ALL_ANTENNAS_FROM && load <= 1 / AGREES_FROM;
  return loadsAt(far, limits, peaks).some(isClose) ? far.search(ALL_ANTENNAS) : peaks;
}

/** For a figure that is reported. */
export function farMaximum(far: FarSearch): Peaks {
  const { model, place, weights } = far;
  const [glance, isPublic] = [glanceAt(far), weights === model.weights.public];
  const limits = [model.weights.public, ...criteriaOf(model, place)];
  const isUnder = (peaks: Peaks, level: number): boolean => loadsAt(far, limits, peaks).every((load) => load < level);
  if (isPublic && glance >= FULL_AT_ONCE_FROM) return inFull(far, limits, glance);
  if (isPublic && glance < ROUGH_AT_ONCE_UNDER) {
    const rough = quickly(far, LEFT_OUT.ofLowField * glance);
    if (isUnder(rough, ROUGH_UNDER)) return rough;
  }
  const peaks = quickly(far, LEFT_OUT.ofField * glance);
  return isUnder(peaks, FULL_SEARCH_FROM) ? peaks : inFull(far, limits, glance);
}

/** For the question whether the field is over 1. */
export function farExcess(far: FarSearch): Peaks {
  const peaks = quickly(far, LEFT_OUT.ofLimit);
  const isSure = (load: number): boolean => load < FULL_SEARCH_FROM || load > SURELY_OVER;
  return loadsAt(far, [far.weights], peaks).every(isSure) ? peaks : inFull(far, [far.weights], glanceAt(far));
}
