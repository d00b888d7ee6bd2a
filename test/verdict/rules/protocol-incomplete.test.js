import { expect, it } from 'vitest';
import { found, readingAt, roofAt, withProtocols } from '../judging.js';

it('names the keys that a protocol lacks', () => {
  const lacking = (more) =>
    found('protocol_incomplete', withProtocols(roofAt(1), readingAt([0, 0, 22], 1, more))).map(
      ({ values }) => values.keys,
    );
  expect([{ power_share: undefined }, { protocol: { date: '2026-11-02' } }, {}].map(lacking)).toEqual([
    ['power_share'],
    ['protocol.calibrated_until'],
    [],
  ]);
});
