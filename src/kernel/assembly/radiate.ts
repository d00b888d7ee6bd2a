/** One ray's value for each emitter, from tables: the twin of field/source.ts. */

import { horizontalCells, verticalCells } from './angles';
import { dishPower } from './dish';
import { sumOfLanes } from './fours';
import { all, countOf, Emitter, itemOf, larger, lookUpFour, MIN_DISTANCE_M, MOST_EMITTERS, Pack, View } from './model';

/** The values of the last ray as f32, one for each emitter. */
export const PARTS = memory.data(4 * MOST_EMITTERS, 16);

// @inline
export function partOf(emitter: i32): f64 {
  return f64(load<f32>(PARTS + 4 * usize(emitter)));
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
    sum += sumOfLanes(parts);
  }
  for (let e = view.firstDish; e < countOf(view.emitters); e++) {
    const dish = itemOf<Emitter>(view.emitters, e);
    const part = f32(dish.scale * dishPower(dish, ahead, distanceSquared) * spreading);
    store<f32>(PARTS + 4 * usize(e), part);
    sum += part;
  }
  return f64(sum);
}
