#!/usr/bin/env node
/** The command's entry: tunes the engine, and picks the quicker of the two builds of ./main.ts. */

import { setFlagsFromString } from 'node:v8';
import { runScript } from './script.js';

// A run lasts seconds, so the optimiser easily works longer than the code that it speeds up. It is held back.
setFlagsFromString('--no-turbo-inlining');
// Node 20's engine; later ones do not know this flag.
if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=700000');

// Once all is written, there is no need to wait while the engine frees its memory.
process.once('beforeExit', () => process.exit());

// A report needs nearly all of the program. Other commands load only their own modules, whose traces are also readable.
if (process.argv[2] === 'report' && !process.argv.includes('--help') && !process.env.PRTO_DEBUG) runScript();
else await import('./main.js');
