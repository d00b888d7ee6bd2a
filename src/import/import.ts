/** A station's rows → antennas → a new or updated site file, checked before anything is written. */

import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, parse, resolve } from 'node:path';
import { decodeText, withLineEndsOf } from '../base/decode.js';
import { safeName } from '../disk/files.js';
import { wayFrom } from '../disk/paths.js';
import { type Language, type MessageParams, say } from '../base/messages.js';
import { round } from '../base/numbers.js';
import { type Problem, refuse } from '../base/problem.js';
import { foldLookalikes } from '../base/suggest.js';
import type { SiteFile } from '../site/schema.js';
import { blockItem, inline, YamlEditor } from '../yaml/edit.js';
import { type ImportedAntenna, readAntennas } from './antennas.js';
import { antennaEntry, placed, type Target } from './entries.js';
import { type Assumption, Findings } from './findings.js';
import type { Tables } from './read.js';
import { RowReader } from './row/cells.js';
import {
  addUnconfirmed,
  bytesAt,
  checkResult,
  comment,
  type Destination,
  openingLines,
  readExisting,
  unconfirmedOf,
} from './site-text.js';
import { areTogether, type Station, stationsOf } from './stations.js';
import { type Change, updateSite } from './update.js';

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
  return [jobFor(chosen ?? refuse('import.several_stations', params, { file }), output)];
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
  const { findings } = target;
  if (!options.id) findings.assume('site_id', { id });
  const items = placed(antennas, location, true).map(
    (antenna) =>
      `  ${note('from_row', { line: antenna.row.label })}\n${blockItem(antennaEntry(antenna, target), '  ')}`,
  );
  const roofsM = antennas.flatMap(({ fields }) =>
    fields.height_m && fields.height_above_roof_m ? round(fields.height_m - fields.height_above_roof_m, 2) : [],
  );
  findings.assume('no_buildings');
  const general = Object.entries({ id: id.slice(0, 200), name, address, owner, location }).filter(
    ([, value]) => value !== undefined,
  );
  const unconfirmed = unconfirmedOf(findings, source, language).map((sentence) => `  - ${inline(sentence)}`);
  return [
    note('heading', { file: source }),
    ...openingLines(findings, general, language),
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

/** Notes which antennas came from this table, and takes them off any other's list. */
export function recordSource(editor: YamlEditor, { imports = [] }: SiteFile, source: string, ids: string[]): void {
  imports.forEach(({ file, antennas = [] }, i) => {
    const listed = file === source ? [...new Set([...antennas, ...ids])] : antennas.filter((id) => !ids.includes(id));
    if (listed.length !== antennas.length) editor.set(['imports', i], 'antennas', listed);
  });
  if (!imports.some(({ file }) => file === source)) editor.append([], 'imports', { file: source, antennas: ids }, true);
}

function updatedSite(
  before: Buffer,
  site: SiteFile,
  antennas: ImportedAntenna[],
  context: Context,
): { text: string; changes: Change[] } {
  const { job, source, target, options, language } = context;
  const editor = new YamlEditor(decodeText(before, job.output), job.output);
  const { changes, ids } = updateSite(editor, site, placed(antennas, site.site.location, false), target, {
    ...options,
    source,
  });
  if (options.library) editor.set([], 'library', fromSite(options.library, job.output));
  if (job.station.address && !site.site.address) editor.set(['site'], 'address', job.station.address);
  if (job.station.owner && !site.site.owner) editor.set(['site'], 'owner', { name: job.station.owner });
  // A table that changes nothing brings back no doubt that the user has settled.
  if (changes.some(({ code }) => code !== 'import.kept')) {
    addUnconfirmed(editor, site, unconfirmedOf(target.findings, source, language));
    recordSource(editor, site, source, ids);
  }
  return { text: withLineEndsOf(before, editor.text), changes };
}

export interface Imported {
  text: string;
  /** The file's earlier content, if there was a file. */
  before?: Buffer;
  changes: Change[];
  assumptions: Assumption[];
  /** What checking the result warns of. */
  warnings: Problem[];
  /** Files to write beside it, by path. */
  others?: Record<string, string>;
}

export function importStation(
  job: Job,
  shared: Findings,
  file: string,
  options: ImportOptions,
  language: Language,
): Imported {
  const { output, station, neighbours } = job;
  const findings = new Findings(shared);
  if (neighbours.length > 0) findings.doubt('neighbours', { names: neighbours.slice(0, 8).join(', ') });
  const antennas = readAntennas(station.rows.map(({ table, row }) => new RowReader(table, row, findings, file)));
  findings.stopOnErrors();
  if (antennas.length === 0) refuse('import.no_rows', {}, { file });
  for (const { fields } of antennas) fields.operator ??= options.operator;
  const relocate = (path: string): string => {
    const beside = join(dirname(file), path.replaceAll('\\', '/'));
    return !isAbsolute(path) && existsSync(beside) ? fromSite(beside, output) : path;
  };
  const before = bytesAt({ ...options, output });
  const site = before && !options.force ? readExisting(before, output) : undefined;
  const target = {
    findings,
    relocate,
    hasLibrary: Boolean(options.library ?? site?.library),
    hasOrigin: site !== undefined || antennas.length > 1,
  };
  const context = { job, source: basename(file), target, options, language };
  const { text, changes } = site
    ? updatedSite(before!, site, antennas, context)
    : { text: newSite(antennas, context), changes: [] };
  findings.stopOnErrors();
  // An antenna's error is pinned to its row, since the text is in no file yet.
  const warnings = checkResult(text, { ...options, output }, (problem) => {
    const row = antennas.find(({ fields }) => fields.id === problem.subject)?.row;
    return row
      ? { ...problem, file, line: row.table.transposed ? row.table.headerLine : row.row.line, column: undefined }
      : problem;
  });
  return { text, before, changes, assumptions: findings.assumptions, warnings };
}
