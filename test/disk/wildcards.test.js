import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expandWildcards } from '../../src/disk/wildcards.js';
import { folder } from '../helpers.js';

it.each([
  ['*.msi', ['a (1).msi', 'Б.MSI']],
  ['a (?).*', ['a (1).msi']],
  ['б*', ['Б.MSI']],
  ['*/s.yaml', ['x/s.yaml']],
  ['*/*.*', ['x/s.yaml', 'y/notes']],
])('%s finds %j', (wildcard, found) => {
  const names = ['a (1).msi', 'Б.MSI', 'amsi', '.hidden.msi', '~$lock.msi', 'x/s.yaml', 'y/notes'];
  const root = folder(Object.fromEntries(names.map((name) => [name, ''])));
  expect(expandWildcards(join(root, wildcard))).toEqual(found.map((name) => join(root, name)));
});
