#!/usr/bin/env node
/** The command's entry: tunes Node for a short run, before the program itself loads. */

import module from 'node:module';
import { setFlagsFromString } from 'node:v8';

// A run lasts seconds, so the optimiser easily works longer than the code that it speeds up. It is held back.
setFlagsFromString('--no-turbo-inlining');
// Node 20's engine; later ones do not know this flag.
if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=700000');

// Once all is written, there is no need to wait while the engine frees its memory.
process.once('beforeExit', () => process.exit());

// Node 22.8 and later keep compiled code between runs, and check it against the source themselves.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

await import('./main.js');
