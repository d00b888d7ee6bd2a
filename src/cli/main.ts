#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { CommanderError } from 'commander';
import { errorCode } from '../base/files.js';
import { InputError } from '../base/problem.js';
import { buildProgram } from './program.js';
import { chooseLanguage, EXIT, type ExitCode, Terminal } from './terminal.js';

// A run lasts seconds, so the optimiser easily works longer than the code that it speeds up. It is held back.
setFlagsFromString('--no-turbo-inlining');
// Node 20's engine; later ones do not know this flag.
if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=700000');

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

try {
  await buildProgram(terminal, (code) => (process.exitCode = code)).parseAsync();
} catch (thrown) {
  process.exitCode = exitCodeFor(thrown);
}
