import { expect, it } from 'vitest';
import { antenna, site } from '../../helpers.js';
import { codes, fixed, found, resultOf } from '../judging.js';

it('asks towards where an antenna with no azimuth is tilted', () => {
  const tilted = (mechanical_downtilt_deg) =>
    site({ antennas: [antenna({ azimuth_deg: undefined, mechanical_downtilt_deg })] });
  expect([3, 0].map((deg) => codes(found('tilt_without_azimuth', tilted(deg))))).toEqual([
    ['tilt_without_azimuth A1'],
    [],
  ]);
  expect(resultOf(fixed('tilt_without_azimuth', tilted(3), { answer: 90 })).gaps).toEqual([]);
});
