/** Table → columns → antennas → a new or updated site file, checked before anything is written. */

import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, parse, relative, resolve } from 'node:path';
import { decodeText } from '../base/decode.js';
import { readBytes } from '../base/files.js';
import { Inputs } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import { type Language, type MessageParams, say } from '../base/messages.js';
import { round } from '../base/numbers.js';
import { InputError, isError, type Problem, problemsOf, refuse } from '../base/problem.js';
import { loadSite } from '../site/load.js';
import { type SiteFile, siteSchema } from '../site/schema.js';
import { blockItem, inline, YamlEditor } from '../yaml/edit.js';
import { readYaml } from '../yaml/read.js';
import { type ImportedAntenna, readAntennas } from './antennas.js';
import { type Assumption, Findings } from './cells.js';
import { antennaEntry, type Target } from './entries.js';
import { findTable, remap, type Table } from './header.js';
import { readSheets } from './sheet.js';
import { type Change, updateSite } from './update.js';

export interface ImportOptions {
  output: string;
  column?: string[];
  sheet?: string;
  id?: string;
  library?: string;
  prune?: boolean;
  force?: boolean;
}

export async function readTable(file: string, options: ImportOptions): Promise<Table> {
  const sheets = await readSheets(file);
  const names = sheets.map(({ name }) => name).join(', ');
  const chosen = sheets.filter(
    ({ name }) =>
      options.sheet === undefined || name === undefined || name.toLowerCase() === options.sheet.toLowerCase(),
  );
  if (chosen.length === 0) refuse('import.no_sheet', { name: options.sheet, names }, { file });
  const found = chosen.flatMap(({ name, rows }) => {
    const table = findTable(rows, options.column !== undefined);
    if (table && rows.length > LIMITS.tableRows) refuse('import.too_many_rows', { limit: LIMITS.tableRows }, { file });
    return table?.rows.length ? { name, table } : [];
  });
  if (found.length > 1) refuse('import.several_sheets', { names: found.map(({ name }) => name).join(', ') }, { file });
  return remap(found[0]?.table ?? refuse('import.no_header', {}, { file }), options.column ?? []);
}

export function wordAssumption({ code, params, lines }: Assumption, language: Language): string {
  const shown = lines.length > 8 ? `${lines.slice(0, 8).join(', ')}, …` : lines.join(', ');
  return say(language, code, params) + (shown && ` (${say(language, 'import.rows', { lines: shown })})`);
}

function newSite(
  table: Table,
  file: string,
  antennas: ImportedAntenna[],
  target: Target,
  options: ImportOptions,
  language: Language,
): string {
  const comment = (text: string): string =>
    text
      .split('\n')
      .map((line) => `# ${line.replace(/\p{Cc}|[\u2028\u2029]/gu, ' ')}`)
      .join('\n');
  const note = (name: string, params?: MessageParams): string => comment(say(language, `import.${name}`, params));
  const inTitle = /(?<!\p{L})(?:БС|BS|site|объект\p{L}*|станци\p{L}*)[\s:№#]+(\S*\d\S*)/iu
    .exec(table.titles.join(' '))?.[1]
    .replace(/[.,;:»")]+$/, '');
  const id = options.id ?? inTitle ?? parse(file).name;
  if (!options.id) target.findings.assume('site_id', { id });
  const items = antennas.map(
    (antenna) => `  ${note('from_row', { line: antenna.line })}\n${blockItem(antennaEntry(antenna, target), '  ')}`,
  );
  const roofsM = antennas.flatMap(({ fields }) =>
    fields.height_m && fields.height_above_roof_m ? round(fields.height_m - fields.height_above_roof_m, 2) : [],
  );
  target.findings.assume('no_buildings');
  return [
    note('heading', { file: basename(file) }),
    ...target.findings.assumptions.map((assumption) => comment(`- ${wordAssumption(assumption, language)}`)),
    'format: 1',
    `site:\n  id: ${inline(id)}`,
    ...(options.library ? [`library: ${inline(fromSite(options.library, options))}`] : []),
    `\n${note('buildings_note')}`,
    comment(
      `buildings:\n  - id: B1\n    outline: [[x1, y1], [x2, y2], [x3, y3], [x4, y4]]\n    height_m: ${roofsM[0] ?? '…'}\n    roof_access: public`,
    ),
    '\nantennas:',
    `${items.join('\n')}\n`,
  ].join('\n');
}

const fromSite = (path: string, { output }: ImportOptions): string =>
  relative(dirname(resolve(output)), path).replaceAll('\\', '/') || '.';

/** An existing site file, which may still lack its antennas. */
function readExisting(bytes: Buffer, file: string): SiteFile {
  const { value, spot } = readYaml(bytes, file, siteSchema);
  const lacksAntennas = ({ code, params }: Problem): boolean =>
    params.missing === 'antennas' || (code === 'yaml.few' && params.key === 'antennas');
  const faults = spot.ledger.sorted().filter((problem) => isError(problem) && !lacksAntennas(problem));
  if (faults.length > 0) throw new InputError(faults);
  return value;
}

export interface Imported {
  text: string;
  /** The file's earlier content, if there was a file. */
  before?: Buffer;
  changes: Change[];
  assumptions: Assumption[];
  /** What checking the result warns of. */
  warnings: Problem[];
}

export function importTable(table: Table, file: string, options: ImportOptions, language: Language): Imported {
  const { output } = options;
  const findings = new Findings();
  const antennas = readAntennas(table, findings, file);
  const stop = (): void => {
    if (findings.errors.length > 0) throw new InputError(findings.errors);
  };
  stop();
  const relocate = (path: string): string => {
    const beside = join(dirname(file), path.replaceAll('\\', '/'));
    return !isAbsolute(path) && existsSync(beside) ? fromSite(beside, options) : path;
  };
  const before = existsSync(output) ? readBytes(output, LIMITS.yamlBytes) : undefined;
  let text: string;
  let changes: Change[] = [];
  if (before && !options.force) {
    let site: SiteFile;
    try {
      site = readExisting(before, output);
    } catch (thrown) {
      throw new InputError([
        ...problemsOf(thrown),
        { severity: 'error', code: 'import.not_a_site', params: {}, file: output },
      ]);
    }
    const editor = new YamlEditor(decodeText(before, output), output);
    changes = updateSite(
      editor,
      site,
      antennas,
      { findings, relocate, hasLibrary: Boolean(options.library ?? site.library) },
      options.prune ?? false,
    );
    if (options.library) editor.set([], 'library', fromSite(options.library, options));
    text = before.includes('\r') ? editor.text.replaceAll('\n', '\r\n') : editor.text;
  } else {
    text = newSite(
      table,
      file,
      antennas,
      { findings, relocate, hasLibrary: options.library !== undefined },
      options,
      language,
    );
  }
  stop();
  return {
    text,
    before,
    changes,
    assumptions: findings.assumptions,
    warnings: checkResult(text, output, antennas, file),
  };
}

/** What only the user can add afterwards: a building's outline, or a pattern file. */
const STILL_TO_COME = ['site.no_roof', 'file.missing'];

/** Loads the text as if it were written. An antenna's error is pinned to its row, since the text is in no file yet. */
function checkResult(text: string, output: string, antennas: ImportedAntenna[], table: string): Problem[] {
  const inputs = new Inputs(output);
  inputs.files.set(basename(output), { role: 'site', reference: basename(output), bytes: Buffer.from(text) });
  try {
    return loadSite(output, inputs).warnings;
  } catch (thrown) {
    const problems = problemsOf(thrown);
    const errors = problems.filter((problem) => isError(problem) && !STILL_TO_COME.includes(problem.code));
    if (errors.length === 0) return problems.map((problem) => ({ ...problem, severity: 'warning' }));
    throw new InputError(
      errors.map((problem) => {
        const line = antennas.find(({ fields }) => fields.id === problem.subject)?.line;
        return line ? { ...problem, file: table, line, column: undefined } : problem;
      }),
    );
  }
}
