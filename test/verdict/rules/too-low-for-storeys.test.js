import { expect, it } from 'vitest';
import { antenna, host, site } from '../../helpers.js';
import { codes, fixed, found } from '../judging.js';

it('asks about a height that cannot hold the storeys', () => {
  const withHouse = (height_m) =>
    site({ buildings: [host({ id: 'B', height_m, storeys: 16 })], antennas: [antenna({ height_m: 60 })] });
  expect([5.2, 44].map((heightM) => codes(found('too_low_for_storeys', withHouse(heightM))))).toEqual([
    ['too_low_for_storeys B'],
    [],
  ]);
  expect(found('too_low_for_storeys', fixed('too_low_for_storeys', withHouse(5.2), { answer: 52 }))).toEqual([]);
});
