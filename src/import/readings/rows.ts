/** The rows of a table as samples: each figure with its point, height and band. */

import type { MessageParams } from '../../base/messages.js';
import { DASHES, maxOf, parseNumber, round, toDb } from '../../base/numbers.js';
import { error } from '../../base/problem.js';
import { foldLookalikes } from '../../base/suggest.js';
import { distance, type Point } from '../../geometry/polygon.js';
import { roofUnder, topOf } from '../../site/heights.js';
import type { Site } from '../../site/site.js';
import { columnLetter, type SheetRow } from '../files/grid.js';
import { type Fate, ignored, type Ledger, used } from '../ledger.js';
import { bandIn, TOTAL } from './bands.js';
import { labelled, spreadDb } from './protocol.js';
import { footnoteMark, saysLessPower, saysNotTaken, saysSwitchedOff, shareIn, textOf } from './remarks.js';
import { holdsFigures, type ReadingsColumn, type ReadingsTable, type Role } from './table.js';
import { isBlank, isUnderSensitivity, marksIn, unitsIn, type Value, valuesIn } from './values.js';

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
  ledger: Ledger;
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
  /** Empty for the whole field. A caption's band comes first, before a «|». */
  band: string;
  /** The figure has its uncertainty added. */
  upper: boolean;
  /** From the row's own cell of uncertainty. */
  errorDb?: number;
  /** Of full power, where a footnote or a remark gives this figure its own. */
  share?: number;
}

interface Figure {
  key: Value['key'];
  value?: Value;
  column: ReadingsColumn;
}

/** What the lines around a table say of its rows. */
interface Notes {
  footnotes: { mark: string; text: string; line: number }[];
  /** Captions that name a band, for the rows under them. */
  bands: { band: string; line: number }[];
}

const ROOF = /кровл|крыш|roof/i;
const ROOM = /^(в\s+)?(квартир|кв\.|комнат|помещени|кабинет|flat\b|apartment|rooms?\b)/i;
const GROUND = /земл|ground|height_m/i;
/** A height up to this is a tripod's, and so counts from whatever it stood on. */
const TRIPOD_M = 3;
const LIMIT_ROW = /^(пду|(предельно[\s-]*)?допустим|норматив|норма(?!\p{L})|гигиенический норм|limit)/iu;
const LIST = /[;/\n]|,\s+/;
const isTotal = (cell: string): boolean =>
  /^(итого|всего|сумма|суммарн\p{L}+|total|sum|[Σ∑])(\s+(по\s\D+|ппэ|значение|уровень))?:?$/iu.test(cell.trim());
const isFloor = ({ value }: Figure): boolean => !value || value.bound === 'below';
const nameKey = (name: string): string => foldLookalikes(name).replace(/^(точка|toчka|point)|[\s.№*-]/g, '');

class RowReader {
  private readonly table: ReadingsTable;
  private readonly context: RowContext;
  private readonly row: SheetRow;
  /** The last row that named a point; those under it with no name are its other heights or bands. */
  private readonly head: SheetRow;
  /** For each role, the nearest cell at or above this row, back to the head. */
  private readonly carried: Map<Role, string>;
  private readonly bands: string[];
  private readonly notes: Notes;

  constructor(table: ReadingsTable, context: RowContext, row: SheetRow, notes: Notes, above?: RowReader) {
    this.table = table;
    this.context = context;
    this.row = row;
    this.notes = notes;
    this.head = above?.head ?? row;
    this.carried = new Map(above?.carried);
    // Of several columns with a role, the last that is filled: «№ п/п» comes before the point's own name.
    for (const column of table.columns) {
      const text = this.text(column);
      if (text && !(above && isTotal(text))) this.carried.set(column.role, text);
    }
    // An operator and a frequency make one band, and the first may stand only on its first row.
    this.bands = table.columns
      .filter(({ role }) => role === 'band')
      .map((column, i) => this.text(column) || (above?.bands[i] ?? ''));
  }

  private text({ index }: ReadingsColumn, row = this.row): string {
    return row.cells[index]?.trim() ?? '';
  }

  private reject(code: string, params: MessageParams = {}): [] {
    this.context.ledger.errors.push(error(code, params, { file: this.context.file, line: this.row.line }));
    return [];
  }

  private cell(role: Role): string {
    return this.carried.get(role) ?? '';
  }

  private get name(): string {
    return (this.cell('point') || this.cell('place') || `#${this.head.line}`).replace(/\*+$/, '').slice(0, 200);
  }

  private doubt(code: string, params: MessageParams = {}): void {
    this.context.ledger.doubt(code, params, String(this.row.line));
  }

  /** The row's cells that hold words. */
  private words(row = this.row): string[] {
    return this.table.columns.flatMap((column) => (holdsFigures(column.role) ? [] : this.text(column, row) || []));
  }

  private figures(): Figure[] {
    return this.table.columns.flatMap((column) => {
      const [{ role, index, title }, cell] = [column, this.text(column)];
      if (!holdsFigures(role) || role === 'error' || isBlank(cell)) return [];
      if (saysNotTaken(cell) && !/\d/.test(cell)) return [];
      const place = { cell: `${columnLetter(index)}${this.row.line}`, text: cell };
      const units = [cell, this.cell('unit'), title].map(unitsIn).find((found) => found.length > 0) ?? [];
      if (units.length !== 1 || (this.cell('unit') && !unitsIn(`${cell} ${this.cell('unit')}`).length))
        return this.reject('measure.no_unit', place);
      const [unit] = units;
      const values = isUnderSensitivity(cell) ? [undefined] : valuesIn(cell, unit);
      if (!values) return this.reject('measure.bad_value', place);
      // A meter shows zero under its sensitivity.
      return values.map((value) => ({ key: unit.key, value: value?.value ? value : undefined, column }));
    });
  }

  /** The figure with what its footnotes and the row's remarks say of it; nothing, if it stands for no measurement. */
  private remarked(figure: Figure): (Figure & { share?: number })[] {
    const { column } = figure;
    const { footnotes } = this.notes;
    const marks = [column.title, this.text(column), this.cell('point'), this.cell('place')].flatMap(marksIn);
    const noted = marks.map((mark) => {
      const own = footnotes.filter((note) => note.mark === mark);
      return (own.find(({ line }) => line > this.row.line) ?? own.at(-1))?.text;
    });
    const remarks = [...this.words(), ...this.words(this.head)].filter(
      (text) => saysNotTaken(text) || saysSwitchedOff(text) || saysLessPower(text),
    );
    const said = [...noted.filter((text) => text !== undefined), ...remarks];
    // A form's zero or «<0,26» is often left in where nothing was measured.
    if (isFloor(figure) && said.some(saysNotTaken)) return [];
    if (noted.includes(undefined)) this.doubt('measure.no_footnote');
    for (const text of said)
      if (remarks.includes(text) || !isFloor(figure) || !/чувствит|порог|sensitiv/i.test(text))
        this.doubt('measure.remark', { text: text.slice(0, 200) });
    const shares = said.flatMap((text) => shareIn(text) ?? []);
    return [{ ...figure, share: shares.length ? Math.min(...shares) : undefined }];
  }

  /** The band of the row's figure number `i` of `count`, where a cell may list one for each. */
  private bandOf({ column }: Figure, i: number, count: number): string {
    const words = this.words();
    if (TOTAL.test(column.title) && this.bands.length === 0) return '';
    if (words.some(isTotal) || this.bands.some((band) => TOTAL.test(band))) return column.band ?? '';
    const listed = this.bands.map((band) => (band.split(LIST).length === count ? band.split(LIST)[i] : band));
    const ofRow = listed.filter((band) => !isBlank(band)).join(' ') || bandIn(words.join('; '));
    const own = `${column.band ?? ''} ${ofRow}`.trim();
    // Beside columns or rows of bands, a figure with none is of the whole field.
    if (!own && this.table.columns.some(({ role, band }) => role === 'band' || (role === 'value' && band))) return '';
    const caption = this.notes.bands.findLast(({ line }) => line < this.row.line)?.band;
    return [caption, own].filter(Boolean).join('|');
  }

  /** The widest uncertainty in the row's own cells. One in a reading's units is a share of the highest reading. */
  private errorDb(figures: Figure[]): number {
    const read = figures.filter((figure) => figure.column.role === 'value' && !isFloor(figure));
    const columns = this.table.columns.filter((column) => column.role === 'error' && !isBlank(this.text(column)));
    if (read.length === 0 || columns.length === 0) return 0;
    return maxOf(columns, (column) => {
      const cell = this.text(column);
      const [relative] = /%|дб|db/i.exec(cell) ?? /%|дб|db/i.exec(column.title) ?? [];
      const [unit] = [cell, column.title, this.cell('unit'), read[0].column.title].flatMap(unitsIn);
      const errors = valuesIn(
        cell.replace(/[±+%]|дб|db/gi, ''),
        relative || !unit ? { key: read[0].key, factor: 1 } : unit,
      );
      const alike = read.filter(({ key }) => key === errors?.[0].key);
      if (!errors || alike.length === 0) {
        this.doubt('measure.unread', { text: `${column.title}: ${cell}`.slice(0, 200) });
        return 0;
      }
      const most = maxOf(errors, ({ value }) => value);
      if (relative) return relative === '%' ? spreadDb(most / 100) : most;
      return toDb(1 + most / maxOf(alike, ({ value }) => value!.value)) * (alike[0].key === 'e_v_m' ? 2 : 1);
    });
  }

  /** A sum that lacks a band is too low, unless the whole field was read too. */
  private checkBands(figures: Figure[]): void {
    const read = figures.map(({ column }) => column).filter(({ role }) => role === 'value');
    const lacks = ({ role, band, heightM }: ReadingsColumn): boolean => {
      const level = read.filter((column) => column.heightM === heightM);
      return (
        role === 'value' && Boolean(band) && level.length > 0 && level.every((own) => own.band && own.band !== band)
      );
    };
    for (const { band } of this.table.columns.filter(lacks)) this.doubt('measure.band_missing', { band: band! });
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
    const { site, ledger } = this.context;
    const line = String(this.row.line);
    if (statedM === undefined) {
      if (point.heightM === undefined) return void this.reject('measure.no_height', { id: this.name });
      ledger.assume('measure.own_height', {}, line);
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
      ledger.doubt('measure.floor_unknown', {}, line);
      return point.heightM;
    }
    if (roof && !ROOF.test(this.cell('place'))) ledger.doubt('measure.on_roof', {}, line);
    return (roofM ?? 0) + statedM;
  }

  /** A laboratory may move a point indoors in words, and leave the programme's coordinates. */
  private checkPlace(position: Point, heightM: number): void {
    const roof = roofUnder({ position, zM: Infinity }, this.context.site.buildings);
    if (roof && roof.groundM + heightM > topOf(roof) && ROOM.test(this.cell('place')))
      this.doubt('measure.room_over_roof', { text: this.cell('place').slice(0, 200) });
  }

  samples(): Sample[] {
    const all = this.figures();
    const figures = all.flatMap((figure) => this.remarked(figure));
    const line = String(this.row.line);
    // The background is a floor under a reading, and never one itself.
    if (figures.every(({ column }) => column.role === 'background')) {
      const band = this.bands.join(' ').trim();
      if (figures.length > 0) this.doubt('measure.background_only');
      else if (!isBlank(band)) this.doubt('measure.band_missing', { band });
      else if (this.row === this.head || all.length > 0) this.context.ledger.assume('measure.not_measured', {}, line);
      return [];
    }
    if (this.row.mark) this.doubt('measure.marked_row');
    this.checkBands(figures);
    const cell = this.cell('height');
    const ends = /^(?:от\s*)?([\d.,]+)\s*[мm]?\s*(?:-|…|\.{3}|÷|до)\s*(\d.*)$/i
      .exec(cell.replace(DASHES, '-'))
      ?.slice(1);
    if (ends) this.context.ledger.assume('measure.height_range', {}, line);
    const heightsM = isBlank(cell)
      ? [undefined]
      : (ends ?? cell.split(LIST)).map((part) => parseNumber(part.replace(/[мm]\.?\s*$/, '')) ?? NaN);
    if (heightsM.some((heightM) => heightM !== undefined && !(heightM >= 0)))
      return this.reject('measure.bad_height', { id: this.name, text: cell });
    const point = this.point();
    if (!point) return [];
    const errorDb = this.errorDb(figures);
    return figures.flatMap((figure, n) => {
      const { key, value, column, share } = figure;
      // Several heights in a cell go with as many figures, of one cell or of the row. Else each has the highest.
      const mates = figures.filter((other) => other.column === column);
      const isRowWide =
        mates.length === 1 &&
        figures.every((other) => other.column.role === 'value' && other.column.band === column.band);
      const [i, count] = isRowWide ? [n, figures.length] : [mates.indexOf(figure), mates.length];
      const isPaired = !ends && count > 1 && heightsM.length === count;
      const stated = column.heightM !== undefined ? [column.heightM] : isPaired ? [heightsM[i]] : heightsM;
      const band =
        column.role === 'background' ? '' : this.bandOf(figure, mates.indexOf(figure), isPaired ? 0 : mates.length);
      const own = { key, value, band, upper: column.role === 'upper', errorDb, share, line: this.row.line };
      return stated.flatMap((statedM) => {
        const heightM = this.heightOf(statedM, point);
        if (heightM === undefined) return [];
        this.checkPlace(point.position!, heightM);
        return { id: this.name, position: point.position!, heightM: round(heightM, 2), ...own };
      });
    });
  }
}

/** Rows that hold a protocol's details, as under a table, go to `others`. */
export function samplesIn(table: ReadingsTable, context: RowContext, others: SheetRow[]): Sample[] {
  const naming = table.columns.filter(({ role }) => ['point', 'place', 'x'].includes(role));
  const samples: Sample[] = [];
  const lines = table.around.filter((row) => !labelled(row)).map((row) => ({ text: textOf(row), line: row.line }));
  const notes: Notes = { footnotes: [], bands: [{ band: bandIn(table.sheet ?? ''), line: 0 }] };
  for (const { text, line } of lines) {
    const [mark, band] = [footnoteMark(text), bandIn(text)];
    if (mark) notes.footnotes.push({ mark, text, line });
    else if (band || TOTAL.test(text)) notes.bands.push({ band: TOTAL.test(text) ? '' : band, line });
  }
  let above: RowReader | undefined;
  const fateOf = (row: SheetRow): Fate<SheetRow> => (LIMIT_ROW.test(textOf(row)) ? ignored('no_bearing') : used(row));
  const isDetail = (row: SheetRow): boolean => labelled(row) !== undefined && row.cells.filter(Boolean).length <= 2;
  others.push(...table.rows.filter(isDetail));
  for (const row of context.ledger.account(
    'row',
    table.rows.filter((own) => !isDetail(own)),
    ({ line }) => String(line),
    fateOf,
  )) {
    const isHead = naming.some(({ index }) => row.cells[index]?.trim() && !isTotal(row.cells[index]));
    above = new RowReader(table, context, row, notes, isHead ? undefined : above);
    samples.push(...above.samples());
  }
  return samples;
}
