/** Which rays reach a point, and their sum: the twin of field/trace.ts and field/shadow.ts. */

import {
  countOf,
  EDGE_NUMBERS,
  Emitter,
  Field,
  indexOf,
  itemOf,
  larger,
  List,
  numberAt,
  Prism,
  setNumber,
  smaller,
  View,
  MOST_EMITTERS,
} from './model';
import { envelopeRay } from './envelope';
import { methodRay, partOf } from './radiate';
import { powerRatio, setPath } from './wedge';

const SECTORS = 256;
/** No fewer than the buildings that a site may have. */
const MOST_IMAGES = 8192;

// @inline
function inSector(lists: List, dx: f64, dy: f64): List {
  const slope = dx / (abs(dx) + abs(dy) + 1e-30);
  return itemOf<List>(lists, indexOf((dy >= 0 ? 1 - slope : 3 + slope) * (SECTORS / 4)) & (SECTORS - 1));
}

function insideOutline(prism: Prism, x: f64, y: f64): bool {
  let inside = false;
  for (
    let edge = prism.edges + usize((prism.edgeCount - 1) * EDGE_NUMBERS * 8);
    edge >= prism.edges;
    edge -= EDGE_NUMBERS * 8
  ) {
    const ax = load<f64>(edge);
    const ay = load<f64>(edge, 8);
    const bx = load<f64>(edge, 40);
    const by = load<f64>(edge, 48);
    if (ay > y !== by > y && (x - ax) * (by - ay) < (y - ay) * (bx - ax) === by > ay) inside = !inside;
  }
  return inside;
}

// @inline
export function within(prism: Prism, x: f64, y: f64): bool {
  return x >= prism.minX && x <= prism.maxX && y >= prism.minY && y <= prism.maxY && insideOutline(prism, x, y);
}

// @inline
export function onRoof(prism: Prism, x: f64, y: f64): bool {
  if (!within(prism, x, y)) return false;
  for (let i = 0, count = countOf(prism.covers); i < count; i++)
    if (within(itemOf<Prism>(prism.covers, i), x, y)) return false;
  return true;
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

function crossesRoof(view: View, sourceZ: f64, prism: Prism, x: f64, y: f64, z: f64): bool {
  if (z >= prism.heightM) return false;
  const share = (sourceZ - prism.heightM) / (sourceZ - z);
  return onRoof(prism, view.x + (x - view.x) * share, view.y + (y - view.y) * share);
}

function isShaded(view: View, sourceZ: f64, x: f64, y: f64, z: f64): bool {
  for (let i = 0, count = countOf(view.shades); i < count; i++)
    if (crossesRoof(view, sourceZ, itemOf<Prism>(view.shades, i), x, y, z)) return true;
  return false;
}

/** The envelope's field strengths for one antenna, and the strongest path over an edge; one for each emitter. */
const FIELDS = memory.data(8 * MOST_EMITTERS, 8);
const STRONGEST = memory.data(8 * MOST_EMITTERS, 8);

/** Adds a ray. The method's value is returned; the envelope's goes into FIELDS. */
function addRay(field: Field, view: View, eastM: f64, northM: f64, downM: f64): f64 {
  if (!field.isEnvelope) return methodRay(view, eastM, northM, downM);
  envelopeRay(view, field.factorSquared, eastM, northM, downM);
  for (let e = 0; e < countOf(view.emitters); e++) setNumber(FIELDS, e, numberAt(FIELDS, e) + sqrt(partOf(e)));
  return 0;
}

export function addDiffracted(field: Field, view: View, x: f64, y: f64, z: f64): f64 {
  const count = countOf(view.emitters);
  const sourceZ = view.z + view.riseM;
  let reached = false;
  for (let s = 0; s < countOf(view.shades); s++) {
    const prism = itemOf<Prism>(view.shades, s);
    if (countOf(view.shades) > 1 && !crossesRoof(view, sourceZ, prism, x, y, z)) continue;
    const aboveM = sourceZ - prism.heightM;
    const belowM = prism.heightM - z;
    for (let at = 0; at < prism.edgeCount * EDGE_NUMBERS; at += EDGE_NUMBERS) {
      const ax = numberAt(prism.edges, at);
      const ay = numberAt(prism.edges, at + 1);
      const ex = numberAt(prism.edges, at + 2);
      const ey = numberAt(prism.edges, at + 3);
      const pointOut = (x - ax) * ey - (y - ay) * ex;
      const sourceIn = (view.y - ay) * ex - (view.x - ax) * ey;
      if (pointOut < -1e-9 || sourceIn <= 0 || pointOut * aboveM > (sourceIn + 1e-9) * belowM) continue;
      const sourceAlong = (view.x - ax) * ex + (view.y - ay) * ey;
      const run = (x - view.x) * ex + (y - view.y) * ey;
      const sourceOff = sqrt(sourceIn * sourceIn + aboveM * aboveM);
      const pointOff = sqrt(pointOut * pointOut + belowM * belowM);
      const offM = sourceOff + pointOff;
      const bendAlong = sourceAlong + (run * sourceOff) / offM;
      const planAlong = sourceAlong + (run * sourceIn) / (sourceIn + pointOut);
      if (larger(bendAlong, planAlong) < -1e-9 || smaller(bendAlong, planAlong) > numberAt(prism.edges, at + 4) + 1e-9)
        continue;
      const sinSkew = offM / sqrt(offM * offM + run * run);
      setPath(
        Math.atan(aboveM / sourceIn),
        Math.PI + Math.atan(belowM / larger(1e-30, pointOut)),
        sourceOff / sinSkew,
        pointOff / sinSkew,
        sinSkew,
      );
      const eastM = ax + bendAlong * ex - view.x;
      const northM = ay + bendAlong * ey - view.y;
      if (field.isEnvelope) envelopeRay(view, field.factorSquared, eastM, northM, aboveM - view.riseM);
      else methodRay(view, eastM, northM, aboveM);
      for (let e = 0; e < count; e++) {
        const value = partOf(e) * powerRatio(itemOf<Emitter>(view.emitters, e).wavelengthM);
        setNumber(STRONGEST, e, reached ? larger(value, numberAt(STRONGEST, e)) : value);
      }
      reached = true;
    }
  }
  if (!reached) return addRay(field, view, x - view.x, y - view.y, view.z - z);
  let sum: f64 = 0;
  for (let e = 0; e < count; e++) {
    if (field.isEnvelope) setNumber(FIELDS, e, sqrt(numberAt(STRONGEST, e)));
    else sum += numberAt(STRONGEST, e);
  }
  return sum;
}

/** How far below the antenna each image of the last point lies. */
const DROPS = memory.data(8 * MOST_IMAGES, 8);

/** Counts the roofs in which the antenna sees a point. */
function findImages(view: View, dx: f64, dy: f64, z: f64): i32 {
  const mirrors = inSector(view.mirrors, dx, dy);
  let lastHeightM: f64 = -1;
  let images = 0;
  for (let m = countOf(mirrors) - 1; m >= 0; m--) {
    const mirror = itemOf<Prism>(mirrors, m);
    if (mirror.heightM >= z) break;
    const dropM = view.z + z - 2 * mirror.heightM;
    const share = (view.z - mirror.heightM) / dropM;
    if (mirror.heightM === lastHeightM || !onRoof(mirror, view.x + dx * share, view.y + dy * share)) continue;
    lastHeightM = mirror.heightM;
    setNumber(DROPS, images++, dropM);
  }
  return images;
}

/** One antenna's part of the value at a point. */
export function valueFrom(field: Field, view: View, x: f64, y: f64, z: f64, indoors: bool): f64 {
  const dx = x - view.x;
  const dy = y - view.y;
  let sum: f64 = 0;
  const shaded = !indoors && isShaded(view, view.z, x, y, z) && isShaded(view, view.z + view.riseM, x, y, z);
  if (!shaded) sum = addRay(field, view, dx, dy, view.z - z);
  else if (field.diffracts) sum = addDiffracted(field, view, x, y, z);

  const images = indoors ? 0 : findImages(view, dx, dy, z);
  for (let m = 0; m < images; m++) sum += addRay(field, view, dx, dy, numberAt(DROPS, m));

  for (let e = 0; field.isEnvelope && e < countOf(view.emitters); e++) {
    sum += numberAt(FIELDS, e) * numberAt(FIELDS, e);
    setNumber(FIELDS, e, 0);
  }
  return sum;
}

export function valueAt(field: Field, x: f64, y: f64, z: f64): f64 {
  const indoors = isIndoors(field, x, y, z);
  let sum: f64 = 0;
  for (let v = 0; v < countOf(field.views); v++)
    sum += valueFrom(field, itemOf<View>(field.views, v), x, y, z, indoors);
  return sum;
}
