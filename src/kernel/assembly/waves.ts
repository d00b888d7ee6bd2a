/** Sums one antenna's waves at a few points. The waves wait in a queue, and are evaluated four at a time. */

import { envelopeRays, STRENGTHS } from './aperture';
import { all, countOf, Emitter, itemOf, MOST_EMITTERS, View } from './model';

export const MOST_POINTS = 32;
/** As the Fresnel parameter of an edge that is not there. */
export const NO_EDGE: f64 = 1e6;

/** For each point and emitter, as f32: the direct wave's strength, the strongest reflection's, and the others' power. */
const SUMS = memory.data(16 * MOST_POINTS * MOST_EMITTERS, 16);

// The queue, with a lane for each wave.
const AHEAD = memory.data(16, 16);
const RIGHT = memory.data(16, 16);
const DOWN = memory.data(16, 16);
const FACTORS = memory.data(16, 16);
/** The near and the far edge as the image ray sees them, and then as the direct ray does. */
const EDGES = memory.data(64, 16);
const POINTS = memory.data(16, 16);
const IS_DIRECT = memory.data(16, 16);
let queued = 0;
let hasEdges = false;

// @inline
function sumsAt(view: View, point: i32, emitter: i32): usize {
  return SUMS + 16 * usize(point * countOf(view.emitters) + emitter);
}

// @inline
export function addStrength(view: View, point: i32, emitter: i32, strength: f32, isDirect: bool): void {
  const sums = sumsAt(view, point, emitter);
  if (isDirect) return store<f32>(sums, strength);
  const strongest = load<f32>(sums, 4);
  const weaker = strength < strongest ? strength : strongest;
  store<f32>(sums, strength < strongest ? strongest : strength, 4);
  store<f32>(sums, load<f32>(sums, 8) + weaker * weaker, 8);
}

// The next three are as in field/reflections.ts.

// @inline
function edgeWave(v: v128): v128 {
  return f32x4.div(all(1), f32x4.sqrt(f32x4.add(all(4), f32x4.mul(all(2 * Math.PI * Math.PI), f32x4.mul(v, v)))));
}

// @inline
function overshoot(v: v128, wave: v128): v128 {
  return f32x4.pmin(f32x4.sub(f32x4.mul(f32x4.abs(v), all(Math.SQRT1_2)), all(0.5)), wave);
}

// @inline
function roofFactors(wavelengthM: f64): v128 {
  const per = all(1 / sqrt(wavelengthM));
  const near = f32x4.mul(per, v128.load(EDGES));
  const far = f32x4.mul(per, v128.load(EDGES, 16));
  const nearWave = edgeWave(near);
  const farWave = edgeWave(far);
  const byEdges = v128.bitselect(
    f32x4.add(all(1), f32x4.add(overshoot(near, nearWave), overshoot(far, farWave))),
    f32x4.add(nearWave, farWave),
    f32x4.lt(f32x4.mul(near, far), all(0)),
  );
  const filledShare = f32x4.pmin(byEdges, f32x4.mul(f32x4.abs(f32x4.sub(far, near)), all(Math.SQRT1_2)));
  let rippleSquared = all(0);
  for (let at: usize = 32; at < 64; at += 16) {
    const v = f32x4.mul(per, v128.load(EDGES + at));
    const ripple = f32x4.pmax(all(0), overshoot(v, edgeWave(v)));
    rippleSquared = f32x4.add(rippleSquared, f32x4.mul(ripple, ripple));
  }
  return f32x4.add(filledShare, f32x4.sqrt(rippleSquared));
}

export function flush(view: View): void {
  if (queued === 0) return;
  envelopeRays(view, v128.load(AHEAD), v128.load(RIGHT), v128.load(DOWN), queued);
  for (let e = 0; e < countOf(view.emitters); e++) {
    const strengths = STRENGTHS + 16 * usize(e);
    let factors = v128.load(FACTORS);
    if (hasEdges) factors = f32x4.mul(factors, roofFactors(itemOf<Emitter>(view.emitters, e).wavelengthM));
    v128.store(strengths, f32x4.mul(factors, v128.load(strengths)));
    for (let lane: usize = 0; lane < usize(4 * queued); lane += 4)
      addStrength(view, load<i32>(POINTS + lane), e, load<f32>(strengths + lane), load<bool>(IS_DIRECT + lane));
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
  store<i32>(POINTS + lane, point);
  store<bool>(IS_DIRECT + lane, isDirect);
  storeEdges(-NO_EDGE, NO_EDGE, NO_EDGE, NO_EDGE);
}

/** Gives the last wave its roof's edges. */
// @inline
export function setEdges(near: f64, far: f64, directNear: f64, directFar: f64): void {
  storeEdges(near, far, directNear, directFar);
  hasEdges = true;
}

/** As sumOfWaves in field/envelope.ts, over all emitters, after a flush. It clears the point's sums for the next antenna. */
// @inline
export function takeSum(view: View, point: i32): f64 {
  let sum: f32 = 0;
  for (let e = 0; e < countOf(view.emitters); e++) {
    const sums = sumsAt(view, point, e);
    const strength = load<f32>(sums) + load<f32>(sums, 4) + sqrt(load<f32>(sums, 8));
    sum += strength * strength;
    v128.store(sums, all(0));
  }
  return f64(sum);
}
