import { expect, it } from 'vitest';
import { antenna, site } from '../../helpers.js';
import { found, roofAt } from '../judging.js';

it('fails a public roof just over the limit, and not just under it', () => {
  expect(found('public_limit', roofAt(10.0001))).toMatchObject([
    { subject: { kind: 'building', id: 'host' }, values: { place: 'roof', pfd: 10.1 } },
  ]);
  expect(found('public_limit', roofAt(9.9999))).toEqual([]);
});

it('goes by the envelope if the site file says so', () =>
  expect(found('public_limit', roofAt(9.9, {}, { calculation: { decide_by: 'envelope' } }))).toMatchObject([
    { values: { byEnvelope: true } },
  ]));

it('names the ground and a control point as its subjects', () => {
  const content = site({
    antennas: [antenna({}, { power_w: 700 })],
    points: [{ id: 'T', position: [0, 5], height_m: 25 }],
  });
  expect(found('public_limit', content).map(({ subject }) => subject)).toEqual([
    { kind: 'point', id: 'T' },
    { kind: 'ground', id: null },
  ]);
});
