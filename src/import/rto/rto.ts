/** A ПК АЭМО project (.rto) → a new or updated site file, checked before anything is written. */

import { basename, parse } from 'node:path';
import { decodeText, withLineEndsOf } from '../../base/decode.js';
import { type Language, say } from '../../base/messages.js';
import { Merge } from '../../edit/merge.js';
import { applyEdits } from '../../edit/text.js';
import type { SiteFile } from '../../site/schema.js';
import { blockItem, inline } from '../../yaml/edit.js';
import { type Assumption, Ledger } from '../ledger.js';
import { fromSite, type Imported, type ImportOptions } from '../import.js';
import {
  addUnconfirmed,
  bytesAt,
  checkResult,
  comment,
  openingLines,
  readExisting,
  recordAntennas,
  unconfirmedOf,
} from '../site-text.js';
import { changesOf, changesSite } from '../update.js';
import type { RtoTables } from './cells.js';
import { readDatabase } from './database.js';
import { Marks } from './marks.js';
import { earlierName, markProject, mergeProject } from './merge.js';
import { type Project, readProject } from './project.js';

interface Context {
  project: Project;
  source: string;
  /** Differs from `source` where `update` says that the project has been renamed. */
  earlierSource: string;
  ledger: Ledger;
  marks: Marks;
  options: ImportOptions;
  language: Language;
}

const DOUBTS_ABOUT: Record<string, string[] | undefined> = {
  pattern: ['rto.cuts'],
  position: ['rto.axes', 'rto.points'],
};

const factOf = ({ code, params, rows }: Assumption): unknown[] => [code, params, rows];

function newSite({ project, source, ledger, options, language }: Context): string {
  const { paperwork, fieldFactor, antennas, points } = project;
  const id = (options.id ?? parse(source).name).slice(0, 200);
  if (!options.id) ledger.assume('site_id', { id });
  ledger.assume('rto.no_buildings');
  const general = Object.entries({ id, ...paperwork }).filter(([, value]) => value !== undefined);
  return [
    comment(say(language, 'rto.heading', { file: source })),
    ...openingLines(ledger, general, language),
    ...(options.library ? [`library: ${inline(fromSite(options.library, options.output))}`] : []),
    ...(fieldFactor ? ['calculation:', `  field_factor: ${fieldFactor}`] : []),
    `\n${comment(say(language, 'import.unconfirmed_note'))}`,
    'unconfirmed:',
    ...unconfirmedOf(ledger, source, language).map((sentence) => `  - ${inline(sentence)}`),
    `\n${comment(say(language, 'import.buildings_note'))}`,
    comment('buildings:\n  - id: B1\n    outline: [[x1, y1], [x2, y2], [x3, y3], [x4, y4]]\n    height_m: …'),
    '\nantennas:',
    ...antennas.map((antenna) => blockItem(antenna, '  ')),
    ...(points.length > 0 ? ['\npoints:', ...points.map((point) => `  - ${inline(point)}`)] : []),
    `\n${comment(say(language, 'import.imports_note'))}`,
    'imports:',
    `  - ${inline({ file: source, antennas: antennas.map((antenna) => antenna.id) })}\n`,
  ].join('\n');
}

function updatedSite(
  before: Buffer,
  site: SiteFile,
  context: Context,
): Pick<Imported, 'text' | 'changes' | 'assumptions'> {
  const { project, source, ledger, marks, options, language } = context;
  const merge = new Merge({ prune: options.prune });
  const ids = mergeProject({ merge, site, marks, ledger }, project, context.earlierSource);
  const [changes, { edits }] = [changesOf(merge.outcomes), merge];
  if (options.library) edits.push({ path: [], key: 'library', value: fromSite(options.library, options.output) });
  const isChanged = changesSite(changes);
  // A doubt comes back only when what it says has changed, or the pattern or position that it is about.
  const revived = merge.outcomes.flatMap((outcome) => ('key' in outcome && DOUBTS_ABOUT[outcome.key]) || []);
  const isOpen = (entry: Assumption): boolean =>
    marks.isFirst ? isChanged : revived.includes(entry.code) || !marks.had(...factOf(entry));
  const assumptions = ledger.assumptions.filter((entry) => !entry.doubtful || isOpen(entry));
  edits.push(...addUnconfirmed(site, unconfirmedOf({ assumptions }, source, language)));
  if (isChanged || options.update) edits.push(...recordAntennas(site, source, ids));
  return { text: applyEdits(decodeText(before, options.output), edits, options.output), changes, assumptions };
}

/** The import of rows that have been read already. */
export function importTables(tables: RtoTables, file: string, options: ImportOptions, language: Language): Imported {
  const { output } = options;
  const [source, ledger] = [basename(file), new Ledger()];
  const project = readProject(tables, file, ledger);
  for (const antenna of project.antennas) antenna.operator ??= options.operator;
  const before = bytesAt(options);
  const kept = options.force ? undefined : before;
  const site = kept && readExisting(kept, output);
  const earlierSource = site && options.update ? earlierName(site, project, source) : source;
  const marks = new Marks(source, earlierSource, kept && decodeText(kept, output));
  markProject(project, marks);
  for (const entry of ledger.assumptions) if (entry.doubtful) marks.record(...factOf(entry));
  const context = { project, source, earlierSource, ledger, marks, options, language };
  const made = kept
    ? updatedSite(kept, site!, context)
    : { text: newSite(context), changes: [], assumptions: ledger.assumptions };
  const marked = marks.writtenInto(made.text, say(language, 'rto.marks_note'));
  const text = withLineEndsOf(kept, marked);
  // The text is in no file yet, so its lines would mislead.
  const warnings = checkResult(text, options, (problem) => ({
    ...problem,
    params: { about: problem.subject, ...problem.params },
    file,
    line: undefined,
    column: undefined,
  }));
  return { ...made, text, before, warnings, entries: () => ledger.entries };
}

export const importRto = (bytes: Buffer, file: string, options: ImportOptions, language: Language): Imported =>
  importTables(readDatabase(bytes, file), file, options, language);
