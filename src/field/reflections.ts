/**
 * The waves that roofs and soil send to a point, for the envelope. A roof is a conducting strip across the way, in the
 * Fresnel–Kirchhoff approximation (ITU-R P.526, knife edges). Each factor is an upper bound, with the ripple's phase left out.
 */

import { clamp } from '../base/numbers.js';
import type { Point3 } from '../geometry/polygon.js';
import type { Viewpoint } from './scene.js';
import type { Strip } from './skyline.js';

export interface Reflection {
  /** From the antenna towards the reflecting spot, and as long as the wave's whole way. */
  offset: [eastM: number, northM: number, downM: number];
  /** Over the field of a free ray to that offset: the reflected wave's, and the ripple that the edges put on the direct ray. */
  factorsAt(wavelengthM: number): { reflected: number; ripple: number };
}

/** The wave from an edge at the Fresnel parameter v: ½ at v = 0, and 1/(√2·π·v) far from that. */
const edgeWave = (v: number): number => 1 / Math.sqrt(4 + 2 * (Math.PI * v) ** 2);

/** What an edge adds to a ray that clears it by v. The field rises from ½, never faster than v/√2, and overshoots 1. */
const overshoot = (v: number): number => Math.min(Math.abs(v) * Math.SQRT1_2 - 0.5, edgeWave(v));

/** |F(v₂) − F(v₁)|/√2, with F the Fresnel integral. The signs differ if the specular point lies between the edges. */
function filledShare(near: number, far: number): number {
  const byEdges = near * far < 0 ? 1 + overshoot(near) + overshoot(far) : edgeWave(near) + edgeWave(far);
  return Math.min(byEdges, Math.abs(far - near) * Math.SQRT1_2);
}

const rippleOf = (v: number): number => Math.max(0, overshoot(v));

/** Math.hypot is several times slower. */
const hypot = (a: number, b: number): number => Math.sqrt(a * a + b * b);

// The next three are as in kernel/assembly/envelope.ts.
/** An edge this close before the point counts as if the roof ran on under it. So a roof's rim has the roof's own field. */
const RIM_M = 0.5;
/** A ray that skims down over an edge to a point no higher than the roof loses about as much as the edge's wave adds. */
const SKIMS_WITHIN_M = 1;
/** A way that is over a house for less than this only clips its corner, which fills little of the Fresnel zone's width. */
const CORNER_M = 6;

/** Undefined where the strip reflects nothing, or stands in the direct ray's way. */
export function roofReflection(view: Viewpoint, [x, y, z]: Point3, strip: Strip): Reflection | undefined {
  const { from, roof } = strip;
  const { heightM, reflects } = roof;
  const [eastM, northM] = [x - view.x, y - view.y];
  const wayM = hypot(eastM, northM);
  const to = (1 - strip.to) * wayM < RIM_M ? 1 : strip.to;
  const [aboveM, overM] = [view.z - heightM, z - heightM];
  const clearanceM = aboveM + Math.min(from * (overM - aboveM), to * (overM - aboveM));
  if (!reflects || clearanceM <= 0) return undefined;
  const counted = overM > 0 ? 1 : Math.min(1, clearanceM / SKIMS_WITHIN_M);
  const viaM = (share: number): number => hypot(share * wayM, aboveM) + hypot((1 - share) * wayM, overM);
  // v = 2·√(detour/λ), here without the λ. A roof that runs on under the antenna or under the point has no edge there.
  const edges = (dropM: number): number[] =>
    [from, to].map((share) =>
      share > 0 && share < 1 ? 2 * Math.sqrt(Math.max(0, viaM(share) - hypot(wayM, dropM))) : Infinity,
    );
  const isPastSpecular = (share: number): boolean => share * (aboveM + overM) > aboveM;
  const ofImage = edges(aboveM + overM).map((v, i) => (isPastSpecular([from, to][i]) ? v : -v));
  const ofDirect = edges(aboveM - overM);
  // The spot of the strip with the shortest way. It is the specular point, if that lies on the strip.
  const spot = clamp(Math.abs(aboveM) / (Math.abs(aboveM) + Math.abs(overM)), from, to);
  const stretch = viaM(spot) / hypot(spot * wayM, aboveM);
  const across = to === 1 ? 1 : Math.min(1, ((to - from) * wayM) / CORNER_M);
  return {
    offset: [stretch * spot * eastM, stretch * spot * northM, stretch * aboveM],
    factorsAt(wavelengthM) {
      const per = 1 / Math.sqrt(wavelengthM);
      return {
        reflected: counted * filledShare(per * ofImage[0], per * ofImage[1]),
        ripple: counted * across * hypot(rippleOf(per * ofDirect[0]), rippleOf(per * ofDirect[1])),
      };
    },
  };
}

/** Of ordinary moist ground. As in kernel/assembly/envelope.ts. */
const SOIL_PERMITTIVITY = 15;

/** Fresnel's coefficient for the worse polarisation, the horizontal one. The soil is level at the point's own ground. */
export function soilReflection(view: Viewpoint, [x, y, z]: Point3, groundZM: number): Reflection {
  const offset: Reflection['offset'] = [x - view.x, y - view.y, view.z + z - 2 * groundZM];
  const sinGrazing = Math.max(0, offset[2]) / (Math.hypot(...offset) + 1e-30);
  const inSoil = Math.sqrt(SOIL_PERMITTIVITY - 1 + sinGrazing ** 2);
  return { offset, factorsAt: () => ({ reflected: (inSoil - sinGrazing) / (inSoil + sinGrazing), ripple: 0 }) };
}
