import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { applyEdits } from '../../src/edit/text.js';
import { editedFile } from '../../src/edit/values.js';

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

test('a confirmation that names its figure is left for the judge', () => {
  const edits = [{ path: ['antennas', 0, 'transmitters', 0], key: 'gain_dbi', value: 1.75 }];
  const { antennas } = parse(applyEdits(TEXT.replace('[gain]', '[gain, loss 12]'), edits));
  expect(antennas[0].confirmed).toEqual(['loss 12']);
});

test.each([
  { path: ['antennas', 0, 'transmitters', 0], key: 'power_dbm', value: 43, alternatives: ['power_w'] },
  { path: ['antennas', 0, 'transmitters', 0], key: 'gain_dbi', value: 16 },
  { path: ['antennas', 1], key: 'confirmed', value: undefined },
  { path: ['site', 'owner'], key: 'name', value: 'ООО «Пример»' },
  { path: [], key: 'unconfirmed', append: 'a guess' },
  { path: ['antennas'], removeItem: 0 },
])('the text and the values agree on %j, and the original values stay', (edit) => {
  const file = parse(TEXT);
  expect(editedFile(file, [edit])).toEqual(parse(applyEdits(TEXT, [edit])));
  expect(file).toEqual(parse(TEXT));
});
