/** Sums one antenna's waves at a few points. The waves wait in a queue, and are evaluated four at a time. */

import { envelopeRays, POWERS } from './aperture';
import { mix, sumOfLanes } from './fours';
import { all, countOf, Emitter, itemOf, MOST_EMITTERS, View } from './model';
import { ABOVE, filledShare, findSpotsAndEdges, OVER, ripples, SPOTS, STRIPS } from './strips';
import { FROM_FAR_EDGE, FROM_NEAR_EDGE, TO_FAR_EDGE, TO_NEAR_EDGE, WAY } from './strips';

export const MOST_POINTS = 32;

/**
 * For each point and emitter, powers as f32 in the lanes (reflected, ripple, direct, 0): the strongest wave's, and then
 * the sum of the others'.
 */
const SUMS = memory.data(32 * MOST_POINTS * MOST_EMITTERS, 16);
/** Takes the lanes of the queue that are empty, and is never read. */
const SPARE_SUMS = memory.data(32 * MOST_EMITTERS, 16);

// The queue, with a lane for each wave. Offsets are from the antenna before it is tilted.
const LEVEL = memory.data(16, 16);
const RIGHT = memory.data(16, 16);
const DROP = memory.data(16, 16);
/** Of the field, as a reflected wave, as a ripple and as the direct ray. */
const FACTORS = memory.data(48, 16);
/** All bits are set in a lane whose wave is that of a strip with edges. */
const HAS_EDGES = memory.data(16, 16);
const SUMS_OF_LANES = memory.data(16, 16);
let queued = 0;

// @inline
function sumsAt(view: View, point: i32): usize {
  return SUMS + 32 * usize(point * countOf(view.emitters));
}

// @inline
function addWave(sums: usize, powers: v128): void {
  const strongest = v128.load(sums);
  v128.store(sums, f32x4.pmax(strongest, powers));
  v128.store(sums, f32x4.add(v128.load(sums, 16), f32x4.pmin(strongest, powers)), 16);
}

/** For waves that need no queue. */
// @inline
export function addPowers(view: View, point: i32, emitter: i32, direct: f64, reflected: f64): void {
  addWave(sumsAt(view, point) + 32 * usize(emitter), f32x4(f32(reflected), 0, f32(direct), 0));
}

/** Gives each lane's three powers to its own point. */
// @inline
function addLanes(emitter: i32, reflected: v128, ripple: v128, direct: v128): void {
  const at = usize(32 * emitter);
  const firstPairs = v128.shuffle<f32>(reflected, ripple, 0, 4, 1, 5);
  const lastPairs = v128.shuffle<f32>(reflected, ripple, 2, 6, 3, 7);
  const firstDirect = v128.shuffle<f32>(direct, all(0), 0, 4, 1, 5);
  const lastDirect = v128.shuffle<f32>(direct, all(0), 2, 6, 3, 7);
  addWave(at + load<usize>(SUMS_OF_LANES), v128.shuffle<f64>(firstPairs, firstDirect, 0, 2));
  addWave(at + load<usize>(SUMS_OF_LANES, 4), v128.shuffle<f64>(firstPairs, firstDirect, 1, 3));
  addWave(at + load<usize>(SUMS_OF_LANES, 8), v128.shuffle<f64>(lastPairs, lastDirect, 0, 2));
  addWave(at + load<usize>(SUMS_OF_LANES, 12), v128.shuffle<f64>(lastPairs, lastDirect, 1, 3));
}

// @inline
function squared(values: v128): v128 {
  return f32x4.mul(values, values);
}

export function flush(view: View): void {
  if (queued === 0) return;
  for (let lane = queued; lane < 4; lane++) store<usize>(SUMS_OF_LANES + 4 * lane, SPARE_SUMS);
  const hasEdges = v128.and(v128.load(HAS_EDGES), i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(queued)));
  const anyEdges = v128.any_true(hasEdges);
  if (anyEdges) findSpotsAndEdges();
  const share = v128.bitselect(v128.load(SPOTS), all(1), hasEdges);
  const drop = v128.bitselect(v128.load(SPOTS, 16), v128.load(DROP), hasEdges);
  const level = f32x4.mul(share, v128.load(LEVEL));
  const ahead = mix(level, all(view.cosTilt), drop, all(view.sinTilt));
  const down = mix(drop, all(view.cosTilt), level, all(-view.sinTilt));
  envelopeRays(view, ahead, f32x4.mul(share, v128.load(RIGHT)), down, queued);
  for (let e = 0; e < countOf(view.emitters); e++) {
    const free = v128.load(POWERS + 16 * usize(e));
    let reflected = v128.load(FACTORS);
    let ripple = all(0);
    if (anyEdges) {
      const per = f32x4.splat(itemOf<Emitter>(view.emitters, e).perRootWavelength);
      reflected = v128.bitselect(f32x4.mul(reflected, filledShare(per)), reflected, hasEdges);
      ripple = v128.and(f32x4.mul(squared(v128.load(FACTORS, 16)), ripples(per)), hasEdges);
    }
    addLanes(e, f32x4.mul(free, squared(reflected)), f32x4.mul(free, ripple), f32x4.mul(free, v128.load(FACTORS, 32)));
  }
  queued = 0;
}

/** Takes the next lane for a wave to a point at this offset in plan, and returns the lane's place in bytes. */
// @inline
function nextLane(view: View, point: i32, eastM: f64, northM: f64, hasEdges: bool): usize {
  if (queued === 4) flush(view);
  const lane = usize(4 * queued++);
  store<f32>(LEVEL + lane, f32(eastM * view.sinAzimuth + northM * view.cosAzimuth));
  store<f32>(RIGHT + lane, f32(eastM * view.cosAzimuth - northM * view.sinAzimuth));
  store<i32>(HAS_EDGES + lane, hasEdges ? -1 : 0);
  store<usize>(SUMS_OF_LANES + lane, sumsAt(view, point));
  return lane;
}

/** A wave that leaves the antenna towards this offset: the direct ray, or one that is reflected with this factor. */
// @inline
export function queue(view: View, point: i32, eastM: f64, northM: f64, downM: f64, factor: f64, isDirect: bool): void {
  const lane = nextLane(view, point, eastM, northM, false);
  store<f32>(DROP + lane, f32(downM));
  store<f32>(FACTORS + lane, isDirect ? 0 : f32(factor));
  store<f32>(FACTORS + lane, isDirect ? 1 : 0, 32);
}

/** The wave from a strip of roof, with the shares of its reflection and of its ripple that count. `setStrip` must follow. */
// @inline
export function queueFromStrip(view: View, point: i32, eastM: f64, northM: f64, reflected: f64, ripple: f64): void {
  const lane = nextLane(view, point, eastM, northM, true);
  store<f32>(FACTORS + lane, f32(reflected));
  store<f32>(FACTORS + lane, f32(ripple), 16);
  store<f32>(FACTORS + lane, 0, 32);
}

// @inline
export function setStrip(wayM: f64, from: f64, to: f64, aboveM: f64, overM: f64): void {
  const lane = STRIPS + usize(4 * (queued - 1));
  store<f32>(lane, f32(wayM), WAY);
  store<f32>(lane, f32(from * wayM), TO_NEAR_EDGE);
  store<f32>(lane, f32(to * wayM), TO_FAR_EDGE);
  store<f32>(lane, f32((1 - from) * wayM), FROM_NEAR_EDGE);
  store<f32>(lane, f32((1 - to) * wayM), FROM_FAR_EDGE);
  store<f32>(lane, f32(aboveM), ABOVE);
  store<f32>(lane, f32(overM), OVER);
}

/** As in field/envelope.ts, over all emitters, after a flush. It clears the point's sums for the next antenna. */
// @inline
export function takeSum(view: View, point: i32): f64 {
  let sum: f32 = 0;
  for (let e = 0; e < countOf(view.emitters); e++) {
    const sums = sumsAt(view, point) + 32 * usize(e);
    const strength = sumOfLanes(f32x4.add(f32x4.sqrt(v128.load(sums)), f32x4.sqrt(v128.load(sums, 16))));
    sum += strength * strength;
    v128.store(sums, all(0));
    v128.store(sums, all(0), 16);
  }
  return f64(sum);
}
