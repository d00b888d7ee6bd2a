// Writes docs/ru/keys.md from the files' schemas and scripts/keys/ru.yaml.
import { rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { keysPage, PAGE, readWords } from './keys/page.js';

const contents = `
  export { firmSchema as firm, modelSchema as model, siteSchema as site } from './src/site/schema.ts';
  export { normsSchema as norms } from './src/norms/load.ts';`;

const outfile = resolve('dist/schemas.js');
const stdin = { contents, resolveDir: '.' };
await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
const schemas = await import(pathToFileURL(outfile));
rmSync(outfile);
writeFileSync(PAGE, keysPage(schemas, readWords()));
