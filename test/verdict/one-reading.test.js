// Each guard in verdict/readings.ts on its own. In a whole verdict one guard often hides the loss of another.
import { describe, expect, it } from 'vitest';
import { exposureOf } from '../../src/exposure/exposure.js';
import { isAnswered, isCleared, loadAt } from '../../src/verdict/readings.js';
import { antenna, freeSpace, load, SECTOR, site } from '../helpers.js';
import { PROTOCOL, withProtocols } from './judging.js';

/** Level with the antenna, 2 m north of it. */
const POINT = [0, 2, 25];
const LATER = { ...PROTOCOL, date: '2026-12-01' };

const QUIET = antenna({ height_m: 25 }, { power_w: 0.001 });
/** An FM band at this share of its 3 V/m at the point, beside a band that is limited in µW/cm². */
const withFm = (share) =>
  antenna({ height_m: 25 }, { power_w: 0.001 }, { power_w: (share * 9) / 3.77 / freeSpace(1, 2), frequency_mhz: 100 });

const read = (value, more, lowerM = 0) => ({
  readings: [{ id: 'Q', position: [0, 2], height_m: 25 - lowerM, ...value }],
  ...more,
});

function controlPoint(source, protocols, more) {
  const points = [{ id: 'T', position: [0, 2], height_m: 25, ...more }];
  const content = withProtocols(site({ buildings: [], antennas: [source], points }), ...protocols);
  return exposureOf(load(content)).places.find(({ place }) => place.kind === 'point');
}

describe('isCleared', () => {
  function clears(source, protocol) {
    const levels = controlPoint(source, [protocol]);
    return isCleared(levels, POINT, levels.place);
  }

  it('adds the uncertainty: 3 dB takes 5.02 over 10', () =>
    expect([5, 5.02].map((pfd) => clears(QUIET, read({ pfd_uw_cm2: pfd })))).toEqual([true, false]));

  it('takes the envelope, never zero, for a band that was not read', () =>
    expect([0.01, 1.1].map((share) => clears(withFm(share), read({ pfd_uw_cm2: 0.01 })))).toEqual([true, false]));

  it("raises a reading by the method's beam too, where the method is over the limit", () => {
    // 0.29 m under the axis at 2 m is 8° off it, near the first null of an 8° beam. The envelope hardly changes there.
    const panel = antenna({ height_m: 25, azimuth_deg: 0 }, { power_w: 20, gain_dbi: 17, pattern: SECTOR });
    expect([0, 0.29].map((lowerM) => clears(panel, read({ pfd_uw_cm2: 1 }, {}, lowerM)))).toEqual([true, false]);
  });
});

describe('isAnswered', () => {
  function answers(source, earlier, later) {
    const levels = controlPoint(source, [earlier, { ...later, protocol: LATER }]);
    const first = levels.readings().find(({ protocol }) => protocol.date === PROTOCOL.date);
    return isAnswered(levels, first, levels.place);
  }

  it('lets a later reading replace an unsure one, but not an excess', () =>
    expect([9, 11].map((pfd) => answers(QUIET, read({ pfd_uw_cm2: pfd }), read({ pfd_uw_cm2: 1 })))).toEqual([
      true,
      false,
    ]));

  it('needs the same quantity to be read again', () =>
    expect(
      [{ e_v_m: 0.5 }, { pfd_uw_cm2: 1 }].map((again) => answers(withFm(0.01), read({ e_v_m: 2.9 }), read(again))),
    ).toEqual([true, false]));
});

it("does not lower a reading by its control point's attenuation", () => {
  const levels = controlPoint(QUIET, [read({ pfd_uw_cm2: 11 })], { attenuation_db: 10 });
  expect(loadAt(levels.model, levels.readings()[0], levels.place)).toBeCloseTo(1.1, 9);
});
