/** Which files the workbench may touch. Every path is judged as written, and then again with its links resolved. */

import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { refuse } from '../../base/problem.js';
import { assetPath } from '../../disk/assets.js';
import { DiskInputs } from '../../disk/inputs.js';

/** Plain data, since worker threads are held to it too. */
export interface Reach {
  /** The opened folder, with no link in its path. */
  root: string;
  /** Files and folders outside it that its sites named before the page could change them. */
  named: string[];
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Also for a file that is yet to be written. Undefined for a link that leads nowhere. */
export function realOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path) === path || isLink(path) ? undefined : realOf(dirname(path));
    return parent && join(parent, basename(path));
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** The first test needs no disk: merely asking Windows about //host/share would send it the user's name. */
function lies(folders: string[], path: string): boolean {
  const isInAny = (at: string | undefined): boolean => at !== undefined && folders.some((own) => isWithin(own, at));
  return isInAny(resolve(path)) && isInAny(realOf(resolve(path)));
}

export const isInRoot = ({ root }: Pick<Reach, 'root'>, path: string): boolean => lies([root], path);

export const isReadable = ({ root, named }: Reach, path: string): boolean =>
  lies([root, assetPath('src', 'norms'), ...named], path);

/** A site's files, as far as they are within reach. */
export class ConfinedInputs extends DiskInputs {
  private readonly reach: Reach;

  /** `text` stands in for the site file's own. */
  constructor(siteFile: string, reach: Reach, text?: string) {
    super(siteFile);
    this.reach = reach;
    const reference = this.siteReference;
    if (text !== undefined) this.files.set(reference, { role: 'site', reference, bytes: Buffer.from(text) });
  }

  checked(reference: string): string {
    const path = this.path(reference);
    return isReadable(this.reach, path) ? path : refuse('web.outside', {}, { file: path });
  }

  protected override fetch(reference: string, maxBytes: number): Uint8Array {
    this.checked(reference);
    return super.fetch(reference, maxBytes);
  }

  override list(reference: string): string[] {
    this.checked(reference);
    return super.list(reference);
  }
}
