import { dirname, isAbsolute, join, posix } from 'node:path';
import { assetPath } from './assets.js';
import { listFolder, readBytes } from './files.js';

export type InputRole = 'site' | 'pattern' | 'library' | 'norms' | 'image' | 'template' | 'firm';

/** A file that a site uses. `reference` is its path as seen from the site file's folder, with forward slashes. */
export interface InputFile {
  role: InputRole;
  reference: string;
  bytes: Buffer;
  /** For a file of which the site uses only some parts, those parts as JSON. */
  used?: string[];
}

/** Starts the reference of a file that ships with the program. */
export const BUILT_IN = 'prto:';

/** Joins a path written in one input file to that file's own reference. Either kind of slash works everywhere. */
export function relativeTo(fromReference: string, written: string): string {
  const path = written.trim().replaceAll('\\', '/');
  return isAbsolute(path) || /^[a-z]:\//i.test(path) ? path : posix.join(posix.dirname(fromReference), path);
}

/** Reads each of a site's files once and keeps its bytes, so that what was computed is what is recorded. */
export class Inputs {
  readonly files = new Map<string, InputFile>();
  readonly siteFile: string;
  readonly templatesFolder: string | undefined;
  /** Starts the reference of a file in the user's templates, which may lie anywhere and move freely. */
  static readonly TEMPLATES = 'templates:/';

  constructor(siteFile: string, templatesFolder?: string) {
    this.templatesFolder = templatesFolder;
    this.siteFile = siteFile;
  }

  /** Where a reference lies on disk. */
  path(reference: string): string {
    if (reference.startsWith(BUILT_IN)) return assetPath(reference.slice(BUILT_IN.length));
    if (reference.startsWith(Inputs.TEMPLATES))
      return join(this.templatesFolder ?? '', reference.slice(Inputs.TEMPLATES.length));
    return isAbsolute(reference) ? reference : join(dirname(this.siteFile), reference);
  }

  protected fetch(reference: string, maxBytes: number): Buffer {
    return readBytes(this.path(reference), maxBytes);
  }

  /** The names in a folder. */
  list(reference: string): string[] {
    return listFolder(this.path(reference));
  }

  noteUse(reference: string, part: unknown): void {
    const file = this.files.get(reference)!;
    file.used = [...new Set([...(file.used ?? []), JSON.stringify(part ?? null)])];
  }

  read(role: InputRole, reference: string, maxBytes: number): Buffer {
    if (!this.files.has(reference)) {
      this.files.set(reference, { role, reference, bytes: this.fetch(reference, maxBytes) });
    }
    return this.files.get(reference)!.bytes;
  }
}
