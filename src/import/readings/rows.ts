/** The rows of a table as readings: one for each point and height, with the highest of its repeats. */

import { groupBy } from '../../base/lists.js';
import type { MessageParams } from '../../base/messages.js';
import { highest, parseNumber, round } from '../../base/numbers.js';
import { error } from '../../base/problem.js';
import { foldLookalikes } from '../../base/suggest.js';
import { distance, type Point } from '../../geometry/polygon.js';
import { roofUnder } from '../../site/heights.js';
import type { MeasurementEntry } from '../../site/schema.js';
import type { Site } from '../../site/site.js';
import { columnLetter, type SheetRow } from '../files/grid.js';
import type { Findings } from '../findings.js';
import { labelled } from './protocol.js';
import type { ReadingsTable, Role } from './table.js';
import { isBlank, isUnderSensitivity, unitsIn, type Value, valuesIn } from './values.js';

/** A point of the programme, or a control point, that a table may name instead of giving its position. */
export interface KnownPoint {
  name: string;
  position: Point;
  /** Above the ground. */
  heightM: number;
  /** Of the roof or ground that a person stands on there. Undefined indoors and on façades, where floors are not known. */
  floorM?: number;
}

export interface RowContext {
  site: Site;
  file: string;
  findings: Findings;
  known(): KnownPoint[];
}

/** One figure at one spot. `value` is undefined under a sensitivity that is not stated there. */
export interface Sample {
  id: string;
  position: Point;
  heightM: number;
  key: Value['key'];
  value?: Value;
  line: number;
}

const ROOF = /кровл|крыш|roof/i;
const GROUND = /земл|ground|height_m/i;
/** A height up to this is a tripod's, and so counts from whatever it stood on. */
const TRIPOD_M = 3;
const nameKey = (name: string): string => foldLookalikes(name).replace(/^(точка|toчka|point)|[\s.№-]/g, '');

class RowReader {
  private readonly table: ReadingsTable;
  private readonly context: RowContext;
  private readonly row: SheetRow;
  /** The last row that named a point; those under it with no name are its other heights. */
  private readonly head: SheetRow;

  constructor(table: ReadingsTable, context: RowContext, row: SheetRow, head: SheetRow) {
    this.table = table;
    this.context = context;
    this.row = row;
    this.head = head;
  }

  private reject(code: string, params: MessageParams = {}): [] {
    this.context.findings.errors.push(error(code, params, { file: this.context.file, line: this.row.line }));
    return [];
  }

  /** Of several columns with a role, the last that is filled: «№ п/п» comes before the point's own name. */
  private cell(role: Role): string {
    const own = this.table.columns.filter((column) => column.role === role);
    const cellsOf = ({ cells }: SheetRow): string[] =>
      own.map(({ index }) => cells[index]?.trim() ?? '').filter(Boolean);
    return cellsOf(this.row).at(-1) ?? cellsOf(this.head).at(-1) ?? '';
  }

  private get name(): string {
    return (this.cell('point') || this.cell('place') || `#${this.head.line}`).slice(0, 200);
  }

  /** The figures of the row, each with the height of its column. */
  private figures(): { key: Value['key']; value?: Value; heightM?: number }[] {
    return this.table.columns.flatMap(({ role, index, title, heightM }) => {
      const cell = this.row.cells[index]?.trim() ?? '';
      if (role !== 'value' || isBlank(cell)) return [];
      const place = { cell: `${columnLetter(index)}${this.row.line}`, text: cell };
      const units = [cell, this.cell('unit'), title].map(unitsIn).find((found) => found.length > 0) ?? [];
      if (units.length !== 1 || (this.cell('unit') && !unitsIn(`${cell} ${this.cell('unit')}`).length))
        return this.reject('measure.no_unit', place);
      const [unit] = units;
      const values = isUnderSensitivity(cell) ? [undefined] : valuesIn(cell, unit);
      if (!values) return this.reject('measure.bad_value', place);
      // A meter shows zero under its sensitivity.
      return values.map((value) => ({ key: unit.key, value: value?.value ? value : undefined, heightM }));
    });
  }

  private point(): Partial<KnownPoint> | undefined {
    const [x, y] = [this.cell('x'), this.cell('y')];
    const position = [parseNumber(x), parseNumber(y)];
    if (x || y)
      return position.includes(undefined)
        ? void this.reject('measure.bad_position', { id: this.name })
        : { position: position as Point };
    const names = [this.name, ...`${this.name} ${this.cell('place')}`.split(/[\s,;:()]+/)].map(nameKey);
    // A bare number is the laboratory's own count, whatever our points are called.
    const found = this.context.known().filter(({ name }) => /\D/.test(name) && names.includes(nameKey(name)));
    if (found.length > 0 && found.every(({ position: other }) => distance(other, found[0].position) < 0.5))
      return found[0];
    return void this.reject('measure.unknown_point', { id: this.name });
  }

  /** The height above the ground of a figure that was taken this high. */
  private heightOf(statedM: number | undefined, point: Partial<KnownPoint>): number | undefined {
    const { site, findings } = this.context;
    const line = String(this.row.line);
    if (statedM === undefined) {
      if (point.heightM === undefined) return void this.reject('measure.no_height', { id: this.name });
      findings.assume('measure.own_height', {}, line);
      return point.heightM;
    }
    const titles = this.table.columns
      .flatMap(({ role, title, heightM }) => (role === 'height' || heightM ? title : []))
      .join();
    const datum = this.cell('datum') || titles;
    const roof = roofUnder({ position: point.position!, zM: Infinity }, site.buildings);
    const roofM = roof && roof.zM - roof.groundM;
    if (ROOF.test(datum) && !GROUND.test(datum) && !roof && point.floorM === undefined)
      return void this.reject('measure.no_roof', { id: this.name });
    if (ROOF.test(datum) && !GROUND.test(datum)) return (point.floorM ?? roofM!) + statedM;
    if (
      statedM > TRIPOD_M ||
      (GROUND.test(datum) && !ROOF.test(datum) && !ROOF.test(this.cell('place')) && !point.floorM)
    )
      return statedM;
    if (point.floorM !== undefined) return point.floorM + statedM;
    if (point.heightM !== undefined) {
      findings.doubt('measure.floor_unknown', {}, line);
      return point.heightM;
    }
    if (roof && !ROOF.test(this.cell('place'))) findings.doubt('measure.on_roof', {}, line);
    return (roofM ?? 0) + statedM;
  }

  samples(): Sample[] {
    const figures = this.figures();
    if (figures.length === 0) {
      if (this.row === this.head) this.context.findings.assume('measure.not_measured', {}, String(this.row.line));
      return [];
    }
    if (this.row.mark) this.context.findings.doubt('measure.marked_row', {}, String(this.row.line));
    const cell = this.cell('height');
    const heightsM = isBlank(cell)
      ? [undefined]
      : cell.split(/[;/\n]|,\s+/).map((part) => parseNumber(part.replace(/[мm]\.?\s*$/, '')) ?? NaN);
    if (heightsM.some((heightM) => heightM !== undefined && !(heightM >= 0)))
      return this.reject('measure.bad_height', { id: this.name, text: cell });
    const point = this.point();
    if (!point) return [];
    return figures.flatMap(({ key, value, heightM: own }, i) => {
      // Several heights in a cell go with as many figures. One figure for them all is their highest.
      const stated = own !== undefined ? [own] : heightsM.length === figures.length ? [heightsM[i]] : heightsM;
      return stated.flatMap((statedM) => {
        const heightM = this.heightOf(statedM, point);
        return heightM === undefined
          ? []
          : { id: this.name, position: point.position!, heightM: round(heightM, 2), key, value, line: this.row.line };
      });
    });
  }
}

/** Rows that hold a protocol's details, as under a table, go to `others`. */
export function samplesIn(table: ReadingsTable, context: RowContext, others: SheetRow[]): Sample[] {
  const naming = table.columns.filter(({ role }) => ['point', 'place', 'x'].includes(role));
  const samples: Sample[] = [];
  let head: SheetRow | undefined;
  for (const row of table.rows) {
    if (labelled(row) && row.cells.filter(Boolean).length <= 2) {
      others.push(row);
      continue;
    }
    if (!head || naming.some(({ index }) => row.cells[index]?.trim())) head = row;
    samples.push(...new RowReader(table, context, row, head).samples());
  }
  return samples;
}

/** Every sample must have its value by now. */
export function readingsOf(samples: Sample[]): MeasurementEntry['readings'] {
  return [...groupBy(samples, ({ id, position, heightM }) => JSON.stringify([id, position, heightM])).values()].map(
    (repeats) => {
      const [{ id, position, heightM }] = repeats;
      const most = [...groupBy(repeats, ({ key }) => key).values()].map(
        (alike) => highest(alike, ({ value }) => value!.value).value!,
      );
      return {
        id,
        position,
        height_m: heightM,
        ...Object.fromEntries(most.map(({ key, value }) => [key, value])),
        below_sensitivity: most.every(({ bound }) => bound === 'below') || undefined,
      };
    },
  );
}
