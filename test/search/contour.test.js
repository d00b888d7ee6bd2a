import { describe, expect, it } from 'vitest';
import { outlineAbove } from '../../src/search/contour.js';
import { evenAxis, levelPlane } from '../../src/search/mesh.js';
import { contains, distanceToOutline, signedArea } from '../../src/geometry/polygon.js';
import { areaM2 } from '../../src/geometry/regions.js';
import { simplify } from '../../src/geometry/simplify.js';
import { seeded } from '../helpers.js';

function rasterOf(at, stepM) {
  const [us, vs] = [evenAxis(-20, 20, stepM), evenAxis(-15, 15, stepM)];
  return { ...levelPlane(0), us, vs, values: Float64Array.from([...vs].flatMap((v) => [...us].map((u) => at(u, v)))) };
}

describe('an outline', () => {
  it('of a ring has the area of the ring, with the hole running clockwise', () => {
    const at = (x, y) => Math.exp(1 - ((Math.hypot(x, y) - 8) / 3) ** 2);
    const areas = outlineAbove(rasterOf(at, 0.25), 1).map(signedArea);
    expect(areas.map((area) => area / Math.PI)).toEqual([expect.closeTo(11 ** 2, 0), expect.closeTo(-(5 ** 2), 0)]);
  });

  it('finds a step in the field to 5 cm, between nodes 2 m apart', () => {
    const at = (x, y) => (Math.hypot(x, y) < 9.3 ? 50 : 0);
    const [ring] = outlineAbove(rasterOf(at, 2), 1, { at });
    expect(ring.length).toBeGreaterThan(20);
    for (const [x, y] of ring) expect(Math.abs(Math.hypot(x, y) - 9.3)).toBeLessThanOrEqual(0.05);
  });

  it('closes along the edge of the raster', () => {
    const half = rasterOf((x) => Math.exp(x - 2.5), 1);
    expect(areaM2(outlineAbove(half, 1))).toBeCloseTo(17.5 * 30, 9);
    expect(areaM2(outlineAbove(half, 1e-12))).toBeCloseTo(40 * 30, 9);
    expect(outlineAbove(half, 1e12)).toEqual([]);
  });

  it.each([1, 2, 3, 4])('winds once around each node above the level and around no other, in noise %i', (seed) => {
    const random = seeded(seed);
    const raster = rasterOf(() => random(0.1, 1.1) + random(0, 0.4 * seed), 2);
    const region = outlineAbove(raster, 1);
    const { us, vs, values } = raster;
    values.forEach((value, at) => {
      // A node at the raster's edge lies on the outline itself.
      const node = [us[at % us.length] * (1 - 1e-9), vs[Math.floor(at / us.length)] * (1 - 1e-9)];
      const turns = region.reduce((sum, ring) => sum + (contains(ring, node) ? Math.sign(signedArea(ring)) : 0), 0);
      expect(turns).toBe(value > 1 ? 1 : 0);
    });
  });
});

describe('thinning', () => {
  it('drops vertices, and leaves none of them farther than the tolerance', () => {
    const random = seeded(3);
    const ring = Array.from({ length: 2000 }, (_, i) => {
      const angle = (i * Math.PI) / 1000;
      const radiusM = 10 + 6 * Math.sin(5 * angle) + random(0, 0.02);
      return [radiusM * Math.cos(angle), radiusM * Math.sin(angle)];
    });
    const [thin] = simplify([ring], 0.05);
    expect(thin.length).toBeLessThan(200);
    for (const point of ring) expect(distanceToOutline(thin, point)).toBeLessThanOrEqual(0.05);
  });

  it('keeps the tip of a beam thinner than the tolerance', () => {
    const ring = [
      [0, 0],
      [50, 0],
      [20, 0.001],
      [20, 60],
      [-70, 60],
      [-70, 0],
    ];
    expect(simplify([ring], 0.05)[0]).toContainEqual([50, 0]);
  });
});
