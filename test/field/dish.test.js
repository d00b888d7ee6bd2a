import { describe, expect, it } from 'vitest';
import { assess, loadSite } from '../../src/index.js';
import { antenna, dB, freeSpace, pfdOf, rectangle, site, siteFile } from '../helpers.js';

const [DIAMETER_M, WAVELENGTH_M, POWER_W] = [1.2, 299.792458 / 18_000, 0.5];
const FAR_M = (2 * DIAMETER_M ** 2) / WAVELENGTH_M;
const field = (r) => 1 - (1 - 10 ** -0.5) * r * r;
const overAperture = (value) =>
  Array.from({ length: 4000 }, (_, i) => (i + 0.5) / 4000).reduce((sum, r) => sum + (value(r) * 2 * r) / 4000, 0);
/** The gain of a lossless aperture with this illumination. */
const GAIN =
  ((Math.PI * DIAMETER_M) / WAVELENGTH_M) ** 2 * (overAperture(field) ** 2 / overAperture((r) => field(r) ** 2));

const dish = (more) =>
  antenna(more, {
    frequency_mhz: 18_000,
    power_w: POWER_W,
    gain_dbi: dB(GAIN),
    pattern: { dish: { diameter_m: DIAMETER_M } },
  });
const pfd = pfdOf(site({ antennas: [dish()] }));

/** Huygens' principle summed over the aperture with true distances, in µW/cm². */
function huygens(distanceM) {
  const radiusM = DIAMETER_M / 2;
  const wave = (part) =>
    overAperture((r) => {
      const pathM = Math.hypot(distanceM, r * radiusM);
      return (field(r) * part((2 * Math.PI * pathM) / WAVELENGTH_M)) / pathM;
    });
  const areaM2 = Math.PI * radiusM ** 2;
  const centre = (100 * POWER_W) / areaM2 / overAperture((r) => field(r) ** 2);
  return centre * (areaM2 / WAVELENGTH_M) ** 2 * (wave(Math.cos) ** 2 + wave(Math.sin) ** 2);
}

describe('a dish', () => {
  it('equals the point source far away on its axis', () => {
    expect(pfd(0, 50 * FAR_M, 25) / freeSpace(POWER_W * GAIN, 50 * FAR_M)).toBeCloseTo(1, 4);
  });

  it.each([0.13, 0.2, 0.4, 1, 3])('follows the aperture integral on its axis at x = %d', (x) => {
    expect(pfd(0, x * FAR_M, 25) / huygens(x * FAR_M)).toBeCloseTo(1, 2);
  });

  it('holds the highest of the near peaks closer in, which is about 4P/A', () => {
    const distances = Array.from({ length: 150 }, (_, i) => (0.02 + i / 1000) * FAR_M);
    const peak = Math.max(...distances.map(huygens));
    for (const distanceM of [1, 3, 10, 0.1 * FAR_M]) expect(pfd(0, distanceM, 25) / peak).toBeCloseTo(1, 1);
    const feed = freeSpace(POWER_W, 1);
    expect((pfd(0, 1, 25) - feed) / ((100 * 4 * POWER_W) / (Math.PI * 0.6 ** 2))).toBeCloseTo(1, 1);
  });

  const U = [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 30];
  const relativeDb = (x, u, roll = 0) => {
    const [distanceM, sine] = [x * FAR_M, (u * WAVELENGTH_M) / (Math.PI * DIAMETER_M)];
    const sideM = distanceM * sine;
    return dB(
      pfd(sideM * Math.cos(roll), distanceM * Math.sqrt(1 - sine ** 2), 25 + sideM * Math.sin(roll)) /
        pfd(0, distanceM, 25),
    );
  };

  it.each([
    [0.1, [0, -2.82, -5.65, -9.16, -12.1, -15.3, -19.1, -21.9, -24.2, -26.0, -27.9, -30.0, -35.4]],
    [0.15, [0, -4.12, -9.46, -15.1, -19.6, -22.3, -24.7, -26.6, -28.7, -30.1, -31.7, -34.2, -38.4]],
    [1, [0, -4.6, -16.2, -21.9, -25.4, -27.5, -29.4, -30.9, -32.3, -33.5, -34.8, -36.9, -41.0]],
  ])('has side lobes at x = %d not below МУК 4.3.3921-23, nor far above', (x, table) => {
    U.forEach((u, i) => {
      expect(relativeDb(x, u) - table[i]).toBeGreaterThan(-0.005);
      expect(relativeDb(x, u) - table[i]).toBeLessThan(4);
    });
  });

  it('has a round beam with no nulls', () => {
    expect(relativeDb(2, 7, 0.8)).toBeCloseTo(relativeDb(2, 7), 6);
    for (let u = 0.1; u < 200; u += 0.1) expect(relativeDb(2, u)).toBeLessThanOrEqual(relativeDb(2, u - 0.1) + 1e-9);
  });

  it('is found on a far wall and along its zone, though its beam is thinner than any grid', () => {
    const wall = { id: 'house', outline: rectangle(-40, 100, 150, 10), height_m: 60 };
    const { result } = assess(
      loadSite(
        siteFile(site({ antennas: [dish({ azimuth_deg: 17, mechanical_downtilt_deg: 3 })], buildings: [wall] })),
      ),
    );
    const cos = (deg) => Math.cos((deg * Math.PI) / 180);
    expect(result.verdict).toBe('fail');
    expect(result.buildings[0].facade.max.pfd_uw_cm2 / huygens(100 / cos(17) / cos(3))).toBeCloseTo(1, 2);
    expect(huygens(result.zones.restriction[0].length_m / cos(3)) / 10).toBeCloseTo(1, 2);
  });
});
