/** The method's values along a level row. Straight rays are taken in runs, and diffracted ones point by point. */

import { countOf, Field, itemOf, numberAt, Prism, View } from './model';
import { lookAt } from './nearby';
import { addRays, aim, SUMS } from './rays';
import { SLACK_M } from './roofs';
import { clear, INDOORS, mark, MARKED, US } from './runs';
import { diffract, STRONGEST } from './shadow';

// The row: its points are (rowX + u·ux, rowY + u·uy, rowZ).
let rowX: f64 = 0;
let rowY: f64 = 0;
let rowZ: f64 = 0;
let ux: f64 = 0;
let uy: f64 = 0;
let count: i32 = 0;
// The box around it.
let minX: f64 = 0;
let minY: f64 = 0;
let maxX: f64 = 0;
let maxY: f64 = 0;

/** Whether a prism's box meets the row's, once that is drawn towards (x, y) to a share of its distance. */
// @inline
function meets(prism: Prism, x: f64, y: f64, share: f64): bool {
  return (
    x + (maxX - x) * share >= prism.minX - SLACK_M &&
    x + (minX - x) * share <= prism.maxX + SLACK_M &&
    y + (maxY - y) * share >= prism.minY - SLACK_M &&
    y + (minY - y) * share <= prism.maxY + SLACK_M
  );
}

/** Marks the points whose ray from the antenna meets a roof after this share of its way. */
// @inline
function markRoof(view: View, roof: Prism, share: f64): bool {
  if (!meets(roof, view.x, view.y, share)) return false;
  return mark(MARKED, roof, view.x + (rowX - view.x) * share, view.y + (rowY - view.y) * share, ux, uy, share, count);
}

// @inline
function add(sum: usize, value: f64): void {
  store<f32>(sum, load<f32>(sum) + f32(value));
}

/** Unmarks a point that no edge sends a ray to. */
// @inline
function addDiffracted(field: Field, view: View, i: i32): void {
  const x = rowX + numberAt(US, i) * ux;
  const y = rowY + numberAt(US, i) * uy;
  if (!field.diffracts) return;
  if (!diffract(field, view, x, y, rowZ)) return store<u8>(MARKED + i, 0);
  for (let e = 0; e < countOf(view.emitters); e++) add(SUMS + 4 * i, numberAt(STRONGEST, e));
}

function addDirect(field: Field, view: View): void {
  clear(MARKED, count);
  let shaded = false;
  for (let s = 0; s < countOf(view.shades); s++) {
    const roof = itemOf<Prism>(view.shades, s);
    if (rowZ < roof.heightM && markRoof(view, roof, (view.z - roof.heightM) / (view.z - rowZ))) shaded = true;
  }
  for (let i = 0; shaded && i < count; i++)
    if (load<u8>(MARKED + i) && !load<u8>(INDOORS + i)) addDiffracted(field, view, i);
  addRays(view, view.z - rowZ, false, count);
}

/** As findImages in ./trace.ts, but roof by roof, from the lowest. */
function addImages(view: View): void {
  clear(MARKED, count);
  let reflects = false;
  for (let m = countOf(view.nearMirrors) - 1; m >= 0; m--) {
    const mirror = itemOf<Prism>(view.nearMirrors, m);
    if (mirror.heightM >= rowZ) break;
    const dropM = view.z + rowZ - 2 * mirror.heightM;
    if (markRoof(view, mirror, (view.z - mirror.heightM) / dropM)) reflects = true;
    // Overlapping roofs of one height are one mirror.
    if (!reflects || (m > 0 && itemOf<Prism>(view.nearMirrors, m - 1).heightM === mirror.heightM)) continue;
    addRays(view, dropM, true, count);
    clear(MARKED, count);
    reflects = false;
  }
}

/** Replaces each of the rising u at `numbers` by the value at (x0 + u·alongX, y0 + u·alongY, z). */
export function valuesAlong(
  field: Field,
  x0: f64,
  y0: f64,
  alongX: f64,
  alongY: f64,
  z: f64,
  numbers: usize,
  length: i32,
): void {
  rowX = x0;
  rowY = y0;
  rowZ = z;
  ux = alongX;
  uy = alongY;
  count = length;
  memory.copy(US, numbers, 8 * usize(count));
  minX = x0 + numberAt(US, ux < 0 ? count - 1 : 0) * ux;
  maxX = x0 + numberAt(US, ux < 0 ? 0 : count - 1) * ux;
  minY = y0 + numberAt(US, uy < 0 ? count - 1 : 0) * uy;
  maxY = y0 + numberAt(US, uy < 0 ? 0 : count - 1) * uy;
  lookAt(field, minX, minY, maxX, maxY);
  clear(SUMS, 4 * count);
  clear(INDOORS, count);
  for (let p = 0; p < countOf(field.nearPrisms); p++) {
    const prism = itemOf<Prism>(field.nearPrisms, p);
    if (prism.heightM > z && meets(prism, 0, 0, 1)) mark(INDOORS, prism, x0, y0, ux, uy, 1, count);
  }
  for (let v = 0; v < countOf(field.views); v++) {
    const view = itemOf<View>(field.views, v);
    aim(view, x0 - view.x, y0 - view.y, ux, uy, count);
    addDirect(field, view);
    addImages(view);
  }
  for (let i: usize = 0; i < usize(count); i++) store<f64>(numbers + 8 * i, f64(load<f32>(SUMS + 4 * i)));
}
