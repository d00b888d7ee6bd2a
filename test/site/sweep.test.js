import { describe, expect, it } from 'vitest';
import { wordProblem } from '../../src/base/problem.js';
import { antenna, codesIn, freeSpace, host, pfdOf, problemsIn, rectangle, SECTOR, seeded, site } from '../helpers.js';
import { resultOf } from '../verdict/judging.js';

const DISH = { frequency_mhz: 6000, power_w: 20, gain_dbi: 36, pattern: { dish: { diameter_m: 1.5 } } };
const mast = (more, own = DISH, rest = {}) =>
  site({ antennas: [antenna({ support: 'tower', azimuth_deg: undefined, ...more }, own)], ...rest });
const steps = (from, to, step) => Array.from({ length: (to - from) / step + 1 }, (_, i) => from + i * step);

/** At random points, the swept field over the greatest that any of the fixed directions gives. */
function overFixed(swept, directions, own) {
  const all = pfdOf(mast(swept, own));
  const fixed = directions.map(([azimuth_deg, tilt]) =>
    pfdOf(mast({ azimuth_deg, mechanical_downtilt_deg: tilt }, own)),
  );
  const random = seeded(6);
  return Array.from({ length: 300 }, () => {
    const at = [random(-90, 90), random(-90, 90), random(0, 70)];
    return all(...at) / Math.max(...fixed.map((pfd) => pfd(...at)));
  });
}

describe('a sweep gives the worst of its directions', () => {
  it('for a dish that is repointed across north', () => {
    const directions = steps(-10, 10, 1).flatMap((azimuth) => steps(-20, -12, 1).map((tilt) => [azimuth, tilt]));
    const ratios = overFixed({ pointing: { azimuth_deg: [350, 10], elevation_deg: [12, 20] } }, directions);
    expect(Math.min(...ratios)).toBeGreaterThan(0.995);
    // The directions are a degree apart, and the beam is 2.3° wide.
    expect(Math.max(...ratios)).toBeLessThan(1.5);
  });

  it('for a tilted panel that rotates', () => {
    const directions = steps(0, 358, 2).map((azimuth) => [azimuth, 6]);
    const ratios = overFixed({ rotating: true, mechanical_downtilt_deg: 6 }, directions, {
      gain_dbi: 16,
      pattern: SECTOR,
    });
    expect(Math.min(...ratios)).toBeGreaterThan(0.99);
    expect(ratios.sort((a, b) => a - b)[270]).toBeLessThan(1.2);
  });

  it.each([
    [{ rotating: true, pointing: { elevation_deg: [0, 3] } }],
    [{ pointing: { azimuth_deg: [20, 80], elevation_deg: [1, 1] } }],
  ])('and the search finds the thin beam on a far wall: %o', (swept) => {
    const buildings = [host({ outline: rectangle(300, 250, 40, 14), height_m: 60 })];
    const content = mast(swept, DISH, { buildings });
    const pfd = pfdOf(content);
    const scanned = steps(300, 340, 1).flatMap((x) => steps(0, 60, 0.25).map((z) => pfd(x, 249.999, z)));
    expect(resultOf(content).buildings[0].facade.body_max.pfd_uw_cm2 / Math.max(...scanned)).toBeGreaterThan(0.99);
  });
});

it('a direction outside the range, and a range for a panel, are errors', () => {
  expect(codesIn(mast({ azimuth_deg: 100, pointing: { azimuth_deg: [150, 210] } }))).toEqual(['site.outside_pointing']);
  expect(codesIn(mast({ pointing: { azimuth_deg: [150, 210] } }, { pattern: SECTOR, gain_dbi: 16 }))).toContain(
    'site.pointing_no_dish',
  );
});

it('a range of azimuths that goes the long way through north gets a warning', () =>
  expect(
    [
      [225, 135],
      [350, 10],
      [45, 315],
    ].map((azimuth_deg) => codesIn(mast({ pointing: { azimuth_deg } }))),
  ).toEqual([['site.wide_pointing'], [], []]));

describe('pulses', () => {
  const pulsed = (more) => mast({}, { power_w: 250_000, pulse: { width_us: 2, repetition_hz: 500 }, ...more });

  it('give the mean power', () => expect(pfdOf(pulsed())(100, 0, 25)).toBeCloseTo(freeSpace(250, 100), 4));

  it('count once beside a duty factor, which must agree', () => {
    expect(pfdOf(pulsed({ duty_factor: 0.001 }))(100, 0, 25)).toBeCloseTo(freeSpace(250, 100), 4);
    expect(codesIn(pulsed({ duty_factor: 0.01 }))).toEqual(['site.duty_differs']);
  });

  it.each([
    [0.001, 800],
    [1, 0.8],
  ])('of %f µs at %f Hz are in the wrong unit', (width_us, repetition_hz) =>
    expect(codesIn(pulsed({ pulse: { width_us, repetition_hz } }))).toEqual(['site.odd_pulse']),
  );

  it('cannot overlap', () =>
    expect(codesIn(pulsed({ pulse: { width_us: 2000, repetition_hz: 1000 } }))).toEqual(['site.pulses_overlap']));
});

it('a short-wave transmitter is said to be outside the method, with no hint of another frequency', () => {
  const [problem] = problemsIn(mast({}, { frequency_mhz: 14.2, gain_dbi: 2.15 }));
  expect(wordProblem(problem, 'en')).toContain('does not apply');
  expect(wordProblem(problem, 'en')).not.toMatch(/14.?200/);
});
