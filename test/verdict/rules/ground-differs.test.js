import { expect, it } from 'vitest';
import { rectangle } from '../../helpers.js';
import { found, roofAt } from '../judging.js';

const slope = (rise) => ({ points: rectangle(-500, -500, 1000, 1000).map(([x, y]) => [x, y, 100 + rise * y]) });

it('doubts a ground level far over or under the terrain', () => {
  const standingAt = (ground_m) => found('ground_differs', roofAt(1, { ground_m }, { terrain: slope(0) })).length;
  expect([94, 96, 104, 106].map(standingAt)).toEqual([1, 0, 0, 1]);
});
