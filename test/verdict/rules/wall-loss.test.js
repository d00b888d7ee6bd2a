import { expect, it } from 'vitest';
import { fixed, found, known, resultOf } from '../judging.js';

it('names the blind wall that rooms rely on, until its loss is stated', () => {
  const content = known('blind-wall');
  expect(found('wall_loss', content)).toMatchObject([{ id: 'Дом', values: { walls: '4', own: true } }]);
  for (const fix of [{ label: 'fix_loss', answer: 15 }, { answer: 'concrete' }])
    expect(resultOf(fixed('wall_loss', content, fix)).status).toBe('pass');
});
