#!/usr/bin/env node
/** The command's entry: tunes Node for a short run, before the program itself loads. */

import module from 'node:module';
import { holdOptimiserBack } from './optimiser.js';

holdOptimiserBack();

// Once all is written, there is no need to wait while the engine frees its memory.
process.once('beforeExit', () => process.exit());

// Node 22.8 and later keep compiled code between runs, and check it against the source themselves.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

await import('./process.js');
