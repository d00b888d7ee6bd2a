/** A station's rows → antennas → a new or updated site file, checked before anything is written. */

import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, parse, resolve } from 'node:path';
import { safeName } from '../disk/files.js';
import { wayFrom } from '../disk/paths.js';
import { type Language, type MessageParams, say } from '../base/messages.js';
import { round } from '../base/numbers.js';
import { type Problem, refuse } from '../base/problem.js';
import { foldLookalikes } from '../base/suggest.js';
import { Merge } from '../edit/merge.js';
import { edited } from '../edit/text.js';
import type { SiteFile } from '../site/schema.js';
import { blockItem, inline } from '../yaml/edit.js';
import { type ImportedAntenna, readAntennas } from './antennas.js';
import { antennaEntry, asSource, placed, type Target } from './entries.js';
import { type Assumption, type Entry, ignored, Ledger } from './ledger.js';
import { ownership } from './owners.js';
import { previewLine } from './preview.js';
import type { Tables } from './read.js';
import { labelOf, RowReader } from './row/cells.js';
import { bytesAt, checkResult, comment, type Destination, openingLines } from './site-text.js';
import { readExisting, recordAntennas, renewUnconfirmed, unconfirmedOf } from './site-text.js';
import { areTogether, type Station, stationsOf } from './stations.js';
import { type Change, changesOf, changesSite, mergeAntennas } from './update.js';

export interface ImportOptions extends Destination {
  id?: string;
  operator?: string;
  library?: string;
  update?: boolean;
  prune?: boolean;
  force?: boolean;
}

/** One site file to write. */
export interface Job {
  station: Station;
  output: string;
  /** The other stations at the same place. */
  neighbours: string[];
  /** The stations that go into no site file. */
  leftOut?: Station[];
}

export const isFolder = (output: string): boolean =>
  /[\\/]$/.test(output) || (statSync(output, { throwIfNoEntry: false })?.isDirectory() ?? false);

const nameOf = ({ id, address, location }: Station): string => id ?? address ?? `${location?.lat}_${location?.lon}`;

/** A site file for each station in a folder; or the one station that is meant for one file. */
export function jobsOf({ tables, bySheet }: Tables, file: string, options: ImportOptions): Job[] {
  const { output } = options;
  const stations = stationsOf(tables, file, bySheet);
  const jobFor = (station: Station, path: string): Job => ({
    station,
    output: path,
    neighbours: stations.filter((other) => other !== station && areTogether(station, other)).map(nameOf),
  });
  if (isFolder(output) || (stations.length > 1 && !extname(output) && !existsSync(output))) {
    const taken = new Set<string>();
    return stations.map((station) => {
      const base = stations.length > 1 ? nameOf(station) : (options.id ?? station.id ?? parse(file).name);
      let id = base.slice(0, 100);
      for (let number = 2; taken.has(safeName(id).toLowerCase()); number++) id = `${base.slice(0, 100)}-${number}`;
      taken.add(safeName(id).toLowerCase());
      return { ...jobFor(station, join(output, `${safeName(id)}.yaml`)), station: { ...station, id } };
    });
  }
  // Stations that share a roof are one site.
  if (stations.every((station) => station === stations[0] || areTogether(station, stations[0])))
    return [
      {
        station: { ...stations[0], id: options.id ?? stations[0].id, rows: stations.flatMap(({ rows }) => rows) },
        output,
        neighbours: [],
      },
    ];
  const before = options.force ? undefined : bytesAt(options);
  const wanted = options.id ?? (before ? readExisting(before, output).site.id : '');
  const chosen = stations.find((station) => foldLookalikes(nameOf(station)) === foldLookalikes(wanted));
  const params = {
    count: stations.length,
    names: stations.slice(0, 5).map(nameOf).join(', '),
    first: nameOf(stations[0]),
  };
  const job = jobFor(chosen ?? refuse('import.several_stations', params, { file }), output);
  return [{ ...job, leftOut: stations.filter((station) => station !== chosen) }];
}

export const fromSite = (path: string, output: string): string => wayFrom(dirname(resolve(output)), path);

interface Context {
  job: Job;
  source: string;
  target: Target;
  options: ImportOptions;
  language: Language;
}

function newSite(antennas: ImportedAntenna[], { job, source, target, options, language }: Context): string {
  const note = (name: string, params?: MessageParams): string => comment(say(language, `import.${name}`, params));
  const { id = parse(source).name, name, address, location } = job.station;
  const owner = job.station.owner ? { name: job.station.owner } : undefined;
  const { ledger } = target;
  if (!options.id) ledger.assume('site_id', { id });
  const items = placed(antennas, location, true).map(
    (antenna) =>
      `  ${note('from_row', { line: antenna.row.label })}\n${blockItem(antennaEntry(antenna, target), '  ')}`,
  );
  const roofsM = antennas.flatMap(({ fields }) =>
    fields.height_m && fields.height_above_roof_m ? round(fields.height_m - fields.height_above_roof_m, 2) : [],
  );
  ledger.assume('no_buildings');
  const general = Object.entries({ id: id.slice(0, 200), name, address, owner, location }).filter(
    ([, value]) => value !== undefined,
  );
  const unconfirmed = unconfirmedOf(ledger, source, language).map((sentence) => `  - ${inline(sentence)}`);
  return [
    note('heading', { file: source }),
    ...openingLines(ledger, general, language),
    ...(options.library ? [`library: ${inline(fromSite(options.library, job.output))}`] : []),
    ...(unconfirmed.length > 0 ? [`\n${note('unconfirmed_note')}`, 'unconfirmed:', ...unconfirmed] : []),
    `\n${note('buildings_note')}`,
    comment(
      `buildings:\n  - id: B1\n    outline: [[x1, y1], [x2, y2], [x3, y3], [x4, y4]]\n    height_m: ${roofsM[0] ?? '…'}\n    roof_access: public`,
    ),
    '\nantennas:',
    ...items,
    `\n${note('imports_note')}`,
    'imports:',
    `  - ${inline({ file: source, antennas: antennas.map(({ fields }) => fields.id) })}\n`,
  ].join('\n');
}

function updatedSite(
  before: Buffer,
  site: SiteFile,
  antennas: ImportedAntenna[],
  context: Context,
): { text: string; changes: Change[] } {
  const { job, source, target, options, language } = context;
  const { update = false, prune = false, library } = options;
  const imported = placed(antennas, site.site.location, false);
  const { pairs, isOwn } = ownership(site, imported, source, update || prune, target.ledger);
  const merge = new Merge({ prune });
  const sources = imported.map((antenna) => asSource(antenna, pairs.get(antenna), target));
  const ids = mergeAntennas(merge, site.antennas ?? [], sources, isOwn);
  const [changes, { edits }, { address, owner }] = [changesOf(merge.outcomes), merge, job.station];
  if (library) edits.push({ path: [], key: 'library', value: fromSite(library, job.output) });
  if (address && !site.site.address) edits.push({ path: ['site'], key: 'address', value: address });
  if (owner && !site.site.owner) edits.push({ path: ['site'], key: 'owner', value: { name: owner } });
  edits.push(...renewUnconfirmed(site, source, unconfirmedOf(target.ledger, source, language), changesSite(changes)));
  if (changesSite(changes)) edits.push(...recordAntennas(site, source, ids));
  return { text: edited(before, edits, job.output), changes };
}

export interface Imported {
  text: string;
  /** The file's earlier content, if there was a file. */
  before?: Buffer;
  changes: Change[];
  assumptions: Assumption[];
  /** What became of each thing in the file. */
  entries(): Entry[];
  /** For a table, a line for each antenna that it gives. */
  preview?: string[];
  /** What checking the result warns of. */
  warnings: Problem[];
  /** Files to write beside it, by path. */
  others?: Record<string, string>;
}

export function importStation(
  job: Job,
  shared: Ledger,
  file: string,
  options: ImportOptions,
  language: Language,
): Imported {
  const { output, station, neighbours } = job;
  const ledger = new Ledger(shared);
  const others = job.leftOut?.flatMap(({ rows }) => rows) ?? [];
  ledger.account(
    'row',
    others,
    ({ table, row }) => labelOf(table, row),
    () => ignored('other_station'),
  );
  if (neighbours.length > 0) ledger.doubt('neighbours', { names: neighbours.slice(0, 8).join(', ') });
  const antennas = readAntennas(station.rows.map(({ table, row }) => new RowReader(table, row, ledger, file)));
  ledger.stopOnErrors();
  if (antennas.length === 0) refuse('import.no_rows', {}, { file });
  for (const { fields } of antennas) fields.operator ??= options.operator;
  const relocate = (path: string): string => {
    const beside = join(dirname(file), path.replaceAll('\\', '/'));
    return !isAbsolute(path) && existsSync(beside) ? fromSite(beside, output) : path;
  };
  const before = bytesAt({ ...options, output });
  const site = before && !options.force ? readExisting(before, output) : undefined;
  const target = {
    ledger,
    relocate,
    hasLibrary: Boolean(options.library ?? site?.library),
    hasOrigin: site !== undefined || antennas.length > 1,
  };
  const context = { job, source: basename(file), target, options, language };
  const { text, changes } = site
    ? updatedSite(before!, site, antennas, context)
    : { text: newSite(antennas, context), changes: [] };
  ledger.stopOnErrors();
  // An antenna's error is pinned to its row, since the text is in no file yet.
  const warnings = checkResult(text, { ...options, output }, (problem) => {
    const row = antennas.find(({ fields }) => fields.id === problem.subject)?.row;
    return row
      ? { ...problem, file, line: row.table.transposed ? row.table.headerLine : row.row.line, column: undefined }
      : problem;
  });
  return {
    text,
    before,
    changes,
    assumptions: ledger.assumptions,
    entries: () => ledger.entries,
    preview: antennas.map((own) => previewLine(own, language)),
    warnings,
  };
}
