import { expect, it } from 'vitest';
import { command } from '../commands.js';
import { folder, msi, site } from '../helpers.js';

it.each([
  ['check', 'sites/*.yaml'],
  ['batch', 'sites/*.yaml', '--archive', 'archive', '--dry-run'],
  ['pattern', '*.msi'],
  ['library', '*.msi', '-o', 'lib'],
])('%s takes %s with no shell, and says when nothing matches', async (name, wildcard, ...flags) => {
  const cwd = folder({
    'sites/first.yaml': site({ site: { id: 'first' } }),
    'sites/second.yaml': site({ site: { id: 'second' } }),
    'first.msi': msi({ name: 'first' }),
    'second.msi': msi({ name: 'second' }),
  });
  const { status, stdout, stderr } = await command([name, wildcard, ...flags], { cwd });
  expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/first.*second/s)]);
  expect(await command([name, 'none/*.x', ...flags], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none/*.x: error: no file matches'),
  });
});
