/** cmd and PowerShell leave * and ? to the program. */

import { existsSync } from 'node:fs';
import { join, parse, sep } from 'node:path';
import { refuse } from '../base/problem.js';
import { isFolder, listFolder } from './files.js';

const WILDCARD = /[*?]/;

/** As on Windows, letter case does not count, and *.* takes names with no dot too. */
function matcher(part: string): RegExp {
  const source = (part === '*.*' ? '*' : part)
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  return new RegExp(`^${source}$`, 'isu');
}

function step(folder: string, part: string): string[] {
  if (!WILDCARD.test(part)) return [join(folder, part)];
  if (!isFolder(folder)) return [];
  const wanted = matcher(part);
  // Hidden files and Office's lock files are taken only when asked for.
  const isShown = (name: string): boolean => !/^(\.|~\$)/.test(name) || name[0] === part[0];
  return listFolder(folder)
    .filter((name) => wanted.test(name) && isShown(name))
    .map((name) => join(folder, name));
}

/** The paths that match, in order of name. A path with no wildcard, or a file so named, stands for itself. */
export function expandWildcards(path: string): string[] {
  // The root may hold a question mark of its own: \\?\C:\.
  const { root } = parse(path);
  const rest = path.slice(root.length);
  if (!WILDCARD.test(rest) || existsSync(path)) return [path];
  const found = rest
    .replaceAll(sep, '/')
    .split('/')
    // join() puts a slash after a bare C:, which means that drive's current folder.
    .reduce((folders, part) => folders.flatMap((folder) => step(folder, part)), [root.replace(/(?<=^|:)$/, '.')])
    .filter((match) => existsSync(match));
  return found.length > 0 ? found : refuse('file.no_match', {}, { file: path });
}
