/**
 * The archive's folders. A revision is written under .work/ and then renamed into place, which either happens whole
 * or not at all, and fails if another run took the number first. So no lock is needed, and none can go stale.
 */

import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import {
  discard,
  errorCode,
  listFolder,
  patiently,
  safeName,
  toJson,
  writeAtomically,
  writeDurably,
  writing,
} from '../disk/files.js';
import { refuse } from '../base/problem.js';
import { byNearness } from '../base/suggest.js';
import {
  ARCHIVE_FORMAT,
  type Manifest,
  MANIFEST_FILE,
  readManifest,
  readVersioned,
  SEAL_FILE,
  sealOf,
  sha256,
} from './manifest.js';

export const INDEX_FILE = 'archive.json';
export const REGISTER_FILE = 'register.xlsx';
export const RECORDS = 'records';
const WORK = '.work';

/** The last revision of each site's folder, so that the loss of a whole revision or site shows. It may lag, never lead. */
export type Index = Record<string, number>;

/** Readable, and distinct even where a disk ignores case or the id has marks that Windows forbids. */
export const folderOf = (siteId: string): string =>
  `${safeName([...siteId].slice(0, 40).join(''))}-${sha256(siteId).slice(0, 10)}`;

export const revisionName = (revision: number): string => String(revision).padStart(4, '0');

/** What file managers and Office leave in folders that people open. */
const isLitter = (name: string): boolean => /^(thumbs\.db|desktop\.ini|\.ds_store|~\$.*|\.~lock\..*)$/i.test(name);

export interface Latest {
  revision: number;
  /** Undefined if that revision is damaged. */
  manifest?: Manifest;
}

const ABANDONED_AFTER_MS = 24 * 3600 * 1000;
const thisHost = (): string => sha256(hostname()).slice(0, 8);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (thrown) {
    return errorCode(thrown) === 'EPERM';
  }
}

export class Archive {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  /** For reading: the folder must be an archive, of a format that this release knows. */
  static open(root: string): Archive {
    const archive = new Archive(root);
    if (!listFolder(root).some((name) => name === INDEX_FILE || name === RECORDS))
      refuse('archive.not_an_archive', {}, { file: root });
    archive.index();
    return archive;
  }

  /** For a batch: the folder may also be new or empty. Nothing is written yet. */
  static openOrNew(root: string): Archive {
    const isNew = !fs.existsSync(root) || listFolder(root).every((name) => name.startsWith('.') || isLitter(name));
    return isNew ? new Archive(root) : Archive.open(root);
  }

  /** Undefined if the index is missing or damaged. */
  index(): Index | undefined {
    const sites = readVersioned<{ sites?: Index }>(join(this.root, INDEX_FILE))?.value.sites;
    return sites && typeof sites === 'object' && Object.values(sites).every(Number.isInteger) ? sites : undefined;
  }

  writeIndex(sites: Index): void {
    writeAtomically({ [join(this.root, INDEX_FILE)]: toJson({ format: ARCHIVE_FORMAT, sites }) });
  }

  /** Makes the folder an archive, and clears what killed runs left behind. */
  prepare(): void {
    if (!this.index()) this.writeIndex({});
    const work = join(this.root, WORK);
    const leftovers = [
      ...this.namesIn(work).map((name) => [join(work, name), name]),
      ...this.namesIn(this.root)
        .filter((name) => /^\..*\.tmp$/.test(name))
        .map((name) => [join(this.root, name), '']),
    ];
    for (const [path, name] of leftovers) {
      const [host, pid] = name.split('-');
      const ageMs = Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
      if (ageMs > ABANDONED_AFTER_MS || (host === thisHost() && !isRunning(Number(pid)))) {
        writing(path, () => fs.rmSync(path, { recursive: true, force: true, maxRetries: 2 }));
      }
    }
  }

  /** Empty where the path is missing or is no folder. */
  namesIn(folder: string): string[] {
    return fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()
      ? listFolder(folder).filter((name) => !isLitter(name))
      : [];
  }

  siteFolders(): string[] {
    return this.namesIn(join(this.root, RECORDS));
  }

  path(folder: string, revision?: number): string {
    return join(this.root, RECORDS, folder, revision === undefined ? '' : revisionName(revision));
  }

  revisions(folder: string): number[] {
    const names = this.namesIn(this.path(folder)).filter(
      (name) => Number(name) >= 1 && name === revisionName(Math.floor(Number(name))),
    );
    return names.map(Number).sort((a, b) => a - b);
  }

  latest(folder: string): Latest | undefined {
    const revision = this.revisions(folder).at(-1);
    return revision === undefined ? undefined : { revision, manifest: readManifest(this.path(folder, revision)) };
  }

  /** The folder of a site that has revisions here. */
  find(siteId: string): string {
    if (this.revisions(folderOf(siteId)).length > 0) return folderOf(siteId);
    const ids = this.siteFolders().flatMap((folder) => this.latest(folder)?.manifest?.site_id ?? []);
    return refuse(
      'archive.no_site',
      { id: siteId, ids: byNearness(siteId, ids).slice(0, 5).join(', ') },
      { file: this.root },
    );
  }

  /** Adds a whole revision, or nothing. False if its number has been taken meanwhile. */
  publish(manifest: Manifest, files: Record<string, string | Uint8Array>): boolean {
    const staging = join(this.root, WORK, `${thisHost()}-${process.pid}-${randomBytes(4).toString('hex')}`);
    const target = this.path(folderOf(manifest.site_id), manifest.revision);
    const text = toJson(manifest);
    return writing(target, () => {
      try {
        fs.mkdirSync(join(staging, 'inputs'), { recursive: true });
        for (const [name, content] of Object.entries({ ...files, [MANIFEST_FILE]: text, [SEAL_FILE]: sealOf(text) })) {
          writeDurably(join(staging, name), content);
        }
        fs.mkdirSync(dirname(target), { recursive: true });
        // Windows gives the same error for a folder that a scanner holds and for a number that is taken.
        return patiently(() => {
          if (fs.existsSync(join(target, MANIFEST_FILE))) return false;
          fs.renameSync(staging, target);
          return true;
        });
      } catch (thrown) {
        if (fs.existsSync(join(target, MANIFEST_FILE))) return false;
        throw thrown;
      } finally {
        discard(staging);
      }
    });
  }
}
