import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Archive } from '../../src/archive/archive.js';
import { writeAtomically } from '../../src/disk/files.js';
import { folder } from '../helpers.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, mkdirSync: vi.fn(fs.mkdirSync), renameSync: vi.fn(fs.renameSync) };
});

const { renameSync: rename } = await vi.importActual('node:fs');

beforeEach(() => void vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out'));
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

/** Fails a rename whenever `isHeld` says so of its target. */
const hold = (code, isHeld) =>
  vi.mocked(renameSync).mockImplementation((from, to) => (isHeld(to) ? fail(code) : rename(from, to)));

const contents = (root) =>
  Object.fromEntries(readdirSync(root).map((name) => [name, readFileSync(join(root, name), 'utf8')]));

const OLD = { 'result.json': 'old result', 'report.pdf': 'old report' };
const NEW = { 'result.json': 'new result', 'buildings.xlsx': 'new table', 'report.pdf': 'new report' };
const writeNew = (root) =>
  writeAtomically(Object.fromEntries(Object.entries(NEW).map(([name, text]) => [join(root, name), text])));

it.each(['EBUSY', 'EPERM', 'EACCES'])('waits for a file that a scanner holds for a moment (%s)', (code) => {
  const root = folder(OLD);
  let tries = 0;
  hold(code, (to) => to.endsWith('.pdf') && ++tries < 4);
  writeNew(root);
  expect(contents(root)).toEqual(NEW);
});

it.each(['EBUSY', 'EPERM', 'EACCES'])('names a file that stays held (%s), and leaves every output old', (code) => {
  const root = folder(OLD);
  hold(code, (to) => to.endsWith('.pdf'));
  expect(() => writeNew(root)).toThrow(/report.pdf: error: the file is held open by another program[^\n]*$/);
  expect(contents(root)).toEqual(OLD);
});

it('tells of a file that cannot be put back, and keeps its old content', () => {
  const root = folder(OLD);
  let renames = 0;
  hold('EPERM', () => ++renames > 1);
  expect(() => writeNew(root)).toThrow(/buildings.xlsx: error: .*\n.*result.json: error: .*old content is in .*\.old/);
  expect(Object.values(contents(root)).sort()).toEqual(['new result', 'old report', 'old result']);
});

it("waits for a revision's folder that a scanner holds", () => {
  const archive = new Archive(folder());
  let tries = 0;
  hold('EPERM', () => ++tries < 4);
  const publish = () => archive.publish({ site_id: 'a', revision: 1 }, { 'report.pdf': 'new' });
  expect([publish(), publish()]).toEqual([true, false]);
});
