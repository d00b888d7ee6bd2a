/** What importing a dropped file would do. Nothing is written until the user has seen it. */

import { basename, dirname, join } from 'node:path';
import { isBundle, readPatternFile } from '../../antenna/read.js';
import { groupBy } from '../../base/lists.js';
import { type Language, say } from '../../base/messages.js';
import { parseNumber } from '../../base/numbers.js';
import { problemsOf, refuse, unlessBad, warning } from '../../base/problem.js';
import { applyEdits } from '../../edit/text.js';
import { isDxf } from '../../import/dxf/signature.js';
import { isElevationModel } from '../../import/elevation/signature.js';
import type { Sheet } from '../../import/files/grid.js';
import { wordAssumption, wordLedger } from '../../import/ledger.js';
import { type Imported, importStation, jobsOf } from '../../import/import.js';
import { type AnyOptions, importFile } from '../../import/kinds.js';
import { isMap } from '../../import/maps/signature.js';
import { readTables } from '../../import/read.js';
import { WRONG_PARTS } from '../../import/row/cells.js';
import { readExisting, startOfSite } from '../../import/site-text.js';
import { FOLDER_FILE, memoryText, readMemory, withLayouts } from '../../import/table/memory.js';
import type { Table } from '../../import/table/table.js';
import { programmePoints } from '../../pipeline.js';
import { isPicture } from '../../site/map.js';
import type { ImportChoices, ImportPreview, SheetPreview, TablePreview } from '../protocol.js';
import { isNews, remarkOf } from '../remarks.js';
import { placedOnMap, placedOnPlan } from './placing.js';
import { ConfinedInputs, isInRoot, type Reach } from './reach.js';

export interface ImportJob {
  file: string;
  reach: Reach;
  language: Language;
  text: string;
  name: string;
  bytes: Uint8Array;
  choices: ImportChoices;
}

const OFF_THE_MAP = /^(map\.(no_location|elsewhere)|dxf\.origin)$/;
const OF_ENTRIES = /^import\.(changed|added|removed)$/;

const ROWS_SHOWN = 4;
const SHEET_ROWS_SHOWN = 40;
const MOST_NAMES_SHOWN = 200;

function tablePreview({ columns, rows }: Table): TablePreview {
  const filled = columns.filter(({ index, title }) => title || rows.some(({ cells }) => cells[index]));
  return {
    columns: [...groupBy(filled, ({ letter, title }) => `${letter} ${title}`).values()].map((parts) => ({
      letter: parts[0].letter,
      title: parts[0].title,
      fields: parts.map(({ field }) => field ?? null),
      cells: rows
        .slice(0, ROWS_SHOWN)
        .map(({ cells }) =>
          [...new Set(parts.map(({ index }) => cells[index]?.replace(`${WRONG_PARTS} `, '')))].join(' / '),
        ),
    })),
  };
}

function sheetPreview({ name, rows }: Sheet, tables: Table[]): SheetPreview {
  const own = tables.filter(({ sheet, transposed }) => sheet === name && !transposed);
  const roleOf = (line: number): 'header' | 'data' | undefined => {
    if (own.some(({ headerLines }) => headerLines.includes(line))) return 'header';
    return own.some((table) => table.rows.some((row) => row.line === line || row.lines?.includes(line)))
      ? 'data'
      : undefined;
  };
  const shown = rows
    .slice(0, SHEET_ROWS_SHOWN)
    .map(({ line, cells }) => ({ line, cells: cells.map((cell) => cell.slice(0, 60)), role: roleOf(line) }));
  return { rows: shown, hasMore: rows.length > shown.length };
}

function figuresIn(text: string | undefined, count: number, name: string): number[] | undefined {
  if (!text?.trim()) return undefined;
  const values = text.split(count === 1 || text.includes(';') ? ';' : ',').map(parseNumber);
  return values.length === count && !values.includes(undefined)
    ? (values as number[])
    : refuse('usage.invalidArgument', { name });
}

function optionsOf({ file, reach, text, choices }: ImportJob): AnyOptions {
  const [at, [radius] = []] = [figuresIn(choices.at, 2, '--at'), figuresIn(choices.radius, 1, '--radius')];
  if (radius !== undefined && !(radius >= 1 && radius <= 10_000)) refuse('usage.invalidArgument', { name: '--radius' });
  return {
    output: file,
    draft: { bytes: text.trim() ? Buffer.from(text) : undefined, inputs: () => new ConfinedInputs(file, reach) },
    id: choices.id || undefined,
    operator: choices.operator || undefined,
    update: Boolean(choices.update),
    at: at && { lat: at[0], lon: at[1] },
    radius,
    layer: choices.layer ? choices.layer.split(';').map((name) => name.trim()) : undefined,
    units: (['m', 'cm', 'mm', 'ft'] as const).find((unit) => unit === choices.units),
    origin: figuresIn(choices.origin, 2, '--origin') as [number, number] | undefined,
    xNorth: Boolean(choices.xNorth),
    north: figuresIn(choices.north, 1, '--north')?.[0],
    column: choices.attributes ? choices.attributes.split(';') : undefined,
    crs: choices.crs || undefined,
    sensitivity: choices.sensitivity || undefined,
    prune: Boolean(choices.prune),
  };
}

/** For a map or a survey plan: its sketch, and the site as it stands on it. */
function optionsOnMap(job: ImportJob, source: string, preview: ImportPreview): AnyOptions {
  const [bytes, options, { language, choices }] = [Buffer.from(job.bytes), optionsOf(job), job];
  if (!isDxf(bytes) && (isElevationModel(bytes, source) || !isMap(bytes))) return options;
  preview.kind = isDxf(bytes) ? 'survey' : 'map';
  const start = job.text.trim() ? job.text : startOfSite(job.file);
  const site = readExisting(Buffer.from(start), job.file);
  const mast = choices.mast?.length === 2 && choices.mast.every(Number.isFinite) ? choices.mast : undefined;
  const place = preview.kind === 'map' ? placedOnMap : placedOnPlan;
  const placed = place({ bytes, source, site, options, mast, language });
  preview.sketch = placed.sketch;
  const text = placed.edits.length > 0 ? applyEdits(start, placed.edits) : job.text;
  return { ...optionsOf({ ...job, text }), ...placed.options };
}

async function imported(job: ImportJob, preview: ImportPreview): Promise<Imported> {
  const { language, choices } = job;
  const source = join(dirname(job.file), basename(job.name));
  const options = optionsOnMap(job, source, preview);
  const found = await importFile(Buffer.from(job.bytes), source, options, language, programmePoints);
  if (!Array.isArray(found)) return found;
  preview.kind = 'antennas';
  const sheetNamed = (name?: string): Sheet | undefined =>
    found.find((own) => own.name?.toLowerCase() === name?.toLowerCase());
  const first = sheetNamed(choices.sheet) ?? found.find(({ rows }) => rows.length > 0);
  // Shown even if no table is found, so that the user can point at one.
  preview.sheet = first && sheetPreview(first, []);
  const memoryFile = join(dirname(job.file), FOLDER_FILE);
  const memory = isInRoot(job.reach, memoryFile) ? readMemory(memoryFile) : { columns: [], tables: [] };
  const [sheet, header, rows] = [choices.sheet, choices.header, choices.rows].map((text) => text || undefined);
  const stage = (['before', 'after'] as const).find((own) => own === choices.stage);
  const read = readTables(found, source, { column: choices.columns, sheet, header, rows, stage, memory });
  preview.tables = read.tables.map(tablePreview);
  preview.sheet = sheetPreview(sheetNamed(read.tables[0].sheet)!, read.tables);
  preview.stage = read.stage;
  if (read.layouts.length > 0)
    preview.memory = memoryText(withLayouts(memory, read.layouts), say(language, 'import.profile_heading'));
  read.ledger.stopOnErrors();
  return importStation(jobsOf(read, source, options)[0], read.ledger, source, options, language);
}

/** Undefined for a file that holds no patterns. */
function patternNamesIn({ bytes, name }: ImportJob): string[] | undefined {
  if (unlessBad(() => isBundle(bytes, name))) return [];
  const patterns = unlessBad(() => readPatternFile(bytes, name))?.patterns;
  const isSound = patterns?.some((pattern) => unlessBad(() => pattern.read()));
  return isSound ? patterns!.flatMap((pattern) => (patterns!.length > 1 && pattern.name) || []) : undefined;
}

export async function previewOf(job: ImportJob): Promise<ImportPreview> {
  const { language, file } = job;
  const preview: ImportPreview = {
    kind: 'other',
    tables: [],
    antennas: [],
    ledger: { summary: [], detail: [] },
    notes: [],
    doubts: [],
    problems: [],
    others: {},
    patternNames: [],
  };
  if (isPicture(job.bytes)) return { ...preview, kind: 'picture' };
  try {
    const {
      text,
      assumptions,
      changes,
      warnings,
      entries,
      preview: antennas = [],
      others = {},
    } = await imported(job, preview);
    const worded = (doubtful: boolean): string[] =>
      assumptions.flatMap((own) => (own.doubtful === doubtful ? wordAssumption(own, language) : []));
    return {
      ...preview,
      text,
      antennas,
      ledger: wordLedger(entries(), language, MOST_NAMES_SHOWN),
      // The page shows the changes of entries itself, as a before and after.
      notes: [
        ...changes.flatMap(({ code, params }) => (OF_ENTRIES.test(code) ? [] : say(language, code, params))),
        ...worded(false),
      ],
      doubts: worded(true),
      problems: warnings.filter(isNews).map((problem) => remarkOf(problem, language, file)),
      others: Object.fromEntries(Object.entries(others).map(([path, content]) => [basename(path), content])),
    };
  } catch (thrown) {
    const problems = problemsOf(thrown)
      .map((problem) => (preview.sketch && OFF_THE_MAP.test(problem.code) ? warning('web.point_at_mast') : problem))
      .map((problem) => remarkOf(problem, language, file));
    const patternNames = isMap(Buffer.from(job.bytes)) ? undefined : patternNamesIn(job);
    return patternNames ? { ...preview, kind: 'pattern', tables: [], patternNames } : { ...preview, problems };
  }
}
