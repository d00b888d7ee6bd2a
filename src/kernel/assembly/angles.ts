/** Directions as cells of the method's tables, four at a time. The cells are as in field/tables.ts. */

import { all } from './model';

const VERTICAL_PER_RAD: f64 = (40 * 180) / Math.PI;
const HORIZONTAL_PER_RAD: f64 = (10 * 180) / Math.PI;

/** The angle of (|along|, |across|), 0…π/2. It is π/4 + atan t, and Hastings's polynomial gives that within 2·10⁻⁶. */
// @inline
export function angleOf(along: v128, across: v128): v128 {
  const x = f32x4.add(f32x4.abs(along), all(1e-18));
  const y = f32x4.abs(across);
  const t = f32x4.div(f32x4.sub(y, x), f32x4.add(y, x));
  const second = f32x4.mul(t, t);
  const fourth = f32x4.mul(second, second);
  const low = f32x4.add(all(0.99997726), f32x4.mul(second, all(-0.33262347)));
  const middle = f32x4.add(all(0.19354346), f32x4.mul(second, all(-0.11643287)));
  const high = f32x4.add(all(0.05265332), f32x4.mul(second, all(-0.0117212)));
  const series = f32x4.add(low, f32x4.mul(fourth, f32x4.add(middle, f32x4.mul(fourth, high))));
  return f32x4.add(all(Math.PI / 4), f32x4.mul(t, series));
}

/** Cells count from a spare one at the start; the angle takes the sign of `side`. */
// @inline
function cellsOf(angleRad: v128, side: v128, perRad: f64, rangeRad: f64): v128 {
  const signed = v128.xor(angleRad, v128.and(side, all(-0.0)));
  return f32x4.add(f32x4.mul(signed, all(perRad)), all(perRad * rangeRad + 1));
}

// @inline
export function verticalCells(level: v128, down: v128): v128 {
  return cellsOf(angleOf(level, down), down, VERTICAL_PER_RAD, Math.PI / 2);
}

/** Behind the antenna the angle counts on past π/2. */
// @inline
function bearingOf(ahead: v128, right: v128): v128 {
  const angle = angleOf(ahead, right);
  return v128.bitselect(f32x4.sub(all(Math.PI), angle), angle, f32x4.lt(ahead, all(0)));
}

// @inline
export function horizontalCells(ahead: v128, right: v128): v128 {
  return cellsOf(bearingOf(ahead, right), right, HORIZONTAL_PER_RAD, Math.PI);
}

/** For one ray: its vertical cell in the first lane, and its horizontal cell in the second. */
// @inline
export function bothCells(level: f64, down: f64, ahead: f64, right: f64): v128 {
  const across = f32x4.replace_lane(all(down), 1, f32(right));
  const angles = bearingOf(f32x4.replace_lane(all(level), 1, f32(ahead)), across);
  const signed = v128.xor(angles, v128.and(across, all(-0.0)));
  const perRad = f32x4(f32(VERTICAL_PER_RAD), f32(HORIZONTAL_PER_RAD), 0, 0);
  const atZero = f32x4(f32((VERTICAL_PER_RAD * Math.PI) / 2 + 1), f32(HORIZONTAL_PER_RAD * Math.PI + 1), 0, 0);
  return f32x4.add(f32x4.mul(signed, perRad), atZero);
}
