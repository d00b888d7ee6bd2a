/** Which waves reach a point in the envelope: the twin of field/envelope.ts and field/reflections.ts. */

import { countOf, Field, itemOf, larger, numberAt, setNumber, smaller, View } from './model';
import { inSector, isIndoors } from './roofs';
import { diffract, isShaded, STRONGEST } from './shadow';
import { findSkyline, LEAST_WAY_M, SKYLINE, Strip, stripAt } from './skyline';
import { addPower, flush, MOST_POINTS, NO_EDGE, queue, setEdges, takeSum } from './waves';

const SOIL_PERMITTIVITY: f64 = 15;
const RIM_M: f64 = 0.5;
const SKIMS_WITHIN_M: f64 = 1;
const CORNER_M: f64 = 6;

// @inline
function hypot(a: f64, b: f64): f64 {
  return sqrt(a * a + b * b);
}

// @inline
function viaM(share: f64, wayM: f64, aboveM: f64, overM: f64): f64 {
  return hypot(share * wayM, aboveM) + hypot((1 - share) * wayM, overM);
}

// @inline
function edgeAt(share: f64, detourM: f64): f64 {
  return share > 0 && share < 1 ? 2 * sqrt(larger(0, detourM)) : NO_EDGE;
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
  const spot = smaller(to, larger(from, abs(aboveM) / (abs(aboveM) + abs(overM))));
  const stretch = viaM(spot, wayM, aboveM, overM) / hypot(spot * wayM, aboveM);
  queue(view, point, stretch * spot * dx, stretch * spot * dy, stretch * aboveM, counted, false);
  const nearM = viaM(from, wayM, aboveM, overM);
  const farM = viaM(to, wayM, aboveM, overM);
  const imageM = hypot(wayM, aboveM + overM);
  const directM = hypot(wayM, aboveM - overM);
  setEdges(
    edgeAt(from, nearM - imageM) * (from * (aboveM + overM) > aboveM ? 1 : -1),
    edgeAt(to, farM - imageM) * (to * (aboveM + overM) > aboveM ? 1 : -1),
    edgeAt(from, nearM - directM),
    edgeAt(to, farM - directM),
    counted * (to === 1 ? 1 : smaller(1, ((to - from) * wayM) / CORNER_M)),
  );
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
  const strips = findSkyline(inSector(view.prisms, eastM, northM), view, eastM, northM, wayM);
  for (let s = 0; s < strips; s++) queueRoof(view, point, stripAt(SKYLINE, s), dx, dy, wayM, z);
  const isOnSoil = !isNaN(soilZ) && !(strips > 0 && stripAt(SKYLINE, strips - 1).to === 1);
  const soilDropM = view.z + z - 2 * soilZ;
  const bySoil = isOnSoil ? soilFactor(wayM, soilDropM) : 0;
  const inShadow = isShaded(view, view.z, x, y, z) && isShaded(view, view.z + view.riseM, x, y, z);
  if (inShadow && diffract(field, view, x, y, z)) {
    for (let e = 0; e < countOf(view.emitters); e++) {
      addPower(view, point, e, f32(numberAt(STRONGEST, e)), true);
      addPower(view, point, e, f32(numberAt(STRONGEST, e) * bySoil * bySoil), false);
    }
    return;
  }
  queue(view, point, dx, dy, view.z - z, 1, true);
  if (isOnSoil) queue(view, point, dx, dy, inShadow ? view.z - z : soilDropM, bySoil, false);
}

const US = memory.data(8 * MOST_POINTS, 8);
const INDOORS = memory.data(MOST_POINTS);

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
  for (let first = 0; first < length; first += MOST_POINTS) {
    const count = min(MOST_POINTS, length - first);
    for (let i = 0; i < count; i++) {
      const u = numberAt(numbers, first + i);
      setNumber(US, i, u);
      setNumber(numbers, first + i, 0);
      store<bool>(INDOORS + i, isIndoors(field, x0 + u * ux, y0 + u * uy, z));
    }
    for (let v = 0; v < countOf(field.views); v++) {
      const view = itemOf<View>(field.views, v);
      for (let i = 0; i < count; i++) {
        const x = x0 + numberAt(US, i) * ux;
        const y = y0 + numberAt(US, i) * uy;
        if (load<bool>(INDOORS + i)) queue(view, i, x - view.x, y - view.y, view.z - z, 1, true);
        else queueOutdoors(field, view, i, x, y, z, soilZ);
      }
      flush(view);
      for (let i = 0; i < count; i++) setNumber(numbers, first + i, numberAt(numbers, first + i) + takeSum(view, i));
    }
  }
}

const ONE_NUMBER = memory.data(8, 8);

export function envelopeAt(field: Field, x: f64, y: f64, z: f64, soilZ: f64): f64 {
  envelopeAlong(field, x, y, 0, 0, z, ONE_NUMBER, 1, soilZ);
  return numberAt(ONE_NUMBER, 0);
}
