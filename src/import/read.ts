/** File → sheets → tables → columns and rows whose meaning is settled. */

import { LIMITS } from '../base/limits.js';
import { error, refuse } from '../base/problem.js';
import { EMBEDDED, type Sheet } from './files/grid.js';
import { doubted, type Fate, ignored, Ledger, used } from './ledger.js';
import { labelOf } from './row/cells.js';
import { choiceFor, type ColumnChoice, headerPlaceIn, mergedChoices, rangesIn } from './table/choices.js';
import { readColumns, settleColumns } from './table/columns.js';
import { isFrequency, isHeight, isPower } from './table/fields.js';
import { findTables, tableAt } from './table/header.js';
import { isWhole, wholeTables } from './table/join.js';
import { type Layout, layoutOf, type Memory, rememberedTable, titlesOf } from './table/memory.js';
import { remarkFate } from './table/remarks.js';
import { looseFate, withDataRows } from './table/rows.js';
import { hasBothStages, stageFate, stageOfRow } from './table/stages.js';
import { has, type Row, type Stage, type Table, textOfRow } from './table/table.js';

export interface ReadOptions {
  sheet?: string;
  /** Whether several sheets of antennas may all be read. */
  allSheets?: boolean;
  header?: string;
  rows?: string;
  column?: string[];
  stage?: Stage;
  /** Earlier choices. */
  memory?: Memory;
}

export interface Tables {
  tables: Table[];
  /** What concerns the file as a whole. Its errors are not thrown yet, so that the columns can be shown first. */
  ledger: Ledger;
  /** The choices of columns that hold for this file, the new ones among them. */
  columns: ColumnChoice[];
  /** What to remember for the next table with these titles. None if nothing new was chosen. */
  layouts: Layout[];
  /** The stage that counts, where the file gives two. */
  stage?: Stage;
  /** Antennas came from more than one sheet. */
  bySheet: boolean;
}

function checkColumns(table: Table, ledger: Ledger, file: string): void {
  const needed = {
    frequency_mhz:
      has(table, (field) => isFrequency(field) || field === 'standard') || table.columns.some(({ band }) => band),
    power_w: has(table, isPower),
    height_m: has(table, isHeight),
  };
  const place = { file, line: table.headerLine };
  const unread = table.columns
    .filter(({ field, title }) => !field && title)
    .map(({ letter, title }) => `${letter} «${title}»`);
  for (const [field, found] of Object.entries(needed))
    if (!found)
      ledger.errors.push(error('import.no_such_column', { field, unread: unread.slice(0, 8).join(', ') }, place));
  if (table.rows.length === 0) ledger.errors.push(error('import.no_rows', {}, place));
}

function tablesIn(sheets: Sheet[], file: string, { header, memory }: ReadOptions): Table[] {
  if (sheets.some(({ rows }) => rows.length > LIMITS.tableRows))
    refuse('import.too_many_rows', { limit: LIMITS.tableRows }, { file });
  const inSheet = (sheet: Sheet): Table[] => {
    const remembered = memory && rememberedTable(sheet, memory);
    return header ? tableAt(sheet, headerPlaceIn(header)) : remembered ? [remembered] : findTables(sheet);
  };
  const known = sheets.flatMap(inSheet);
  const found = known.length > 0 || header ? known : sheets.flatMap((sheet) => findTables(sheet, true));
  return found.length > 0 ? found : refuse('import.no_header', {}, { file });
}

const keyOfRow = (row: Row): string => textOfRow(row).slice(0, 500);

/** A row that was left out of an earlier table is left out again, but is doubted if it could be an antenna's. */
function chosenFate(row: Row, ranges: [number, number][] | undefined, layout: Layout | undefined): Fate<Row> {
  if (ranges)
    return ranges.some(([first, last]) => row.line >= first && row.line <= last) ? used(row) : ignored('chosen');
  return layout?.skipped?.includes(keyOfRow(row)) ? looseFate(row) : used(row);
}

/** Whatever no table has accounted for. */
function accountForRest(
  sheets: Sheet[],
  chosen: Sheet[],
  tables: Table[],
  prefixOf: (sheet?: string) => string,
  ledger: Ledger,
): void {
  const tablesOn = ({ name }: Sheet): Table[] => tables.filter(({ sheet }) => sheet === name);
  const sheetFate = (sheet: Sheet): Fate<Sheet> => {
    if (!chosen.includes(sheet)) return ignored('chosen');
    if (tablesOn(sheet).length > 0) return used(sheet);
    const couldMatter = sheet.rows.some((row) => looseFate(row).fate === 'doubted');
    return couldMatter
      ? doubted('sheet_unread', { name: sheet.name })
      : ignored(sheet.rows.length > 0 ? 'words' : 'empty');
  };
  const read = sheets.length > 1 ? ledger.account('sheet', sheets, ({ name }) => `«${name}»`, sheetFate) : sheets;
  for (const sheet of read) {
    const nameOf = (row: Row): string => labelOf({ prefix: prefixOf(sheet.name) }, row);
    const headerLines = new Set(tablesOn(sheet).flatMap((table) => table.headerLines));
    const rest = sheet.rows.filter((row) => !ledger.has('row', nameOf(row)));
    ledger.account('row', rest, nameOf, (row) => (headerLines.has(row.line) ? used(row) : looseFate(row)));
  }
  const notes = sheets.flatMap((sheet) => sheet.notes ?? []);
  ledger.account(
    'note',
    notes,
    (text, i) => `${i + 1} «${text.slice(0, 40)}»`,
    (text) => (text.startsWith(EMBEDDED) ? doubted('embedded') : remarkFate(text)),
  );
}

export function readTables(sheets: Sheet[], file: string, options: ReadOptions): Tables {
  const { sheet: wanted, column: mappings = [], memory = { columns: [], tables: [] }, header } = options;
  const chosen = sheets.filter(
    ({ name }) => wanted === undefined || name === undefined || name.toLowerCase() === wanted.toLowerCase(),
  );
  if (chosen.length === 0 && wanted !== undefined)
    refuse('import.no_sheet', { name: wanted, names: sheets.map(({ name }) => name).join(', ') }, { file });
  const [located, ledger] = [tablesIn(chosen, file, options), new Ledger()];
  const prefixOf = (sheet?: string): string =>
    located.some((table) => table.sheet !== located[0].sheet) ? `${sheet}!` : '';
  const found = located.map((table) => ({ ...table, prefix: prefixOf(table.sheet) }));
  const earlier = found.map((table) => layoutOf(memory, table));
  if (earlier.some(Boolean)) ledger.assume('remembered');
  const columns = mergedChoices(
    [...memory.columns, ...earlier.flatMap((layout) => layout?.columns ?? [])],
    mappings,
    found,
  );
  const stage = options.stage ?? earlier.find((layout) => layout?.stage)?.stage;
  const ranges = options.rows ? rangesIn(options.rows, '--rows') : undefined;
  const keptRows = (table: Table, fateOf: (row: Row) => Fate<Row>): Table => ({
    ...table,
    rows: ledger.account('row', table.rows, (row) => labelOf(table, row), fateOf),
  });
  const inRange = found.map((table, i) => keptRows(table, (row) => chosenFate(row, ranges, earlier[i])));
  const withData = inRange.map((table) => withDataRows(readColumns(table, { columns, stage }), ledger));
  const fateByStage = stageFate(withData, stage);
  const staged = withData.map((table) => keptRows(table, (row) => fateByStage(table, row)));
  const names = [
    ...new Set(staged.filter((table) => isWhole(table) && table.rows.length > 0).map(({ sheet }) => sheet)),
  ];
  if (names.length > 1 && !options.allSheets) refuse('import.several_sheets', { names: names.join(', ') }, { file });
  const tables = wholeTables(staged, ledger, file).map((table) => settleColumns(table, ledger, file));
  for (const table of tables) checkColumns(table, ledger, file);
  accountForRest(sheets, chosen, found, prefixOf, ledger);
  const stages = withData.flatMap((table) => [
    ...table.columns.map((own) => own.stage),
    ...table.rows.map((row) => stageOfRow(table, row)),
  ]);
  if (hasBothStages(stages)) ledger.assume('stage', { after: stage !== 'before' });
  const layoutFor = (table: Table, i: number): Layout => ({
    ...earlier[i],
    titles: titlesOf(table),
    ...(header && (table.transposed ? { header_column: table.titlesIn! + 1 } : { header_rows: table.headerRows })),
    ...(ranges && {
      skipped: table.rows
        .filter((row) => !inRange[i].rows.includes(row))
        .slice(0, 100)
        .map(keyOfRow),
    }),
    stage,
    columns: columns.filter((choice) => table.columns.some((column) => choiceFor(column, { columns: [choice] }))),
  });
  const isNew = mappings.length > 0 || [header, ranges, options.stage].some(Boolean);
  const layouts = isNew ? found.map(layoutFor).filter(({ titles }) => titles) : [];
  return {
    tables,
    ledger,
    columns,
    layouts,
    stage: hasBothStages(stages) ? (stage ?? 'after') : undefined,
    bySheet: names.length > 1,
  };
}
