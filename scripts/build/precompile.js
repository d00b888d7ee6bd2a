// Compiles the schemas and the built-in templates now, as the source would at every start.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { build } from 'esbuild';

const NEEDED = `
  export { newAjv } from './src/yaml/validators.ts';
  export { firmSchema, modelSchema, siteSchema } from './src/site/schema.ts';
  export { normsSchema } from './src/norms/load.ts';
  export { profileSchema } from './src/import/table/memory.ts';
  export { precompile } from './src/report/compile.ts';`;

async function importSource() {
  const outfile = resolve('dist/source.js');
  const stdin = { contents: NEEDED, resolveDir: '.' };
  await build({ stdin, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
  const source = await import(pathToFileURL(outfile));
  rmSync(outfile);
  return source;
}

/** In place of src/yaml/validators.ts. */
function validatorsModule({ newAjv, firmSchema, modelSchema, siteSchema, normsSchema, profileSchema }) {
  const entries = [firmSchema, modelSchema, siteSchema, normsSchema, profileSchema].map((schema) => {
    const ajv = newAjv({ source: true });
    const code = standaloneCode(ajv, ajv.compile(schema)).replaceAll('module.exports', 'made.validate');
    const make = `() => { const made = {}; ${code}; return made.validate; }`;
    return `[${JSON.stringify(JSON.stringify(schema))}, ${make}]`;
  });
  return `const makers = new Map([${entries}]);
    export const compileValidator = (schema) => makers.get(JSON.stringify(schema))();`;
}

/** In place of src/report/precompiled.ts. */
function templatesModule({ precompile }) {
  const entries = ['ru', 'en'].flatMap((language) =>
    readdirSync(`templates/${language}`)
      .filter((name) => name.endsWith('.hbs'))
      .map((name) => readFileSync(`templates/${language}/${name}`, 'utf8'))
      .map((source) => `[${JSON.stringify(source)}, () => (${precompile(source)})]`),
  );
  return `export const PRECOMPILED = new Map([${entries}]);`;
}

/** An esbuild plugin. */
export async function precompiling() {
  const source = await importSource();
  const modules = new Map([
    [resolve('src/yaml/validators.ts'), validatorsModule(source)],
    [resolve('src/report/precompiled.ts'), templatesModule(source)],
  ]);
  return {
    name: 'precompiled',
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) => (modules.has(path) ? { contents: modules.get(path) } : undefined)),
  };
}
