// Builds dist/: the WebAssembly kernel, then the bundles.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { main as compileKernel } from 'assemblyscript/asc';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

const kernelFlags = '--runtime stub --optimizeLevel 3 --enable simd --noAssert --use abort= --outFile dist/kernel.wasm';
// A decorator on a function is not TypeScript, which the linter reads the kernel as. So it is written as a comment.
const readFile = (name) => (existsSync(name) ? readFileSync(name, 'utf8').replaceAll('// @inline', '@inline') : null);
const { error } = await compileKernel(['src/field/kernel/index.ts', ...kernelFlags.split(' ')], {
  stderr: process.stderr,
  readFile,
});
if (error) throw error;

// Libraries go inside the bundles: finding and linking their hundreds of files took longer than a calculation.
// Two of them must: chartjs-node-canvas would pull in the `canvas` package that downloads a binary, since our override
// does not reach this package's users, and docx's own choice of nanoid, also overridden, refuses Node 20.
// These stay outside, as they read files of their own or are native.
const external = ['canvas', 'chart.js', 'pdfkit', 'fontkit', 'piscina', '@e965/xlsx'];
const { metafile } = await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', worker: 'src/archive/worker.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external,
  metafile: true,
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'warning',
});

const folders = Object.keys(metafile.inputs).flatMap(
  (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
);
const licences = [...new Set(folders)].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${name}`, 'utf8')}`),
);
writeFileSync('dist/LICENCES.txt', licences.join('\n\n'));
