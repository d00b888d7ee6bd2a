import { expect, it } from 'vitest';
import { found, resultOf, roofAt, verdictCase } from '../judging.js';

it('asks for terrain where a person on the way up to a plot could be in the zone', () => {
  const plotAt = (ground_m) =>
    verdictCase('hill-no-terrain', ({ buildings }) => Object.assign(buildings[0], { ground_m }));
  const lowestM = resultOf(plotAt(0)).zones.lowest_height_m;
  expect([22, lowestM - 1.5, lowestM - 2.5, -10].map((groundM) => found('no_terrain', plotAt(groundM)).length)).toEqual(
    [1, 1, 0, 0],
  );
});

it('and where the antennas stand on a rise', () =>
  expect([6, 4].map((ground_m) => found('no_terrain', roofAt(1, { ground_m })).length)).toEqual([1, 0]));
