import { expect, it } from 'vitest';
import { antenna, freeSpace, rectangle, site } from '../../helpers.js';
import { found } from '../judging.js';

it('asks for spot heights all around a zone of 20 m', () => {
  const antennas = [antenna({}, { power_w: 10 / freeSpace(1, 20) })];
  const terrainOf = (halfM) => ({
    points: rectangle(-halfM, -halfM, 2 * halfM, 2 * halfM).map((corner) => [...corner, 0]),
  });
  expect(
    [19, 21].map((halfM) => found('zone_beyond_terrain', site({ antennas, terrain: terrainOf(halfM) })).length),
  ).toEqual([1, 0]);
});
