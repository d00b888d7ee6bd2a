// Makes one report, so that V8 compiles all that a report needs, and keeps that bytecode beside the script.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function writeCodeCache() {
  const output = mkdtempSync(join(tmpdir(), 'prto-build-'));
  const { status, stderr } = spawnSync(
    process.execPath,
    ['dist/cli.js', 'report', 'fixtures/city/city-roof.yaml', '-o', output],
    { env: { ...process.env, PRTO_WRITE_CODE_CACHE: '1' }, encoding: 'utf8' },
  );
  rmSync(output, { recursive: true, force: true });
  if (status !== 0) console.warn(`The built program could not make a report:\n${stderr}`);
}
