/** Marks the points of a row that lie over a prism. Between two of its outlines a line is wholly on it or wholly off. */

import { countOf, EDGE_NUMBERS, itemOf, larger, numberAt, Prism, smaller } from './model';
import { onRoof, SLACK_M, within } from './roofs';

/** As in ../memory.ts. */
export const ROW_CAPACITY = 4096;

/** The row's rising u. */
export const US = memory.data(8 * ROW_CAPACITY, 16);
/** A byte for each point, with all bits set for yes. */
export const INDOORS = memory.data(ROW_CAPACITY, 16);
export const MARKED = memory.data(ROW_CAPACITY, 16);

function toOutlineM(prism: Prism, x: f64, y: f64, ux: f64, uy: f64): f64 {
  let nearestM: f64 = Infinity;
  for (let at = 0; at < prism.edgeCount * EDGE_NUMBERS; at += EDGE_NUMBERS) {
    const dx = numberAt(prism.edges, at) - x;
    const dy = numberAt(prism.edges, at + 1) - y;
    const ex = numberAt(prism.edges, at + 2);
    const ey = numberAt(prism.edges, at + 3);
    const sine = ux * ey - uy * ex;
    const startLeft = ux * dy - uy * dx;
    const endLeft = startLeft + sine * numberAt(prism.edges, at + 4);
    if (smaller(startLeft, endLeft) > SLACK_M || larger(startLeft, endLeft) < -SLACK_M) continue;
    // A line that runs along an edge is nowhere clear of it.
    const alongM = abs(sine) > 1e-6 ? (dx * ey - dy * ex) / sine : 0;
    if (alongM > -SLACK_M) nearestM = smaller(nearestM, alongM);
  }
  return nearestM;
}

/** How far ahead of (x, y), along a unit vector, no outline of a roof or of its covers is met. */
function clearAheadM(prism: Prism, x: f64, y: f64, ux: f64, uy: f64): f64 {
  let nearestM = toOutlineM(prism, x, y, ux, uy);
  for (let i = 0; i < countOf(prism.covers); i++)
    nearestM = smaller(nearestM, toOutlineM(itemOf<Prism>(prism.covers, i), x, y, ux, uy));
  return nearestM - SLACK_M;
}

/** The first index from `low` on whose u is at least `leastU`. */
function indexFrom(low: i32, high: i32, leastU: f64): i32 {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numberAt(US, middle) < leastU) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function clear(marks: usize, count: i32): void {
  for (let at: usize = 0; at < usize(count); at += 16) v128.store(marks + at, i32x4.splat(0));
}

/**
 * Marks each u for which (x0, y0) + share·u·(ux, uy) lies over a prism: in INDOORS if within its outline, in MARKED if
 * on the open part of its roof. Returns whether there is any.
 */
export function mark(marks: usize, prism: Prism, x0: f64, y0: f64, ux: f64, uy: f64, share: f64, count: i32): bool {
  let any = false;
  for (let i = 0; i < count;) {
    const u = numberAt(US, i);
    const x = x0 + u * share * ux;
    const y = y0 + u * share * uy;
    const end = indexFrom(i + 1, count, u + clearAheadM(prism, x, y, ux, uy) / share);
    if (marks === INDOORS ? within(prism, x, y) : onRoof(prism, x, y)) {
      memory.fill(marks + usize(i), 0xff, usize(end - i));
      any = true;
    }
    i = end;
  }
  return any;
}
