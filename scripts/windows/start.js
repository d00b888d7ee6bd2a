// What prto-open.cmd runs: `prto open` on the folder or file dropped on it, or else on the user's own folder.
import { constants, copyFileSync, existsSync, mkdirSync, readdirSync, chmodSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const EXAMPLE = fileURLToPath(new URL('example', import.meta.url));

function copyWritable(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) copyWritable(source, target);
    else {
      copyFileSync(source, target, constants.COPYFILE_EXCL);
      // A copy keeps the read-only attribute.
      chmodSync(target, 0o644);
    }
  }
}

/** The example goes only into a new or empty folder, so it overwrites nothing and can be deleted for good. */
function ownSites() {
  const folder = join(homedir(), 'prto-sites');
  if (existsSync(folder) && readdirSync(folder).length > 0) return folder;
  copyWritable(EXAMPLE, folder);
  return join(folder, 'example.yaml');
}

const given = process.argv.slice(2);
const hasPath = given.length > 0 && !given[0].startsWith('-');
try {
  process.argv.splice(2, 0, 'open', ...(hasPath ? [] : [ownSites()]));
} catch (error) {
  console.error(`Не удалось создать папку с примером. Перетащите свою папку на prto-open.cmd.
Could not make the example's folder. Drop a folder of your own on prto-open.cmd.
${error.message}`);
  process.exit(2);
}
await import('./dist/cli.js');
