/** The opened folder: its sites, what they may read, and every write into it. */

import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { INDEX_FILE } from '../../archive/archive.js';
import { siteFiles } from '../../archive/fleet.js';
import { sha256 } from '../../archive/manifest.js';
import { LIMITS } from '../../base/limits.js';
import { refuse, unlessBad } from '../../base/problem.js';
import { type Content, listFolder, readBytes, reading, safeName, writeAtomically } from '../../disk/files.js';
import { DiskInputs } from '../../disk/inputs.js';
import { loadSite } from '../../pipeline.js';
import { isInRoot, isReadable, type Reach, realOf } from './reach.js';

/** Notes every path that a site names. It stops at a file that the page has written, whose paths were typed there. */
class NamingInputs extends DiskInputs {
  readonly named: string[] = [];
  private readonly written: Set<string | undefined>;

  constructor(siteFile: string, written: Set<string | undefined>) {
    super(siteFile);
    this.written = written;
  }

  private note(reference: string): void {
    const path = resolve(this.path(reference));
    if (this.written.has(realOf(path))) refuse('web.outside');
    this.named.push(path, realOf(path) ?? path);
  }

  protected override fetch(reference: string, maxBytes: number): Uint8Array {
    // Only a file that could be read is noted: a folder given for a file must not open all that lies in it.
    const bytes = super.fetch(reference, maxBytes);
    this.note(reference);
    return bytes;
  }

  override list(reference: string): string[] {
    const names = super.list(reference);
    this.note(reference);
    return names;
  }
}

export class Folder {
  readonly root: string;
  readonly start: string | undefined;
  private readonly named = new Set<string>();
  private readonly written = new Set<string | undefined>();
  /** The version of each site file whose paths have been noted. */
  private readonly noted = new Map<string, string | null>();

  /** `path` is a folder, or a site file in it. */
  constructor(path: string) {
    const real = reading(path, () => realpathSync.native(path));
    const isFolder = statSync(real).isDirectory();
    this.root = isFolder ? real : dirname(real);
    this.start = isFolder ? undefined : basename(real);
  }

  get sites(): string[] {
    const files = siteFiles([this.root]).filter((file) => isInRoot(this, file));
    return files.map((file) => relative(this.root, file).replaceAll('\\', '/'));
  }

  /** The folder's own archive if it has one; else where a batch will make it. */
  get archive(): string {
    const found = listFolder(this.root).find((name) => existsSync(join(this.root, name, INDEX_FILE)));
    const path = join(this.root, found ?? 'archive');
    return isInRoot(this, path) ? path : refuse('web.outside', {}, { file: path });
  }

  /** Where a site that the page names lies. It need not exist yet. */
  fileOf(site: string): string {
    const isPlain =
      /\.ya?ml$/i.test(site) && site.split('/').every((part) => /^[^.\\:\p{Cc}][^\\:\p{Cc}]*$/u.test(part));
    const file = join(this.root, site);
    const inArchive = site.includes('/') && existsSync(join(this.root, site.split('/')[0], INDEX_FILE));
    return isPlain && !inArchive && isInRoot(this, file) ? file : refuse('web.outside', {}, { file: site });
  }

  bytesOf(site: string): Buffer | undefined {
    const file = this.fileOf(site);
    return existsSync(file) ? readBytes(file, LIMITS.yamlBytes) : undefined;
  }

  versionOf(site: string): string | null {
    const bytes = this.bytesOf(site);
    return bytes ? sha256(bytes) : null;
  }

  /** What a site may read. A path that reaches its file from outside the workbench, as from an editor, counts too. */
  reachOf(site: string): Reach {
    const version = this.versionOf(site);
    if (version && this.noted.get(site) !== version) {
      const inputs = new NamingInputs(this.fileOf(site), this.written);
      unlessBad(() => loadSite(inputs));
      for (const path of inputs.named) if (!isInRoot({ root: this.root }, path)) this.named.add(path);
      this.noted.set(site, version);
    }
    return { root: this.root, named: [...this.named] };
  }

  /** Whether a site may read this path. Its file is loaded to learn that only if no other site has named the path. */
  reaches(site: string, path: string): boolean {
    return isReadable({ root: this.root, named: [...this.named] }, path) || isReadable(this.reachOf(site), path);
  }

  write(file: string, content: Content): void {
    if (!isInRoot(this, file)) refuse('web.outside', {}, { file });
    // A link is written through, not replaced.
    const real = realOf(file)!;
    this.written.add(real);
    writeAtomically({ [real]: content });
  }

  /** Puts a dropped file near a site, under a name that overwrites nothing. Returns its path as the site should name it. */
  store(site: string, subfolder: string, name: string, bytes: Buffer): string {
    const extension = extname(name);
    const stem = safeName(basename(name, extension)).slice(0, 100);
    for (let number = 1; ; number++) {
      const reference = `${subfolder}/${safeName(`${stem}${number > 1 ? `-${number}` : ''}${extension}`)}`;
      const file = join(dirname(this.fileOf(site)), reference);
      if (!isInRoot(this, file)) refuse('web.outside', {}, { file });
      if (!existsSync(file)) this.write(file, bytes);
      if (statSync(file).size === bytes.length && readBytes(file, bytes.length).equals(bytes)) return reference;
    }
  }
}
