import { expect, it } from 'vitest';
import { codes, found, roofAt } from '../judging.js';

it('keeps a roof with no access closed, if it is over the public limit', () =>
  expect([50, 1].map((pfd) => codes(found('closed_roof', roofAt(pfd, { roof_access: 'none' }))))).toEqual([
    ['closed_roof host'],
    [],
  ]));
