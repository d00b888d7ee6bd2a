/** One antenna's straight rays to the points of a row, four points at a time. */

import { horizontalCells, verticalCells } from './angles';
import { dishPowers } from './dish';
import { cutsAt, mix, split } from './fours';
import { all, countOf, Emitter, itemOf, MIN_DISTANCE_M, Pack, pairUp, View } from './model';
import { INDOORS, MARKED, ROW_CAPACITY, US } from './runs';

/** The row's values so far, as f32. */
export const SUMS = memory.data(4 * ROW_CAPACITY, 16);
/** Each point's distance along the row from the antenna's foot on it. Counted from there, f32 is fine enough. */
const ALONG = memory.data(4 * ROW_CAPACITY, 16);
/** For four points: the offsets of their cells, and then the shares of those cells. Vertical, then horizontal. */
const CELLS = memory.data(64, 16);

// A point's offset ahead of the untilted antenna, and to its right, at the foot and for each metre along the row.
let levelAtFoot: f64 = 0;
let levelPerM: f64 = 0;
let rightAtFoot: f64 = 0;
let rightPerM: f64 = 0;

/** Must precede addRays. (dx, dy) leads from the antenna to the row's origin. */
export function aim(view: View, dx: f64, dy: f64, ux: f64, uy: f64, count: i32): void {
  const footU = -(dx * ux + dy * uy);
  const eastM = dx + footU * ux;
  const northM = dy + footU * uy;
  levelAtFoot = eastM * view.sinAzimuth + northM * view.cosAzimuth;
  levelPerM = ux * view.sinAzimuth + uy * view.cosAzimuth;
  rightAtFoot = eastM * view.cosAzimuth - northM * view.sinAzimuth;
  rightPerM = ux * view.cosAzimuth - uy * view.sinAzimuth;
  for (let at: usize = 0; at < usize(4 * count); at += 8) {
    const along = f32x4.demote_f64x2_zero(f64x2.sub(v128.load(US + 2 * at), f64x2.splat(footU)));
    v128.store_lane<u64>(ALONG + at, along, 0);
  }
}

/** The sum over a pack, at each of the four points in CELLS. */
// @inline
function packSums(pack: Pack): v128 {
  const vertical = pack.vertical;
  const horizontal = pack.horizontal;
  const scales = v128.load(pack.scales);
  const first = f32x4.mul(f32x4.mul(cutsAt(vertical, CELLS), cutsAt(horizontal, CELLS + 32)), scales);
  const second = f32x4.mul(f32x4.mul(cutsAt(vertical, CELLS + 4), cutsAt(horizontal, CELLS + 36)), scales);
  const third = f32x4.mul(f32x4.mul(cutsAt(vertical, CELLS + 8), cutsAt(horizontal, CELLS + 40)), scales);
  const fourth = f32x4.mul(f32x4.mul(cutsAt(vertical, CELLS + 12), cutsAt(horizontal, CELLS + 44)), scales);
  return pairUp(pairUp(first, second), pairUp(third, fourth));
}

/** As methodRay in ./radiate.ts. */
// @inline
function methodRays(view: View, ahead: v128, right: v128, down: v128): v128 {
  const levelSquared = mix(ahead, ahead, right, right);
  const distanceSquared = f32x4.add(levelSquared, f32x4.mul(down, down));
  let sum = all(0);
  if (view.firstDish) {
    split(verticalCells(f32x4.sqrt(levelSquared), down), CELLS, 4);
    split(horizontalCells(ahead, right), CELLS + 32, 4);
    for (let p = 0; p < countOf(view.packs); p++) sum = f32x4.add(sum, packSums(itemOf<Pack>(view.packs, p)));
  }
  for (let e = view.firstDish; e < countOf(view.emitters); e++) {
    const dish = itemOf<Emitter>(view.emitters, e);
    const power = dishPowers(dish, ahead, right, down, distanceSquared);
    sum = f32x4.add(sum, f32x4.mul(power, all(dish.scale)));
  }
  return f32x4.div(sum, f32x4.pmax(distanceSquared, all(MIN_DISTANCE_M * MIN_DISTANCE_M)));
}

/** An image ray goes to the points that are marked and outdoors, and a direct one to all the others. */
export function addRays(view: View, dropM: f64, isImage: bool, count: i32): void {
  const aheadAtFoot = all(levelAtFoot * view.cosTilt + dropM * view.sinTilt);
  const aheadPerM = all(levelPerM * view.cosTilt);
  const downAtFoot = all(dropM * view.cosTilt - levelAtFoot * view.sinTilt);
  const downPerM = all(-levelPerM * view.sinTilt);
  const rightAt = all(rightAtFoot);
  const rightPer = all(rightPerM);
  for (let i = 0; i < count; i += 4) {
    const reached = (load<i32>(MARKED + i) & ~load<i32>(INDOORS + i)) ^ (isImage ? 0 : -1);
    if (!reached) continue;
    const mask = i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(i32x4.splat(reached)));
    const along = v128.load(ALONG + 4 * i);
    const ahead = f32x4.add(aheadAtFoot, f32x4.mul(along, aheadPerM));
    const right = f32x4.add(rightAt, f32x4.mul(along, rightPer));
    const down = f32x4.add(downAtFoot, f32x4.mul(along, downPerM));
    const values = v128.and(methodRays(view, ahead, right, down), mask);
    v128.store(SUMS + 4 * i, f32x4.add(v128.load(SUMS + 4 * i), values));
  }
}
