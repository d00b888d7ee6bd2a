/** A dish's pattern, from tables: the twin of field/dish.ts. */

import { gather, lookUpEach, mix, split } from './fours';
import { all, Emitter, indexOf, larger, lookUpSingle, MIN_DISTANCE_M, smaller } from './model';
import { offNearestAxes } from './sweep';

const CELLS = memory.data(32, 16);

let dishLobes: usize = 0;
let dishAxis: usize = 0;
let dishPeakNearness: f64 = 0;

export function setDishTables(lobes: usize, axis: usize, peakNearness: f64): void {
  dishLobes = lobes;
  dishAxis = axis;
  dishPeakNearness = peakNearness;
}

const DISH_COLUMNS = 242;
const DISH_AXIS_CELLS: f64 = 256;

export function dishPower(emitter: Emitter, ahead: f64, right: f64, down: f64): f64 {
  const distanceSquared = ahead * ahead + right * right + down * down;
  if (emitter.isSwept)
    return f32x4.extract_lane(dishPowers(emitter, all(ahead), all(right), all(down), all(distanceSquared)), 0);
  const distanceM = larger(MIN_DISTANCE_M, sqrt(distanceSquared));
  const sinOffAxis = ahead < 0 ? 1 : sqrt(larger(0, 1 - (ahead * ahead + 1e-30) / (distanceSquared + 1e-30)));
  const wavelengths = emitter.diameterM / emitter.wavelengthM;
  const nearness = (2 * emitter.diameterM * wavelengths) / distanceM;
  const toPeak = nearness / dishPeakNearness;
  const axis = lookUpSingle(dishAxis, smaller(1, toPeak) * DISH_AXIS_CELLS) / larger(1, toPeak * toPeak);
  const held = smaller(nearness, 10);
  const u = Math.PI * wavelengths * sinOffAxis * (nearness > 10 ? held / nearness : 1);
  const row = indexOf(held * 3);
  const cell = f64(row * DISH_COLUMNS) + smaller(u, 30) * 8;
  const farther = lookUpSingle(dishLobes, cell);
  const beyond = 30 / larger(u, 30);
  const lobes = farther + (held * 3 - f64(row)) * (lookUpSingle(dishLobes, cell + DISH_COLUMNS) - farther);
  const aperture = axis * lobes * beyond * beyond * beyond;
  return aperture + (1 - aperture) / larger(1, emitter.gainLinear);
}

/** The same for four rays. */
// @inline
export function dishPowers(emitter: Emitter, ahead: v128, right: v128, down: v128, distanceSquared: v128): v128 {
  const one = all(1);
  const offAxisSquared = emitter.isSwept ? offNearestAxes(emitter, ahead, right, down) : mix(right, right, down, down);
  const sine = f32x4.sqrt(f32x4.div(offAxisSquared, f32x4.add(distanceSquared, all(1e-18))));
  const sinOffAxis = emitter.isSwept ? sine : v128.bitselect(one, sine, f32x4.lt(ahead, all(0)));
  const wavelengths = emitter.diameterM / emitter.wavelengthM;
  const nearness = f32x4.div(
    all(2 * emitter.diameterM * wavelengths),
    f32x4.pmax(all(MIN_DISTANCE_M), f32x4.sqrt(distanceSquared)),
  );
  const toPeak = f32x4.mul(nearness, all(1 / dishPeakNearness));
  const axis = lookUpEach(dishAxis, f32x4.mul(f32x4.pmin(one, toPeak), all(DISH_AXIS_CELLS)));
  const held = f32x4.pmin(nearness, all(10));
  const u = f32x4.mul(f32x4.mul(all(Math.PI * wavelengths), sinOffAxis), f32x4.div(held, nearness));
  const rows = f32x4.mul(held, all(3));
  split(mix(f32x4.floor(rows), all(DISH_COLUMNS), f32x4.pmin(u, all(30)), all(8)), CELLS, 2);
  const farther = gather(dishLobes, CELLS);
  const nearer = gather(dishLobes + 4 * DISH_COLUMNS, CELLS);
  const lobes = mix(farther, one, f32x4.sub(rows, f32x4.floor(rows)), f32x4.sub(nearer, farther));
  const beyond = f32x4.div(all(30), f32x4.pmax(u, all(30)));
  const fall = f32x4.div(f32x4.mul(beyond, f32x4.mul(beyond, beyond)), f32x4.pmax(one, f32x4.mul(toPeak, toPeak)));
  const aperture = f32x4.mul(f32x4.mul(axis, lobes), fall);
  return mix(aperture, one, f32x4.sub(one, aperture), all(1 / larger(1, emitter.gainLinear)));
}
