/** One run of a command, from its arguments to its exit code. It leaves the process alone, so tests can call it. */

import { CommanderError } from 'commander';
import { provideAssets } from '../base/assets.js';
import { readPackaged } from '../disk/assets.js';
import { InputError } from '../base/problem.js';
import { buildProgram } from './program.js';
import { chooseLanguage, EXIT, type ExitCode, type Streams, Terminal } from './terminal.js';

provideAssets(readPackaged);

export async function main(args: string[], env: NodeJS.ProcessEnv, streams: Streams): Promise<ExitCode> {
  const terminal = new Terminal(chooseLanguage(args, env), streams);
  let exitCode: ExitCode = EXIT.defect;
  try {
    await buildProgram(terminal, (code) => (exitCode = code)).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.done : EXIT.badInput;
    if (thrown instanceof InputError) {
      terminal.report(thrown.problems);
      return EXIT.badInput;
    }
    terminal.tell('cli.defect', { cause: String(env.PRTO_DEBUG && thrown instanceof Error ? thrown.stack : thrown) });
    return EXIT.defect;
  }
}
