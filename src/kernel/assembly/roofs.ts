/** Whether a point in plan is over a prism: the twin of those tests in field/scene.ts. */

import { countOf, EDGE_NUMBERS, itemOf, Prism } from './model';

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
