/** One ray's envelope for each emitter: the twin of field/envelope.ts. */

import {
  countOf,
  Emitter,
  indexOf,
  itemOf,
  larger,
  lookUp,
  numberAt,
  setNumber,
  smaller,
  View,
  MOST_EMITTERS,
} from './model';
import { dishPower, MIN_DISTANCE_M, PARTS } from './radiate';

/** As in field/tables.ts. */
const VERTICAL_CELLS: f64 = 4096;
const HORIZONTAL_CELLS: f64 = 1024;
const RIPPLE: f64 = 1.15 * 1.15;

function horizontalCell(aheadM: f64, rightM: f64): f64 {
  const slope = rightM / (abs(aheadM) + abs(rightM) + 1e-30);
  if (aheadM >= 0) return (2 + slope) * HORIZONTAL_CELLS;
  return (rightM >= 0 ? 4 - slope : -slope) * HORIZONTAL_CELLS;
}

/** eˣ within 3 parts in a million: a whole power of 2, times five terms of the series for the rest. */
// @inline
function exp(x: f64): f64 {
  const twos = indexOf(x * Math.LOG2E + 0.5);
  const r = x - f64(twos) * Math.LN2;
  const square = r * r;
  const series = 1 + r + square * (0.5 + r * (1 / 6.0) + square * (1 / 24.0 + r * (1 / 120.0)));
  return series * reinterpret<f64>(i64(twos + 1023) << 52);
}

/** The pattern's integral between the directions to the two ends of a line source, which are looked up together. */
// @inline
function acrossLine(integral: usize, levelM: f64, downM: f64, lengthM: f64): f64 {
  const downs = f64x2.add(f64x2.splat(downM), f64x2.mul(f64x2.splat(lengthM), f64x2(-0.5, 0.5)));
  const dips = f64x2.div(downs, f64x2.add(f64x2.splat(levelM), f64x2.abs(downs)));
  const cells = f64x2.mul(f64x2.add(dips, f64x2.splat(1)), f64x2.splat(VERTICAL_CELLS));
  const whole = f64x2.floor(cells);
  // As in indexOf.
  const offsets = i32x4.shl(f64x2.add(whole, f64x2.splat(6755399441055744.0)), 3);
  const lower = v128.load(integral + usize(i32x4.extract_lane(offsets, 0)));
  const upper = v128.load(integral + usize(i32x4.extract_lane(offsets, 2)));
  const before = v128.shuffle<f64>(lower, upper, 0, 2);
  const rises = f64x2.sub(v128.shuffle<f64>(lower, upper, 1, 3), before);
  const ends = f64x2.add(before, f64x2.mul(f64x2.sub(cells, whole), rises));
  return abs(f64x2.extract_lane(ends, 1) - f64x2.extract_lane(ends, 0));
}

/** For each emitter with cuts: its two line sources' integrals, the blurred one's length, and the horizontal cut. */
const SHARP = memory.data(8 * MOST_EMITTERS, 8);
const BLURRED = memory.data(8 * MOST_EMITTERS, 8);
const BLURRED_M = memory.data(8 * MOST_EMITTERS, 8);
const HORIZONTAL = memory.data(8 * MOST_EMITTERS, 8);

/** Each look-up is a long chain of steps. In short loops the processor overlaps those of several emitters. */
// @inline
function lookUpCuts(view: View, levelM: f64, downM: f64, distanceM: f64, cosSquared: f64, bearing: f64): void {
  for (let e = 0; e < view.firstDish; e++) {
    const emitter = itemOf<Emitter>(view.emitters, e);
    setNumber(BLURRED_M, e, emitter.longM + smaller(emitter.longM, sqrt(emitter.wavelengthM * distanceM)));
    setNumber(HORIZONTAL, e, exp(cosSquared * lookUp(emitter.logarithm, bearing)));
  }
  for (let e = 0; e < view.firstDish; e++) {
    const emitter = itemOf<Emitter>(view.emitters, e);
    setNumber(SHARP, e, acrossLine(emitter.integral, levelM, downM, emitter.shortM));
  }
  for (let e = 0; e < view.firstDish; e++)
    setNumber(
      BLURRED,
      e,
      acrossLine(itemOf<Emitter>(view.emitters, e).integral, levelM, downM, numberAt(BLURRED_M, e)),
    );
}

/** Leaves the values in PARTS. */
export function envelopeRay(view: View, factorSquared: f64, eastM: f64, northM: f64, downM: f64): void {
  const level = eastM * view.sinAzimuth + northM * view.cosAzimuth;
  const ahead = level * view.cosTilt + downM * view.sinTilt;
  const right = eastM * view.cosAzimuth - northM * view.sinAzimuth;
  const down = downM * view.cosTilt - level * view.sinTilt;
  const levelSquared = larger(MIN_DISTANCE_M * MIN_DISTANCE_M, ahead * ahead + right * right);
  const levelM = sqrt(levelSquared);
  const distanceSquared = levelSquared + down * down;
  const cosSquared = levelSquared / distanceSquared;
  lookUpCuts(view, levelM, down, sqrt(distanceSquared), cosSquared, horizontalCell(ahead, right));
  for (let e = 0, count = countOf(view.emitters); e < count; e++) {
    const emitter = itemOf<Emitter>(view.emitters, e);
    const longM = emitter.longM;
    const farSquared = emitter.farM * emitter.farM;
    let margin: f64 = 1;
    if (factorSquared < RIPPLE)
      margin = larger(1, (1 + ((RIPPLE - 1) * farSquared) / (farSquared + distanceSquared)) / factorSquared);
    let power: f64;
    if (e < view.firstDish) {
      const sharpShare = margin / (levelM * emitter.shortM);
      power = larger(
        numberAt(SHARP, e) * sharpShare,
        numberAt(BLURRED, e) / (levelM * numberAt(BLURRED_M, e) * factorSquared),
      );
      if (emitter.tapered) {
        // The difference of the two ends' waves, over their common denominator.
        const lower = levelSquared + (down - longM / 2) * (down - longM / 2);
        const upper = levelSquared + (down + longM / 2) * (down + longM / 2);
        const uncancelled = (levelM * down * emitter.wavelengthM) / (lower * upper);
        power += margin * uncancelled * uncancelled;
      }
      power *= numberAt(HORIZONTAL, e);
      if (ahead < 0 && emitter.integralBehind)
        power = larger(power, acrossLine(emitter.integralBehind, levelM, down, emitter.shortM) * sharpShare);
      if (emitter.boom) {
        const offAxis = horizontalCell(ahead, (right < 0 ? -1 : 1) * sqrt(right * right + down * down));
        power = larger(power, (margin * exp(lookUp(emitter.logarithm, offAxis)) * cosSquared) / distanceSquared);
      }
    } else {
      const lift = margin * (1 + ((emitter.focusLoss - 1) * farSquared) / (farSquared + distanceSquared));
      power = (lift * dishPower(emitter, ahead, ahead * ahead + right * right + down * down)) / distanceSquared;
    }
    store<f32>(PARTS + 4 * usize(e), f32(emitter.scale * power));
  }
}
