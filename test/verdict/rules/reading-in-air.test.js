import { expect, it } from 'vitest';
import { found, readingAt, roofAt, withProtocols } from '../judging.js';

it('doubts a reading over the limit where the site has no place', () => {
  const read = (at, pfd) => found('reading_in_air', withProtocols(roofAt(1), readingAt(at, pfd)));
  expect([read([30, 0, 15], 11), read([30, 0, 15], 9), read([30, 0, 2], 11)]).toMatchObject([
    [{ subject: { kind: 'reading', id: 'Q' } }],
    [],
    [],
  ]);
});
