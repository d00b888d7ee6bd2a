/** Runs the command with this process's arguments, streams and exit code. */

import { errorCode } from '../disk/files.js';
import { main } from './main.js';
import { chooseLanguage, EXIT, Terminal } from './terminal.js';

const args = process.argv.slice(2);

process.stdout.on('error', (fault) => {
  // A reader such as `head` may leave early; any other failure means that data was lost.
  if (errorCode(fault) === 'EPIPE') return;
  new Terminal(chooseLanguage(args, process.env), process).tell('file.write_failed', { cause: errorCode(fault) });
  process.exit(EXIT.badInput);
});

// Until a command says otherwise: one that never finishes must not pass for done.
process.exitCode = EXIT.defect;
void main(args, process.env, process).then((code) => (process.exitCode = code));
