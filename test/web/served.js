import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** PRTO_CLI names an installed package's program, to try that instead of the build. */
export const CLI = process.env.PRTO_CLI ?? fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Starts `prto open` as a user would. */
export async function served(path, language = 'ru') {
  const child = spawn(process.execPath, [CLI, 'open', path, '--no-browser', '--lang', language]);
  const ended = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), ended]);
  return { address: new URL(String(line).trim()).href, stop: (signal) => (child.kill(signal), ended) };
}
