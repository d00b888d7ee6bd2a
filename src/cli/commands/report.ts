import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Result } from '../../verdict/contract.js';
import { today } from '../../base/dates.js';
import { type Content, toJson, writeAtomically } from '../../disk/files.js';
import type { Inputs } from '../../base/inputs.js';
import { DiskInputs } from '../../disk/inputs.js';
import { problemsOf, refuse } from '../../base/problem.js';
import { type Format } from '../../render/render.js';
import { reportOn, assessSite } from '../../pipeline.js';
import type { Detail } from '../../report/detail.js';
import { allWarnings, normReminders } from '../../site/paperwork.js';
import { isRevision, openSite } from '../open-site.js';
import { stagesOn } from '../progress.js';
import type { ExitCode, Terminal } from '../terminal.js';
import { exitCodeOf, verdictLines } from '../verdict.js';
import { WatchedInputs } from '../watched-inputs.js';

export interface ReportOptions {
  output: string;
  format: Format[];
  templates?: string;
  date?: string;
  detail: Detail;
  strict?: boolean;
  watch?: boolean;
}

interface Built {
  result: Result;
  outputs: Record<string, Content>;
}

async function build(terminal: Terminal, inputs: Inputs, options: ReportOptions): Promise<Built> {
  const site = openSite(inputs.siteFile, inputs);
  const date = options.date ?? site.report.date ?? today();
  terminal.report([...allWarnings(site, date), ...normReminders(site)]);
  const { progress, clear } = stagesOn(terminal);
  const { assessment, result } = assessSite(site, progress);
  const request = { date, formats: options.format, detail: options.detail, progress };
  const { documents, warnings } = await reportOn(assessment, request).finally(clear);
  terminal.report(warnings);
  for (const line of verdictLines(result, terminal, options.detail)) terminal.tell(...line);
  const files = Object.entries({ ...documents, 'result.json': toJson(result) });
  return { result, outputs: Object.fromEntries(files.map(([name, content]) => [join(options.output, name), content])) };
}

function save(terminal: Terminal, { outputs }: Built): void {
  writeAtomically(outputs);
  terminal.tell('cli.written', { files: Object.keys(outputs).join(', ') });
}

const POLL_MS = 250;
const POLLS_BETWEEN_RETRIES = 4;

async function watch(terminal: Terminal, file: string, options: ReportOptions): Promise<never> {
  for (;;) {
    const inputs = new WatchedInputs(file, options.templates);
    let unsaved: Built | undefined;
    try {
      unsaved = await build(terminal, inputs, options);
      save(terminal, unsaved);
      unsaved = undefined;
    } catch (thrown) {
      terminal.report(problemsOf(thrown));
    }
    terminal.tell('cli.watching', { unsaved: unsaved !== undefined });
    for (let poll = 1; !inputs.changed(); poll++) {
      await sleep(POLL_MS);
      if (!unsaved || poll % POLLS_BETWEEN_RETRIES !== 0) continue;
      try {
        save(terminal, unsaved);
        unsaved = undefined;
      } catch (thrown) {
        // The viewer still holds the file, as has been said.
        problemsOf(thrown);
      }
    }
    // An editor may save in several steps.
    await sleep(POLL_MS / 2);
  }
}

export async function run(terminal: Terminal, file: string, options: ReportOptions): Promise<ExitCode> {
  if (isRevision(options.output)) refuse('archive.revision_is_final', {}, { file: options.output });
  if (options.watch) return watch(terminal, file, options);
  const built = await build(terminal, new DiskInputs(file, options.templates), options);
  save(terminal, built);
  return exitCodeOf(built.result, options.strict);
}
