// The pipeline, up to result.json, must run where there is no Node.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { assess, loadSite } from '../src/index.js';
import { CITY, fixture, ROOT } from './helpers.js';

const PAGE = `
  import { provideAssets } from './src/base/assets.ts';
  import { BUILT_IN, Inputs } from './src/base/inputs.ts';
  import { assessSite, loadSite } from './src/pipeline.ts';

  class Downloaded extends Inputs {
    siteFile = 'city-roof.yaml';
    siteReference = 'city-roof.yaml';
    path = (reference) => reference;
    list = () => [];
    fetch = (reference) =>
      new Uint8Array(reference.startsWith(BUILT_IN) ? packaged(reference.slice(BUILT_IN.length)) : own(reference));
  }
  provideAssets((path) => new Uint8Array(packaged(path)));
  done(JSON.stringify(assessSite(loadSite(new Downloaded())).result));`;

it('a browser bundle with no shim gives the same result as Node', async () => {
  // For the browser, esbuild refuses any import of Node's own modules.
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: ROOT },
    bundle: true,
    platform: 'browser',
    external: ['./src/report/*', './src/render/*'],
    absWorkingDir: ROOT,
    write: false,
    logLevel: 'silent',
  });
  let json;
  runInNewContext(outputFiles[0].text, {
    TextDecoder,
    TextEncoder,
    structuredClone,
    packaged: (path) => readFileSync(join(ROOT, path)),
    own: (name) => readFileSync(fixture('city', name)),
    done: (text) => (json = text),
  });
  expect(json).toBe(JSON.stringify(assess(loadSite(CITY)).result));
});
