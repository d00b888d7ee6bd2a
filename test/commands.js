import { main } from '../src/cli/main.js';

/**
 * As `prto` of helpers.js, but in this process, which saves most of the time. Await each call before the next: they
 * share the working folder.
 */
export async function command(args, { cwd = '.', env } = {}) {
  const said = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (said[name] += text) });
  const streams = { stdout: stream('stdout'), stderr: stream('stderr') };
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const status = await main(args, { LC_ALL: 'en_US.UTF-8', ...env }, streams);
    return { status, ...said };
  } finally {
    process.chdir(before);
  }
}
