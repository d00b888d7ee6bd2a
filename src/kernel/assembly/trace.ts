/** Which rays reach a point by the method, and their sum: the twin of field/trace.ts. */

import { countOf, Field, itemOf, numberAt, Prism, setNumber, View } from './model';
import { methodRay } from './radiate';
import { recall, remember } from './recent';
import { inSector, isIndoors, onRoof } from './roofs';
import { diffract, isShaded, STRONGEST } from './shadow';

/** No fewer than the buildings that a site may have. */
const MOST_IMAGES = 8192;

/** How far each straight ray to the last point descends. An image ray leaves for the point's mirror image. */
const DROPS = memory.data(8 * MOST_IMAGES, 8);

/** Adds a ray to DROPS for each roof in which the antenna sees a point, and returns the new count. */
// @inline
function findImages(view: View, dx: f64, dy: f64, z: f64, rays: i32): i32 {
  const mirrors = inSector(view.mirrors, dx, dy);
  let lastHeightM: f64 = -1;
  for (let m = countOf(mirrors) - 1; m >= 0; m--) {
    const mirror = itemOf<Prism>(mirrors, m);
    if (mirror.heightM >= z) break;
    const dropM = view.z + z - 2 * mirror.heightM;
    const share = (view.z - mirror.heightM) / dropM;
    if (mirror.heightM === lastHeightM || !onRoof(mirror, view.x + dx * share, view.y + dy * share)) continue;
    lastHeightM = mirror.heightM;
    setNumber(DROPS, rays++, dropM);
  }
  return rays;
}

/** One antenna's part of the value at a point. */
// @inline
function valueFrom(field: Field, view: View, x: f64, y: f64, z: f64, indoors: bool): f64 {
  const dx = x - view.x;
  const dy = y - view.y;
  const shaded = !indoors && isShaded(view, view.z, x, y, z);
  const diffracted = shaded && field.diffracts && diffract(field, view, x, y, z);
  setNumber(DROPS, 0, view.z - z);
  let rays = shaded && (diffracted || !field.diffracts) ? 0 : 1;
  if (!indoors) rays = findImages(view, dx, dy, z, rays);
  let sum: f64 = 0;
  for (let e = 0; diffracted && e < countOf(view.emitters); e++) sum += numberAt(STRONGEST, e);
  for (let r = 0; r < rays; r++) sum += methodRay(view, dx, dy, numberAt(DROPS, r));
  return sum;
}

export function valueAt(field: Field, x: f64, y: f64, z: f64): f64 {
  const known = recall(field, x, y, z);
  if (!isNaN(known)) return known;
  const indoors = isIndoors(field, x, y, z);
  let sum: f64 = 0;
  for (let v = 0; v < countOf(field.views); v++)
    sum += valueFrom(field, itemOf<View>(field.views, v), x, y, z, indoors);
  return remember(field, x, y, z, sum);
}
