/** Where a line meets a roof's outlines. Between two such places it is wholly on the roof or wholly off it. */

import { countOf, EDGE_NUMBERS, itemOf, larger, numberAt, Prism, smaller } from './model';

/** Wider than any rounding, so that a point at a crossing is always tested by itself. */
const SLACK_M = 1e-6;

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
export function clearAheadM(prism: Prism, x: f64, y: f64, ux: f64, uy: f64): f64 {
  let nearestM = toOutlineM(prism, x, y, ux, uy);
  for (let i = 0; i < countOf(prism.covers); i++)
    nearestM = smaller(nearestM, toOutlineM(itemOf<Prism>(prism.covers, i), x, y, ux, uy));
  return nearestM - SLACK_M;
}

/** Whether the segment between two points stays clear of a prism's box. */
// @inline
export function misses(prism: Prism, ax: f64, ay: f64, bx: f64, by: f64): bool {
  return (
    larger(ax, bx) < prism.minX ||
    smaller(ax, bx) > prism.maxX ||
    larger(ay, by) < prism.minY ||
    smaller(ay, by) > prism.maxY
  );
}
