/** One ray's value for each emitter, from tables: the twin of field/source.ts and field/dish.ts. */

import { horizontalCells, verticalCells } from './angles';
import {
  all,
  countOf,
  Emitter,
  indexOf,
  itemOf,
  larger,
  lookUpFour,
  lookUpSingle,
  Pack,
  smaller,
  View,
  MOST_EMITTERS,
} from './model';

export const MIN_DISTANCE_M: f64 = 0.1;

/** The values of the last ray as f32, one for each emitter. */
export const PARTS = memory.data(4 * MOST_EMITTERS, 16);

// @inline
export function partOf(emitter: i32): f64 {
  return f64(load<f32>(PARTS + 4 * usize(emitter)));
}

export let dishLobes: usize = 0;
export let dishAxis: usize = 0;
export let dishPeakNearness: f64 = 0;

export function setDishTables(lobes: usize, axis: usize, peakNearness: f64): void {
  dishLobes = lobes;
  dishAxis = axis;
  dishPeakNearness = peakNearness;
}

export const DISH_COLUMNS = 242;
export const DISH_AXIS_CELLS: f64 = 256;

export function dishPower(emitter: Emitter, ahead: f64, distanceSquared: f64): f64 {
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

/** The method's value. Returns the sum over the emitters, and leaves each one's in PARTS. */
export function methodRay(view: View, eastM: f64, northM: f64, downM: f64): f64 {
  const level = eastM * view.sinAzimuth + northM * view.cosAzimuth;
  const ahead = level * view.cosTilt + downM * view.sinTilt;
  const right = eastM * view.cosAzimuth - northM * view.sinAzimuth;
  const down = downM * view.cosTilt - level * view.sinTilt;
  const levelSquared = ahead * ahead + right * right;
  const distanceSquared = levelSquared + down * down;
  const spreading = 1 / larger(distanceSquared, MIN_DISTANCE_M * MIN_DISTANCE_M);
  let sum: f32 = 0;
  const vertical = view.firstDish ? f32x4.extract_lane(verticalCells(all(sqrt(levelSquared)), all(down)), 0) : 0;
  const horizontal = view.firstDish ? f32x4.extract_lane(horizontalCells(all(ahead), all(right)), 0) : 0;
  for (let p = 0; p < countOf(view.packs); p++) {
    const pack = itemOf<Pack>(view.packs, p);
    const powers = f32x4.mul(lookUpFour(pack.vertical, vertical), lookUpFour(pack.horizontal, horizontal));
    const parts = f32x4.mul(powers, f32x4.mul(v128.load(pack.scales), all(spreading)));
    v128.store(PARTS + 16 * usize(p), parts);
    const halves = f32x4.add(parts, v128.shuffle<f32>(parts, parts, 2, 3, 0, 1));
    sum += f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
  }
  for (let e = view.firstDish; e < countOf(view.emitters); e++) {
    const dish = itemOf<Emitter>(view.emitters, e);
    const part = f32(dish.scale * dishPower(dish, ahead, distanceSquared) * spreading);
    store<f32>(PARTS + 4 * usize(e), part);
    sum += part;
  }
  return f64(sum);
}
