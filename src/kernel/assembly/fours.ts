/** Arithmetic and look-ups for four rays at a time, in f32. */

import { all } from './model';

// @inline
export function mix(a: v128, byA: v128, b: v128, byB: v128): v128 {
  return f32x4.add(f32x4.mul(a, byA), f32x4.mul(b, byB));
}

/** Stores the cells' offsets, 2^`shift` bytes apart, and their shares. Adding 2²³ leaves a whole number in the low bits. */
// @inline
export function split(cell: v128, cells: usize, shift: i32): void {
  const whole = f32x4.floor(cell);
  v128.store(cells, i32x4.shl(v128.and(f32x4.add(whole, all(8388608)), i32x4.splat(0x3fff)), shift));
  v128.store(cells, f32x4.sub(cell, whole), 16);
}

/** Interpolates a table of f32 at four cells. */
// @inline
export function gather(table: usize, cells: usize): v128 {
  const first = v128.load_lane<u64>(table + load<usize>(cells, 4), v128.load_zero<u64>(table + load<usize>(cells)), 1);
  const second = v128.load_lane<u64>(
    table + load<usize>(cells, 12),
    v128.load_zero<u64>(table + load<usize>(cells, 8)),
    1,
  );
  const low = v128.shuffle<f32>(first, second, 0, 2, 4, 6);
  return f32x4.add(low, f32x4.mul(v128.load(cells, 16), f32x4.sub(v128.shuffle<f32>(first, second, 1, 3, 5, 7), low)));
}

/** A pack's four cuts at one point's cell. */
// @inline
export function cutsAt(table: usize, cell: usize): v128 {
  const at = table + load<usize>(cell);
  const low = v128.load(at);
  return f32x4.add(low, f32x4.mul(v128.load_splat<f32>(cell, 16), f32x4.sub(v128.load(at, 16), low)));
}

/** For one table that is read once. */
const CELLS = memory.data(32, 16);

// @inline
export function lookUpEach(table: usize, cell: v128): v128 {
  split(cell, CELLS, 2);
  return gather(table, CELLS);
}

// @inline
export function sumOfLanes(values: v128): f32 {
  const halves = f32x4.add(values, v128.shuffle<f32>(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}
