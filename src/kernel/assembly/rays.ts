/** One antenna's straight rays to the points of a row, by the method, four points at a time. */

import { horizontalCells, verticalCells } from './angles';
import { all, countOf, Emitter, itemOf, larger, Pack, pairUp, View } from './model';
import { DISH_AXIS_CELLS, DISH_COLUMNS, dishAxis, dishLobes, dishPeakNearness, MIN_DISTANCE_M } from './radiate';
import { INDOORS, MARKED, ROW_CAPACITY, US } from './runs';

/** The row's values so far, as f32. */
export const SUMS = memory.data(4 * ROW_CAPACITY, 16);
/** Each point's distance along the row from the antenna's foot on it. Counted from there, f32 is fine enough. */
const ALONG = memory.data(4 * ROW_CAPACITY, 16);
/** For four points: the offsets of their cells, and then the shares of those cells. Vertical, horizontal, a dish's. */
const CELLS = memory.data(96, 16);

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

// @inline
function mix(a: v128, byA: v128, b: v128, byB: v128): v128 {
  return f32x4.add(f32x4.mul(a, byA), f32x4.mul(b, byB));
}

/** Stores the cells' offsets, 2^`shift` bytes apart, and their shares. Adding 2²³ leaves a whole number in the low bits. */
// @inline
function split(cell: v128, cells: usize, shift: i32): void {
  const whole = f32x4.floor(cell);
  v128.store(cells, i32x4.shl(v128.and(f32x4.add(whole, all(8388608)), i32x4.splat(0x3fff)), shift));
  v128.store(cells, f32x4.sub(cell, whole), 16);
}

/** Interpolates a table of f32 at four cells. */
// @inline
function gather(table: usize, cells: usize): v128 {
  const first = v128.load_lane<u64>(table + load<usize>(cells, 4), v128.load_zero<u64>(table + load<usize>(cells)), 1);
  const second = v128.load_lane<u64>(
    table + load<usize>(cells, 12),
    v128.load_zero<u64>(table + load<usize>(cells, 8)),
    1,
  );
  const low = v128.shuffle<f32>(first, second, 0, 2, 4, 6);
  return f32x4.add(low, f32x4.mul(v128.load(cells, 16), f32x4.sub(v128.shuffle<f32>(first, second, 1, 3, 5, 7), low)));
}

/** As dishPower in ./radiate.ts. */
function dishPowers(emitter: Emitter, ahead: v128, offAxisSquared: v128, distanceSquared: v128): v128 {
  const one = all(1);
  const sine = f32x4.sqrt(f32x4.div(offAxisSquared, f32x4.add(distanceSquared, all(1e-18))));
  const sinOffAxis = v128.bitselect(one, sine, f32x4.lt(ahead, all(0)));
  const wavelengths = emitter.diameterM / emitter.wavelengthM;
  const nearness = f32x4.div(
    all(2 * emitter.diameterM * wavelengths),
    f32x4.pmax(all(MIN_DISTANCE_M), f32x4.sqrt(distanceSquared)),
  );
  const toPeak = f32x4.mul(nearness, all(1 / dishPeakNearness));
  split(f32x4.mul(f32x4.pmin(one, toPeak), all(DISH_AXIS_CELLS)), CELLS + 64, 2);
  const axis = gather(dishAxis, CELLS + 64);
  const held = f32x4.pmin(nearness, all(10));
  const u = f32x4.mul(f32x4.mul(all(Math.PI * wavelengths), sinOffAxis), f32x4.div(held, nearness));
  const rows = f32x4.mul(held, all(3));
  split(mix(f32x4.floor(rows), all(DISH_COLUMNS), f32x4.pmin(u, all(30)), all(8)), CELLS + 64, 2);
  const farther = gather(dishLobes, CELLS + 64);
  const nearer = gather(dishLobes + 4 * DISH_COLUMNS, CELLS + 64);
  const lobes = mix(farther, one, f32x4.sub(rows, f32x4.floor(rows)), f32x4.sub(nearer, farther));
  const beyond = f32x4.div(all(30), f32x4.pmax(u, all(30)));
  const fall = f32x4.div(f32x4.mul(beyond, f32x4.mul(beyond, beyond)), f32x4.pmax(one, f32x4.mul(toPeak, toPeak)));
  const aperture = f32x4.mul(f32x4.mul(axis, lobes), fall);
  return mix(aperture, one, f32x4.sub(one, aperture), all(1 / larger(1, emitter.gainLinear)));
}

/** A pack's four cuts at one point's cell. */
// @inline
function cutsAt(table: usize, cell: usize): v128 {
  const at = table + load<usize>(cell);
  const low = v128.load(at);
  return f32x4.add(low, f32x4.mul(v128.load_splat<f32>(cell, 16), f32x4.sub(v128.load(at, 16), low)));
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

/**
 * As methodRay in ./radiate.ts. An image ray goes to the points that are marked and outdoors, and a direct one to all
 * the others.
 */
export function addRays(view: View, dropM: f64, isImage: bool, count: i32): void {
  const aheadAtFoot = all(levelAtFoot * view.cosTilt + dropM * view.sinTilt);
  const aheadPerM = all(levelPerM * view.cosTilt);
  const downAtFoot = all(dropM * view.cosTilt - levelAtFoot * view.sinTilt);
  const downPerM = all(-levelPerM * view.sinTilt);
  const rightAt = all(rightAtFoot);
  const rightPer = all(rightPerM);
  const packs = countOf(view.packs);
  const emitters = countOf(view.emitters);
  for (let i: usize = 0; i < usize(count); i += 4) {
    const reached = (load<i32>(MARKED + i) & ~load<i32>(INDOORS + i)) ^ (isImage ? 0 : -1);
    if (!reached) continue;
    const along = v128.load(ALONG + 4 * i);
    const ahead = f32x4.add(aheadAtFoot, f32x4.mul(along, aheadPerM));
    const right = f32x4.add(rightAt, f32x4.mul(along, rightPer));
    const down = f32x4.add(downAtFoot, f32x4.mul(along, downPerM));
    const levelSquared = mix(ahead, ahead, right, right);
    const distanceSquared = f32x4.add(levelSquared, f32x4.mul(down, down));
    let sum = all(0);
    if (packs) {
      split(verticalCells(f32x4.sqrt(levelSquared), down), CELLS, 4);
      split(horizontalCells(ahead, right), CELLS + 32, 4);
      for (let p = 0; p < packs; p++) sum = f32x4.add(sum, packSums(itemOf<Pack>(view.packs, p)));
    }
    for (let e = view.firstDish; e < emitters; e++) {
      const dish = itemOf<Emitter>(view.emitters, e);
      const power = dishPowers(dish, ahead, mix(right, right, down, down), distanceSquared);
      sum = f32x4.add(sum, f32x4.mul(power, all(dish.scale)));
    }
    const value = f32x4.div(sum, f32x4.pmax(distanceSquared, all(MIN_DISTANCE_M * MIN_DISTANCE_M)));
    const mask = i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(i32x4.splat(reached)));
    v128.store(SUMS + 4 * i, f32x4.add(v128.load(SUMS + 4 * i), v128.and(value, mask)));
  }
}
