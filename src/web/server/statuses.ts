/** Each site's status, kept in a hidden file of the folder for as long as the program and the site's files stay the same. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { idIn, Sums } from '../../archive/fleet.js';
import { sha256 } from '../../archive/manifest.js';
import { unlessBad } from '../../base/problem.js';
import { assetPath } from '../../disk/assets.js';
import type { SiteSummary } from '../protocol.js';
import type { Folder } from './folder.js';
import { isInRoot } from './reach.js';

export interface Judged {
  summary: SiteSummary;
  /** The SHA-256 of each file that it was made from, by reference. Absent for a site with errors, which is not kept. */
  sums?: Record<string, string>;
}

const FILE = '.prto-statuses.json';
const WRITE_AFTER_MS = 2000;

/** A bundle names its parts by their contents, so these files change with any of the engine's code. */
const programSum = (): string =>
  sha256(Buffer.concat(['jobs.js', 'kernel.wasm'].map((name) => readFileSync(assetPath('dist', name)))));

export class Statuses {
  private readonly folder: Folder;
  private readonly file: string;
  private readonly program = programSum();
  private kept: Map<string, Judged>;
  private timer: NodeJS.Timeout | undefined;

  constructor(folder: Folder) {
    this.folder = folder;
    this.file = join(folder.root, FILE);
    this.kept = new Map(isInRoot(folder, this.file) ? this.read() : []);
  }

  private read(): [string, Judged][] {
    try {
      const { program, sites } = JSON.parse(readFileSync(this.file, 'utf8'));
      return program === this.program ? Object.entries(sites) : [];
    } catch {
      // With no sound record, the sites are judged again.
      return [];
    }
  }

  /** Those of the folder's sites whose status is known. The others are forgotten. */
  current(sites: string[]): Record<string, SiteSummary> {
    const [sums, reached] = [new Sums(), new Set<string>()];
    const mayRead = (site: string, path: string): boolean => {
      if (!reached.has(path) && this.folder.reaches(site, path)) reached.add(path);
      return reached.has(path);
    };
    const stands = (site: string): boolean =>
      sums.stand(join(this.folder.root, site), this.kept.get(site)?.sums, (path) => mayRead(site, path));
    const standing = sites.filter((site) => unlessBad(() => stands(site)));
    this.kept = new Map(standing.map((site) => [site, this.kept.get(site)!]));
    return Object.fromEntries([...this.kept].map(([site, { summary }]) => [site, summary]));
  }

  /** Each site's id. Only those with no known status are parsed for it. */
  async ids(): Promise<Map<string, string | undefined>> {
    const { sites } = this.folder;
    const [known, ids] = [this.current(sites), new Map<string, string | undefined>()];
    for (const site of sites) {
      const file = this.folder.fileOf(site);
      ids.set(site, known[site]?.id ?? (await idIn(file)));
    }
    return ids;
  }

  keep(site: string, judged: Judged): void {
    this.kept.set(site, judged);
    this.timer ??= setTimeout(() => this.write(), WRITE_AFTER_MS);
  }

  /** A folder that cannot be written to only opens slowly. */
  write(): void {
    if (!this.timer) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    const record = { program: this.program, sites: Object.fromEntries(this.kept) };
    unlessBad(() => this.folder.write(this.file, JSON.stringify(record)));
  }
}
