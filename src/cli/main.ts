import { CommanderError } from 'commander';
import { provideAssets } from '../base/assets.js';
import { readPackaged } from '../disk/assets.js';
import { errorCode } from '../disk/files.js';
import { InputError } from '../base/problem.js';
import { buildProgram } from './program.js';
import { chooseLanguage, EXIT, type ExitCode, Terminal } from './terminal.js';

provideAssets(readPackaged);

const terminal = new Terminal(chooseLanguage(process.argv, process.env));

function exitCodeFor(thrown: unknown): ExitCode {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (thrown instanceof InputError) {
    terminal.report(thrown.problems);
    return EXIT.badInput;
  }
  terminal.tell('cli.defect', {
    cause: String(process.env.PRTO_DEBUG && thrown instanceof Error ? thrown.stack : thrown),
  });
  return EXIT.defect;
}

process.stdout.on('error', (fault) => {
  // A reader such as `head` may leave early; any other failure means that data was lost.
  if (errorCode(fault) === 'EPIPE') return;
  terminal.tell('file.write_failed', { cause: errorCode(fault) });
  process.exit(EXIT.badInput);
});

// Until a command says otherwise: one that never finishes must not pass for done.
process.exitCode = EXIT.defect;
buildProgram(terminal, (code) => (process.exitCode = code))
  .parseAsync()
  .catch((thrown: unknown) => (process.exitCode = exitCodeFor(thrown)));
