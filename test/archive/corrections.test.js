import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { command } from '../commands.js';
import { fixture, folder } from '../helpers.js';

it('verify tells a result that a later release corrected from damage', async () => {
  const { status, stdout } = await command(['verify', fixture('format-1', 'corrected'), '--recompute']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/no damage: by the corrected rules the status goes from "pass" to "fail"/);
  expect(stdout).toMatch(/a later release corrected: a pattern is now turned/);
  expect(stdout).toContain('The archive is whole.');
  expect((await command(['history', fixture('format-1', 'corrected')])).stdout).toContain('pass (by the earlier rules');
});

it('an archive of release 0.3 is whole, and each difference in it has its correction', async () => {
  const { status, stdout } = await command(['verify', fixture('release-0.3', 'archive'), '--recompute']);
  expect(status).toBe(0);
  for (const words of [/survey-none.*"pass" to "incomplete"/, /mansard.*an empty attic/, /two-walls.*its own point/])
    expect(stdout).toMatch(words);
  expect(stdout).toMatch(/survey-none.*only the antennas' own roof now mirrors.*roofs\.0\.max/);
  expect(stdout.match(/confirmed-.*/g)).toEqual([expect.stringContaining('the envelope now weighs roofs')]);
});

it('diff says which rules changed between two revisions of the same file', async () => {
  const cwd = folder();
  cpSync(fixture('release-0.3'), cwd, { recursive: true });
  await command(['batch', join('sites', 'survey-none.yaml'), '--archive', 'archive', '--force'], { cwd });
  const { stdout } = await command(['diff', 'archive', 'survey-none'], { cwd });
  expect(stdout).toMatch(/rules changed: only the antennas' own roof/);
  expect(stdout).toMatch(/rules changed: an assessment is now incomplete with no survey/);
  expect(stdout).toContain('reflection roof → host');
  expect(stdout).not.toMatch(/rules changed: a reading/);
});
