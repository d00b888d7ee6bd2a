/** A project's rows → the parts of a site file. Touches no disk and no database. */

import { parse } from 'node:path';
import { LIMITS } from '../../base/limits.js';
import { sumOf } from '../../base/numbers.js';
import { problemsOf, refuse } from '../../base/problem.js';
import type { AntennaEntry, PointEntry, SiteFile } from '../../site/schema.js';
import { doubted, type Fate, ignored, type Ledger, used } from '../ledger.js';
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

const nameOf = ({ label }: Cells): string => label;

const isOff = ({ row }: Cells): boolean => row.Incl === false;

function sourcesOf(rows: Cells[], ledger: Ledger): Source[] {
  const sources = ledger.account('row', rows, nameOf, (cells): Fate<Source> => {
    try {
      const source = isOff(cells) ? undefined : readSource(cells, ledger);
      return source ? used(source) : doubted(isOff(cells) ? 'rto.switched_off' : 'rto.no_power');
    } catch (thrown) {
      if (ledger.errors.length < 20) ledger.errors.push(...problemsOf(thrown));
      return doubted('rto.no_power');
    }
  });
  ledger.stopOnErrors();
  return sources;
}

/** A row has one frequency, so a panel for several bands is several rows. It is named after the first. */
function antennasOf(sources: Source[], ledger: Ledger): AntennaEntry[] {
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    const identity = JSON.stringify([source.mount, Boolean(source.transmitter.pattern?.dish)]);
    groups.set(identity, [...(groups.get(identity) ?? []), source]);
  }
  const antennas = [...groups.values()].map((rows) => {
    if (rows.length > 1) for (const { key } of rows) ledger.assume('rto.joined', {}, key);
    return {
      id: `A${rows[0].key}`,
      model: textOf([...new Set(rows.flatMap(({ model }) => model ?? []))].join(' / ')),
      ...rows[0].mount,
      transmitters: rows.map(({ transmitter }) => transmitter),
    };
  });
  const tilts = antennas.flatMap(({ id, mechanical_downtilt_deg: deg }) => (deg ? `${id} ${-deg}° → ${deg}°` : []));
  if (tilts.length > 0) ledger.doubt('rto.tilt_sign', { tilts: listed(tilts) });
  ledger.doubt('rto.heights', { heights: listed(antennas.map(({ id, height_m }) => `${id} ${height_m}`)) });
  for (const { key, mount } of sources) if (mount.position.some(Boolean)) ledger.doubt('rto.axes', {}, key);
  return antennas;
}

function pointsOf(tasks: Cells[], ledger: Ledger): PointEntry[] {
  const kindOf = ({ row }: Cells): number => numberOf(itemsOf(row.Task)[0]) ?? NaN;
  const ofKind = (kind: number): Cells[] => tasks.filter((task) => kindOf(task) === kind);
  const [slices, sections] = [ofKind(SLICE).length, ofKind(SECTION).length];
  if (slices + sections > 0) ledger.assume('rto.slices', { slices, sections });
  const fateOf = (task: Cells): Fate<Cells> => {
    if (kindOf(task) === POINT) return isOff(task) ? doubted('rto.switched_off') : used(task);
    return [SLICE, SECTION].includes(kindOf(task)) ? ignored('no_bearing') : doubted('rto.unknown_tasks');
  };
  const points = ledger.account('row', tasks, nameOf, fateOf).map((task): PointEntry => {
    const item = (i: number, least: number, most: number): number =>
      task.number(`Task[${i}]`, itemsOf(task.row.Task)[i], least, most);
    // The file's name keeps these apart from the user's points and from another project's.
    const id = `${textOf(parse(task.file).name, 100) ?? 'rto'}-${task.key}`;
    return { id, position: [item(1, -1e8, 1e8), item(2, -1e8, 1e8)], height_m: item(3, 0, 1000) };
  });
  if (points.length > 0) ledger.doubt('rto.points', { count: points.length });
  return points;
}

function factorOf(settings: Cells | undefined, ledger: Ledger): number | undefined {
  if (!settings || !textOf(settings.row.Koef_r) || numberOf(settings.row.Koef_r) === 0)
    return void ledger.doubt('rto.no_factor');
  const factor = settings.number('Koef_r', settings.row.Koef_r, 1, 2);
  ledger.assume('rto.factor', { factor });
  if (factor < USUAL_FACTOR) ledger.doubt('rto.low_factor', { factor });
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

export function readProject(tables: RtoTables, file: string, ledger: Ledger): Project {
  const rowsOf = (name: keyof RtoTables): Cells[] => {
    const rows = (tables[name] ?? []).map((row, i) => new Cells(name, row, i, file));
    return rows.sort((a, b) => Number(a.key) - Number(b.key));
  };
  const sources = sourcesOf(rowsOf('Sost'), ledger);
  if (sources.length === 0) refuse('rto.no_antennas', {}, { file });
  const cuts = sources.flatMap(({ transmitter: { pattern } }) => [pattern?.vertical, pattern?.horizontal]);
  const count = sumOf(cuts, (cut) => cut?.points?.length ?? 0);
  if (count > MOST_PATTERN_POINTS) refuse('rto.too_many_patterns', { count, limit: MOST_PATTERN_POINTS }, { file });
  ledger.account('row', rowsOf('Krysh'), nameOf, () => doubted('rto.roofs', { count: tables.Krysh!.length }));
  ledger.account('row', rowsOf('Metal'), nameOf, () => doubted('rto.metal', { count: tables.Metal!.length }));
  return {
    antennas: antennasOf(sources, ledger),
    points: pointsOf(rowsOf('Calc_Task'), ledger),
    fieldFactor: factorOf(rowsOf('Prmt')[0], ledger),
    paperwork: paperworkOf(tables.Sved?.[0] ?? {}, sources),
  };
}
