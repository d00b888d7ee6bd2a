import { expect, it } from 'vitest';
import { antenna, host, load, rectangle, site } from '../../helpers.js';
import { fixed, found, resultOf, verdictCase } from '../judging.js';

const slope = (rise) => ({ points: rectangle(-500, -500, 1000, 1000).map(([x, y]) => [x, y, 100 + rise * y]) });

it("asks for the ground level of a host whose ground varies by over 2 m, and counts the antenna's height from it", () => {
  const content = verdictCase('host-on-slope');
  expect(found('host_on_slope', content)).toMatchObject([{ id: 'Host', values: { lowest: 100, highest: 106.4 } }]);
  const settled = fixed('host_on_slope', content, { answer: 100 });
  expect([resultOf(settled).gaps, load(settled).antennas[0].zM]).toEqual([[], 122]);
});

it('does so for the house under a lift room, and not for a gentle slope, a neighbour or a tower', () => {
  const lift = { id: 'lift', outline: rectangle(-1, -1, 2, 2), height_m: 22 };
  const idsOn = (rise, buildings, placed) =>
    found(
      'host_on_slope',
      site({ terrain: slope(rise), buildings, antennas: [antenna(placed, { power_w: 0.01 })] }),
    ).map(({ id }) => id);
  expect(idsOn(0.11, [host(), lift])).toEqual(['host']);
  expect([
    idsOn(0.09, [host()]),
    idsOn(0.11, [host()], { position: [30, 0] }),
    idsOn(0.11, [host()], { support: 'tower' }),
  ]).toEqual([[], [], []]);
});
