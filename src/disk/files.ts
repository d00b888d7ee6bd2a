import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, refuse } from '../base/problem.js';

const READ_FAULTS: Record<string, string> = {
  ENOENT: 'file.missing',
  ENOTDIR: 'file.missing',
  EACCES: 'file.no_read_access',
  EPERM: 'file.no_read_access',
};

/** Windows answers EBUSY or EPERM when a viewer holds the file open. */
const WRITE_FAULTS: Record<string, string> = {
  EBUSY: 'file.locked',
  EPERM: 'file.locked',
  EACCES: 'file.no_write_access',
  EROFS: 'file.no_write_access',
  ENOSPC: 'file.disk_full',
  EDQUOT: 'file.disk_full',
};

export const errorCode = (thrown: unknown): string => (thrown as NodeJS.ErrnoException).code ?? String(thrown);

function guard<T>(file: string, faults: Record<string, string>, otherwise: string, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return refuse(faults[errorCode(thrown)] ?? otherwise, { cause: errorCode(thrown) }, { file });
  }
}

/** Runs a read, and turns the system's errors into ones that name the file and the fix. */
export function reading<T>(file: string, action: () => T): T {
  return guard(file, READ_FAULTS, 'file.read_failed', action);
}

export function writing<T>(file: string, action: () => T): T {
  return guard(file, WRITE_FAULTS, 'file.write_failed', action);
}

export function readBytes(file: string, maxBytes: number): Buffer {
  return reading(file, () => {
    const stats = fs.statSync(file);
    if (!stats.isFile()) refuse('file.not_a_file', {}, { file });
    if (stats.size > maxBytes) refuse('file.too_large', { limit: maxBytes / 2 ** 20 }, { file });
    return fs.readFileSync(file);
  });
}

export const isFolder = (path: string): boolean => fs.existsSync(path) && fs.statSync(path).isDirectory();

/** The names in a folder, in an order that is the same on every system. */
export const listFolder = (folder: string): string[] => reading(folder, () => fs.readdirSync(folder).sort());

/** The path itself if it is no folder; else the files below it, less hidden ones and those in folders to `skip`. */
export function filesUnder(path: string, skip: (folder: string) => boolean): string[] {
  const seen = new Set<string>();
  const walk = (at: string): string[] => {
    if (!isFolder(at)) return [at];
    // Links may lead in a circle.
    const real = fs.realpathSync(at);
    if (seen.has(real) || (at !== path && skip(at))) return [];
    seen.add(real);
    return listFolder(at).flatMap((name) => (/^(\.|~\$|node_modules$)/.test(name) ? [] : walk(join(at, name))));
  };
  return walk(path);
}

/** Text as a file name that Windows accepts too. Different texts may give the same name. */
export function safeName(text: string): string {
  const name = text.replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[.-]+|[.-]+$/g, '');
  return /^((con|prn|aux|nul|com\p{N}|lpt\p{N})(\.|$)|$)/iu.test(name) ? `_${name}` : name;
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export type Content = string | Uint8Array | Iterable<string>;

/** Windows refuses to make the root of a drive or a share (EPERM), although it is there. */
function makeFolder(folder: string): void {
  if (!isFolder(folder)) fs.mkdirSync(folder, { recursive: true });
}

/** Writes a new file and waits for the disk, so that a rename after it never exposes an empty file. */
export function writeDurably(file: string, content: Content): void {
  const handle = fs.openSync(file, 'wx');
  try {
    const parts = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    for (const part of parts) fs.writeFileSync(handle, part);
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

/** Writes every file in full under a temporary name before any of them replaces its target. */
export function writeAtomically(files: Record<string, Content>): void {
  const staged = new Map<string, string>();
  try {
    for (const [file, content] of Object.entries(files)) {
      const temporary = join(dirname(file), `.${basename(file)}.${randomBytes(4).toString('hex')}.tmp`);
      writing(file, () => {
        makeFolder(dirname(file));
        staged.set(file, temporary);
        writeDurably(temporary, content);
      });
    }
    // Find a file that a viewer holds before any is replaced, so that the set stays of one piece.
    for (const file of staged.keys())
      if (fs.existsSync(file)) writing(file, () => fs.closeSync(fs.openSync(file, 'r+')));
    for (const [file, temporary] of staged) writing(file, () => fs.renameSync(temporary, file));
  } finally {
    for (const temporary of staged.values()) fs.rmSync(temporary, { force: true });
  }
}
