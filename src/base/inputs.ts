import posix from 'path-browserify';

export type InputRole = 'site' | 'pattern' | 'library' | 'norms' | 'image' | 'template' | 'firm' | 'terrain' | 'nearby';

/** A file that a site uses. `reference` is its path as seen from the site file's folder, with forward slashes. */
export interface InputFile {
  role: InputRole;
  reference: string;
  bytes: Uint8Array;
  /** For a file of which the site uses only some parts, those parts as JSON. */
  used?: string[];
}

/** Starts the reference of a file that ships with the program. */
export const BUILT_IN = 'prto:';

/** A share (//server/share) or a drive. A POSIX join would drop one slash of the first, and let .. climb out of both. */
const WINDOWS_ROOT = /^(\/\/[^/]+\/[^/]+|[a-z]:)(?=\/|$)/i;

/** The reference of `path` within a folder. */
export function inFolder(folder: string, path: string): string {
  const root = WINDOWS_ROOT.exec(folder)?.[0];
  return root ? root + posix.join('/', folder.slice(root.length), path) : posix.join(folder, path);
}

/** Joins a path written in one input file to that file's own reference. Either kind of slash works everywhere. */
export function relativeTo(fromReference: string, written: string): string {
  const path = written.trim().replaceAll('\\', '/');
  return posix.isAbsolute(path) || /^[a-z]:\//i.test(path) ? path : inFolder(posix.dirname(fromReference), path);
}

/** Reads each of a site's files once and keeps its bytes, so that what was computed is what is recorded. */
export abstract class Inputs {
  readonly files = new Map<string, InputFile>();
  /** The site file as the user named it, for messages. */
  abstract readonly siteFile: string;
  /** The site file's own name. */
  abstract readonly siteReference: string;
  abstract readonly templatesFolder: string | undefined;
  /** Starts the reference of a file in the user's templates, which may lie anywhere and move freely. */
  static readonly TEMPLATES = 'templates:/';

  /** Where a reference lies, as a message should name it. */
  abstract path(reference: string): string;

  protected abstract fetch(reference: string, maxBytes: number, role: InputRole): Uint8Array;

  /** The names in a folder. */
  abstract list(reference: string): string[];

  noteUse(reference: string, part: unknown): void {
    const file = this.files.get(reference)!;
    file.used = [...new Set([...(file.used ?? []), JSON.stringify(part ?? null)])];
  }

  read(role: InputRole, reference: string, maxBytes: number): Uint8Array {
    if (!this.files.has(reference)) {
      this.files.set(reference, { role, reference, bytes: this.fetch(reference, maxBytes, role) });
    }
    return this.files.get(reference)!.bytes;
  }
}

/** The files of another site, read and recorded as files of this one. */
export class NearbyInputs extends Inputs {
  readonly siteFile: string;
  readonly siteReference: string;
  readonly templatesFolder = undefined;
  private readonly outer: Inputs;
  private readonly reference: string;

  constructor(outer: Inputs, reference: string) {
    super();
    this.outer = outer;
    this.reference = reference;
    this.siteFile = outer.path(reference);
    this.siteReference = posix.basename(reference);
  }

  private outerOf(reference: string): string {
    return reference.startsWith(BUILT_IN) ? reference : relativeTo(this.reference, reference);
  }

  path(reference: string): string {
    return this.outer.path(this.outerOf(reference));
  }

  protected fetch(reference: string, maxBytes: number, role: InputRole): Uint8Array {
    return this.outer.read(role === 'site' ? 'nearby' : role, this.outerOf(reference), maxBytes);
  }

  list(reference: string): string[] {
    return this.outer.list(this.outerOf(reference));
  }

  override noteUse(reference: string, part: unknown): void {
    this.outer.noteUse(this.outerOf(reference), part);
  }
}
