/** One antenna's rays, queued and then evaluated by the method four at a time. */

import { countOf, Emitter, itemOf, larger, View } from './model';
import { DISH_AXIS_CELLS, DISH_COLUMNS, dishAxis, dishLobes, dishPeakNearness } from './radiate';
import { HORIZONTAL_CELLS, MIN_DISTANCE_M, VERTICAL_CELLS } from './radiate';

const QUEUE_CAPACITY = 256;

/** A ray's east, north and down as f32, and the address of the sum that it adds to. */
const EAST = memory.data(4 * QUEUE_CAPACITY, 16);
const NORTH = memory.data(4 * QUEUE_CAPACITY, 16);
const DOWN = memory.data(4 * QUEUE_CAPACITY, 16);
const SUMS = memory.data(4 * QUEUE_CAPACITY, 16);
const VALUES = memory.data(4 * QUEUE_CAPACITY, 16);
const CELLS = memory.data(48, 16);
let queuedBytes: usize = 0;

// @inline
function all(value: f64): v128 {
  return f32x4.splat(f32(value));
}

// @inline
function mix(a: v128, byA: v128, b: v128, byB: v128): v128 {
  return f32x4.add(f32x4.mul(a, byA), f32x4.mul(b, byB));
}

/** Interpolates a table of f32 at the four byte offsets stored at `offsets`. */
// @inline
function gather(table: usize, offsets: usize, share: v128): v128 {
  const first = v128.load_lane<u64>(
    table + load<usize>(offsets, 4),
    v128.load_zero<u64>(table + load<usize>(offsets)),
    1,
  );
  const second = v128.load_lane<u64>(
    table + load<usize>(offsets, 12),
    v128.load_zero<u64>(table + load<usize>(offsets, 8)),
    1,
  );
  const low = v128.shuffle<f32>(first, second, 0, 2, 4, 6);
  return f32x4.add(low, f32x4.mul(share, f32x4.sub(v128.shuffle<f32>(first, second, 1, 3, 5, 7), low)));
}

/** Stores the cells' byte offsets, and returns their fractions. Adding 2²³ leaves a whole number in the low bits. */
// @inline
function split(cell: v128, offsets: usize): v128 {
  const whole = f32x4.floor(cell);
  v128.store(offsets, i32x4.shl(v128.and(f32x4.add(whole, all(8388608)), i32x4.splat(0x3fff)), 2));
  return f32x4.sub(cell, whole);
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
  const axis = gather(
    dishAxis,
    CELLS + 32,
    split(f32x4.mul(f32x4.pmin(one, toPeak), all(DISH_AXIS_CELLS)), CELLS + 32),
  );
  const held = f32x4.pmin(nearness, all(10));
  const u = f32x4.mul(f32x4.mul(all(Math.PI * wavelengths), sinOffAxis), f32x4.div(held, nearness));
  const rows = f32x4.mul(held, all(3));
  const across01 = split(mix(f32x4.floor(rows), all(DISH_COLUMNS), f32x4.pmin(u, all(30)), all(8)), CELLS + 32);
  const farther = gather(dishLobes, CELLS + 32, across01);
  const nearer = gather(dishLobes + 4 * DISH_COLUMNS, CELLS + 32, across01);
  const lobes = mix(farther, one, f32x4.sub(rows, f32x4.floor(rows)), f32x4.sub(nearer, farther));
  const beyond = f32x4.div(all(30), f32x4.pmax(u, all(30)));
  const fall = f32x4.div(f32x4.mul(beyond, f32x4.mul(beyond, beyond)), f32x4.pmax(one, f32x4.mul(toPeak, toPeak)));
  const aperture = f32x4.mul(f32x4.mul(axis, lobes), fall);
  return mix(aperture, one, f32x4.sub(one, aperture), all(1 / larger(1, emitter.gainLinear)));
}

/** As methodRay in ./radiate.ts. */
export function drain(view: View): void {
  const tiny = all(1e-18);
  for (let at: usize = 0; at < queuedBytes; at += 16) {
    const east = v128.load(EAST + at);
    const north = v128.load(NORTH + at);
    const drop = v128.load(DOWN + at);
    const level = mix(east, all(view.sinAzimuth), north, all(view.cosAzimuth));
    const right = mix(east, all(view.cosAzimuth), north, all(-view.sinAzimuth));
    const ahead = mix(level, all(view.cosTilt), drop, all(view.sinTilt));
    const down = mix(drop, all(view.cosTilt), level, all(-view.sinTilt));
    const levelSquared = mix(ahead, ahead, right, right);
    const distanceSquared = f32x4.add(levelSquared, f32x4.mul(down, down));
    const dip = f32x4.div(down, f32x4.add(f32x4.add(f32x4.sqrt(levelSquared), f32x4.abs(down)), tiny));
    const slope = f32x4.div(right, f32x4.add(f32x4.add(f32x4.abs(ahead), f32x4.abs(right)), tiny));
    const behind = f32x4.sub(v128.and(all(4), f32x4.ge(right, all(0))), slope);
    const bearing = v128.bitselect(f32x4.add(all(2), slope), behind, f32x4.ge(ahead, all(0)));
    const down01 = split(f32x4.mul(f32x4.add(dip, all(1)), all(VERTICAL_CELLS)), CELLS);
    const across01 = split(f32x4.mul(bearing, all(HORIZONTAL_CELLS)), CELLS + 16);
    let sum = all(0);
    for (let e = 0, count = countOf(view.emitters); e < count; e++) {
      const emitter = itemOf<Emitter>(view.emitters, e);
      const power = emitter.vertical
        ? f32x4.mul(gather(emitter.vertical, CELLS, down01), gather(emitter.horizontal, CELLS + 16, across01))
        : dishPowers(emitter, ahead, mix(right, right, down, down), distanceSquared);
      sum = f32x4.add(sum, f32x4.mul(power, all(emitter.scale)));
    }
    v128.store(VALUES + at, f32x4.div(sum, f32x4.pmax(distanceSquared, all(MIN_DISTANCE_M * MIN_DISTANCE_M))));
  }
  for (let at: usize = 0; at < queuedBytes; at += 4) {
    const sum = load<usize>(SUMS + at);
    store<f64>(sum, load<f64>(sum) + f64(load<f32>(VALUES + at)));
  }
  queuedBytes = 0;
}

// @inline
export function enqueue(view: View, sum: usize, eastM: f64, northM: f64, downM: f64): void {
  store<f32>(EAST + queuedBytes, f32(eastM));
  store<f32>(NORTH + queuedBytes, f32(northM));
  store<f32>(DOWN + queuedBytes, f32(downM));
  store<usize>(SUMS + queuedBytes, sum);
  queuedBytes += 4;
  if (queuedBytes === 4 * QUEUE_CAPACITY) drain(view);
}
