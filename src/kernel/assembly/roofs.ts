/** Whether a point in plan is over a prism: the twin of those tests in field/scene.ts. */

import { countOf, EDGE_NUMBERS, Field, indexOf, itemOf, List, Prism, View } from './model';

export const SECTORS = 256;
/** Wider than any rounding, so that a point at a crossing is always tested by itself. */
export const SLACK_M = 1e-6;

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

// @inline
export function sectorOf(dx: f64, dy: f64): i32 {
  const slope = dx / (abs(dx) + abs(dy) + 1e-30);
  return indexOf((dy >= 0 ? 1 - slope : 3 + slope) * (SECTORS / 4)) & (SECTORS - 1);
}

// @inline
export function inSector(lists: List, dx: f64, dy: f64): List {
  return itemOf<List>(lists, sectorOf(dx, dy));
}

export function isIndoors(field: Field, x: f64, y: f64, z: f64): bool {
  const first = itemOf<View>(field.views, 0);
  const prisms = inSector(first.prisms, x - first.x, y - first.y);
  for (let i = 0, count = countOf(prisms); i < count; i++) {
    const prism = itemOf<Prism>(prisms, i);
    if (prism.heightM <= z) return false;
    if (within(prism, x, y)) return true;
  }
  return false;
}
