import { describe, expect, it } from 'vitest';
import { probe } from '../../src/pipeline.js';
import { antenna, host, load, rectangle, site } from '../helpers.js';
import { codes, known, resultOf } from '../verdict/judging.js';

describe("a person's height", () => {
  it.each([
    ['low-dish-ground', (result) => result.ground, 291],
    ['low-dish-roof', (result) => result.roofs[0], 555],
  ])('catches the beam of %s, and keeps the figure at 2 m', (name, placeIn, atLeast) => {
    const result = resultOf(known(name));
    expect([result.status, result.verdict, placeIn(result).verdict]).toEqual(['fail', 'fail', 'fail']);
    expect(placeIn(result).body_max.pfd_uw_cm2).toBeGreaterThan(atLeast);
    expect(placeIn(result).max.pfd_uw_cm2).toBeLessThan(10);
    expect(result.zones.szz_required).toBe(false);
  });

  it('gives staff no time beside an antenna at chest height, and a fence outside which a time holds', () => {
    const forShift = ({ buildings }) => (buildings[0].stay_hours = 8);
    const [{ permitted_hours: hours, fence }] = resultOf(known('staff-time', forShift)).roofs;
    expect(hours).toBe(0);
    const fenced = known('staff-time', forShift);
    fenced.buildings[0].closed_areas = fence.closed_areas;
    const result = resultOf(fenced);
    expect([result.status, codes(result.conditions)]).toEqual([
      'conditional',
      expect.arrayContaining(['closed_area Дом']),
    ]);
    expect(result.roofs[0].permitted_hours).toBeCloseTo(fence.permitted_hours, 1);
    const [[[x0, y0], , [x1, y1]]] = fence.closed_areas;
    const outside = Array.from({ length: 160 * 56 * 4 }, (_, i) => [
      (i % 160) / 4 + 0.1,
      (Math.floor(i / 160) % 56) / 4 + 0.1,
      27.5 + Math.floor(i / 8960) / 2,
    ]).filter(([x, y]) => (x - x0) * (x - x1) > 0 || (y - y0) * (y - y1) > 0);
    const most = probe(load(fenced), outside).reduce((best, value) => Math.max(best, value.pfd_uw_cm2), 0);
    expect(fence.permitted_hours).toBeLessThanOrEqual(200 / most);
    expect(fence.permitted_hours).toBeGreaterThanOrEqual(8);
  });

  it('finds two dish beams that are over the limit only where they cross, inside a house', () => {
    const dish = { frequency_mhz: 18000, power_w: 0.36, gain_dbi: 38.5, pattern: { dish: { diameter_m: 0.6 } } };
    const crossed = site({
      buildings: [host({ outline: rectangle(-4, -4, 8, 8), height_m: 30 })],
      antennas: [
        antenna({ position: [0, -52], height_m: 13.3 }, dish),
        antenna({ id: 'A2', position: [-52, 0], height_m: 13.3, azimuth_deg: 90 }, dish),
      ],
    });
    const [{ facade, indoors }] = resultOf(crossed).buildings;
    expect(probe(load(crossed), [[0, 0, 13.3]])[0].ratio).toBeGreaterThan(1);
    expect([facade.verdict, indoors.verdict]).toEqual(['pass', 'fail']);
  });
});
