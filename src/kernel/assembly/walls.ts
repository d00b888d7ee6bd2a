/** The few walls that a way in one sector can cross. They are picked out when the sector is first entered. */

import { countOf, EDGE_NUMBERS, itemOf, List, numberAt, Prism, View } from './model';
import { SECTORS, SLACK_M } from './roofs';

/** A direction on the boundary before a sector, as sectorOf in ./roofs.ts counts them. */
function eastOf(boundary: i32): f64 {
  const quarters = f64(boundary) * (4.0 / SECTORS);
  return quarters <= 2 ? 1 - quarters : quarters - 3;
}

function northOf(boundary: i32): f64 {
  return (1 - abs(eastOf(boundary))) * (2 * boundary <= SECTORS ? 1 : -1);
}

/** 1 or −1 if a wall lies wholly to the left or to the right of that boundary's line; else 0. */
function sideOf(edge: usize, view: View, boundary: i32): i32 {
  const east = eastOf(boundary);
  const north = northOf(boundary);
  const startM = east * (numberAt(edge, 1) - view.y) - north * (numberAt(edge, 0) - view.x);
  const endM = east * (numberAt(edge, 6) - view.y) - north * (numberAt(edge, 5) - view.x);
  return i32(min(startM, endM) > SLACK_M) - i32(max(startM, endM) < -SLACK_M);
}

/** Counts the walls of a prism that a line through the sector can cross. With a list, it fills that too. */
function pickWalls(prism: Prism, view: View, sector: i32, list: List): i32 {
  let count = 0;
  for (let e = 0; e < prism.edgeCount; e++) {
    const edge = prism.edges + usize(8 * EDGE_NUMBERS * e);
    if (abs(sideOf(edge, view, sector) + sideOf(edge, view, sector + 1)) === 2) continue;
    count++;
    if (list) store<usize>(list + usize(4 * count), edge);
  }
  if (list) store<i32>(list, count);
  return count;
}

function pickAll(view: View, sector: i32): usize {
  const prisms = itemOf<List>(view.prisms, sector);
  let words = countOf(prisms);
  for (let p = 0; p < countOf(prisms); p++) words += pickWalls(itemOf<Prism>(prisms, p), view, sector, 0);
  const lists = heap.alloc(usize(4 * words));
  for (let p = 0, list = lists; p < countOf(prisms); p++, list = listAfter(list))
    pickWalls(itemOf<Prism>(prisms, p), view, sector, list);
  store<usize>(view.walls + usize(4 * sector), lists, 4);
  return lists;
}

// @inline
export function listAfter(list: List): List {
  return list + usize(4 * countOf(list)) + 4;
}

/** The first of the lists of edges, one for each of the sector's prisms, which lie one after another. */
// @inline
export function wallsIn(view: View, sector: i32): List {
  const known = itemOf<List>(view.walls, sector);
  return known ? known : pickAll(view, sector);
}
