import { expect, it } from 'vitest';
import { antenna, freeSpace, site } from '../../helpers.js';
import { found } from '../judging.js';

it('keeps the public from a control point for staff that is over their limit', () => {
  const points = [{ id: 'T', position: [0, 2], height_m: 25, limits: 'staff' }];
  const at = (pfd) =>
    found('staff_point', site({ points, antennas: [antenna({}, { power_w: pfd / freeSpace(1, 2) })] }));
  expect([at(12), at(2)]).toMatchObject([[{ subject: { kind: 'point', id: 'T' }, values: { stay: 8 } }], []]);
});
