import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

const ALWAYS = [
  '--global=false',
  '--location=project',
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--prefer-offline',
];

/** Installs into a folder, with the npm that runs this script and so from its registry. No package's scripts run. */
export function npm(folder, ...args) {
  const program = process.env.npm_execpath;
  if (!program) throw new Error('start this script with `npm run`');
  execFileSync(process.execPath, [program, ...args, ...ALWAYS, '--prefix', resolve(folder)], {
    cwd: folder,
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
