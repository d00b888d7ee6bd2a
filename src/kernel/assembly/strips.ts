/** How four strips of roof reflect, side by side as f32: the twin of roofReflection in field/reflections.ts. */

import { mix } from './fours';
import { all } from './model';

/** As the Fresnel parameter of an edge that is not there. */
const NO_EDGE: f64 = 1e6;

/** Four numbers for each of these. The distances are along the way in plan. */
export const STRIPS = memory.data(112, 16);
export const WAY = 0;
export const TO_NEAR_EDGE = 16;
export const TO_FAR_EDGE = 32;
/** The antenna's height over the roof, and the point's. */
export const ABOVE = 48;
export const OVER = 64;
/** On to the point. It may be so close to an edge that a difference in f32 would lose that edge. */
export const FROM_NEAR_EDGE = 80;
export const FROM_FAR_EDGE = 96;

/** v·√λ of the near and the far edge as the image ray sees them, and then as the direct ray does. */
const EDGES = memory.data(64, 16);
/** The offset to the reflecting spot, as long as the wave's whole way: as a share of the way in plan, and then downwards. */
export const SPOTS = memory.data(32, 16);

// @inline
function hypot(a: v128, b: v128): v128 {
  return f32x4.sqrt(mix(a, a, b, b));
}

/**
 * 2·√detour over two legs P and Q, whose sum is `straight` long. In f32 the lengths cannot be subtracted, so it uses
 * |P| + |Q| − |P + Q| = 2·(|P||Q| − P·Q)/(|P| + |Q| + |P + Q|), and |P||Q| − P·Q = (P×Q)²/(|P||Q| + P·Q).
 */
// @inline
function fresnel(first: v128, second: v128, dot: v128, cross: v128, straight: v128): v128 {
  const isAcute = f32x4.gt(dot, all(0));
  const sum = f32x4.add(f32x4.mul(first, second), f32x4.abs(dot));
  const around = f32x4.add(f32x4.add(first, second), straight);
  const share = f32x4.div(
    v128.bitselect(f32x4.mul(cross, cross), sum, isAcute),
    v128.bitselect(f32x4.mul(around, sum), around, isAcute),
  );
  return f32x4.sqrt(f32x4.mul(all(8), share));
}

/** Stores one edge of each strip. A roof that runs on under the antenna or under the point has `absent` there. */
// @inline
function findEdge(edges: usize, before: v128, after: v128, imageM: v128, directM: v128, absent: f64): void {
  const above = v128.load(STRIPS, ABOVE);
  const over = v128.load(STRIPS, OVER);
  const first = hypot(before, above);
  const second = hypot(after, over);
  const level = f32x4.mul(before, after);
  const upright = f32x4.mul(above, over);
  const pastSpecular = f32x4.sub(f32x4.mul(before, over), f32x4.mul(after, above));
  const ofImage = fresnel(first, second, f32x4.add(level, upright), pastSpecular, imageM);
  const ofDirect = fresnel(first, second, f32x4.sub(level, upright), mix(before, over, after, above), directM);
  const isThere = f32x4.gt(level, all(0));
  v128.store(edges, v128.bitselect(v128.xor(ofImage, v128.and(pastSpecular, all(-0.0))), all(absent), isThere));
  v128.store(edges, v128.bitselect(ofDirect, all(NO_EDGE), isThere), 32);
}

/** Fills SPOTS from STRIPS, and must precede the two factors below. */
export function findSpotsAndEdges(): void {
  const way = v128.load(STRIPS, WAY);
  const near = v128.load(STRIPS, TO_NEAR_EDGE);
  const far = v128.load(STRIPS, TO_FAR_EDGE);
  const above = v128.load(STRIPS, ABOVE);
  const over = v128.load(STRIPS, OVER);
  const specular = f32x4.div(f32x4.mul(way, f32x4.abs(above)), f32x4.add(f32x4.abs(above), f32x4.abs(over)));
  const spot = f32x4.pmin(far, f32x4.pmax(near, specular));
  const stretch = f32x4.add(all(1), f32x4.div(hypot(f32x4.sub(way, spot), over), hypot(spot, above)));
  v128.store(SPOTS, f32x4.mul(stretch, f32x4.div(spot, way)));
  v128.store(SPOTS, f32x4.mul(stretch, above), 16);
  const imageM = hypot(way, f32x4.add(above, over));
  const directM = hypot(way, f32x4.sub(above, over));
  findEdge(EDGES, near, v128.load(STRIPS, FROM_NEAR_EDGE), imageM, directM, -NO_EDGE);
  findEdge(EDGES + 16, far, v128.load(STRIPS, FROM_FAR_EDGE), imageM, directM, NO_EDGE);
}

// @inline
function edgeWave(v: v128): v128 {
  return f32x4.div(all(1), f32x4.sqrt(f32x4.add(all(4), f32x4.mul(all(2 * Math.PI * Math.PI), f32x4.mul(v, v)))));
}

// @inline
function overshoot(v: v128, wave: v128): v128 {
  return f32x4.pmin(f32x4.sub(f32x4.mul(f32x4.abs(v), all(Math.SQRT1_2)), all(0.5)), wave);
}

/** `per` is 1/√λ. */
// @inline
export function filledShare(per: v128): v128 {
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
function rippleOf(v: v128): v128 {
  return f32x4.pmax(all(0), overshoot(v, edgeWave(v)));
}

/** Of both edges, as a power. */
// @inline
export function ripples(per: v128): v128 {
  const near = rippleOf(f32x4.mul(per, v128.load(EDGES, 32)));
  const far = rippleOf(f32x4.mul(per, v128.load(EDGES, 48)));
  return mix(near, near, far, far);
}
