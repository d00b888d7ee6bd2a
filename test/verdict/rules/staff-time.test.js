import { expect, it } from 'vitest';
import { found, roofAt } from '../judging.js';

it('fails a restricted roof whose stay takes more than 200 (µW/cm²)·h', () => {
  const staying = (hours) => found('staff_time', roofAt(50, { roof_access: 'restricted', stay_hours: hours }));
  expect(staying(4.01)).toMatchObject([{ id: 'host', values: { stay: 4.01, hours: expect.closeTo(4, 3) } }]);
  expect(staying(3.99)).toEqual([]);
});
