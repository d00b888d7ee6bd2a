import { expect, it, vi } from 'vitest';
import { siteFiles } from '../../src/archive/fleet.js';
import { wayFrom } from '../../src/disk/paths.js';

vi.mock('node:path', async (original) => (await original()).win32);

/** A disk that ignores case. Drive V: is one that cannot tell a real path. */
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const native = (path) => {
    if (/^v:/i.test(path)) throw Object.assign(new Error('EISDIR'), { code: 'EISDIR' });
    return path.replace(/sites\\a\.yaml$/i, 'Sites\\A.yaml');
  };
  return {
    ...fs,
    existsSync: (path) => !path.endsWith('.yaml') && fs.existsSync(path),
    realpathSync: Object.assign((path) => path, { native }),
  };
});

it.each([
  ['C:\\sites', 'c:\\lib\\a.msi', '../lib/a.msi'],
  ['C:\\sites', 'D:\\lib', 'D:/lib'],
  ['\\\\server\\work\\sites', '\\\\SERVER\\work\\lib', '../lib'],
  ['\\\\server\\work\\sites', '\\\\server\\antennas\\lib', '//server/antennas/lib'],
])('an import into %s names %s as %s', (folder, path, written) => {
  expect(wayFrom(folder, path)).toBe(written);
});

it.each(['c:\\', 'v:\\', '\\\\server\\share\\'])('a file on %s named in two letter cases is one site', (root) => {
  const [one, other] = [`${root}sites\\a.yaml`, `${root}sites\\b.yaml`];
  expect(siteFiles([`${root.toUpperCase()}SITES\\A.yaml`, one, other])).toEqual([one, other]);
});
