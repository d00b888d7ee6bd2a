import { describe, expect, it } from 'vitest';
import { roofComparisons, roofFiguresOf } from '../../bench/full-wave/roofs.js';
import { probe } from '../../src/exposure/probe.js';
import { antenna, dB, fixture, freeSpace, host, load, rectangle, site } from '../helpers.js';
import { resultOf, verdictCase } from '../verdict/judging.js';

/** Both values at a point, over the free-space PFD of the site's 10 W isotropic source. */
function gainsAt(content, point) {
  const [{ position, height_m: heightM }] = content.antennas;
  const free = freeSpace(10, Math.hypot(point[0] - position[0], point[1] - position[1], point[2] - heightM));
  const [value] = probe(load(content), [point]);
  return { method: value.pfd_uw_cm2 / free, envelope: value.envelope_uw_cm2 / free };
}

it('the envelope follows the full-wave field over and behind a roof', () => {
  const places = roofComparisons(fixture('reference', 'roofs'), (content, points) => probe(load(content), points));
  const figures = roofFiguresOf(places);
  expect(figures.places).toBe(216);
  expect(figures.lowestDb).toBeGreaterThanOrEqual(-0.5);
  expect(figures.medianDb).toBeLessThanOrEqual(1.2);
  expect(figures.pointsLowPercent).toBeLessThanOrEqual(1);
});

describe('the soil', () => {
  /** The two-ray field in phase, with Fresnel's coefficient for horizontal polarisation and a permittivity of 15. */
  function twoRays(awayM, antennaM, pointM) {
    const grazing = Math.atan2(antennaM + pointM, awayM);
    const root = Math.sqrt(15 - Math.cos(grazing) ** 2);
    const coefficient = Math.abs((Math.sin(grazing) - root) / (Math.sin(grazing) + root));
    return (1 + (coefficient * Math.hypot(awayM, antennaM - pointM)) / Math.hypot(awayM, antennaM + pointM)) ** 2;
  }

  it.each([20, 100, 600])('gives a person %i m away the two-ray field, whatever K is', (awayM) => {
    for (const factor of [1, 1.3]) {
      const { method, envelope } = gainsAt(site({ calculation: { field_factor: factor } }), [awayM, 0, 1.5]);
      expect(method).toBeCloseTo(factor ** 2, 6);
      expect(dB(envelope / twoRays(awayM, 25, 1.5))).toBeCloseTo(0, 1);
    }
  });

  it('lies at the level of the terrain', () => {
    const terrain = { points: rectangle(-300, -300, 600, 600).map(([x, y]) => [x, y, x / 20]) };
    expect(dB(gainsAt(site({ terrain }), [200, 0, 11.5]).envelope / twoRays(200, 15, 1.5))).toBeCloseTo(0, 1);
    expect(gainsAt(site({ terrain }), [-200, 0, 1.5]).envelope).toBeCloseTo(1, 2);
  });

  it('does not reach into a house', () => {
    const content = site({ buildings: [host({ outline: rectangle(90, -10, 20, 20) })] });
    expect(gainsAt(content, [100, 0, 1.5]).envelope).toBeCloseTo(1, 2);
    expect(resultOf(content).buildings[0].indoors.envelope_max.pfd_uw_cm2).toBeLessThan(1.01 * freeSpace(10, 90));
  });
});

describe('the mirrors of the method', () => {
  // From (0, 0, 25) to (40, 0, 22), a roof at 20 m has its specular point at x = 28.6.
  const [point, withImage] = [[40, 0, 22], 1 + (40 ** 2 + 3 ** 2) / (40 ** 2 + 7 ** 2)];
  const beside = (gapM, calculation, more) =>
    site({
      calculation,
      buildings: [host(), host({ id: 'N', outline: rectangle(10 + gapM, -10, 40, 20) })],
      antennas: [antenna(more)],
    });

  it.each([
    ['a roof that touches its own', beside(0), withImage],
    ["a neighbour's roof", beside(2), 1],
    ["a neighbour's roof with reflection: roof", beside(2, { reflection: 'roof' }), withImage],
    ['a roof beside a tower', beside(0, {}, { support: 'tower' }), 1],
    [
      'a roof that touches the wall with its bracket',
      beside(0, {}, { support: 'wall', position: [0, 10.001] }),
      withImage,
    ],
  ])('%s', (_, content, gain) => {
    const { method, envelope } = gainsAt(content, point);
    expect(method).toBeCloseTo(gain, 2);
    expect(envelope).toBeGreaterThan(3.5);
  });
});

describe('in the envelope', () => {
  const overRoofs = (...buildings) =>
    gainsAt(site({ buildings, antennas: [antenna({ position: [-60, 0], height_m: 28 })] }), [25, 0, 21.5]).envelope;
  const slab = (x, lengthM, more) => host({ id: `R${x}`, outline: rectangle(x, -15, lengthM, 30), ...more });

  it('a roof that is drawn in pieces reflects as it does whole', () => {
    const whole = overRoofs(slab(0, 30));
    expect(overRoofs(slab(0, 11), slab(11.02, 18.98))).toBeCloseTo(whole, 6);
    expect(overRoofs(slab(0, 30), slab(5, 12), slab(1, 20, { height_m: 19.5 }))).toBeCloseTo(whole, 6);
  });

  it('a pitched roof reflects if it may slope less than 10°', () => {
    const ridge = [
      [15, -15],
      [15, 15],
    ];
    const flat = overRoofs(slab(0, 30));
    for (const low of [{ eaves_m: 17.5, ridge }, { eaves_m: 15 }, { roof_kind: 'pitched' }])
      expect(overRoofs(slab(0, 30, low))).toBeCloseTo(flat, 6);
    for (const steep of [{ eaves_m: 17, ridge }, { eaves_m: 14 }])
      expect(overRoofs(slab(0, 30, steep))).toBeCloseTo(1, 2);
  });

  it('the nearly flat roof of low-pitch is to be measured', () =>
    expect(resultOf(verdictCase('low-pitch')).conditions).toMatchObject([{ code: 'measurement', id: 'House' }]));
});
