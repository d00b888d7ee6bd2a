// Compiles the field's WebAssembly kernel.
import { existsSync, readFileSync } from 'node:fs';
import { main } from 'assemblyscript/asc';

const FLAGS = '--runtime stub --optimizeLevel 3 --enable simd --noAssert --use abort= --outFile dist/kernel.wasm';

// A decorator on a function is not TypeScript, which the linter reads the kernel as. So it is written as a comment.
const readFile = (name) => (existsSync(name) ? readFileSync(name, 'utf8').replaceAll('// @inline', '@inline') : null);

export async function compileKernel() {
  const { error } = await main(['src/kernel/assembly/index.ts', ...FLAGS.split(' ')], {
    stderr: process.stderr,
    readFile,
  });
  if (error) throw error;
}
