/** File → sheets → tables → columns and rows whose meaning is settled. */

import { LIMITS } from '../base/limits.js';
import { error, refuse } from '../base/problem.js';
import type { Sheet } from './files/grid.js';
import { Findings } from './findings.js';
import { type Choice, mergedChoices, withChoices } from './table/choices.js';
import { settleColumns, weighCells } from './table/evidence.js';
import { isFrequency, isHeight, isPower } from './table/fields.js';
import { findTables } from './table/header.js';
import { isWhole, wholeTables } from './table/join.js';
import { withDataRows } from './table/rows.js';
import { has, type Table } from './table/table.js';

export interface ReadOptions {
  sheet?: string;
  column?: string[];
  /** The choices of the user's profile. */
  saved?: Choice[];
  /** Whether several sheets of antennas may all be read. */
  allSheets?: boolean;
}

export interface Tables {
  tables: Table[];
  /** What concerns the file as a whole. Its errors are not thrown yet, so that the columns can be shown first. */
  findings: Findings;
  choices: Choice[];
  /** Antennas came from more than one sheet. */
  bySheet: boolean;
}

function checkColumns(table: Table, findings: Findings, file: string): void {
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
      findings.errors.push(error('import.no_such_column', { field, unread: unread.slice(0, 8).join(', ') }, place));
  if (table.rows.length === 0) findings.errors.push(error('import.no_rows', {}, place));
}

export function readTables(sheets: Sheet[], file: string, options: ReadOptions): Tables {
  const { sheet: wanted, column: mappings = [], saved = [] } = options;
  const chosen = sheets.filter(
    ({ name }) => wanted === undefined || name === undefined || name.toLowerCase() === wanted.toLowerCase(),
  );
  if (chosen.length === 0 && wanted !== undefined)
    refuse('import.no_sheet', { name: wanted, names: sheets.map(({ name }) => name).join(', ') }, { file });
  const found = chosen.flatMap((sheet) => {
    if (sheet.rows.length > LIMITS.tableRows) refuse('import.too_many_rows', { limit: LIMITS.tableRows }, { file });
    return findTables(sheet, mappings.length + saved.length > 0);
  });
  if (found.length === 0) refuse('import.no_header', {}, { file });
  const [findings, choices] = [new Findings(), mergedChoices(saved, mappings, found)];
  const weighed = found.map((table) => weighCells(withChoices(table, choices)));
  const names = [...new Set(weighed.filter(isWhole).map(({ sheet }) => sheet))];
  if (names.length > 1 && !options.allSheets) refuse('import.several_sheets', { names: names.join(', ') }, { file });
  const wholes = wholeTables(
    weighed.map((table) => withDataRows(table, findings)),
    findings,
    file,
  );
  const tables = wholes.map((table) => settleColumns(table, findings, file));
  for (const table of tables) checkColumns(table, findings, file);
  return { tables, findings, choices, bySheet: names.length > 1 };
}
