import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { error, InputError, type Problem, problemsOf, refuse } from '../base/problem.js';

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

/** Differs whenever a file has changed, or a folder's names have. Empty for one that cannot be read. */
export function stateOf(path: string): string {
  try {
    const stats = fs.statSync(path);
    return stats.isDirectory()
      ? fs.readdirSync(path).join('/')
      : [stats.mtimeMs, stats.ctimeMs, stats.size, stats.ino].join();
  } catch {
    return '';
  }
}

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

/** The umask has taken bits off the mode. */
function keepMode(handle: number, mode: number): void {
  try {
    fs.fchmodSync(handle, mode);
  } catch {
    // A memory stick or a share may have no modes.
  }
}

/** Writes a new file and waits for the disk, so that a rename after it never exposes an empty file. */
export function writeDurably(file: string, content: Content, mode?: number): void {
  const handle = fs.openSync(file, 'wx', mode);
  try {
    if (mode !== undefined) keepMode(handle, mode);
    const parts = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    for (const part of parts) fs.writeFileSync(handle, part);
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

const HELD = ['EPERM', 'EBUSY', 'EACCES'];
/** About two and a half seconds in all. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** On Windows a virus scanner, an indexer or a preview pane holds a file for a moment, above all a new one. */
export function patiently<T>(action: () => T): T {
  for (const pauseMs of PAUSES_MS) {
    try {
      return action();
    } catch (thrown) {
      if (!HELD.includes(errorCode(thrown))) throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
  return action();
}

/** Removes a temporary file or folder. */
export function discard(path: string): void {
  try {
    patiently(() => fs.rmSync(path, { recursive: true, force: true }));
  } catch {
    // Litter must neither fail a write that is done, nor hide why one failed.
  }
}

/** For a file in a folder that has just taken a new one: a refusal then concerns the file, not the folder. */
function replacing(file: string, action: () => void): void {
  guard(file, { ...WRITE_FAULTS, EACCES: 'file.locked' }, 'file.write_failed', () => patiently(action));
}

const hiddenBeside = (file: string, ending: string): string =>
  join(dirname(file), `.${basename(file)}.${randomBytes(4).toString('hex')}.${ending}`);

/** Takes back the files written. One that cannot be is told of, and its old copy is taken off `copies`, to be kept. */
function rollBack(written: string[], copies: Map<string, string>): Problem[] {
  return written.flatMap((file) => {
    const copy = copies.get(file);
    copies.delete(file);
    try {
      patiently(() => (copy ? fs.renameSync(copy, file) : fs.rmSync(file, { force: true })));
      return [];
    } catch {
      return error(copy ? 'file.not_restored' : 'file.not_removed', { copy }, { file });
    }
  });
}

/** Replaces all of the files or none, and keeps their modes. Each is written in full under a temporary name before any takes its place. */
export function writeAtomically(files: Record<string, Content>): void {
  const [staged, copies] = [new Map<string, string>(), new Map<string, string>()];
  const written: string[] = [];
  try {
    for (const [file, content] of Object.entries(files)) {
      writing(file, () => {
        makeFolder(dirname(file));
        staged.set(file, hiddenBeside(file, 'tmp'));
        writeDurably(staged.get(file)!, content, fs.statSync(file, { throwIfNoEntry: false })?.mode);
      });
    }
    const last = [...staged.keys()].at(-1);
    for (const file of [...staged.keys()].filter((path) => fs.existsSync(path))) {
      // Most files that a viewer holds show here, before any is replaced.
      replacing(file, () => fs.closeSync(fs.openSync(file, 'r+')));
      // Copied, not moved aside, so that a killed run leaves no file missing. Nothing can fail after the last.
      if (file === last) continue;
      copies.set(file, hiddenBeside(file, 'old'));
      replacing(file, () => fs.copyFileSync(file, copies.get(file)!));
    }
    for (const [file, temporary] of staged) {
      replacing(file, () => fs.renameSync(temporary, file));
      written.push(file);
    }
  } catch (thrown) {
    throw new InputError([...problemsOf(thrown), ...rollBack(written, copies)]);
  } finally {
    for (const temporary of [...staged.values(), ...copies.values()]) discard(temporary);
  }
}
