/** The twin of ../wedge.ts, with the coefficient's angular terms from a table. */

import { larger, lookUp, smaller } from './model';

const TRANSITION_END: f64 = 4;
const TRANSITION_CELLS: f64 = 512;
const TERM_CELLS = 512;

let transitionRe: usize = 0;
let transitionIm: usize = 0;
/** Four tables over angles π…2π: the half-sine and the weight at the shadow boundary, then at the wall's reflection. */
let terms: usize = 0;

export function setWedgeTables(re: usize, im: usize, angular: usize): void {
  transitionRe = re;
  transitionIm = im;
  terms = angular;
}

/** A half-sine and a weight for each of the four terms. */
const PATH = memory.data(8 * 8, 8);
let distanceParameterM: f64 = 0;
let spreading: f64 = 0;

export function setPath(sourceRad: f64, observerRad: f64, toEdgeM: f64, fromEdgeM: f64, sinSkew: f64): void {
  for (let half = 0; half < 2; half++) {
    const angleRad = half ? observerRad + sourceRad : observerRad - sourceRad;
    const cell = smaller(1, larger(0, angleRad / Math.PI - 1)) * TERM_CELLS;
    for (let table = 0; table < 4; table++) {
      store<f64>(PATH + (usize(4 * half + table) << 3), lookUp(terms, cell + f64(table * (TERM_CELLS + 2))));
    }
  }
  distanceParameterM = (toEdgeM * fromEdgeM * sinSkew * sinSkew) / (toEdgeM + fromEdgeM);
  spreading = toEdgeM / (fromEdgeM * (toEdgeM + fromEdgeM) * sinSkew * sinSkew);
}

export function powerRatio(wavelengthM: f64): f64 {
  const root = sqrt((4 * Math.PI * distanceParameterM) / wavelengthM);
  let softRe: f64 = 0;
  let softIm: f64 = 0;
  let hardRe: f64 = 0;
  let hardIm: f64 = 0;
  for (let term: usize = 0; term < 4; term++) {
    const w = root * load<f64>(PATH + (term << 4));
    let re = load<f64>(PATH + (term << 4), 8);
    let im = re;
    if (w < TRANSITION_END) {
      re *= lookUp(transitionRe, w * (TRANSITION_CELLS / TRANSITION_END));
      im *= lookUp(transitionIm, w * (TRANSITION_CELLS / TRANSITION_END));
    } else {
      const inverse = 1 / w;
      const small = inverse * inverse;
      re *= inverse * (1 - 0.75 * small * small);
      im *= inverse * small * (0.5 - 1.875 * small * small);
    }
    hardRe += re;
    hardIm += im;
    softRe += term < 2 ? re : -re;
    softIm += term < 2 ? im : -im;
  }
  const worse = larger(hardRe * hardRe + hardIm * hardIm, softRe * softRe + softIm * softIm);
  return worse * distanceParameterM * spreading * (1 / (9 * Math.PI));
}
