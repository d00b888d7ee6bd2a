/** The folder's archive: a batch with its progress, each site's history, and the differences between revisions. */

import { basename } from 'node:path';
import { existsSync, readdirSync } from 'node:fs';
import { Archive, folderOf } from '../../archive/archive.js';
import { runBatch } from '../../archive/batch.js';
import { diffRevisions } from '../../archive/diff.js';
import { statusIn, wordVerdict } from '../../archive/manifest.js';
import { type Unnamed, wordUnnamed } from '../../archive/neighbours.js';
import { Revision } from '../../archive/revision.js';
import { formatDate } from '../../base/dates.js';
import { groupBy } from '../../base/lists.js';
import type { Language } from '../../base/messages.js';
import { InputError, isError, type Problem, refuse, warning } from '../../base/problem.js';
import { loadSite } from '../../pipeline.js';
import { buildingNames } from '../names.js';
import type { Format } from '../../render/render.js';
import type { BatchState, Comparison, RevisionEntry } from '../protocol.js';
import { byWeight } from './differences.js';
import { problemsIn, remarkOf } from '../remarks.js';
import type { Documents } from './documents.js';
import type { Folder } from './folder.js';
import { ConfinedInputs } from './reach.js';
import type { Statuses } from './statuses.js';

/** prto makes no links in an archive, and one could lead a read or a write out of the folder. */
function refuseLinks(folder: string): void {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const link = entries.find((entry) => entry.isSymbolicLink());
  if (link) refuse('web.outside', {}, { file: link.name });
}

export class Records {
  batch: BatchState = { running: false, done: 0, total: 0, built: 0, unchanged: 0, changed: [], problems: [] };
  private readonly folder: Folder;
  private readonly documents: Documents;
  private readonly statuses: Statuses;

  constructor(folder: Folder, documents: Documents, statuses: Statuses) {
    this.folder = folder;
    this.documents = documents;
    this.statuses = statuses;
  }

  /** A batch reads the disk freely, so only the sites that load within reach go into it. */
  private async admitted(chosen: string[] | undefined, problems: Problem[]): Promise<string[]> {
    const files: string[] = [];
    const ids = await this.statuses.ids();
    const [sites, byId] = [[...ids.keys()], groupBy(ids.keys(), (site) => ids.get(site))];
    const drafted = new Set(this.documents.drafted(sites));
    for (const site of chosen ?? sites) {
      const file = this.folder.fileOf(site);
      try {
        if (drafted.has(site)) refuse('web.draft_skipped', {}, { file });
        // The batch sees only the chosen sites, and one of the others may have the same id.
        const other = ids.get(site) && byId.get(ids.get(site))!.find((own) => own !== site);
        if (other) refuse('archive.duplicate_id', { id: ids.get(site), other }, { file });
        loadSite(new ConfinedInputs(file, this.folder.reachOf(site)));
        files.push(file);
      } catch (thrown) {
        problems.push(...problemsIn(thrown).filter(isError));
      }
      await new Promise(setImmediate);
    }
    return files;
  }

  /** `unnamedBy` takes the place of the batch's own search, which would read sites that are not admitted. */
  async runBatch(
    chosen: string[] | undefined,
    format: Format[],
    language: Language,
    unnamedBy: (files: string[]) => Promise<Unnamed[]>,
  ): Promise<void> {
    if (this.batch.running) return;
    const state: BatchState = { running: true, done: 0, total: 0, built: 0, unchanged: 0, changed: [], problems: [] };
    const problems: Problem[] = [];
    this.batch = state;
    try {
      const { archive } = this.folder;
      refuseLinks(archive);
      const files = await this.admitted(chosen, problems);
      if (files.length === 0) throw new InputError([]);
      const unnamed = await unnamedBy(files);
      const { outcomes, warnings } = await runBatch(
        files,
        { archive, format, skipNeighbours: true },
        language,
        (done, total) => Object.assign(state, { done, total }),
      );
      const leftOut = (own: Unnamed): Problem =>
        warning('archive.neighbour_left_out', { text: `${basename(own.file)}: ${wordUnnamed(own, language)}` });
      problems.push(...warnings, ...unnamed.map(leftOut));
      for (const outcome of outcomes) {
        if (outcome.kind === 'failed') problems.push(...outcome.problems.filter(isError));
        else state[outcome.kind]++;
        if (outcome.kind === 'built' && outcome.before && statusIn(outcome.before) !== statusIn(outcome.after!))
          state.changed.push(
            `${outcome.id}: ${wordVerdict(outcome.before, language)} → ${wordVerdict(outcome.after!, language)}`,
          );
      }
    } catch (thrown) {
      problems.push(...problemsIn(thrown));
    }
    Object.assign(state, { running: false, problems: problems.map((problem) => remarkOf(problem, language)) });
  }

  revision(id: string, number: number): Revision {
    const archive = Archive.open(this.folder.archive);
    refuseLinks(archive.path(folderOf(id)));
    return new Revision(archive.path(folderOf(id), Math.trunc(number)));
  }

  history(id: string, language: Language): RevisionEntry[] {
    const { archive } = this.folder;
    const numbers = existsSync(archive) ? Archive.open(archive).revisions(folderOf(id)) : [];
    return numbers.map((number) => {
      const { created, summary, files } = this.revision(id, number).manifest;
      return {
        revision: number,
        date: formatDate(created.slice(0, 10), language),
        status: statusIn(summary),
        verdict: wordVerdict(summary, language),
        documents: Object.keys(files).filter((name) => name.startsWith('report.')),
      };
    });
  }

  compare(id: string, from: number, to: number, language: Language): Comparison {
    const [before, after] = [this.revision(id, from), this.revision(id, to)];
    const { corrections, inputs, results, newReasons, goneReasons } = diffRevisions(before, after, language);
    const names = [before, after].flatMap((own) => buildingNames(own.site().source.file));
    return { ...byWeight(inputs, results, language), corrections, newReasons, goneReasons, names };
  }
}
