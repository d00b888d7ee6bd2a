import { expect, it } from 'vitest';
import { found, readingAt, roofAt, withProtocols } from '../judging.js';

it('fails a place by a reading over its own limit, whatever was forecast', () => {
  const read = (pfd, building) => found('measured', withProtocols(roofAt(0.1, building), readingAt([5, 5, 22], pfd)));
  expect(read(10.01)).toMatchObject([
    { subject: { kind: 'building', id: 'host' }, values: { point: 'Q', staff: false } },
  ]);
  expect(read(25.1, { roof_access: 'restricted', stay_hours: 8 })).toMatchObject([{ values: { staff: true } }]);
  expect([
    read(10),
    read(24.9, { roof_access: 'restricted', stay_hours: 8 }),
    read(900, { roof_access: 'none' }),
  ]).toEqual([[], [], []]);
});
