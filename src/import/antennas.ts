/** From a table's rows to antennas with their transmitters. */

import type { TextRow } from '../base/delimited.js';
import { error, InputError, refuse } from '../base/problem.js';
import { foldLookalikes } from '../base/suggest.js';
import type { AntennaEntry, PatternEntry, TransmitterEntry } from '../site/schema.js';
import { type Findings, isBlank, RowReader } from './cells.js';
import { type Field, fieldOf } from './fields.js';
import { beamOf, heightsOf, patternOf, tiltsOf } from './geometry.js';
import { isBanner, isFigure, type Table } from './header.js';
import { columnLetter } from './sheet.js';
import { frequencyOf, gainDbiOf, gainOf, powerOf } from './signal.js';

export interface ImportedTransmitter {
  fields: Omit<TransmitterEntry, 'pattern'>;
  /** A file that the table names. */
  patternFile?: string;
  /** Whether the table describes the beam, so that `datasheetPattern` need not guess. */
  hasBeam: boolean;
  isDish: boolean;
  /** The pattern from the row's figures. Called only where nothing better is at hand, since it records assumptions. */
  datasheetPattern(): PatternEntry | undefined;
}

export interface ImportedAntenna {
  line: number;
  fields: Partial<Omit<AntennaEntry, 'transmitters'>> & { id: string };
  transmitters: ImportedTransmitter[];
}

/** Fields that a further row of the same antenna leaves blank, as merged cells are when saved as text. */
const INHERITED =
  /^(id|sector|model|operator|height|azimuth|length_m|x_m|y_m|count|front_to|diameter)|tilt|elevation|beamwidth/;
const OF_TRANSMITTER = /^(count|electrical_[de]\w+_deg|front_to|diameter)|beamwidth/;
const FIGURES = /^(frequency|azimuth|height)|power|gain/;

function checkColumns({ columns, headerLine: line }: Table, file: string): void {
  const fields = columns.flatMap(({ field }) => field ?? []);
  const missing = [
    [/^frequency|^standard/, 'frequency_mhz'],
    [/power/, 'power_w'],
    [/^height/, 'height_m'],
  ] as const;
  const problems = missing.flatMap(([kind, field]) =>
    fields.some((name) => kind.test(name)) ? [] : error('import.no_such_column', { field }, { file, line }),
  );
  for (const { field, title, index } of columns) {
    const first = columns.find((column) => column.field === field)!;
    if (!field || field === 'ignore' || first.index === index || first.title === title) continue;
    problems.push(
      error(
        'import.column_twice',
        { field, title, other: first.title, letter: columnLetter(index) },
        { file, line, column: index + 1 },
      ),
    );
  }
  if (problems.length > 0) throw new InputError(problems);
}

/** The rows that describe transmitters, with the blanks of merged cells filled in. */
function dataRows({ columns, rows }: Table, findings: Findings, file: string): TextRow[] {
  const cellsOf = (row: TextRow, kind: RegExp): string[] =>
    columns.flatMap(({ field, index }) => (kind.test(field ?? '') ? (row.cells[index] ?? '') : []));
  const naming = [/^id$/, /^sector$/, /^azimuth/, /^height/].find((kind) =>
    columns.some(({ field }) => kind.test(field ?? '')),
  )!;
  const kept: TextRow[] = [];
  for (const row of rows) {
    const isTitle = isBanner(row) && !row.cells.some(isFigure);
    const repeatsHeader =
      !row.cells.some(isFigure) && row.cells.filter((cell) => fieldOf(cell.slice(0, 200))).length > 2;
    const isTotal = row.cells.some((cell) => /^(итого|всего|total)(?!\p{L})/iu.test(cell));
    if (isTitle || repeatsHeader || isTotal || !cellsOf(row, FIGURES).some((cell) => /\d/.test(cell))) {
      findings.assume('row_skipped', { text: [...new Set(row.cells)].join(' ').trim().slice(0, 60) }, row.line);
      continue;
    }
    if (row.cells.slice(columns.length).some(Boolean))
      findings.errors.push(error('cli.extra_cells', {}, { file, line: row.line }));
    const above = kept.at(-1);
    const [name, nameAbove] = [row, above ?? row].map((named) => foldLookalikes(cellsOf(named, naming).join('')));
    const continues = above && (name === '' || name === nameAbove);
    const cells = columns.map(({ field, index, title }) => {
      const cell = row.cells[index] ?? '';
      const isOperator = field === 'operator' && above;
      if (cell || !(continues || isOperator) || !INHERITED.test(field ?? '') || isBlank(above.cells[index]))
        return cell;
      if (OF_TRANSMITTER.test(field!) || isOperator) findings.assume('inherited', { title }, row.line);
      return above.cells[index];
    });
    kept.push({ line: row.line, cells });
  }
  if (kept.length === 0) refuse('import.no_rows', {}, { file });
  return kept;
}

/** «А1» typed with a Cyrillic letter is the antenna that everyone reads as A1. */
function latinId(id: string, row: RowReader): string {
  const latin = id.replace(/^[АВЕКМНОРСТХ](?=[\s\d._-]*$)/, (letter) => foldLookalikes(letter).toUpperCase());
  if (latin !== id) row.assume('latin_id');
  return latin;
}

function readRow(row: RowReader): { antenna: Omit<ImportedAntenna['fields'], 'id'>; transmitter: ImportedTransmitter } {
  const { standard, frequency_mhz: frequencyMhz = NaN } = frequencyOf(row);
  const [power, gain] = [powerOf(row), gainOf(row)];
  const gainDbi = gainDbiOf(gain);
  const beam = beamOf(row, frequencyMhz, gainDbi);
  const { mechanical, electrical } = tiltsOf(row, beam.isDish);
  const [x, y] = (['x_m', 'y_m'] as Field[]).map((field) => row.optional(field, [-1e8, 1e8]));
  if (!row.cell('x_m') !== !row.cell('y_m')) row.fail('missing', undefined, { field: row.cell('x_m') ? 'y_m' : 'x_m' });
  const azimuth = row.cell('azimuth_deg');
  const allRound = azimuth && /^(0 ?\D ?360|omni|круг)/i.test(azimuth.text);
  if (allRound) beam.horizontalDeg = 360;
  return {
    antenna: {
      model: row.text('model'),
      operator: row.text('operator'),
      position: x === undefined || y === undefined ? undefined : [x, y],
      ...heightsOf(row),
      azimuth_deg: allRound ? undefined : row.optional('azimuth_deg', [-360, 360]),
      mechanical_downtilt_deg: mechanical,
      length_m: row.optional('length_m', [0.01, 100]),
    },
    transmitter: {
      fields: {
        standard,
        modulation: row.text('modulation'),
        equipment: row.text('equipment'),
        frequency_mhz: frequencyMhz,
        ...power,
        ...gain,
        electrical_downtilt_deg: electrical,
      },
      patternFile: row.text('pattern'),
      isDish: beam.isDish,
      hasBeam: Boolean(beam.diameterM ?? (beam.horizontalDeg && beam.verticalDeg)),
      datasheetPattern: () =>
        gainDbi === undefined
          ? row.fail('missing', undefined, { field: 'gain_dbi' })
          : patternOf(row, beam, frequencyMhz, gainDbi),
    },
  };
}

export function readAntennas(table: Table, findings: Findings, file: string): ImportedAntenna[] {
  checkColumns(table, file);
  const antennas = new Map<string, ImportedAntenna>();
  const ids = new Set<string>();
  for (const textRow of dataRows(table, findings, file)) {
    const row = new RowReader(textRow, table.columns, findings, file);
    const { antenna, transmitter } = readRow(row);
    if (!row.cell('height_m', 'height_above_roof_m', 'heights_ground_roof_m', 'heights_roof_ground_m'))
      row.fail('missing', undefined, { field: 'height_m' });
    // An id names one antenna. A sector, or no name at all, may have several, which differ in how they are mounted.
    const [id, sector] = [row.text('id'), row.text('sector')];
    const identity = id ? foldLookalikes(id) : JSON.stringify([sector, antenna]);
    const known = antennas.get(identity);
    if (known) {
      const differing = Object.entries(antenna).find(
        ([key, value]) => JSON.stringify(value) !== JSON.stringify(known.fields[key as 'id']),
      );
      if (differing)
        row.fail('antenna_differs', undefined, { id: known.fields.id, field: differing[0], other: known.line });
      known.transmitters.push(transmitter);
      continue;
    }
    const base = latinId(id ?? sector ?? `A${antennas.size + 1}`, row);
    let name = base;
    for (let suffix = 2; ids.has(foldLookalikes(name)); suffix++) name = `${base}-${suffix}`;
    if (!id && name !== sector) row.assume('ids');
    ids.add(foldLookalikes(name));
    antennas.set(identity, { line: row.line, fields: { id: name, ...antenna }, transmitters: [transmitter] });
  }
  return [...antennas.values()];
}
