import { expect, it } from 'vitest';
import { fixed, found, known } from '../judging.js';

it('asks which of two roofs a height counts from, and offers the lower first', () => {
  const content = known('lift-room-wall');
  expect(found('roof_ambiguous', content)).toMatchObject([
    { subject: { kind: 'antenna', id: 'A1' }, values: { lower: 'Дом' } },
  ]);
  expect([
    fixed('roof_ambiguous', content).antennas[0].roof,
    found('roof_ambiguous', fixed('roof_ambiguous', content)),
  ]).toEqual(['Дом', []]);
});
