import { expect, it, vi } from 'vitest';
import { wayFrom } from '../../src/disk/paths.js';

vi.mock('node:path', async (original) => (await original()).win32);

it.each([
  ['C:\\sites', 'c:\\lib\\a.msi', '../lib/a.msi'],
  ['C:\\sites', 'D:\\lib', 'D:/lib'],
  ['\\\\server\\work\\sites', '\\\\SERVER\\work\\lib', '../lib'],
  ['\\\\server\\work\\sites', '\\\\server\\antennas\\lib', '//server/antennas/lib'],
])('an import into %s names %s as %s', (folder, path, written) => {
  expect(wayFrom(folder, path)).toBe(written);
});
