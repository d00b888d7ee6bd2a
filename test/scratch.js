// One folder for all of a run's files. Test files share their modules, so no one of them may remove it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'prto-test-'));
  provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
