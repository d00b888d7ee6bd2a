import { expect, it } from 'vitest';
import { antenna, host, site } from '../../helpers.js';
import { found } from '../judging.js';

it.each([
  [{ height_above_roof_m: 3 }, 22],
  [{ support: 'wall' }, undefined],
  [{ mounting: 'трубостойка на кровле' }, undefined],
])('asks for the building that %j tells of', (placed, height) => {
  expect(found('roof_not_described', site({ antennas: [antenna(placed)] }))).toMatchObject([
    { id: 'A1', values: { height } },
  ]);
  expect(
    found('roof_not_described', site({ buildings: [host({ height_m: 22 })], antennas: [antenna(placed)] })),
  ).toEqual([]);
});
