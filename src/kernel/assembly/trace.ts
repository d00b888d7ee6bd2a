/** Which rays reach a point, and their sum: the twin of field/trace.ts. */

import { envelopeFan, STRENGTHS } from './aperture';
import { all, countOf, Field, indexOf, itemOf, List, MOST_EMITTERS, numberAt, Prism, setNumber, View } from './model';
import { methodRay } from './radiate';
import { onRoof, within } from './roofs';
import { diffract, isShaded, STRONGEST } from './shadow';

const SECTORS = 256;
/** No fewer than the buildings that a site may have. */
const MOST_IMAGES = 8192;

// @inline
function inSector(lists: List, dx: f64, dy: f64): List {
  const slope = dx / (abs(dx) + abs(dy) + 1e-30);
  return itemOf<List>(lists, indexOf((dy >= 0 ? 1 - slope : 3 + slope) * (SECTORS / 4)) & (SECTORS - 1));
}

function isIndoors(field: Field, x: f64, y: f64, z: f64): bool {
  const first = itemOf<View>(field.views, 0);
  const prisms = inSector(field.prisms, x - first.x, y - first.y);
  for (let i = 0, count = countOf(prisms); i < count; i++) {
    const prism = itemOf<Prism>(prisms, i);
    if (prism.heightM <= z) return false;
    if (within(prism, x, y)) return true;
  }
  return false;
}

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

/** For each emitter, the sum of its rays' field strengths. */
const FIELDS = memory.data(8 * MOST_EMITTERS, 8);

/** Of the rays in DROPS, and of the one in STRONGEST if there is one. */
function envelopeOf(field: Field, view: View, dx: f64, dy: f64, rays: i32, diffracted: bool): f64 {
  const count = countOf(view.emitters);
  for (let e = 0; e < count; e++) setNumber(FIELDS, e, diffracted ? sqrt(numberAt(STRONGEST, e)) : 0);
  for (let r = 0; r < rays; r += 2) {
    const isPair = r + 1 < rays;
    const drops = f32x4.replace_lane(all(numberAt(DROPS, r)), 1, f32(numberAt(DROPS, r + i32(isPair))));
    envelopeFan(view, dx, dy, drops, 2);
    for (let e = 0; e < count; e++) {
      const strengths = STRENGTHS + 16 * e;
      setNumber(FIELDS, e, numberAt(FIELDS, e) + load<f32>(strengths) + (isPair ? load<f32>(strengths, 4) : 0));
    }
  }
  let sum: f64 = 0;
  for (let e = 0; e < count; e++) sum += numberAt(FIELDS, e) * numberAt(FIELDS, e);
  return sum;
}

/** One antenna's part of the value at a point. */
// @inline
function valueFrom(field: Field, view: View, x: f64, y: f64, z: f64, indoors: bool): f64 {
  const dx = x - view.x;
  const dy = y - view.y;
  const shaded =
    !indoors && isShaded(view, view.z, x, y, z) && (!field.isEnvelope || isShaded(view, view.z + view.riseM, x, y, z));
  const diffracted = shaded && field.diffracts && diffract(field, view, x, y, z);
  setNumber(DROPS, 0, view.z - z);
  let rays = shaded && (diffracted || !field.diffracts) ? 0 : 1;
  if (!indoors) rays = findImages(view, dx, dy, z, rays);
  if (field.isEnvelope) return envelopeOf(field, view, dx, dy, rays, diffracted);
  let sum: f64 = 0;
  for (let e = 0; diffracted && e < countOf(view.emitters); e++) sum += numberAt(STRONGEST, e);
  for (let r = 0; r < rays; r++) sum += methodRay(view, dx, dy, numberAt(DROPS, r));
  return sum;
}

export function valueAt(field: Field, x: f64, y: f64, z: f64): f64 {
  const indoors = isIndoors(field, x, y, z);
  let sum: f64 = 0;
  for (let v = 0; v < countOf(field.views); v++)
    sum += valueFrom(field, itemOf<View>(field.views, v), x, y, z, indoors);
  return sum;
}
