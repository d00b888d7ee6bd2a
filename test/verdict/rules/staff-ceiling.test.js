import { expect, it } from 'vitest';
import { codes, resultOf, roofAt } from '../judging.js';

it('fails a restricted roof over 1,000 µW/cm², however short the stay', () => {
  const failuresAt = (pfd) =>
    codes(resultOf(roofAt(pfd, { roof_access: 'restricted', stay_hours: 0.01, use: 'technical' })).failures);
  expect([999, 1001].map(failuresAt)).toEqual([[], ['staff_ceiling host']]);
});
