// Makes `npm install --global <git URL>` work. npm builds a git dependency by running `npm install` in a temporary
// clone, and hands --global on to it. So the clone gets no build tools, and is itself linked into the global folder.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './npm.js';

const { npm_config_global: global, npm_config_location: location, npm_config_global_prefix: prefix } = process.env;

/** The clone is about to be deleted, and npm unpacks the built package into the folder that the link has replaced. */
function undoLinkToClone() {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'prto');
  const isLink = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (!isLink || realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (global === 'true' || location === 'global') {
  if (!existsSync('node_modules/esbuild')) npm('.', 'ci', '--include=dev');
  // The link is wanted after `npm link` or `npm install --global .`, so only a clone of npm's own is unlinked.
  const isClone = /[\\/]git-clone[^\\/]*$/.test(process.cwd());
  if (isClone && !('_PACOTE_NO_PREPARE_' in process.env)) undoLinkToClone();
}
