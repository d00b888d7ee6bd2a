// Compiles the C program that all times are measured against.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, run, scratch } from './measure.js';

const program = join(scratch, 'baseline');
if (spawnSync('cc', ['-O3', '-march=native', join(ROOT, 'bench', 'baseline.c'), '-lm', '-o', program]).status !== 0) {
  console.error('The baseline needs a C compiler, called cc.');
  process.exit(2);
}

export const runBaseline = () => run([program], { cwd: join(ROOT, 'fixtures', 'city') });
