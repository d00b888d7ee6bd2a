/** A project's rows → the parts of a site file. Touches no disk and no database. */

import { parse } from 'node:path';
import { LIMITS } from '../../base/limits.js';
import { sumOf } from '../../base/numbers.js';
import { problemsOf, refuse } from '../../base/problem.js';
import type { AntennaEntry, PointEntry, SiteFile } from '../../site/schema.js';
import type { Findings } from '../findings.js';
import { Cells, itemsOf, numberOf, type Row, type RtoTables, textOf } from './cells.js';
import { readSource, type Source } from './source.js';

export interface Project {
  paperwork: Omit<SiteFile['site'], 'id'>;
  fieldFactor?: number;
  antennas: AntennaEntry[];
  points: PointEntry[];
}

export const USUAL_FACTOR = 1.15;
/** A point is three YAML values; a tenth of a site file is left for everything else. */
const MOST_PATTERN_POINTS = Math.round((0.9 * LIMITS.yamlValues) / 3);
const [SLICE, SECTION, POINT] = [1, 2, 3];

/** Short enough for a sentence of `unconfirmed`. */
function listed(names: string[]): string {
  const text = names.join('; ');
  return text.length > 1400 ? `${text.slice(0, 1400)}…` : text;
}

function doubtRows(findings: Findings, code: string, rows: Cells[]): void {
  if (rows.length > 0) findings.doubt(code, { count: rows.length, names: listed(rows.map(({ label }) => label)) });
}

const isOff = ({ row }: Cells): boolean => row.Incl === false;

function sourcesOf(rows: Cells[], findings: Findings): Source[] {
  const silent: Cells[] = [];
  const sources = rows
    .filter((cells) => !isOff(cells))
    .flatMap((cells) => {
      try {
        const source = readSource(cells, findings);
        if (!source) silent.push(cells);
        return source ?? [];
      } catch (thrown) {
        if (findings.errors.length < 20) findings.errors.push(...problemsOf(thrown));
        return [];
      }
    });
  findings.stopOnErrors();
  doubtRows(findings, 'rto.switched_off', rows.filter(isOff));
  doubtRows(findings, 'rto.no_power', silent);
  return sources;
}

/** A row has one frequency, so a panel for several bands is several rows. It is named after the first. */
function antennasOf(sources: Source[], findings: Findings): AntennaEntry[] {
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    const identity = JSON.stringify([source.mount, Boolean(source.transmitter.pattern?.dish)]);
    groups.set(identity, [...(groups.get(identity) ?? []), source]);
  }
  const antennas = [...groups.values()].map((rows) => {
    if (rows.length > 1) for (const { key } of rows) findings.assume('rto.joined', {}, key);
    return {
      id: `A${rows[0].key}`,
      model: textOf([...new Set(rows.flatMap(({ model }) => model ?? []))].join(' / ')),
      ...rows[0].mount,
      transmitters: rows.map(({ transmitter }) => transmitter),
    };
  });
  const tilts = antennas.flatMap(({ id, mechanical_downtilt_deg: deg }) => (deg ? `${id} ${-deg}° → ${deg}°` : []));
  if (tilts.length > 0) findings.doubt('rto.tilt_sign', { tilts: listed(tilts) });
  findings.doubt('rto.heights', { heights: listed(antennas.map(({ id, height_m }) => `${id} ${height_m}`)) });
  for (const { key, mount } of sources) if (mount.position.some(Boolean)) findings.doubt('rto.axes', {}, key);
  return antennas;
}

function pointsOf(tasks: Cells[], findings: Findings): PointEntry[] {
  const kindOf = ({ row }: Cells): number => numberOf(itemsOf(row.Task)[0]) ?? NaN;
  const ofKind = (kind: number): Cells[] => tasks.filter((task) => kindOf(task) === kind);
  const [slices, sections] = [ofKind(SLICE).length, ofKind(SECTION).length];
  if (slices + sections > 0) findings.assume('rto.slices', { slices, sections });
  doubtRows(
    findings,
    'rto.unknown_tasks',
    tasks.filter((task) => ![SLICE, SECTION, POINT].includes(kindOf(task))),
  );
  doubtRows(findings, 'rto.switched_off', ofKind(POINT).filter(isOff));
  const points = ofKind(POINT)
    .filter((task) => !isOff(task))
    .map((task): PointEntry => {
      const item = (i: number, least: number, most: number): number =>
        task.number(`Task[${i}]`, itemsOf(task.row.Task)[i], least, most);
      // The file's name keeps these apart from the user's points and from another project's.
      const id = `${textOf(parse(task.file).name, 100) ?? 'rto'}-${task.key}`;
      return { id, position: [item(1, -1e8, 1e8), item(2, -1e8, 1e8)], height_m: item(3, 0, 1000) };
    });
  if (points.length > 0) findings.doubt('rto.points', { count: points.length });
  return points;
}

function factorOf(settings: Cells | undefined, findings: Findings): number | undefined {
  if (!settings || !textOf(settings.row.Koef_r) || numberOf(settings.row.Koef_r) === 0)
    return void findings.doubt('rto.no_factor');
  const factor = settings.number('Koef_r', settings.row.Koef_r, 1, 2);
  findings.assume('rto.factor', { factor });
  if (factor < USUAL_FACTOR) findings.doubt('rto.low_factor', { factor });
  return factor;
}

function paperworkOf(row: Row, sources: Source[]): Project['paperwork'] {
  const name = textOf([row.Name_Vl_Prto, row.Prin_Vl_Prto].flatMap((cell) => textOf(cell) ?? []).join(', '));
  const address = textOf(row.Addr_Vl_Prto);
  return {
    name: textOf(row.Name_Prto),
    address: textOf(row.Addr_Prto),
    owner: name || address ? { name, address } : undefined,
    commissioned: row.Year_Prto ? textOf(row.Year_Prto) : undefined,
    works: textOf(row.Reconst_PRTO),
    operating_hours: textOf([...new Set(sources.flatMap(({ hours }) => hours || []))].join(', ')),
    description: textOf(row.Note_Prto, 20_000),
  };
}

export function readProject(tables: RtoTables, file: string, findings: Findings): Project {
  const rowsOf = (name: keyof RtoTables): Cells[] => {
    const rows = (tables[name] ?? []).map((row, i) => new Cells(name, row, i, file));
    return rows.sort((a, b) => Number(a.key) - Number(b.key));
  };
  const sources = sourcesOf(rowsOf('Sost'), findings);
  if (sources.length === 0) refuse('rto.no_antennas', {}, { file });
  const cuts = sources.flatMap(({ transmitter: { pattern } }) => [pattern?.vertical, pattern?.horizontal]);
  const count = sumOf(cuts, (cut) => cut?.points?.length ?? 0);
  if (count > MOST_PATTERN_POINTS) refuse('rto.too_many_patterns', { count, limit: MOST_PATTERN_POINTS }, { file });
  if (tables.Krysh?.length) findings.doubt('rto.roofs', { count: tables.Krysh.length });
  if (tables.Metal?.length) findings.doubt('rto.metal', { count: tables.Metal.length });
  return {
    antennas: antennasOf(sources, findings),
    points: pointsOf(rowsOf('Calc_Task'), findings),
    fieldFactor: factorOf(rowsOf('Prmt')[0], findings),
    paperwork: paperworkOf(tables.Sved?.[0] ?? {}, sources),
  };
}
