import { expect, it } from 'vitest';
import { atPoints, found, roofAt, withProtocols } from '../judging.js';

const restricted = (pfd) => roofAt(pfd, { roof_access: 'restricted', stay_hours: 2 });

it('keeps the public off a restricted roof only where either value is over their limit', () => {
  expect(found('staff_only', restricted(20))).toMatchObject([{ id: 'host', values: { stay: 2, byEnvelope: false } }]);
  expect(found('staff_only', restricted(9.9))).toMatchObject([{ values: { byEnvelope: true } }]);
  expect(found('staff_only', restricted(1))).toEqual([]);
});

it("is lifted by readings that clear the envelope's points for the public", () => {
  const content = restricted(9.9);
  const read = (pfd) =>
    found('staff_only', withProtocols(content, { readings: atPoints(content, { pfd_uw_cm2: pfd }) })).length;
  expect([4, 6].map(read)).toEqual([0, 1]);
});
