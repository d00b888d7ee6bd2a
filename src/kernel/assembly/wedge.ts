/** The twin of field/wedge.ts. The coefficient's four terms come from a table, and are taken side by side as f32. */

import { larger, lookUp, lookUpFour, pairUp, smaller } from './model';

const TRANSITION_END: f32 = 4;
const TRANSITION_CELLS: f64 = 512;
const TERM_CELLS = 512;

let transitionRe: usize = 0;
let transitionIm: usize = 0;
/** Over angles π…2π: the half-sines at the shadow boundary and at the wall's reflection, then their weights. */
let terms: usize = 0;

export function setWedgeTables(re: usize, im: usize, angular: usize): void {
  transitionRe = re;
  transitionIm = im;
  terms = angular;
}

const HALF_SINES = memory.data(16, 16);
const WEIGHTS = memory.data(16, 16);
/** Each term's argument, and the transition function's two parts there. */
const TRANSITIONS = memory.data(48, 16);
let distanceParameterM: f64 = 0;
let spreading: f64 = 0;

// @inline
function termsAt(angleRad: f64): v128 {
  return lookUpFour(terms, smaller(1, larger(0, angleRad / Math.PI - 1)) * TERM_CELLS);
}

export function setPath(sourceRad: f64, observerRad: f64, toEdgeM: f64, fromEdgeM: f64, sinSkew: f64): void {
  const incident = termsAt(observerRad - sourceRad);
  const reflected = termsAt(observerRad + sourceRad);
  v128.store(HALF_SINES, v128.shuffle<f32>(incident, reflected, 0, 1, 4, 5));
  v128.store(WEIGHTS, v128.shuffle<f32>(incident, reflected, 2, 3, 6, 7));
  distanceParameterM = (toEdgeM * fromEdgeM * sinSkew * sinSkew) / (toEdgeM + fromEdgeM);
  spreading = toEdgeM / (fromEdgeM * (toEdgeM + fromEdgeM) * sinSkew * sinSkew);
}

export function powerRatio(wavelengthM: f64): f64 {
  const w = f32x4.mul(f32x4.splat(sqrt(f32((4 * Math.PI * distanceParameterM) / wavelengthM))), v128.load(HALF_SINES));
  const inverse = f32x4.div(f32x4.splat(1), w);
  const second = f32x4.mul(inverse, inverse);
  const fourth = f32x4.mul(second, second);
  let re = f32x4.mul(inverse, f32x4.sub(f32x4.splat(1), f32x4.mul(f32x4.splat(0.75), fourth)));
  let im = f32x4.mul(f32x4.mul(inverse, second), f32x4.sub(f32x4.splat(0.5), f32x4.mul(f32x4.splat(1.875), fourth)));
  if (v128.any_true(f32x4.lt(w, f32x4.splat(TRANSITION_END)))) {
    v128.store(TRANSITIONS, w);
    v128.store(TRANSITIONS, re, 16);
    v128.store(TRANSITIONS, im, 32);
    for (let at = TRANSITIONS; at < TRANSITIONS + 16; at += 4) {
      const cell = f64(load<f32>(at) / TRANSITION_END) * TRANSITION_CELLS;
      if (cell >= TRANSITION_CELLS) continue;
      store<f32>(at, f32(lookUp(transitionRe, cell)), 16);
      store<f32>(at, f32(lookUp(transitionIm, cell)), 32);
    }
    re = v128.load(TRANSITIONS, 16);
    im = v128.load(TRANSITIONS, 32);
  }
  // The incident wave's real part, the reflected wave's, and then their imaginary parts.
  const waves = pairUp(f32x4.mul(re, v128.load(WEIGHTS)), f32x4.mul(im, v128.load(WEIGHTS)));
  const incidentRe = f32x4.extract_lane(waves, 0);
  const reflectedRe = f32x4.extract_lane(waves, 1);
  const incidentIm = f32x4.extract_lane(waves, 2);
  const reflectedIm = f32x4.extract_lane(waves, 3);
  // The larger of |a + b|² and |a − b|².
  const squares =
    incidentRe * incidentRe + incidentIm * incidentIm + reflectedRe * reflectedRe + reflectedIm * reflectedIm;
  const worse = squares + 2 * abs(incidentRe * reflectedRe + incidentIm * reflectedIm);
  return f64(worse) * distanceParameterM * spreading * (1 / (9 * Math.PI));
}
