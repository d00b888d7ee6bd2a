import { expect, it } from 'vitest';
import { antenna, freeSpace, SECTOR, site } from '../../helpers.js';
import { codes, resultOf } from '../judging.js';

/** A turning antenna of 20 dBi gives this much at a point behind where it would rest. */
const turning = (pfdUwCm2, more) =>
  resultOf(
    site({
      points: [{ id: 'P', position: [0, -200], height_m: 200 }],
      antennas: [
        antenna(
          { support: 'tower', height_m: 200, rotating: true },
          { frequency_mhz: 3000, power_w: pfdUwCm2 / freeSpace(100, 200), gain_dbi: 20, pattern: SECTOR, ...more },
        ),
      ],
    }),
  );

it('takes the level in the beam, with no averaging over the turn', () =>
  expect(turning(20).points[0].max).toMatchObject({
    pfd_uw_cm2: expect.closeTo(20, 1),
    ratio: expect.closeTo(0.8, 2),
  }));

it('is a condition between the usual limit and that for rotating antennas', () =>
  expect(
    [2, 20, 26]
      .map((pfd) => turning(pfd))
      .map(({ conditions, failures }) => [codes(conditions).includes('rotating A1'), failures.length]),
  ).toEqual([
    [false, 0],
    [true, 0],
    [false, 1],
  ]));

it.each([[{ standard: 'LTE' }], [{ scan_azimuth_deg: [-30, 30], electrical_downtilt_deg: [0, 0] }]])(
  'leaves a cellular or steered beam the usual limit: %o',
  (more) => expect(turning(20, more).points[0].max.ratio).toBeCloseTo(2, 1),
);

it('is one too where the zone would leave the surveyed ground by the usual limit', () => {
  // The zone ends at 200 m by the limit of 25, and at 316 m by that of 10.
  const own = { frequency_mhz: 3000, power_w: 25 / freeSpace(100, 200), gain_dbi: 20, pattern: SECTOR };
  const antennas = [antenna({ support: 'tower', height_m: 200, rotating: true }, own)];
  const conditionsWith = (surveyed_radius_m) =>
    codes(resultOf(site({ site: { id: 'radar', surveyed_radius_m }, antennas })).conditions);
  expect([300, 330].map(conditionsWith)).toEqual([['rotating A1'], []]);
});
