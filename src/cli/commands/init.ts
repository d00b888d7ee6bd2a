import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assetPath } from '../../disk/assets.js';
import { writeAtomically } from '../../disk/files.js';
import { refuse } from '../../base/problem.js';
import { SCHEMA_FILE, siteJsonSchema } from '../../site/json-schema.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

export function run(terminal: Terminal, given: string | undefined, options: { force?: boolean }): ExitCode {
  const folder = given ?? '.';
  const file = join(folder, 'site.yaml');
  if (existsSync(file) && !options.force) refuse('file.exists', {}, { file });
  writeAtomically({
    [join(folder, SCHEMA_FILE)]: siteJsonSchema(),
    [file]: readFileSync(assetPath('templates', terminal.language, 'starter.yaml')),
  });
  terminal.tell('cli.initialised', { file });
  return EXIT.done;
}
