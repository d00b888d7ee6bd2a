import { expect, it } from 'vitest';
import { antenna, host, rectangle, site } from '../../helpers.js';
import { found } from '../judging.js';

const slope = (rise) => ({ points: rectangle(-500, -500, 1000, 1000).map(([x, y]) => [x, y, 100 + rise * y]) });

it('doubts the height of a wall antenna on a slope, until it names its building', () => {
  const onWall = (y, roof) => {
    const antennas = [antenna({ position: [0, y], height_m: 7, support: 'wall', roof }, { power_w: 0.001 })];
    return found('ground_ambiguous', site({ terrain: slope(0.09), buildings: [host()], antennas })).length;
  };
  expect([onWall(-10.3), onWall(-10.3, 'host'), onWall(10.3)]).toEqual([1, 0, 0]);
});
