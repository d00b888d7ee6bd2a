import { expect, it } from 'vitest';
import { antenna, freeSpace, host, rectangle, site } from '../../helpers.js';
import { found } from '../judging.js';

it('makes one condition of walls and an inside that are over the public limit', () => {
  const buildings = [host({ outline: rectangle(4, -5, 10, 10), height_m: 40, use: 'technical' })];
  const at = (pfd) =>
    found('technical_building', site({ buildings, antennas: [antenna({}, { power_w: pfd / freeSpace(1, 4) })] }));
  expect([at(29.95), at(3)]).toMatchObject([[{ id: 'host', values: { pfd: 30 } }], []]);
});
