/** Choices that are kept for the next table: in a folder's own file by the table's titles, or in a profile that the user names. */

import { existsSync } from 'node:fs';
import { LIMITS } from '../../base/limits.js';
import { readBytes } from '../../disk/files.js';
import { blockItem, inline } from '../../yaml/edit.js';
import { choice, formatVersion, list, mapping, number, optional, text } from '../../yaml/fields.js';
import { readYaml, stopOnErrors } from '../../yaml/read.js';
import type { Sheet } from '../files/grid.js';
import { type Choices, type ColumnChoice, plainTitle } from './choices.js';
import { tableAt } from './header.js';
import type { Table } from './table.js';

/** Beside the site files. */
export const FOLDER_FILE = 'prto-tables.yaml';

/** What was chosen for one layout of table. */
export interface Layout extends Choices {
  titles: string;
  /** If the user pointed at the header: its number of rows, or for a transposed form the number of the column that holds it. */
  header_rows?: number;
  header_column?: number;
  /** The texts of rows that the user left out. Their numbers would not hold for a longer table. */
  skipped?: string[];
}

const columns = list(
  mapping({ title: optional(text('Title')), letter: optional(text('Letter')), field: text('What it holds') }),
  0,
  1000,
);

export const profileSchema = mapping({
  format: formatVersion,
  columns: optional(columns),
  tables: optional(
    list(
      mapping({
        titles: text('The titles of its columns', 60_000),
        header_rows: optional(number('Rows of the header', 1, 50)),
        header_column: optional(number('Column of the titles', 1, 256)),
        stage: optional(choice('Which stage counts', ['before', 'after'])),
        skipped: optional(list(text('A row that is left out'), 0, 1000)),
        columns: optional(columns),
      }),
      0,
      1000,
    ),
  ),
});

export interface Memory {
  /** For any table. */
  columns: ColumnChoice[];
  tables: Layout[];
}

export function readMemory(file: string): Memory {
  if (!existsSync(file)) return { columns: [], tables: [] };
  const { value, cursor } = readYaml(readBytes(file, LIMITS.yamlBytes), file, profileSchema);
  stopOnErrors(cursor);
  return {
    columns: value.columns ?? [],
    tables: (value.tables ?? []).map((own) => ({ ...own, columns: own.columns ?? [] })),
  };
}

export function memoryText(memory: Memory, heading: string): string {
  const entry = ({ columns: chosen, ...rest }: Layout): object => ({
    ...rest,
    columns: chosen.length > 0 ? chosen : undefined,
  });
  return [
    `# ${heading}`,
    'format: 1',
    ...(memory.columns.length > 0 ? ['columns:', ...memory.columns.map((own) => `  - ${inline(own)}`)] : []),
    ...(memory.tables.length > 0 ? ['tables:', ...memory.tables.map((own) => blockItem(entry(own), '  '))] : []),
    '',
  ].join('\n');
}

export const titlesOf = ({ columns: own }: Table): string =>
  own
    .map(({ title }) => title)
    .join(' | ')
    .replace(/[ |]+$/, '');

const areSame = (a: string, b: string): boolean => plainTitle(a) === plainTitle(b);

export const layoutOf = ({ tables }: Memory, table: Table): Layout | undefined =>
  tables.findLast(({ titles }) => areSame(titles, titlesOf(table)));

const MOST_ROWS_ABOVE = 60;

/** A table whose header the user once had to point at, wherever it now starts. */
export function rememberedTable(sheet: Sheet, { tables }: Memory): Table | undefined {
  for (const { titles, header_rows: count, header_column: column } of tables.toReversed()) {
    const firstWord = plainTitle(titles).split(/[ |]+/).find(Boolean) ?? '';
    const starts = count ? sheet.rows.slice(0, MOST_ROWS_ABOVE) : [];
    const places = starts.flatMap(({ line }, i) => {
      const header = sheet.rows.slice(i, i + count!);
      const mayFit = plainTitle(header.flatMap(({ cells }) => cells).join(' ')).includes(firstWord);
      return mayFit ? { lines: [line, header.at(-1)!.line] as [number, number] } : [];
    });
    const found = (column ? [{ column: column - 1 }] : places)
      .flatMap((place) => tableAt(sheet, place))
      .find((table) => areSame(titles, titlesOf(table)));
    if (found) return found;
  }
  return undefined;
}

export const withLayouts = (memory: Memory, layouts: Layout[]): Memory => ({
  ...memory,
  tables: [...new Map([...memory.tables, ...layouts].map((own) => [plainTitle(own.titles), own])).values()],
});
