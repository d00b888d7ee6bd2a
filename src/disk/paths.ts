/** Paths as Windows has them: with drives and shares, and in any letter case. */

import { parse, relative, resolve } from 'node:path';

/** The way from a folder to a path, with forward slashes. None leads to another drive or share: that path stays whole. */
export function wayFrom(folder: string, path: string): string {
  const rootOf = (at: string): string => parse(resolve(at)).root.toLowerCase();
  return (rootOf(folder) === rootOf(path) ? relative(folder, path) : resolve(path)).replaceAll('\\', '/') || '.';
}
