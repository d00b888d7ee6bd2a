import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { applyEdits } from '../../src/edit/text.js';

const TEXT = `antennas:
  - id: A1
    confirmed: [gain]
    transmitters: [{ power_w: 20, gain_dbi: 17.5 }]
  - id: A2
    confirmed: [gain]
`;

test.each([
  ['gain_dbi', undefined],
  ['loss_db', undefined],
  ['power_w', ['gain']],
])('a change of %s leaves its antenna confirmed as %j', (key, confirmed) => {
  const { antennas } = parse(applyEdits(TEXT, [{ path: ['antennas', 0, 'transmitters', 0], key, value: 1.75 }]));
  expect(antennas.map((own) => own.confirmed)).toEqual([confirmed, ['gain']]);
});
