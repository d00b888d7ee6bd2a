/** Reading a site back from a revision, with nothing from outside it. */

import { join, posix } from 'node:path';
import type { Result } from '../verdict/contract.js';
import { readBytes } from '../disk/files.js';
import { Inputs } from '../base/inputs.js';
import { DiskInputs } from '../disk/inputs.js';
import { refuse } from '../base/problem.js';
import { loadSite } from '../pipeline.js';
import type { Site } from '../site/site.js';
import { type Manifest, readManifest, sha256 } from './manifest.js';

const MOST_BYTES = 2 ** 28;

export class Revision {
  readonly folder: string;
  readonly manifest: Manifest;

  constructor(folder: string) {
    this.folder = folder;
    this.manifest = readManifest(folder) ?? refuse('archive.bad_manifest', {}, { file: folder });
  }

  /** A stored file, if it is still what was stored. */
  read(name: string): Buffer {
    const file = join(this.folder, name);
    const bytes = readBytes(file, MOST_BYTES);
    return sha256(bytes) === this.manifest.files[name] ? bytes : refuse('archive.changed', {}, { file });
  }

  result(): Result {
    return JSON.parse(this.read('result.json').toString()) as Result;
  }

  /** The site as it was, dated as its report was. */
  site(): Site {
    const site = loadSite(new StoredInputs(this));
    return { ...site, report: { ...site.report, date: this.manifest.report_date } };
  }
}

class StoredInputs extends DiskInputs {
  private readonly revision: Revision;

  constructor(revision: Revision) {
    const { inputs } = revision.manifest;
    const site = inputs.find(({ role }) => role === 'site')!;
    super(
      join(revision.folder, site.reference),
      inputs.some(({ reference }) => reference.startsWith(Inputs.TEMPLATES)) ? '.' : undefined,
    );
    this.revision = revision;
  }

  /** Earlier releases recorded a file in //folder with one slash. */
  private stored(reference: string): string | undefined {
    const storedAs = (name: string): string | undefined =>
      this.revision.manifest.inputs.find((input) => input.reference === name)?.stored;
    return storedAs(reference) ?? storedAs(posix.normalize(reference));
  }

  override path(reference: string): string {
    return join(this.revision.folder, this.stored(reference) ?? reference);
  }

  protected override fetch(reference: string): Buffer {
    return this.revision.read(this.stored(reference) ?? refuse('file.missing', {}, { file: this.path(reference) }));
  }

  override list(folder: string): string[] {
    const prefix = posix.join(folder, '_').slice(0, -1);
    const below = this.revision.manifest.inputs
      .map(({ reference }) => posix.normalize(reference))
      .filter((reference) => reference.startsWith(prefix));
    return [...new Set(below.map((reference) => reference.slice(prefix.length).split('/')[0]))];
  }
}
