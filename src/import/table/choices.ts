/** The user's own word on columns: `--column`, and a profile that keeps those choices for an operator's next table. */

import { refuse } from '../../base/problem.js';
import { foldLookalikes, suggest } from '../../base/suggest.js';
import { inline } from '../../yaml/edit.js';
import { choice, formatVersion, list, mapping, optional, text } from '../../yaml/fields.js';
import { readYaml, stopOnErrors } from '../../yaml/read.js';
import { FIELDS } from './fields.js';
import type { Column, Table } from './table.js';

/** A column with no title, or one of several with the same, is known by its letter too. */
export interface Choice {
  title?: string;
  letter?: string;
  field: (typeof FIELDS)[number];
}

export const profileSchema = mapping({
  format: formatVersion,
  columns: optional(
    list(
      mapping({
        title: optional(text('Title')),
        letter: optional(text('Letter')),
        field: choice('What it holds', [...FIELDS]),
      }),
      0,
      1000,
    ),
  ),
});

export function readProfile(bytes: Uint8Array, file: string): Choice[] {
  const { value, cursor } = readYaml(bytes, file, profileSchema);
  stopOnErrors(cursor);
  return value.columns ?? [];
}

export const profileText = (choices: Choice[], heading: string): string =>
  [`# ${heading}`, 'format: 1', 'columns:', ...choices.map((entry) => `  - ${inline(entry)}`), ''].join('\n');

const plain = (words = ''): string => foldLookalikes(words).replace(/\s+/g, ' ').trim();

const isFor = ({ title, letter }: Choice, column: Column): boolean =>
  plain(title) === plain(column.title) && (letter === undefined || letter === column.letter);

/** Reads `TITLE=FIELD`, where a column may also be given by its letter or number. */
function choiceOf(mappingText: string, columns: Column[]): Choice {
  const [, name, wanted] =
    /^(.*)=([^=]*)$/s.exec(mappingText) ?? refuse('import.bad_mapping', { mapping: mappingText });
  const field =
    FIELDS.find((known) => known === wanted.trim()) ??
    refuse('import.no_field', { field: wanted, meant: suggest(wanted, FIELDS), fields: FIELDS.join(', ') });
  const tests = [
    ({ title }: Column): boolean => plain(title) === plain(name),
    ({ letter }: Column): boolean => plain(letter) === plain(name),
    ({ index }: Column): boolean => String(index + 1) === name.trim(),
    ({ meaning }: Column): boolean => plain(meaning).includes(plain(name)),
  ];
  const found = tests.map((test) => columns.filter(test)).find((matches) => matches.length > 0) ?? [];
  if (new Set(found.map(({ title, letter }) => `${letter} ${title}`)).size !== 1) refuse('import.no_column', { name });
  const [{ title, letter }] = found;
  const isUnique = title && columns.every((other) => other.title !== title || other.letter === letter);
  return { title: title || undefined, letter: isUnique ? undefined : letter, field };
}

/** The profile's choices with the new ones, each of which replaces an earlier one for its column. */
export function mergedChoices(saved: Choice[], mappings: string[], tables: Table[]): Choice[] {
  const columns = tables.flatMap((table) => table.columns);
  const all = [...saved, ...mappings.map((entry) => choiceOf(entry, columns))];
  return [...new Map(all.map((entry) => [`${entry.letter} ${plain(entry.title)}`, entry])).values()];
}

export const withChoices = (table: Table, choices: Choice[]): Table => ({
  ...table,
  columns: table.columns.map((column) => {
    const field = choices.findLast((entry) => isFor(entry, column))?.field;
    return field ? { ...column, field, chosen: true } : column;
  }),
});
