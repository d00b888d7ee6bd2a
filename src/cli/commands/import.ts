import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Detail } from '../../report/detail.js';
import { readBytes, writeAtomically } from '../../disk/files.js';
import { LIMITS } from '../../base/limits.js';
import { problemsOf, refuse } from '../../base/problem.js';
import { wordAssumption, wordLedger } from '../../import/ledger.js';
import { type Imported, importStation, isFolder, jobsOf } from '../../import/import.js';
import { type ReadOptions, readTables } from '../../import/read.js';
import { FOLDER_FILE, memoryText, readMemory, withLayouts } from '../../import/table/memory.js';
import type { Table } from '../../import/table/table.js';
import { refuseToOverwrite } from '../outputs.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';
import type { Sheet } from '../../import/files/grid.js';
import { type AnyOptions, importFile } from '../../import/kinds.js';
import { fromOverpass } from '../../import/surroundings.js';
import { programmePoints } from '../../pipeline.js';

interface Options extends AnyOptions, ReadOptions {
  profile?: string;
  detail: Detail;
  dryRun?: boolean;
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

type Outcome = Pick<Imported, 'assumptions' | 'entries' | 'preview'>;

function tellOutcome(terminal: Terminal, { assumptions, entries, preview = [] }: Outcome, detail: Detail): void {
  const { summary, detail: fates } = wordLedger(entries(), terminal.language);
  for (const text of [...preview, ...summary, ...(detail === 'full' ? fates : [])])
    terminal.tell('import.line', { text });
  if (detail !== 'full' && summary.length > 0) terminal.tell('ledger.more');
  for (const assumption of assumptions)
    terminal.tell(assumption.doubtful ? 'import.doubted' : 'import.assumed', {
      text: wordAssumption(assumption, terminal.language),
    });
}

function save(terminal: Terminal, output: string, imported: Imported, options: Options, isOneOfMany = false): void {
  const { text, before, changes, assumptions, warnings, others = {} } = imported;
  if (!isOneOfMany) tellOutcome(terminal, imported, options.detail);
  for (const { code, params } of changes) terminal.tell(code, params);
  terminal.report(warnings);
  if (options.dryRun) return terminal.tell('import.dry_run', { file: output });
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
  const { profile, output } = options;
  const memoryFile = profile ?? join(isFolder(output) ? output : dirname(output), FOLDER_FILE);
  const memory = readMemory(memoryFile);
  const read = readTables(sheets, file, { ...options, memory, allSheets: options.allSheets || isFolder(output) });
  for (const table of read.tables) tellColumns(terminal, table);
  read.ledger.stopOnErrors();
  const jobs = jobsOf({ ...read, bySheet: read.bySheet && !options.allSheets }, file, options);
  refuseToOverwrite(
    [file, memoryFile],
    jobs.map((job) => job.output),
  );
  let failed = 0;
  for (const job of jobs) {
    // One station's faults stop no other.
    try {
      save(
        terminal,
        job.output,
        importStation(job, read.ledger, file, options, terminal.language),
        options,
        jobs.length > 1,
      );
    } catch (thrown) {
      terminal.report(problemsOf(thrown));
      if (jobs.length > 1) terminal.tell('import.not_written', { file: job.output });
      failed++;
    }
  }
  if (jobs.length > 1) tellOutcome(terminal, { assumptions: [], entries: () => read.ledger.entries }, options.detail);
  // A profile's choices of columns hold for any table, whatever its other titles.
  const kept = { ...withLayouts(memory, read.layouts), ...(profile && { columns: read.columns }) };
  if (!options.dryRun && failed < jobs.length && JSON.stringify(kept) !== JSON.stringify(memory)) {
    writeAtomically({ [memoryFile]: memoryText(kept, terminal.say('import.profile_heading')) });
    terminal.tell('import.profile_saved', { file: memoryFile });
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
  save(terminal, options.output, imported, options);
  return EXIT.done;
}
