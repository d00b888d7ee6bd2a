/** Builds one site's revision. It runs in a worker thread, so what it takes and returns is plain data. */

import { posix } from 'node:path';
import { provideAssets } from '../base/assets.js';
import { programVersion, readPackaged } from '../disk/assets.js';
import { today } from '../base/dates.js';
import { safeName, toJson } from '../disk/files.js';
import { DiskInputs } from '../disk/inputs.js';
import { type Problem, problemsOf, refuse } from '../base/problem.js';
import { documentName, type Format } from '../render/render.js';
import { loadSite, reportOn, type ReportRequest, assessSite } from '../pipeline.js';
import { allWarnings } from '../site/paperwork.js';
import type { Site } from '../site/site.js';
import { Archive, folderOf, type Latest } from './archive.js';
import { type Reason, reasonsToBuild } from './changes.js';
import { type Known, knownOf, partsAt } from './neighbour-jobs.js';
import { RULES_EDITION } from './corrections.js';
import { ARCHIVE_FORMAT, fingerprintOf, type Manifest, sha256, type Summary, summaryOf } from './manifest.js';

// A worker thread starts with modules of its own.
provideAssets(readPackaged);

export interface BuildOptions {
  archive: string;
  format: Format[];
  templates?: string;
  date?: string;
  detail?: ReportRequest['detail'];
  force?: boolean;
  dryRun?: boolean;
}

export interface Task extends BuildOptions {
  file: string;
  /** As the batch read it when it looked for duplicates. */
  id?: string;
  /** The highest revision that the archive's index knows; its number is not used again. */
  lastKnown: number;
}

export type SiteOutcome =
  | { kind: 'failed'; file: string; problems: Problem[] }
  | { kind: 'unchanged'; file: string; id: string; summary: Summary }
  /** In a dry run there is no `after`. */
  | {
      kind: 'built';
      file: string;
      id: string;
      reasons: Reason[];
      revision: number;
      before?: Summary;
      after?: Summary;
      warnings: Problem[];
    };

type Draft = { manifest: Omit<Manifest, 'revision'>; files: Record<string, string | Uint8Array>; warnings: Problem[] };

async function draft(site: Site, task: Task): Promise<Draft> {
  const date = task.date ?? site.report.date ?? today();
  const { assessment, result } = assessSite(site);
  const { documents, warnings } = await reportOn(assessment, { date, formats: task.format, detail: task.detail });
  const files: Draft['files'] = { ...documents, 'result.json': toJson(result) };
  const inputs = site.inputs.map((input, i) => {
    const stored = `inputs/${String(i + 1).padStart(2, '0')}-${safeName([...posix.basename(input.reference)].slice(-60).join(''))}`;
    files[stored] = input.bytes;
    return { ...fingerprintOf(input), stored };
  });
  const manifest = {
    format: ARCHIVE_FORMAT,
    site_id: site.id,
    created: new Date().toISOString(),
    program_version: programVersion(),
    rules_edition: RULES_EDITION,
    report_date: date,
    language: site.report.language,
    summary: summaryOf(result, site.address),
    inputs,
    files: Object.fromEntries(Object.entries(files).map(([name, content]) => [name, sha256(content)])),
  };
  return { manifest, files, warnings: [...allWarnings(site, date), ...warnings] };
}

async function build(task: Task): Promise<SiteOutcome> {
  const { file } = task;
  const archive = new Archive(task.archive);
  const site = loadSite(new DiskInputs(file, task.templates));
  if (site.id !== task.id) refuse('archive.edited_meanwhile', {}, { file });
  const fingerprints = site.inputs.map(fingerprintOf);
  let made: Draft | undefined;
  // Each turn starts from the archive as it is now, since another run may be adding to it.
  for (;;) {
    const latest: Latest | undefined = archive.latest(folderOf(site.id));
    const reasons = reasonsToBuild(latest, fingerprints, task.format.map(documentName));
    if (reasons.length === 0 && !task.force)
      return { kind: 'unchanged', file, id: site.id, summary: latest!.manifest!.summary };
    const revision = Math.max(latest?.revision ?? 0, task.lastKnown) + 1;
    const built = {
      kind: 'built',
      file,
      id: site.id,
      revision,
      before: latest?.manifest?.summary,
      reasons: reasons.length ? reasons : [{ kind: 'forced' as const }],
    } as const;
    if (task.dryRun) return { ...built, warnings: [] };
    if (!made) made = await draft(site, task);
    else if (archive.publish({ ...made.manifest, revision }, made.files))
      return { ...built, after: made.manifest.summary, warnings: made.warnings };
  }
}

export const known = (file: string): Known | undefined => knownOf(new DiskInputs(file));

export const parts = ([file, ...others]: string[]): ReturnType<typeof partsAt> =>
  partsAt(
    new DiskInputs(file),
    others.map((other) => new DiskInputs(other)),
  );

export default async function buildSite(task: Task): Promise<SiteOutcome> {
  try {
    return await build(task);
  } catch (thrown) {
    return { kind: 'failed', file: task.file, problems: problemsOf(thrown) };
  }
}
