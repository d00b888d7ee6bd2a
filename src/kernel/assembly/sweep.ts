/** The nearest axis of a dish that moves: the twin of offNearestAxis in field/source.ts, with no trigonometry. */

import { mix } from './fours';
import { all, Emitter } from './model';

export function setSweep(emitter: Emitter, asideRad: f64, leastTiltRad: f64, mostTiltRad: f64): void {
  emitter.isSwept = true;
  emitter.cosAside = Math.cos(asideRad);
  emitter.sinAside = Math.sin(asideRad);
  emitter.cosLeast = Math.cos(leastTiltRad);
  emitter.sinLeast = Math.sin(leastTiltRad);
  emitter.cosMost = Math.cos(mostTiltRad);
  emitter.sinMost = Math.sin(mostTiltRad);
}

/** For four offsets, the square of the distance from that axis. Behind every axis it is that from the dish. */
// @inline
export function offNearestAxes(emitter: Emitter, ahead: v128, right: v128, down: v128): v128 {
  const side = f32x4.abs(right);
  const level = f32x4.sqrt(mix(ahead, ahead, right, right));
  // Positive past the end of its turn.
  const past = f32x4.pmax(all(0), mix(side, all(emitter.cosAside), ahead, all(-emitter.sinAside)));
  const atEnd = mix(ahead, all(emitter.cosAside), side, all(emitter.sinAside));
  const isWithin =
    emitter.cosAside < -0.999999 ? f32x4.eq(level, level) : f32x4.ge(ahead, f32x4.mul(level, all(emitter.cosAside)));
  const forward = v128.bitselect(level, atEnd, isWithin);
  const aside = v128.andnot(past, isWithin);
  const underLeast = mix(down, all(emitter.cosLeast), forward, all(-emitter.sinLeast));
  const underMost = mix(down, all(emitter.cosMost), forward, all(-emitter.sinMost));
  const alongLeast = mix(forward, all(emitter.cosLeast), down, all(emitter.sinLeast));
  const alongMost = mix(forward, all(emitter.cosMost), down, all(emitter.sinMost));
  const isBetween = v128.and(
    v128.and(f32x4.ge(underLeast, all(0)), f32x4.le(underMost, all(0))),
    f32x4.ge(forward, all(0)),
  );
  const under = v128.andnot(v128.bitselect(underLeast, underMost, f32x4.ge(alongLeast, alongMost)), isBetween);
  const isBehind = v128.andnot(f32x4.lt(f32x4.pmax(alongLeast, alongMost), all(0)), isBetween);
  return v128.bitselect(mix(level, level, down, down), mix(aside, aside, under, under), isBehind);
}
