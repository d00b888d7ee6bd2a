/** Sums one antenna's waves at a few points. The waves wait in a queue, and are evaluated four at a time. */

import { envelopeRays, STRENGTHS } from './aperture';
import { sumOfLanes } from './fours';
import { all, countOf, Emitter, itemOf, MOST_EMITTERS, View } from './model';

export const MOST_POINTS = 32;
/** As the Fresnel parameter of an edge that is not there. */
export const NO_EDGE: f64 = 1e6;

/**
 * For each point and emitter, powers as f32: the strongest reflection's and the others', the same for the ripples, and
 * then the direct ray's.
 */
const SUMS = memory.data(32 * MOST_POINTS * MOST_EMITTERS, 16);

// The queue, with a lane for each wave.
const AHEAD = memory.data(16, 16);
const RIGHT = memory.data(16, 16);
const DOWN = memory.data(16, 16);
const FACTORS = memory.data(16, 16);
/** The near and the far edge as the image ray sees them, and then as the direct ray does. */
const EDGES = memory.data(64, 16);
/** The share of the ripple that counts. */
const ACROSS = memory.data(16, 16);
const POINTS = memory.data(16, 16);
const IS_DIRECT = memory.data(16, 16);
let queued = 0;
let hasEdges = false;

// @inline
function sumsAt(view: View, point: i32, emitter: i32): usize {
  return SUMS + 32 * usize(point * countOf(view.emitters) + emitter);
}

// @inline
function addToPair(pair: usize, power: f32): void {
  const strongest = load<f32>(pair);
  store<f32>(pair, power < strongest ? strongest : power);
  store<f32>(pair, load<f32>(pair, 4) + (power < strongest ? power : strongest), 4);
}

// @inline
export function addPower(view: View, point: i32, emitter: i32, power: f32, isDirect: bool): void {
  if (isDirect) store<f32>(sumsAt(view, point, emitter), power, 16);
  else addToPair(sumsAt(view, point, emitter), power);
}

// The next four are as in field/reflections.ts.

// @inline
function edgeWave(v: v128): v128 {
  return f32x4.div(all(1), f32x4.sqrt(f32x4.add(all(4), f32x4.mul(all(2 * Math.PI * Math.PI), f32x4.mul(v, v)))));
}

// @inline
function overshoot(v: v128, wave: v128): v128 {
  return f32x4.pmin(f32x4.sub(f32x4.mul(f32x4.abs(v), all(Math.SQRT1_2)), all(0.5)), wave);
}

// @inline
function filledShare(per: v128): v128 {
  const near = f32x4.mul(per, v128.load(EDGES));
  const far = f32x4.mul(per, v128.load(EDGES, 16));
  const nearWave = edgeWave(near);
  const farWave = edgeWave(far);
  const byEdges = v128.bitselect(
    f32x4.add(all(1), f32x4.add(overshoot(near, nearWave), overshoot(far, farWave))),
    f32x4.add(nearWave, farWave),
    f32x4.lt(f32x4.mul(near, far), all(0)),
  );
  return f32x4.pmin(byEdges, f32x4.mul(f32x4.abs(f32x4.sub(far, near)), all(Math.SQRT1_2)));
}

// @inline
function rippleSquared(v: v128): v128 {
  const ripple = f32x4.pmax(all(0), overshoot(v, edgeWave(v)));
  return f32x4.mul(ripple, ripple);
}

const POWERS = memory.data(16, 16);
const RIPPLES = memory.data(16, 16);

export function flush(view: View): void {
  if (queued === 0) return;
  envelopeRays(view, v128.load(AHEAD), v128.load(RIGHT), v128.load(DOWN), queued);
  for (let e = 0; e < countOf(view.emitters); e++) {
    const free = v128.load(STRENGTHS + 16 * usize(e));
    let strengths = f32x4.mul(free, v128.load(FACTORS));
    let ripples = all(0);
    if (hasEdges) {
      const per = all(1 / sqrt(itemOf<Emitter>(view.emitters, e).wavelengthM));
      strengths = f32x4.mul(strengths, filledShare(per));
      ripples = f32x4.add(
        rippleSquared(f32x4.mul(per, v128.load(EDGES, 32))),
        rippleSquared(f32x4.mul(per, v128.load(EDGES, 48))),
      );
    }
    v128.store(POWERS, f32x4.mul(strengths, strengths));
    const atEdges = f32x4.mul(free, v128.load(ACROSS));
    v128.store(RIPPLES, f32x4.mul(ripples, f32x4.mul(atEdges, atEdges)));
    for (let lane: usize = 0; lane < usize(4 * queued); lane += 4) {
      const point = load<i32>(POINTS + lane);
      addPower(view, point, e, load<f32>(POWERS + lane), load<bool>(IS_DIRECT + lane));
      if (hasEdges) addToPair(sumsAt(view, point, e) + 8, load<f32>(RIPPLES + lane));
    }
  }
  queued = 0;
  hasEdges = false;
}

// @inline
function storeEdges(near: f64, far: f64, directNear: f64, directFar: f64): void {
  const lane = EDGES + 4 * usize(queued - 1);
  store<f32>(lane, f32(near));
  store<f32>(lane, f32(far), 16);
  store<f32>(lane, f32(directNear), 32);
  store<f32>(lane, f32(directFar), 48);
}

/** A wave to a point that leaves the antenna towards this offset. */
export function queue(view: View, point: i32, eastM: f64, northM: f64, downM: f64, factor: f64, isDirect: bool): void {
  if (queued === 4) flush(view);
  const lane = usize(4 * queued++);
  const level = eastM * view.sinAzimuth + northM * view.cosAzimuth;
  store<f32>(AHEAD + lane, f32(level * view.cosTilt + downM * view.sinTilt));
  store<f32>(RIGHT + lane, f32(eastM * view.cosAzimuth - northM * view.sinAzimuth));
  store<f32>(DOWN + lane, f32(downM * view.cosTilt - level * view.sinTilt));
  store<f32>(FACTORS + lane, f32(factor));
  store<f32>(ACROSS + lane, 0);
  store<i32>(POINTS + lane, point);
  store<bool>(IS_DIRECT + lane, isDirect);
  storeEdges(-NO_EDGE, NO_EDGE, NO_EDGE, NO_EDGE);
}

/** Gives the last wave its roof's edges. */
// @inline
export function setEdges(near: f64, far: f64, directNear: f64, directFar: f64, across: f64): void {
  store<f32>(ACROSS + usize(4 * (queued - 1)), f32(across));
  storeEdges(near, far, directNear, directFar);
  hasEdges = true;
}

/** As in field/envelope.ts, over all emitters, after a flush. It clears the point's sums for the next antenna. */
// @inline
export function takeSum(view: View, point: i32): f64 {
  let sum: f32 = 0;
  for (let e = 0; e < countOf(view.emitters); e++) {
    const sums = sumsAt(view, point, e);
    const strength = sumOfLanes(f32x4.sqrt(v128.load(sums))) + sqrt(load<f32>(sums, 16));
    sum += strength * strength;
    v128.store(sums, all(0));
    store<f32>(sums, 0, 16);
  }
  return f64(sum);
}
