import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The code runs from src/ in tests and from dist/ when built, so the root is found, not assumed. */
function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

const PACKAGE_ROOT = findPackageRoot();

/** Path of a file that ships with the package. */
export function assetPath(...parts: string[]): string {
  return join(PACKAGE_ROOT, ...parts);
}

export function programVersion(): string {
  return (JSON.parse(readFileSync(assetPath('package.json'), 'utf8')) as { version: string }).version;
}
export const readPackaged = (path: string): Uint8Array => readFileSync(assetPath(path));
