import { expect, it } from 'vitest';
import { found, PROTOCOL, readingAt, roofAt, withProtocols } from '../judging.js';

it('doubts a protocol that is dated after the last day of calibration', () => {
  const until = (calibrated_until, more) =>
    found(
      'calibration_expired',
      withProtocols(roofAt(1), readingAt([0, 0, 22], 1, { protocol: { ...PROTOCOL, calibrated_until }, ...more })),
    );
  expect(until('2026-11-01')).toMatchObject([{ subject: { kind: 'protocol', id: '7' } }]);
  expect([until('2026-11-02'), until('2026-11-01', { configuration: 'K0' })]).toEqual([[], []]);
});
