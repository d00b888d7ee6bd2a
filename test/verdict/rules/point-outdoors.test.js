import { expect, it } from 'vitest';
import { antenna, freeSpace, host, rectangle, site } from '../../helpers.js';
import { found } from '../judging.js';

it("doubts a point's attenuation where no building is around it, if that could matter", () => {
  const points = [{ id: 'T', position: [0, 3], height_m: 25, attenuation_db: 10 }];
  const at = (pfd, buildings) =>
    found('point_outdoors', site({ points, buildings, antennas: [antenna({}, { power_w: pfd / freeSpace(1, 3) })] }));
  expect(at(20)).toMatchObject([{ subject: { kind: 'point', id: 'T' } }]);
  expect([at(2), at(20, [host({ outline: rectangle(-5, 2, 10, 10), height_m: 30 })])]).toEqual([[], []]);
});
