import { expect, it } from 'vitest';
import { site } from '../../helpers.js';
import { fixed, resultOf } from '../judging.js';

it('asks for buildings, or for a survey that found none', () => {
  const content = site({ site: { id: 'test' } });
  expect(resultOf(content).gaps).toMatchObject([{ code: 'no_buildings', subject: { kind: 'site', id: null } }]);
  expect(resultOf(fixed('no_buildings', content, { answer: 100 })).status).toBe('pass');
});
