import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { writeAtomically } from '../../src/disk/files.js';
import { folder } from '../helpers.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, mkdirSync: vi.fn(fs.mkdirSync), renameSync: vi.fn(fs.renameSync) };
});

afterEach(() => vi.resetAllMocks());

const fail = (code) => {
  throw Object.assign(new Error(code), { code });
};

it('writes into the root of a drive, which Windows refuses to make', () => {
  const root = folder();
  vi.mocked(mkdirSync).mockImplementation(() => fail('EPERM'));
  writeAtomically({ [join(root, 'report.pdf')]: 'new' });
  expect(readdirSync(root)).toEqual(['report.pdf']);
});

it.each(['EBUSY', 'EPERM'])(
  'a file that a viewer holds on Windows (%s) is named as such, and nothing is lost',
  (code) => {
    const root = folder({ 'report.pdf': 'old' });
    vi.mocked(renameSync).mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
    expect(() => writeAtomically({ [join(root, 'report.pdf')]: 'new' })).toThrow(
      /report.pdf: error: the file is held open by another program/,
    );
    expect([readdirSync(root), readFileSync(join(root, 'report.pdf'), 'utf8')]).toEqual([['report.pdf'], 'old']);
  },
);
