import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expandWildcards } from '../../src/disk/wildcards.js';
import { folder, msi, prto, site } from '../helpers.js';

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

it.each([
  ['check', 'sites/*.yaml'],
  ['batch', 'sites/*.yaml', '--archive', 'archive', '--dry-run'],
  ['pattern', '*.msi'],
  ['library', '*.msi', '-o', 'lib'],
])('%s takes %s with no shell, and says when nothing matches', (command, wildcard, ...flags) => {
  const cwd = folder({
    'sites/first.yaml': site({ site: { id: 'first' } }),
    'sites/second.yaml': site({ site: { id: 'second' } }),
    'first.msi': msi({ name: 'first' }),
    'second.msi': msi({ name: 'second' }),
  });
  const { status, stdout, stderr } = prto([command, wildcard, ...flags], { cwd });
  expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/first.*second/s)]);
  expect(prto([command, 'none/*.x', ...flags], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none/*.x: error: no file matches'),
  });
});
