// Builds dist/. docs/architecture.md says what each part is for.
import { rmSync } from 'node:fs';
import { bundle } from './build/bundle.js';
import { compileKernel } from './build/kernel.js';
import { precompiling } from './build/precompile.js';

rmSync('dist', { recursive: true, force: true });
await compileKernel();
await bundle([await precompiling()]);
