import { existsSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { today } from '../../base/dates.js';
import { relativeTo } from '../../base/inputs.js';
import type { Variable } from '../../base/plan-request.js';
import { refuse } from '../../base/problem.js';
import { type Content, toJson, writeAtomically } from '../../disk/files.js';
import { DiskInputs } from '../../disk/inputs.js';
import type { Edit } from '../../edit/edits.js';
import { withPathsMoved } from '../../edit/paths.js';
import { edited } from '../../edit/text.js';
import { letterFor, loadSite, optimiseSite } from '../../pipeline.js';
import type { Format } from '../../render/render.js';
import type { Site } from '../../site/site.js';
import type { Optimisation } from '../../verdict/optimisation.js';
import { wordPlan } from '../../verdict/optimisation-words.js';
import { inputPaths, refuseToOverwrite } from '../outputs.js';
import { stagesOn } from '../progress.js';
import { tableLines } from '../table.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

interface Options {
  output?: string;
  vary: Variable[];
  keep?: string[];
  marginDb: number;
  /** False with --no-measurement. */
  measurement: boolean;
  format: Format[];
  date?: string;
  json?: boolean;
  force?: boolean;
}

function newText({ inputs, source }: Site, file: string, output: string, edits: Edit[]): string {
  const { bytes } = inputs.find(({ role }) => role === 'site')!;
  const [from, to] = [file, output].map((path) => dirname(resolve(path)));
  const moved = (written: string): string => {
    const path = relativeTo('.', written);
    const way = isAbsolute(path) ? path : relative(to, resolve(from, path)).replaceAll('\\', '/');
    return way || '.';
  };
  const all = [...edits, ...(from === to ? [] : withPathsMoved(source.file, moved))];
  return edited(bytes, all, file);
}

function print(terminal: Terminal, result: Optimisation): void {
  const { headline, tables, notes, hints } = wordPlan(result, terminal.language);
  const lines = tables.flatMap(({ title, header, rows }) => [`${title}:`, ...tableLines([header, ...rows])]);
  for (const text of [`${result.site_id}: ${headline}`, ...lines, ...notes, ...hints])
    terminal.print('cli.text', { text });
}

/** A list may be typed with commas, as --vary is. A name that has a comma of its own stays whole. */
const namesIn = (keep: string[], { antennas }: Site): string[] =>
  keep.flatMap((text) =>
    antennas.some(({ id, operator }) => text === id || text === operator)
      ? text
      : text.split(/\s*,\s*/).filter(Boolean),
  );

export async function run(terminal: Terminal, file: string, options: Options): Promise<ExitCode> {
  const { output, vary, keep = [], marginDb, measurement, force } = options;
  if (output && !/\.ya?ml$/i.test(output)) refuse('plan.not_yaml', {}, { file: output });
  const letters = output ? options.format.map((format) => [output.replace(/ya?ml$/i, format), format] as const) : [];
  const files = [...(output ? [output] : []), ...letters.map(([name]) => name)];
  const site = loadSite(new DiskInputs(file));
  refuseToOverwrite(inputPaths(file, site), files);
  const taken = files.find(existsSync);
  if (taken && !force) refuse('plan.exists', {}, { file: taken });
  terminal.report(site.warnings);
  const { progress, clear } = stagesOn(terminal);
  const request = { vary, keep: namesIn(keep, site), marginDb, withoutMeasurement: !measurement };
  const { result, edits } = optimiseSite(site, request, progress);
  clear();
  const outputs: Record<string, Content> = {};
  if (output && result.outcome !== 'no_plan') {
    outputs[output] = newText(site, file, output, edits);
    for (const [name, format] of letters)
      outputs[name] = await letterFor(site, result, options.date ?? today(), format);
    writeAtomically(outputs);
  }
  if (options.json) terminal.data(toJson(result));
  else print(terminal, result);
  if (output && output in outputs) {
    terminal.tell('cli.written', { files: files.join(', ') });
    terminal.tell('cli.plan_same_id');
  }
  return result.outcome === 'no_plan' ? EXIT.failed : EXIT.done;
}
