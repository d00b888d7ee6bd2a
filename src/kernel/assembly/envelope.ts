/** Which waves reach a point in the envelope: the twin of field/envelope.ts and field/reflections.ts. */

import { countOf, Field, itemOf, larger, numberAt, setNumber, smaller, View } from './model';
import { recall, remember } from './recent';
import { isIndoors } from './roofs';
import { diffract, isShaded, STRONGEST } from './shadow';
import { findSkyline, LEAST_WAY_M, SKYLINE, Strip, stripAt } from './skyline';
import { addPowers, flush, MOST_POINTS, queue, queueFromStrip, setStrip, takeSum } from './waves';

const SOIL_PERMITTIVITY: f64 = 15;
const RIM_M: f64 = 0.5;
const SKIMS_WITHIN_M: f64 = 1;
const CORNER_M: f64 = 6;

// @inline
function hypot(a: f64, b: f64): f64 {
  return sqrt(a * a + b * b);
}

// @inline
function queueRoof(view: View, point: i32, strip: Strip, dx: f64, dy: f64, wayM: f64, z: f64): void {
  const from = strip.from;
  const to = (1 - strip.to) * wayM < RIM_M ? 1 : strip.to;
  const aboveM = view.z - strip.roof.heightM;
  const overM = z - strip.roof.heightM;
  const clearanceM = aboveM + smaller(from * (overM - aboveM), to * (overM - aboveM));
  if (!strip.roof.reflects || clearanceM <= 0) return;
  const counted = overM > 0 ? 1 : smaller(1, clearanceM / SKIMS_WITHIN_M);
  if (from === 0 && to === 1) return queue(view, point, dx, dy, aboveM + overM, 1, false);
  const across = to === 1 ? 1 : smaller(1, (to - from) * wayM * (1 / CORNER_M));
  queueFromStrip(view, point, dx, dy, counted, counted * across);
  setStrip(larger(wayM, LEAST_WAY_M), from, to, aboveM, overM);
}

// @inline
function soilFactor(wayM: f64, dropM: f64): f64 {
  const sinGrazing = larger(0, dropM) / (hypot(wayM, dropM) + 1e-30);
  const inSoil = sqrt(SOIL_PERMITTIVITY - 1 + sinGrazing * sinGrazing);
  return (inSoil - sinGrazing) / (inSoil + sinGrazing);
}

function queueOutdoors(field: Field, view: View, point: i32, x: f64, y: f64, z: f64, soilZ: f64): void {
  const dx = x - view.x;
  const dy = y - view.y;
  const wayM = hypot(dx, dy);
  const eastM = wayM < LEAST_WAY_M ? 2 * LEAST_WAY_M : dx;
  const northM = wayM < LEAST_WAY_M ? 0 : dy;
  const strips = findSkyline(view, eastM, northM, wayM);
  for (let s = 0; s < strips; s++) queueRoof(view, point, stripAt(SKYLINE, s), dx, dy, wayM, z);
  const isOnSoil = !isNaN(soilZ) && !(strips > 0 && stripAt(SKYLINE, strips - 1).to === 1);
  const soilDropM = view.z + z - 2 * soilZ;
  const bySoil = isOnSoil ? soilFactor(wayM, soilDropM) : 0;
  const inShadow = isShaded(view, view.z, x, y, z) && isShaded(view, view.z + view.riseM, x, y, z);
  if (inShadow && diffract(field, view, x, y, z)) {
    for (let e = 0; e < countOf(view.emitters); e++)
      addPowers(view, point, e, numberAt(STRONGEST, e), numberAt(STRONGEST, e) * bySoil * bySoil);
    return;
  }
  queue(view, point, dx, dy, view.z - z, 1, true);
  if (isOnSoil) queue(view, point, dx, dy, inShadow ? view.z - z : soilDropM, bySoil, false);
}

@unmanaged
class Pending {
  x: f64;
  y: f64;
  sum: f64;
  /** Its place in the row. */
  index: i32;
  isIndoors: bool;
}

/** The points of a row that are evaluated together. */
const PENDING = memory.data(32 * MOST_POINTS, 8);

// @inline
function pendingAt(i: i32): Pending {
  return changetype<Pending>(PENDING + usize(32 * i));
}

function evaluate(field: Field, count: i32, z: f64, soilZ: f64, numbers: usize): void {
  for (let v = 0; v < countOf(field.views); v++) {
    const view = itemOf<View>(field.views, v);
    for (let i = 0; i < count; i++) {
      const point = pendingAt(i);
      if (point.isIndoors) queue(view, i, point.x - view.x, point.y - view.y, view.z - z, 1, true);
      else queueOutdoors(field, view, i, point.x, point.y, z, soilZ);
    }
    flush(view);
    for (let i = 0; i < count; i++) pendingAt(i).sum += takeSum(view, i);
  }
  for (let i = 0; i < count; i++) {
    const point = pendingAt(i);
    setNumber(numbers, point.index, remember(field, point.x, point.y, z, point.sum));
  }
}

/**
 * Replaces each u at `numbers` by the value at (x0 + u·ux, y0 + u·uy, z). `soilZ` is NaN where the soil does not
 * count.
 */
export function envelopeAlong(
  field: Field,
  x0: f64,
  y0: f64,
  ux: f64,
  uy: f64,
  z: f64,
  numbers: usize,
  length: i32,
  soilZ: f64,
): void {
  for (let index = 0; index < length;) {
    let count = 0;
    for (; index < length && count < MOST_POINTS; index++) {
      const x = x0 + numberAt(numbers, index) * ux;
      const y = y0 + numberAt(numbers, index) * uy;
      setNumber(numbers, index, recall(field, x, y, z));
      if (!isNaN(numberAt(numbers, index))) continue;
      const point = pendingAt(count++);
      point.x = x;
      point.y = y;
      point.sum = 0;
      point.index = index;
      point.isIndoors = isIndoors(field, x, y, z);
    }
    if (count > 0) evaluate(field, count, z, soilZ, numbers);
  }
}

const ONE_NUMBER = memory.data(8, 8);

export function envelopeAt(field: Field, x: f64, y: f64, z: f64, soilZ: f64): f64 {
  envelopeAlong(field, x, y, 0, 0, z, ONE_NUMBER, 1, soilZ);
  return numberAt(ONE_NUMBER, 0);
}
