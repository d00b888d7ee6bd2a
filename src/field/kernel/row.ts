/** The values along a level row. The method's straight rays go through the queue; all else goes point by point. */

import { clearAheadM, misses } from './crossings';
import { countOf, Field, itemOf, numberAt, Prism, View } from './model';
import { drain, enqueue } from './queue';
import { addDiffracted, isIndoors, isShaded, onRoof, valueFrom } from './trace';

/** As in ../kernel-memory.ts. */
const ROW_CAPACITY = 4096;

const INDOORS = memory.data(ROW_CAPACITY);
const US = memory.data(8 * ROW_CAPACITY, 16);
/** The height of the last roof that reflected to each point. Overlapping roofs of one height are one mirror. */
const MIRRORED_M = memory.data(8 * ROW_CAPACITY, 16);

/** As findImages in ./trace.ts, but roof by roof. (dx, dy) leads from the antenna to the row's origin. */
function queueImages(view: View, dx: f64, dy: f64, ux: f64, uy: f64, z: f64, sums: usize, count: i32): void {
  const firstU = numberAt(US, 0);
  const lastU = numberAt(US, count - 1);
  let cleared = false;
  for (let m = countOf(view.allMirrors) - 1; m >= 0; m--) {
    const mirror = itemOf<Prism>(view.allMirrors, m);
    if (mirror.heightM >= z) break;
    const dropM = view.z + z - 2 * mirror.heightM;
    const share = (view.z - mirror.heightM) / dropM;
    const x0 = view.x + dx * share;
    const y0 = view.y + dy * share;
    if (
      misses(
        mirror,
        x0 + firstU * ux * share,
        y0 + firstU * uy * share,
        x0 + lastU * ux * share,
        y0 + lastU * uy * share,
      )
    )
      continue;
    if (!cleared) memory.fill(MIRRORED_M, 0, usize(count) << 3);
    cleared = true;
    let reflects = false;
    let sameUntilU: f64 = -Infinity;
    for (let i = 0; i < count; i++) {
      const u = numberAt(US, i);
      if (u >= sameUntilU) {
        const x = view.x + (dx + u * ux) * share;
        const y = view.y + (dy + u * uy) * share;
        reflects = onRoof(mirror, x, y);
        sameUntilU = u + clearAheadM(mirror, x, y, ux, uy) / share;
      }
      if (!reflects || load<bool>(INDOORS + i) || numberAt(MIRRORED_M, i) === mirror.heightM) continue;
      store<f64>(MIRRORED_M + (usize(i) << 3), mirror.heightM);
      enqueue(view, sums + (usize(i) << 3), dx + u * ux, dy + u * uy, dropM);
    }
  }
}

/** Replaces each of the rising u at `numbers` by the value at (x0 + u·ux, y0 + u·uy, z). */
export function valuesAlong(
  field: Field,
  x0: f64,
  y0: f64,
  ux: f64,
  uy: f64,
  z: f64,
  numbers: usize,
  count: i32,
): void {
  memory.copy(US, numbers, usize(count) << 3);
  for (let i = 0; i < count; i++) {
    const u = numberAt(US, i);
    store<bool>(INDOORS + i, z < field.tallestM && isIndoors(field, x0 + u * ux, y0 + u * uy, z));
    store<f64>(numbers + (usize(i) << 3), 0);
  }
  for (let v = 0; v < countOf(field.views); v++) {
    const view = itemOf<View>(field.views, v);
    for (let i = 0; i < count; i++) {
      const x = x0 + numberAt(US, i) * ux;
      const y = y0 + numberAt(US, i) * uy;
      const sum = numbers + (usize(i) << 3);
      const indoors = load<bool>(INDOORS + i);
      if (field.isEnvelope) {
        store<f64>(sum, load<f64>(sum) + valueFrom(field, view, x, y, z, indoors));
        continue;
      }
      if (indoors || z >= field.tallestM || !isShaded(view, view.z, x, y, z))
        enqueue(view, sum, x - view.x, y - view.y, view.z - z);
      else if (field.diffracts) store<f64>(sum, load<f64>(sum) + addDiffracted(field, view, x, y, z));
    }
    if (!field.isEnvelope) queueImages(view, x0 - view.x, y0 - view.y, ux, uy, z, numbers, count);
    drain(view);
  }
}
