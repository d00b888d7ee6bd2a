import { existsSync } from 'node:fs';
import { readBytes, writeAtomically } from '../../disk/files.js';
import { LIMITS } from '../../base/limits.js';
import { problemsOf, refuse } from '../../base/problem.js';
import { wordAssumption } from '../../import/findings.js';
import { type Imported, importStation, isFolder, jobsOf } from '../../import/import.js';
import { readTables } from '../../import/read.js';
import { profileText, readProfile } from '../../import/table/choices.js';
import type { Table } from '../../import/table/table.js';
import { refuseToOverwrite } from '../outputs.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';
import type { Sheet } from '../../import/files/grid.js';
import { type AnyOptions, importFile } from '../../import/kinds.js';
import { fromOverpass } from '../../import/surroundings.js';
import { programmePoints } from '../../pipeline.js';

interface Options extends AnyOptions {
  column?: string[];
  sheet?: string;
  allSheets?: boolean;
  profile?: string;
}

function unusedName(file: string): string {
  let name = `${file}.bak`;
  for (let number = 2; existsSync(name); number++) name = `${file}.${number}.bak`;
  return name;
}

function tellColumns(terminal: Terminal, { columns, rows }: Table): void {
  for (const { index, letter, title, field } of columns) {
    if (!title && !field && !rows.some(({ cells }) => cells[index])) continue;
    terminal.tell(`import.${field === 'ignore' ? 'column_ignored' : field ? 'column' : 'column_unknown'}`, {
      letter,
      title,
      field,
    });
  }
}

function save(
  terminal: Terminal,
  output: string,
  { text, before, changes, assumptions, warnings, others = {} }: Imported,
  brief: boolean,
): void {
  for (const assumption of brief ? [] : assumptions)
    terminal.tell(assumption.doubtful ? 'import.doubted' : 'import.assumed', {
      text: wordAssumption(assumption, terminal.language),
    });
  for (const { code, params } of changes) terminal.tell(code, params);
  terminal.report(warnings);
  const replaced = Object.keys(others)
    .filter((path) => existsSync(path))
    .map((path) => [path, unusedName(path)]);
  const same = before?.equals(Buffer.from(text));
  if (same && Object.keys(others).length === 0) return terminal.tell('import.unchanged', { file: output });
  const backup = before && !same ? unusedName(output) : undefined;
  writeAtomically({
    ...Object.fromEntries(replaced.map(([path, copy]) => [copy, readBytes(path, LIMITS.tableBytes)])),
    ...(backup ? { [backup]: before! } : {}),
    ...others,
    [output]: text,
  });
  for (const [file, copy] of replaced) terminal.tell('import.done', { file, backup: copy, doubts: undefined });
  const doubts = assumptions.filter(({ doubtful }) => doubtful).length;
  terminal.tell('import.done', { file: output, backup, doubts: doubts || undefined });
}

function importTables(terminal: Terminal, sheets: Sheet[], file: string, options: Options): ExitCode {
  const { profile } = options;
  const saved = profile && existsSync(profile) ? readProfile(readBytes(profile, LIMITS.yamlBytes), profile) : undefined;
  const allSheets = options.allSheets || isFolder(options.output);
  const read = readTables(sheets, file, { ...options, saved, allSheets });
  for (const table of read.tables) tellColumns(terminal, table);
  read.findings.stopOnErrors();
  const jobs = jobsOf({ ...read, bySheet: read.bySheet && !options.allSheets }, file, options);
  refuseToOverwrite(
    [file, ...(profile ? [profile] : [])],
    jobs.map(({ output }) => output),
  );
  let failed = 0;
  for (const job of jobs) {
    // One station's faults stop no other.
    try {
      save(terminal, job.output, importStation(job, read.findings, file, options, terminal.language), jobs.length > 1);
    } catch (thrown) {
      terminal.report(problemsOf(thrown));
      if (jobs.length > 1) terminal.tell('import.not_written', { file: job.output });
      failed++;
    }
  }
  if (profile && failed < jobs.length && JSON.stringify(saved) !== JSON.stringify(read.choices)) {
    writeAtomically({ [profile]: profileText(read.choices, terminal.say('import.profile_heading')) });
    terminal.tell('import.profile_saved', { file: profile });
  }
  return failed > 0 ? EXIT.badInput : EXIT.done;
}

export async function run(terminal: Terminal, file: string | undefined, options: Options): Promise<ExitCode> {
  if ((file === undefined) === (options.overpass === undefined)) refuse('map.no_file');
  const bytes = file === undefined ? undefined : readBytes(file, LIMITS.importBytes);
  if (file !== undefined) refuseToOverwrite([file], [options.output]);
  const imported = bytes
    ? await importFile(bytes, file!, options, terminal.language, programmePoints)
    : await fromOverpass(terminal.language, options, (params) => terminal.tell('map.sending', params));
  if (Array.isArray(imported)) return importTables(terminal, imported, file!, options);
  save(terminal, options.output, imported, false);
  return EXIT.done;
}
