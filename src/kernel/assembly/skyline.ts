/** The roofs under a ray's way in plan: the twin of field/skyline.ts. */

import { countOf, itemOf, larger, List, numberAt, Prism, setNumber, smaller, View } from './model';
import { sectorOf } from './roofs';
import { listAfter, wallsIn } from './walls';

/** As in geometry/footprint.ts. */
const JOINT_M: f64 = 0.05;
export const LEAST_WAY_M: f64 = 1e-6;

/** A way that crosses more walls than this stops the kernel with an error. */
const MOST_CROSSINGS = 32768;

@unmanaged
export class Strip {
  from: f64;
  to: f64;
  roof: Prism;
}

const STRIP_BYTES = 24;
const CROSSINGS = memory.data(8 * MOST_CROSSINGS, 8);
/** The strips over all prisms, the highest first. */
const ALL = memory.data((STRIP_BYTES * MOST_CROSSINGS) / 2, 8);
export const SKYLINE = memory.data(STRIP_BYTES * MOST_CROSSINGS, 8);

// @inline
export function stripAt(strips: usize, index: i32): Strip {
  return changetype<Strip>(strips + usize(index * STRIP_BYTES));
}

// @inline
function setStrip(strip: Strip, from: f64, to: f64, roof: Prism): void {
  strip.from = from;
  strip.to = to;
  strip.roof = roof;
}

/** Fills CROSSINGS with the shares of the way at which its line crosses a prism's walls, in order. Returns their count. */
// @inline
function findCrossings(walls: List, view: View, dx: f64, dy: f64): i32 {
  let count = 0;
  for (let w = 0; w < countOf(walls); w++) {
    const edge = itemOf<usize>(walls, w);
    const ax = numberAt(edge, 0) - view.x;
    const ay = numberAt(edge, 1) - view.y;
    const bx = numberAt(edge, 5) - view.x;
    const by = numberAt(edge, 6) - view.y;
    const sideA = dx * ay - dy * ax;
    const sideB = dx * by - dy * bx;
    if (sideA > 0 === sideB > 0) continue;
    if (count === MOST_CROSSINGS) unreachable();
    const share = (ax * by - ay * bx) / (sideB - sideA);
    let place = count++;
    for (; place > 0 && numberAt(CROSSINGS, place - 1) > share; place--)
      setNumber(CROSSINGS, place, numberAt(CROSSINGS, place - 1));
    setNumber(CROSSINGS, place, share);
  }
  return count;
}

// @inline
function findStrips(view: View, dx: f64, dy: f64): i32 {
  const sector = sectorOf(dx, dy);
  const prisms = itemOf<List>(view.prisms, sector);
  const minX = view.x + smaller(0, dx);
  const maxX = view.x + larger(0, dx);
  const minY = view.y + smaller(0, dy);
  const maxY = view.y + larger(0, dy);
  let count = 0;
  for (let p = 0, walls = wallsIn(view, sector); p < countOf(prisms); p++, walls = listAfter(walls)) {
    const prism = itemOf<Prism>(prisms, p);
    if (prism.minX > maxX || prism.maxX < minX || prism.minY > maxY || prism.maxY < minY) continue;
    for (let c = 0, crossings = findCrossings(walls, view, dx, dy); c < crossings; c += 2) {
      if (numberAt(CROSSINGS, c) >= 1 || numberAt(CROSSINGS, c + 1) <= 0) continue;
      if (2 * count === MOST_CROSSINGS) unreachable();
      setStrip(stripAt(ALL, count++), numberAt(CROSSINGS, c), numberAt(CROSSINGS, c + 1), prism);
    }
  }
  return count;
}

/** Fills SKYLINE, and returns the count of its strips. */
export function findSkyline(view: View, dx: f64, dy: f64, wayM: f64): i32 {
  const all = findStrips(view, dx, dy);
  let count = 0;
  let to: f64 = 1;
  for (let from: f64 = 0; from < 1; from = to) {
    to = 1;
    let s = 0;
    for (; s < all; s++) {
      const strip = stripAt(ALL, s);
      if (strip.from > from) to = smaller(to, strip.from);
      else if (strip.to > from) break;
    }
    if (s === all) continue;
    const top = stripAt(ALL, s);
    to = smaller(to, top.to);
    const last = stripAt(SKYLINE, count - 1);
    const isLevel = count > 0 && last.roof.heightM === top.roof.heightM && last.roof.reflects === top.roof.reflects;
    if (isLevel && (last.roof === top.roof || (from - last.to) * wayM <= JOINT_M))
      setStrip(last, last.from, to, top.roof);
    else setStrip(stripAt(SKYLINE, count++), from, to, top.roof);
  }
  return count;
}
