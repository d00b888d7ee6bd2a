/** Paths as Windows has them: with drives and shares, and in any letter case. */

import { realpathSync } from 'node:fs';
import { parse, relative, resolve, sep } from 'node:path';

/** One text for every spelling of a path, to compare by. */
export function pathKey(path: string): string {
  const folded = (text: string): string => (sep === '\\' ? text.toLowerCase() : text);
  try {
    // Only the system's own call gives the case that is on the disk. A server's name stays as it was typed.
    const real = realpathSync.native(path);
    const { root } = parse(real);
    return folded(root) + real.slice(root.length);
  } catch {
    // The file is missing, or its drive does not answer that call, as some virtual ones do not.
    return folded(resolve(path));
  }
}

/** The way from a folder to a path, with forward slashes. None leads to another drive or share: that path stays whole. */
export function wayFrom(folder: string, path: string): string {
  const rootOf = (at: string): string => parse(resolve(at)).root.toLowerCase();
  return (rootOf(folder) === rootOf(path) ? relative(folder, path) : resolve(path)).replaceAll('\\', '/') || '.';
}
