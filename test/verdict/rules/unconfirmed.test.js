import { expect, it } from 'vitest';
import { site } from '../../helpers.js';
import { fixed, found } from '../judging.js';

it('makes a gap of each guess, until it is deleted', () => {
  const content = site({ unconfirmed: ['Знак наклона.', 'Единица мощности'] });
  expect(found('unconfirmed', content).map(({ values }) => values.text)).toEqual(['Знак наклона', 'Единица мощности']);
  expect(fixed('unconfirmed', content).unconfirmed).toEqual(['Единица мощности']);
});
