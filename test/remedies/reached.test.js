import { describe, expect, it } from 'vitest';
import { exposureOf } from '../../src/exposure/exposure.js';
import { ownCuts } from '../../src/remedies/changes.js';
import { Trials } from '../../src/remedies/trials.js';
import { Variants } from '../../src/remedies/variants.js';
import { withSteps } from './typed.js';
import { antenna, host, load, rectangle, SECTOR, site } from '../helpers.js';
import {
  known,
  readingAt,
  resultOf,
  resultWithRemedies,
  roofAt,
  verdictCase,
  withProtocols,
} from '../verdict/judging.js';

describe('each remedy', () => {
  const typed = (content, steps) => resultOf(withSteps(content, steps));

  it.each([
    ['remedies', true],
    ['tilt-not-in-file', false],
    ['staff-time', true],
  ])('for %s reaches the status that it states', (name, someMustGoFurther) => {
    const { options } = resultWithRemedies(known(name)).remedies;
    expect(options.some((option) => option.needs_measurement && option.without_measurement)).toBe(someMustGoFurther);
    expect(options.length).toBeGreaterThan(1);
    for (const { steps, status, needs_measurement: measure, without_measurement: further } of options) {
      const result = typed(known(name), steps);
      expect([
        result.status,
        result.measurement_points.length > 0 || !measure,
        result.needs_measurement && !measure,
      ]).toEqual([status, true, false]);
      if (further)
        expect(typed(known(name), further.steps)).toMatchObject({ status: further.status, needs_measurement: false });
    }
  });

  it('does not switch one antenna off to spare another a decibel', () => {
    // At the wall 30 m away they give about 20 and 0.75 of the limit. Left alone, the weak one would cost the strong one 19 dB.
    const content = site({
      buildings: [host({ outline: rectangle(-3, 30, 6, 6), height_m: 60 })],
      antennas: [
        antenna({}, { power_w: 100, gain_dbi: 23.5, pattern: SECTOR }),
        antenna({ id: 'A2' }, { power_w: 17, gain_dbi: 17, pattern: SECTOR }),
        antenna({ id: 'A3', azimuth_deg: 180 }, { power_w: 60, gain_dbi: 17, pattern: SECTOR }),
      ],
    });
    const trials = new Trials('noFailure', new Variants(exposureOf(load(content))));
    const steps = ownCuts(trials, ['A1', 'A2', 'A3']);
    expect(steps.flatMap(({ antennas }) => antennas)).toEqual(['A1', 'A2']);
    expect(Math.max(...steps.map((step) => step.reduction_db))).toBe(13.5);
  });

  it('may turn one antenna away from a house, and never advises a new mast', () => {
    const sector = (powerW) => ({ power_w: powerW, gain_dbi: 17, pattern: SECTOR });
    const content = site({
      buildings: [host({ outline: rectangle(-3, 40, 6, 6), height_m: 60 })],
      antennas: [antenna({}, sector(32)), antenna({ id: 'A2', position: [1, 0] }, sector(12))],
    });
    const { options, extra_height_m: extraM } = resultWithRemedies(content).remedies;
    expect(extraM).toBeNull();
    expect(options[0].steps).toMatchObject([{ kind: 'power', antennas: ['A1'] }]);
    const turn = options.find(({ steps: [step] }) => step.kind === 'azimuth' && step.antennas.length === 1);
    expect(typed(content, turn.steps).status).toBe(turn.status);
  });
});

describe('a fence', () => {
  const fenceOf = (content) =>
    resultWithRemedies(content).remedies.options.find(({ steps }) => steps[0].kind === 'fence');

  it('is printed with the fence that is already there', () => {
    const content = verdictCase('second-fence');
    const { steps, status } = fenceOf(content);
    expect(steps[0].closed_areas[0]).toEqual(content.buildings[0].closed_areas[0]);
    expect([status, resultOf(withSteps(content, steps)).status]).toEqual(['conditional', 'conditional']);
  });

  it('takes in the whole roof where a reading is over the limit outside the forecast excess', () => {
    const content = verdictCase('remedy-with-reading');
    const { steps, status } = fenceOf(content);
    expect([steps[0].area_m2, status, resultOf(withSteps(content, steps)).status]).toEqual([
      16 * 12,
      'conditional',
      'conditional',
    ]);
  });
});

it('an antenna with no azimuth is not tilted', () => {
  const { options, downtilt_change_deg: tiltDeg } = resultWithRemedies(verdictCase('omni-tilt')).remedies;
  expect([tiltDeg, options.map(({ steps }) => steps[0].kind).sort()]).toEqual([
    null,
    ['access', 'fence', 'height', 'power'],
  ]);
});

it('a cut in power brings a reading under the limit, where that is higher than the forecast', () => {
  const content = withProtocols(roofAt(20), readingAt([0, 0, 22], 50));
  const [{ power_w: cutW }] = resultWithRemedies(content).remedies.power;
  expect(cutW / content.antennas[0].transmitters[0].power_w).toBeCloseTo(10 / 50, 2);
});
