import { expect, it } from 'vitest';
import { codes, found, readingAt, roofAt, withProtocols } from '../judging.js';

const read = (pfd, more, building) =>
  found('remeasure', withProtocols(roofAt(2, building), readingAt([0, 0, 22], pfd, more)));
const LAPSED = { configuration: 'K0' };

it('asks again for a reading that its uncertainty takes over the limit', () =>
  expect([read(5.1), read(5)]).toMatchObject([
    [{ subject: { kind: 'reading', id: 'Q' }, values: { unsure: true } }],
    [],
  ]));

it('asks again for a lapsed reading that was doubtful, above the envelope or the cause of a condition', () => {
  expect([read(5.1, LAPSED), read(4.9, LAPSED), read(11, LAPSED, { roof_access: 'none' })].map(codes)).toEqual(
    Array(3).fill(['remeasure Q']),
  );
  expect(read(2, LAPSED)).toEqual([]);
});
