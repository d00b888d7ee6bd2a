/** The envelope of four rays from one antenna, for each emitter: the twin of field/aperture.ts. */

import { dishPowers } from './dish';
import { lookUpEach, mix } from './fours';
import { all, countOf, Emitter, itemOf, MIN_DISTANCE_M, MOST_EMITTERS, View } from './model';

/** As in field/tables.ts. */
const VERTICAL_CELLS = 4096;
const HORIZONTAL_CELLS: f64 = 1024;
const RIPPLE: f64 = 1.15 * 1.15;

/** For each emitter, the weighted PFD of the last four rays. */
export const POWERS = memory.data(16 * MOST_EMITTERS, 16);

// @inline
function horizontalCells(ahead: v128, right: v128): v128 {
  const slope = f32x4.div(right, f32x4.add(f32x4.add(f32x4.abs(ahead), f32x4.abs(right)), all(1e-18)));
  const behind = f32x4.sub(v128.and(all(4), f32x4.ge(right, all(0))), slope);
  return f32x4.mul(v128.bitselect(behind, f32x4.add(all(2), slope), f32x4.lt(ahead, all(0))), all(HORIZONTAL_CELLS));
}

/** eˣ within 6 parts in 100,000: a whole power of 2, times five terms of the series for the rest. */
// @inline
function exp(x: v128): v128 {
  const twos = f32x4.nearest(f32x4.mul(x, all(Math.LOG2E)));
  const r = f32x4.sub(x, f32x4.mul(twos, all(Math.LN2)));
  const square = f32x4.mul(r, r);
  const tail = f32x4.add(all(0.5), mix(r, all(1 / 6.0), square, all(1 / 24.0)));
  const series = f32x4.add(f32x4.add(all(1), r), f32x4.mul(square, tail));
  // Adding 2²³ leaves the biased exponent in the low bits.
  return f32x4.mul(series, i32x4.shl(f32x4.add(twos, all(8388608 + 127)), 23));
}

/** An integral at the cells in the first two lanes. These count from the horizon, where f32 is finest. */
// @inline
function integralAt(integral: usize, cells: v128): v128 {
  const whole = f32x4.floor(cells);
  // As in split.
  const offsets = i32x4.shl(f32x4.add(whole, all(8388608 + VERTICAL_CELLS)), 18);
  const first = v128.load(integral + (usize(i32x4.extract_lane(offsets, 0)) >> 15));
  const second = v128.load(integral + (usize(i32x4.extract_lane(offsets, 1)) >> 15));
  const before = v128.shuffle<f64>(first, second, 0, 2);
  const rises = f64x2.sub(v128.shuffle<f64>(first, second, 1, 3), before);
  return f64x2.add(before, f64x2.mul(f64x2.promote_low_f32x4(f32x4.sub(cells, whole)), rises));
}

/** For the first two rays. The integral stays f64, since its two values nearly cancel. */
// @inline
function between(integral: usize, fromCells: v128, toCells: v128): v128 {
  return f32x4.demote_f64x2_zero(f64x2.sub(integralAt(integral, toCells), integralAt(integral, fromCells)));
}

// @inline
function verticalCells(level: v128, down: v128): v128 {
  return f32x4.mul(f32x4.div(down, f32x4.add(level, f32x4.abs(down))), all(VERTICAL_CELLS));
}

// @inline
function lastTwo(lanes: v128): v128 {
  return v128.shuffle<f32>(lanes, lanes, 2, 3, 2, 3);
}

/** As spread in field/aperture.ts. */
// @inline
function spread(integral: usize, level: v128, down: v128, length: v128, rays: i32): v128 {
  const half = f32x4.mul(length, all(0.5));
  const fromCells = verticalCells(level, f32x4.sub(down, half));
  const toCells = verticalCells(level, f32x4.add(down, half));
  let across = between(integral, fromCells, toCells);
  if (rays > 2) across = v128.shuffle<f32>(across, between(integral, lastTwo(fromCells), lastTwo(toCells)), 0, 1, 4, 5);
  return f32x4.div(f32x4.abs(across), f32x4.mul(level, length));
}

/** The difference of the waves from a line's two ends, squared. */
// @inline
function uncancelled(emitter: Emitter, level: v128, down: v128): v128 {
  const toLower = f32x4.sub(down, f32x4.splat(emitter.longM / 2));
  const toUpper = f32x4.add(down, f32x4.splat(emitter.longM / 2));
  const wave = f32x4.div(
    f32x4.mul(f32x4.mul(level, down), all(emitter.wavelengthM)),
    f32x4.mul(mix(level, level, toLower, toLower), mix(level, level, toUpper, toUpper)),
  );
  return f32x4.mul(wave, wave);
}

/** A factor that falls from `atAntenna` to 1 beyond the near zone. */
// @inline
function nearLift(emitter: Emitter, atAntenna: f64, distanceSquared: v128): v128 {
  const farSquared = f32x4.splat(emitter.farM * emitter.farM);
  const nearness = f32x4.div(farSquared, f32x4.add(farSquared, distanceSquared));
  return f32x4.add(all(1), f32x4.mul(all(atAntenna - 1), nearness));
}

function fillPowers(view: View, ahead: v128, right: v128, down: v128, rays: i32): void {
  const levelSquared = f32x4.pmax(all(MIN_DISTANCE_M * MIN_DISTANCE_M), mix(ahead, ahead, right, right));
  const level = f32x4.sqrt(levelSquared);
  const distanceSquared = f32x4.add(levelSquared, f32x4.mul(down, down));
  const distance = f32x4.sqrt(distanceSquared);
  const cosSquared = f32x4.div(levelSquared, distanceSquared);
  const bearing = horizontalCells(ahead, right);
  // As horizontalPowerAt in field/lobes.ts.
  const cosine = f32x4.sqrt(cosSquared);
  const offBoresight = f32x4.sub(bearing, all(2 * HORIZONTAL_CELLS));
  const widenedBearing = f32x4.add(all(2 * HORIZONTAL_CELLS), f32x4.mul(cosine, offBoresight));
  const frontness = f32x4.pmin(
    all(1),
    f32x4.sub(all(2), f32x4.mul(f32x4.abs(offBoresight), all(1 / HORIZONTAL_CELLS))),
  );
  const askew = f32x4.div(f32x4.abs(f32x4.mul(right, down)), f32x4.add(distanceSquared, f32x4.mul(ahead, ahead)));
  const broadside = f32x4.add(all(1), f32x4.add(askew, askew));
  const halfPower = f32x4.div(all(0.5), distanceSquared);
  const isBehind = f32x4.lt(ahead, all(0));
  for (let e = 0, count = countOf(view.emitters); e < count; e++) {
    const emitter = itemOf<Emitter>(view.emitters, e);
    const margin = nearLift(emitter, RIPPLE, distanceSquared);
    let power: v128;
    if (e < view.firstDish) {
      const short = f32x4.splat(emitter.shortM);
      const zone = f32x4.sqrt(f32x4.mul(all(emitter.wavelengthM), distance));
      const blurred = f32x4.add(f32x4.splat(emitter.longM), f32x4.pmin(f32x4.splat(emitter.mostBlurM), zone));
      power = f32x4.pmax(
        f32x4.mul(margin, spread(emitter.integral, level, down, short, rays)),
        spread(emitter.integral, level, down, blurred, rays),
      );
      if (emitter.tapered)
        power = f32x4.add(power, f32x4.mul(f32x4.mul(margin, cosSquared), uncancelled(emitter, level, down)));
      const around = f32x4.mul(cosine, lookUpEach(emitter.logarithm, bearing));
      const widening = f32x4.pmax(all(0), f32x4.sub(lookUpEach(emitter.logarithm, widenedBearing), around));
      power = f32x4.mul(power, exp(f32x4.add(around, f32x4.mul(frontness, widening))));
      if (emitter.integralBehind && v128.any_true(isBehind)) {
        const behind = f32x4.mul(margin, spread(emitter.integralBehind, level, down, short, rays));
        power = f32x4.pmax(power, v128.and(behind, isBehind));
      }
      if (emitter.slanted) power = f32x4.pmax(power, f32x4.pmin(f32x4.mul(power, broadside), halfPower));
      if (emitter.boom) {
        const side = v128.and(f32x4.lt(right, all(0)), all(-0.0));
        const offAxis = horizontalCells(ahead, v128.or(f32x4.sqrt(mix(right, right, down, down)), side));
        const round = f32x4.mul(exp(lookUpEach(emitter.logarithm, offAxis)), f32x4.div(cosSquared, distanceSquared));
        power = f32x4.pmax(power, f32x4.mul(margin, round));
      }
    } else {
      const offAxisSquared = mix(right, right, down, down);
      const dish = dishPowers(emitter, ahead, right, down, f32x4.add(offAxisSquared, f32x4.mul(ahead, ahead)));
      const lift = f32x4.mul(margin, nearLift(emitter, emitter.focusLoss, distanceSquared));
      power = f32x4.div(f32x4.mul(lift, dish), distanceSquared);
    }
    v128.store(POWERS + 16 * usize(e), f32x4.mul(all(emitter.scale), power));
  }
}

/**
 * The offsets are in the antenna's own frame. Fills POWERS, of whose lanes the first `rays` are valid. The compiler
 * lets only an inlined export take vectors.
 */
// @inline
export function envelopeRays(view: View, ahead: v128, right: v128, down: v128, rays: i32): void {
  fillPowers(view, ahead, right, down, rays);
}

/** The same for rays that share their way in plan, and descend by `drops`. */
// @inline
export function envelopeFan(view: View, eastM: f64, northM: f64, drops: v128, rays: i32): void {
  const level = eastM * view.sinAzimuth + northM * view.cosAzimuth;
  const ahead = f32x4.add(all(level * view.cosTilt), f32x4.mul(drops, all(view.sinTilt)));
  const down = f32x4.sub(f32x4.mul(drops, all(view.cosTilt)), all(level * view.sinTilt));
  envelopeRays(view, ahead, all(eastM * view.cosAzimuth - northM * view.sinAzimuth), down, rays);
}
