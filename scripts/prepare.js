// Makes `npm install --global <git URL>` work. npm builds a git dependency by running `npm install` in a temporary
// clone, and hands --global on to it. So the clone gets no build tools, and a link to it replaces the folder that
// the outer install is filling, with the dependencies already there.
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './npm.js';

const { npm_config_global: global, npm_config_location: location, npm_config_global_prefix: prefix } = process.env;

function restoreInstalledFolder() {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'prto');
  const isLink = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (!isLink || realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
  for (const file of ['package.json', 'package-lock.json']) copyFileSync(file, join(installed, file));
  npm(installed, 'ci', '--omit=dev');
  unlinkSync(join(installed, 'package-lock.json'));
}

if (global === 'true' || location === 'global') {
  if (!existsSync('node_modules/esbuild')) npm('.', 'ci', '--include=dev');
  // The link is wanted after `npm link` or `npm install --global .`, and by the inner install until that ends.
  const isClone = /[\\/]git-clone[^\\/]*$/.test(process.cwd());
  const isInnerInstall = '_PACOTE_NO_PREPARE_' in process.env;
  if (isClone && !isInnerInstall) restoreInstalledFolder();
}
