/** A batch: find the sites, pass over the untouched, build the rest on all cores, bring the register up to date. */

import { availableParallelism } from 'node:os';
import { assetPath } from '../disk/assets.js';
import { error, type Problem, refuse, unlessBad } from '../base/problem.js';
import { documentName } from '../render/render.js';
import { Archive, folderOf, type Latest } from './archive.js';
import { idIn, inShard, isUntouched, siteFiles, Sums } from './fleet.js';
import { updateRegister } from './register.js';
import type { BuildOptions, SiteOutcome, Task } from './worker.js';
import type { Language } from '../base/messages.js';
import { groupBy } from '../base/lists.js';

export interface BatchOptions extends BuildOptions {
  jobs?: number;
  shard?: [index: number, count: number];
}

export interface Batch {
  /** In the order of the files. */
  outcomes: SiteOutcome[];
  /** The register could not be written. */
  warnings: Problem[];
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
  const { jobs: _, shard, ...shared } = options;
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

async function runTasks(
  tasks: Task[],
  jobs: number,
  onProgress: (done: number, total: number) => void,
): Promise<SiteOutcome[]> {
  if (tasks.length === 0) return [];
  const { Piscina } = await import('piscina');
  const threads = Math.min(jobs, tasks.length);
  const pool = new Piscina<Task, SiteOutcome>({
    filename: assetPath('dist', 'worker.js'),
    minThreads: threads,
    maxThreads: threads,
    atomics: 'disabled',
  });
  let done = 0;
  try {
    return await Promise.all(
      tasks.map(async (task) => {
        // A defect, or a thread that dies, costs only its own site.
        const outcome = await pool.run(task).catch((thrown): SiteOutcome => ({
          kind: 'failed',
          file: task.file,
          problems: [error('cli.defect', { cause: String(thrown) }, { file: task.file })],
        }));
        onProgress(++done, tasks.length);
        return outcome;
      }),
    );
  } finally {
    await pool.destroy();
  }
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
  const planned = await plan(files, archive, options);
  const tasks = planned.filter((entry): entry is Task => !('kind' in entry));
  const finished = (await runTasks(tasks, options.jobs ?? availableParallelism(), onProgress)).values();
  const outcomes = planned.map((entry) => ('kind' in entry ? entry : finished.next().value!));
  return { outcomes, warnings: options.dryRun ? [] : await updateRegister(archive, language) };
}
