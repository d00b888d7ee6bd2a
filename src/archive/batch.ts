/** A batch: find the sites, pass over the untouched, build the rest on all cores, bring the register up to date. */

import { availableParallelism } from 'node:os';
import { error, type Problem, refuse, unlessBad, warning } from '../base/problem.js';
import { documentName } from '../render/render.js';
import { Archive, folderOf, type Latest } from './archive.js';
import { idIn, inShard, isUntouched, siteFiles, Sums } from './fleet.js';
import { updateRegister } from './register.js';
import type { Unnamed } from './neighbours.js';
import { Threads } from './threads.js';
import { nameAll, unnamedAmong } from './unnamed.js';
import type { BuildOptions, SiteOutcome, Task } from './worker.js';
import type { Language } from '../base/messages.js';
import { groupBy } from '../base/lists.js';

export interface BatchOptions extends BuildOptions {
  jobs?: number;
  /** Names in each site's file the neighbours that it leaves out. */
  addNearby?: boolean;
  /** The caller looks for unnamed neighbours itself. */
  skipNeighbours?: boolean;
  shard?: [index: number, count: number];
}

export interface Batch {
  /** In the order of the files. */
  outcomes: SiteOutcome[];
  /** The register could not be written. */
  warnings: Problem[];
  /** Neighbours that sites leave out, and those that have just been added to their files. */
  unnamed: Unnamed[];
  added: Unnamed[];
}

/** The latest revision of every site. One from a later release is left for its own site to refuse. */
function latestByFolder(archive: Archive): Map<string, Latest | undefined> {
  return new Map(archive.siteFolders().map((folder) => [folder, unlessBad(() => archive.latest(folder))]));
}

/** A task for each site that may have changed, and an outcome for each that needs none. */
async function plan(files: string[], archive: Archive, options: BatchOptions): Promise<(Task | SiteOutcome)[]> {
  const [latest, index, sums] = [latestByFolder(archive), archive.index() ?? {}, new Sums()];
  // A site file that a revision holds, byte for byte, need not be parsed to learn its id.
  const idBySum = new Map<string | undefined, string>();
  for (const { manifest } of [...latest.values()].filter((entry) => entry !== undefined)) {
    if (manifest) idBySum.set(manifest.inputs.find(({ role }) => role === 'site')!.sha256, manifest.site_id);
  }
  const sites: { file: string; id?: string }[] = [];
  for (const file of files) sites.push({ file, id: idBySum.get(sums.of(file)) ?? (await idIn(file)) });
  const byId = groupBy(sites, ({ id }) => id);
  const { jobs: _, skipNeighbours: __, shard, ...shared } = options;
  return sites
    .filter(({ file, id }) => !shard || inShard(file, id, shard))
    .map(({ file, id }): Task | SiteOutcome => {
      const other = id && byId.get(id)!.find((site) => site.file !== file)?.file;
      if (other) return { kind: 'failed', file, problems: [error('archive.duplicate_id', { id, other }, { file })] };
      const manifest = id ? latest.get(folderOf(id))?.manifest : undefined;
      const stands =
        manifest &&
        !options.force &&
        options.format.every((format) => documentName(format) in manifest.files) &&
        isUntouched(file, manifest, options.templates, sums);
      return stands
        ? { kind: 'unchanged', file, id: id!, summary: manifest.summary }
        : { ...shared, file, id, lastKnown: index[folderOf(id ?? '')] ?? 0 };
    });
}

function runTasks(
  tasks: Task[],
  threads: Threads,
  onProgress: (done: number, total: number) => void,
): Promise<SiteOutcome[]> {
  let done = 0;
  return Promise.all(
    tasks.map(async (task) => {
      // A defect, or a thread that dies, costs only its own site.
      const outcome = await threads.run<SiteOutcome>('default', task).catch((thrown): SiteOutcome => ({
        kind: 'failed',
        file: task.file,
        problems: [error('cli.defect', { cause: String(thrown) }, { file: task.file })],
      }));
      onProgress(++done, tasks.length);
      return outcome;
    }),
  );
}

export async function runBatch(
  paths: string[],
  options: BatchOptions,
  language: Language,
  onProgress: (done: number, total: number) => void,
): Promise<Batch> {
  const archive = Archive.openOrNew(options.archive);
  const files = siteFiles(paths);
  if (files.length === 0) refuse('archive.no_sites');
  if (!options.dryRun) archive.prepare();
  const threads = new Threads(options.jobs ?? availableParallelism());
  try {
    let planned = await plan(files, archive, options);
    const asked = planned.map(({ file }) => file);
    const { unnamed, unplaced } = await unnamedAmong(
      asked,
      options.skipNeighbours ? [] : files,
      threads,
      options.archive,
      options.dryRun ?? false,
    );
    const adds = options.addNearby && !options.dryRun && unnamed.length > 0;
    if (adds) {
      await nameAll(unnamed);
      planned = await plan(files, archive, options);
    }
    const tasks = planned.filter((entry): entry is Task => !('kind' in entry));
    const finished = (await runTasks(tasks, threads, onProgress)).values();
    const outcomes = planned.map((entry) => ('kind' in entry ? entry : finished.next().value!));
    const warnings = options.dryRun ? [] : await updateRegister(archive, language);
    const failed = new Set(outcomes.flatMap(({ kind, file }) => (kind === 'failed' ? file : [])));
    const unsought = unplaced.filter((file) => !failed.has(file));
    if (unsought.length > 0)
      warnings.push(warning('archive.unplaced', { count: unsought.length, files: unsought.slice(0, 3).join(', ') }));
    return { outcomes, warnings, unnamed: adds ? [] : unnamed, added: adds ? unnamed : [] };
  } finally {
    await threads.close();
  }
}
