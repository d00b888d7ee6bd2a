import { expect, it } from 'vitest';
import { rectangle } from '../../helpers.js';
import { codes, found, roofAt } from '../judging.js';

it('keeps people out of a fenced area, if it is over the public limit', () => {
  const fenced = (pfd) => codes(found('closed_area', roofAt(pfd, { closed_areas: [rectangle(-7, -7, 14, 14)] })));
  expect([12, 1].map(fenced)).toEqual([['closed_area host'], []]);
});
