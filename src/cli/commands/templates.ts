import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assetPath } from '../../disk/assets.js';
import { listFolder, writeAtomically } from '../../disk/files.js';
import { refuse } from '../../base/problem.js';
import { isTemplate } from '../../site/template-files.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

export function run(terminal: Terminal, folder: string, options: { force?: boolean }): ExitCode {
  const files: Record<string, Buffer> = {};
  for (const language of ['ru', 'en']) {
    for (const name of listFolder(assetPath('templates', language)).filter(isTemplate)) {
      const file = join(folder, language, name);
      if (existsSync(file) && !options.force) refuse('file.exists', {}, { file });
      files[file] = readFileSync(assetPath('templates', language, name));
    }
  }
  writeAtomically(files);
  terminal.tell('cli.templates_copied', { folder });
  return EXIT.done;
}
