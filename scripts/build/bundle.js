// Bundles the source with its libraries: finding and linking their hundreds of files took longer than a calculation.
// Two of them must be inside: chartjs-node-canvas would pull in the `canvas` package that downloads a binary, since our
// override does not reach this package's users, and docx's own choice of nanoid, also overridden, refuses Node 20.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  // These read files of their own, or are native.
  external: ['canvas', 'piscina', '@e965/xlsx'],
  // Text is set one glyph to a character, so fontkit's shapers and other formats stay out.
  alias: { fontkit: 'fontkit/core', 'fontkit/core': 'fontkit/core', 'fontkit/formats': 'fontkit/formats' },
  logLevel: 'warning',
};

/** A few packages ship no licence file, and only name their licence and author. */
function licenceOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  if (texts.length > 0) return [`${name} ${version}`, ...texts].join('\n\n');
  if (!license) throw new Error(`${name} states no licence`);
  return `${name} ${version}\n\nAuthor: ${author?.name ?? author ?? 'not stated'}\nSPDX-License-Identifier: ${license}\n`;
}

function licencesOf(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  return [...new Set(folders)].sort().map(licenceOf);
}

export async function bundle(plugins) {
  const { metafile } = await build({
    ...COMMON,
    plugins,
    entryPoints: {
      cli: 'src/cli/launch.ts',
      index: 'src/index.ts',
      worker: 'src/archive/worker.ts',
      jobs: 'src/web/server/jobs.ts',
    },
    outdir: 'dist',
    splitting: true,
    format: 'esm',
    metafile: true,
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  });
  // Beside their code, pdfkit looks for its colour profile and fontkit for its Unicode table.
  cpSync('node_modules/pdfkit/js/data', 'dist/data', { recursive: true });
  cpSync('node_modules/unicode-properties/data.trie', 'dist/data.trie');
  const web = await build({
    plugins,
    entryPoints: {
      page: 'src/web/page/main.tsx',
      style: 'src/web/page/style.css',
      live: 'src/web/engine/live.ts',
      slow: 'src/web/engine/slow.ts',
      'pdf-worker': 'pdfjs-dist/legacy/build/pdf.worker.mjs',
    },
    outdir: 'dist/web',
    // The workers use the pipeline only up to the assessment. Its later stages run on the server.
    external: ['./src/report/*', './src/render/*'],
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2023',
    minify: true,
    metafile: true,
    logLevel: 'warning',
  });
  await build({
    entryPoints: ['src/web/page/start.ts'],
    outdir: 'dist/web',
    format: 'iife',
    target: 'es2015',
    logLevel: 'warning',
  });
  const inputs = Object.keys({ ...metafile.inputs, ...web.metafile.inputs });
  writeFileSync('dist/LICENCES.txt', licencesOf(inputs).join('\n\n'));
}
