/** Runs the whole program as one script, since V8 takes ready bytecode for a script, and Node 20 for no module. */

import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { assetPath } from '../base/assets.js';

export function runScript(): void {
  const filename = assetPath('dist', 'script.js');
  // Bytecode suits only the very build of Node that made it. Any other finds none, and compiles as it goes.
  const cacheFile = assetPath('dist', `script-${process.version}-${statSync(process.execPath).size}.bin`);
  const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  if (process.env.PRTO_WRITE_CODE_CACHE) process.on('exit', () => writeFileSync(cacheFile, script.createCachedData()));
  script.runInThisContext()(createRequire(filename), pathToFileURL(filename).href);
}
