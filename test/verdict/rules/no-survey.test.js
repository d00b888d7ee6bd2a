import { expect, it } from 'vitest';
import { fixed, resultOf, verdictCase } from '../judging.js';

it('asks how far the list of buildings is complete', () => {
  const content = verdictCase('survey-none');
  expect(resultOf(content)).toMatchObject({ status: 'incomplete', gaps: [{ code: 'no_survey' }] });
  expect(resultOf(fixed('no_survey', content, { answer: 110 })).status).toBe('pass');
});
