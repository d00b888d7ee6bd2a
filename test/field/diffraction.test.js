import { describe, expect, it } from 'vitest';
import { antenna, freeSpace, host, pfdOf, rectangle, site } from '../helpers.js';

// The antenna is 5 m above the roof and 10 m from its east edge, which runs along x = 10, z = 100.
const tower = (frequency) =>
  pfdOf(
    site({
      buildings: [host({ outline: rectangle(-10, -200, 20, 400), height_m: 100 })],
      antennas: [antenna({ height_m: 105 }, { frequency_mhz: frequency })],
    }),
  );

/** Keller's coefficient for a wedge of open angle 1.5π and hard polarisation (J. Opt. Soc. Am. 52, 1962). */
function keller(frequency, x, y, z) {
  const n = 1.5;
  const k = (2 * Math.PI * frequency) / 299.792458;
  const [source, observer] = [Math.atan2(5, 10), Math.PI + Math.atan2(100 - z, x - 10)];
  const [before, after] = [Math.hypot(10, 5), Math.hypot(x - 10, 100 - z)];
  const sinSkew = (before + after) / Math.hypot(before + after, y);
  const term = (angle) => 1 / (Math.cos(Math.PI / n) - Math.cos(angle / n));
  const d =
    ((Math.sin(Math.PI / n) / n) * (term(observer - source) + term(observer + source))) /
    (Math.sqrt(2 * Math.PI * k) * sinSkew);
  const [s1, s2] = [before / sinSkew, after / sinSkew];
  return (freeSpace(10, s1) * d * d * s1) / (s2 * (s1 + s2));
}

describe("the roof's shadow", () => {
  it.each([
    [900, 0.06],
    [10_000, 0.02],
    [100_000, 0.006],
  ])('has about half the field on its boundary at %d MHz', (frequency, slack) => {
    const share = Math.sqrt(tower(frequency)(50, 0, 80 - 1e-6) / freeSpace(10, Math.hypot(50, 25)));
    expect(share).toBeGreaterThan(0.5);
    expect(share).toBeLessThan(0.5 + slack);
  });

  it.each([
    [20, 0, 60],
    [12, 0, 30],
    [25, 30, 50],
    [11, -60, 10],
  ])("agrees with Keller's coefficient deep inside, at (%d, %d, %d)", (x, y, z) => {
    expect(tower(1800)(x, y, z) / keller(1800, x, y, z)).toBeCloseTo(1, 2);
  });

  it('fades steadily from the boundary inwards', () => {
    const pfd = tower(900);
    const levels = Array.from({ length: 200 }, (_, i) => pfd(30, 0, 89.999 - i * 0.3));
    levels.slice(1).forEach((level, i) => expect(level).toBeLessThan(levels[i]));
  });

  it('is cast by no building but the one under the antenna', () => {
    const pfd = pfdOf(site({ buildings: [host({ outline: rectangle(10, -10, 20, 20) })] }));
    expect(pfd(60, 0, 2)).toBeCloseTo(freeSpace(10, Math.hypot(60, 23)), 9);
  });
});
