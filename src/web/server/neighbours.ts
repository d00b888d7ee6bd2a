/** The stations of the folder that a site does not name. */

import { join, relative } from 'node:path';
import type { Known } from '../../archive/neighbour-jobs.js';
import {
  type NeighbourJobs,
  Neighbours,
  NEIGHBOURS_FILE,
  type Unnamed,
  wordUnnamed,
} from '../../archive/neighbours.js';
import type { Language } from '../../base/messages.js';
import { unlessBad } from '../../base/problem.js';
import type { LeftOut } from '../protocol.js';
import type { Folder } from './folder.js';
import { isInRoot } from './reach.js';

/** Runs an export of jobs.ts for a site of the folder. */
type Run = <Done>(name: 'known' | 'parts', site: string, more?: object) => Promise<Done>;

export class FolderNeighbours {
  private readonly folder: Folder;
  private readonly file: string;
  private readonly neighbours: Neighbours;

  constructor(folder: Folder) {
    this.folder = folder;
    this.file = join(folder.root, NEIGHBOURS_FILE);
    this.neighbours = new Neighbours(isInRoot(folder, this.file) ? this.file : undefined, folder.root);
  }

  /** `text` stands for the saved file of the one site that is asked about. */
  async unnamedBy(asked: Parameters<Neighbours['unnamed']>[0], run: Run, text?: string): Promise<Unnamed[]> {
    const { folder, neighbours } = this;
    const siteAt = (path: string): string => relative(folder.root, path).replaceAll('\\', '/');
    const jobs: NeighbourJobs = {
      known: (other) => run('known', siteAt(other)),
      parts: (file, others) => run('parts', siteAt(file), { text, others }),
      reaches: (other, path) => folder.reaches(siteAt(other), path),
    };
    const files = folder.sites.map((each) => join(folder.root, each));
    const found = await neighbours.unnamed(asked, files, jobs);
    const record = neighbours.takeChanges();
    // A folder that cannot be written to is only searched again.
    if (record) unlessBad(() => folder.write(this.file, record));
    return found;
  }

  /** For an open site, with its unsaved edits. */
  async leftOutBy(site: string, text: string, run: Run, language: Language): Promise<LeftOut[]> {
    if (this.folder.sites.every((other) => other === site)) return [];
    const own = await run<Known | undefined>('known', site, { text });
    const found = own?.beacon ? await this.unnamedBy([[this.folder.fileOf(site), own]], run, text) : [];
    return found.map((each) => ({ reference: each.reference, text: wordUnnamed(each, language) }));
  }
}
