/** One ray's value for each emitter, from tables: the twin of field/source.ts. */

import { bothCells } from './angles';
import { dishPower } from './dish';
import { cutsAt, split, sumOfLanes } from './fours';
import { all, countOf, Emitter, itemOf, larger, MIN_DISTANCE_M, MOST_EMITTERS, Pack, View } from './model';

/** The values of the last ray as f32, one for each emitter. */
export const PARTS = memory.data(4 * MOST_EMITTERS, 16);

const CELLS = memory.data(32, 16);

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
  if (view.firstDish) split(bothCells(sqrt(levelSquared), down, ahead, right), CELLS, 4);
  for (let p = 0; p < countOf(view.packs); p++) {
    const pack = itemOf<Pack>(view.packs, p);
    const powers = f32x4.mul(cutsAt(pack.vertical, CELLS), cutsAt(pack.horizontal, CELLS + 4));
    const parts = f32x4.mul(powers, f32x4.mul(v128.load(pack.scales), all(spreading)));
    v128.store(PARTS + 16 * usize(p), parts);
    sum += sumOfLanes(parts);
  }
  for (let e = view.firstDish; e < countOf(view.emitters); e++) {
    const dish = itemOf<Emitter>(view.emitters, e);
    const part = f32(dish.scale * dishPower(dish, ahead, right, down) * spreading);
    store<f32>(PARTS + 4 * usize(e), part);
    sum += part;
  }
  return f64(sum);
}
