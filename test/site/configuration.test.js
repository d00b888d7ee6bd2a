import { describe, expect, it } from 'vitest';
import { fnv1a } from '../../src/base/fnv.js';
import { configurationOf } from '../../src/site/configuration.js';
import { earlierPowers, powersOf } from '../../src/site/earlier-powers.js';
import { antenna, CITY, load, loadFile, site } from '../helpers.js';

describe("the antennas' code", () => {
  const codeOf = (more, transmitter) =>
    configurationOf(load(site({ antennas: [antenna(more, transmitter ?? {})] })).antennas);

  it('follows every figure, and no name', () => {
    const moved = [{ azimuth_deg: 1 }, { height_m: 25.1 }, { position: [0.1, 0] }, { mechanical_downtilt_deg: 1 }].map(
      (more) => codeOf(more),
    );
    const retuned = [
      { power_w: 11 },
      { count: 2 },
      { gain_dbi: 1 },
      { loss_db: 1 },
      { frequency_mhz: 901 },
      { duty_factor: 0.9 },
    ].map((more) => codeOf({}, more));
    expect(new Set([codeOf(), ...moved, ...retuned]).size).toBe(11);
    expect(codeOf({ id: 'B', model: 'x' })).toBe(codeOf());
  });

  // Stored site files hold this code. Were it to change, their readings would all lapse.
  it('stays what release 0.3 wrote', () => expect(configurationOf(loadFile(CITY).antennas)).toBe('KD49F9CEA1289'));
});

it('FNV-1a gives the values that its authors publish', () =>
  expect(['', 'a', 'foobar'].map(fnv1a)).toEqual(['CBF29CE484222325', 'AF63DC4C8601EC8C', '85944171F73967E8']));

describe('the powers at which a protocol was taken', () => {
  /** Two antennas with two bands each, and a twin of the first transmitter, whose line may sort either way. */
  const antennasAt = (watts, more) =>
    load(
      site({
        antennas: [
          antenna(more, { power_w: watts[0] }, { power_w: watts[1], frequency_mhz: 1800 }, { power_w: watts[2] }),
          antenna(
            { id: 'A2', azimuth_deg: 120 },
            { power_w: watts[3], count: 2 },
            { power_w: watts[4], frequency_mhz: 1800 },
          ),
        ],
      }),
    ).antennas;
  const BEFORE = [20, 37.3, 25, 10, 41.7];
  const protocol = () => ({ configuration: configurationOf(antennasAt(BEFORE)) });

  it.each([
    ['one transmitter', [60, 37.3, 25, 10, 41.7]],
    ['one antenna', [20, 37.3, 25, 13, 54.21]],
    ['one band', [20, 74.6, 25, 10, 83.4]],
    ['all', BEFORE.map((watts) => 0.377 * watts)],
  ])('are found after a change to %s', (_, now) =>
    expect(earlierPowers(antennasAt(now), protocol())).toEqual([20, 37.3, 25, 20, 41.7]),
  );

  it('come from the record after any change of powers, and from nowhere after another change', () => {
    const [uneven, recorded] = [[21, 50, 7, 10, 90], { ...protocol(), powersW: powersOf(antennasAt(BEFORE)) }];
    expect(earlierPowers(antennasAt(uneven), protocol())).toBeUndefined();
    expect(earlierPowers(antennasAt(uneven), recorded)).toEqual([20, 37.3, 25, 20, 41.7]);
    expect(earlierPowers(antennasAt(uneven, { height_m: 26 }), recorded)).toBeUndefined();
  });
});
