/** The user's own word on a table: where its header and data are, what a column holds, and which stage counts. */

import { refuse } from '../../base/problem.js';
import { foldLookalikes, suggest } from '../../base/suggest.js';
import { columnLetter, MOST_COLUMNS } from '../files/grid.js';
import { FIELDS } from './fields.js';
import type { HeaderPlace } from './header.js';
import type { Column, Stage, Table } from './table.js';

export type NamedField = (typeof FIELDS)[number];

/** A column with no title, or one of several with the same, is known by its letter too. */
export interface ColumnChoice {
  title?: string;
  letter?: string;
  /** One field, or one for each part of the cells, with slashes between. */
  field: string;
}

export interface Choices {
  columns: ColumnChoice[];
  stage?: Stage;
}

export const plainTitle = (words = ''): string => foldLookalikes(words).replace(/\s+/g, ' ').trim();

export function fieldsIn(text: string): NamedField[] {
  return text
    .replace('azimuth_elevation_deg', 'azimuth_deg/total_elevation_deg')
    .split('/')
    .map(
      (wanted) =>
        FIELDS.find((known) => known === wanted.trim()) ??
        refuse('import.no_field', { field: wanted, meant: suggest(wanted, FIELDS), fields: FIELDS.join(', ') }),
    );
}

export function choiceFor(column: Column, { columns }: Choices): NamedField[] | undefined {
  const isFor = ({ title, letter }: ColumnChoice): boolean =>
    plainTitle(title) === plainTitle(column.title) && (letter === undefined || letter === column.letter);
  const field = columns.findLast(isFor)?.field ?? (column.title === 'azimuth_elevation_deg' ? column.title : undefined);
  return field === undefined ? undefined : fieldsIn(field);
}

/** Reads `TITLE=FIELD`, where a column may also be given by its letter or number. */
function choiceOf(mappingText: string, columns: Column[]): ColumnChoice {
  const [, name, wanted] =
    /^(.*)=([^=]*)$/s.exec(mappingText) ?? refuse('import.bad_mapping', { mapping: mappingText });
  const field = fieldsIn(wanted).join('/');
  const tests = [
    ({ letter, title }: Column): boolean => `${letter} «${title}»` === name,
    ({ title }: Column): boolean => plainTitle(title) === plainTitle(name),
    ({ letter }: Column): boolean => plainTitle(letter) === plainTitle(name),
    ({ index }: Column): boolean => String(index + 1) === name.trim(),
    ({ title, meaning }: Column): boolean => plainTitle(`${title} ${meaning}`).includes(plainTitle(name)),
  ];
  const found = tests.map((test) => columns.filter(test)).find((matches) => matches.length > 0) ?? [];
  if (new Set(found.map(({ title, letter }) => `${letter} ${title}`)).size !== 1) refuse('import.no_column', { name });
  const [{ title, letter }] = found;
  const isUnique = title && columns.every((other) => other.title !== title || other.letter === letter);
  return { title: title || undefined, letter: isUnique ? undefined : letter, field };
}

/** Earlier choices with the new ones, each of which replaces an earlier one for its column. */
export function mergedChoices(saved: ColumnChoice[], mappings: string[], tables: Table[]): ColumnChoice[] {
  const columns = tables.flatMap((table) => table.columns);
  const all = [...saved, ...mappings.map((entry) => choiceOf(entry, columns))];
  return [...new Map(all.map((entry) => [`${entry.letter} ${plainTitle(entry.title)}`, entry])).values()];
}

/** A row's number, or a column's by its letter; both from 1. */
function numberOf(text: string): number {
  const byLetter =
    Array.from({ length: MOST_COLUMNS }, (_, i) => columnLetter(i)).indexOf(foldLookalikes(text).toUpperCase()) + 1;
  return /^\d+$/.test(text) ? Number(text) : byLetter || NaN;
}

/** «5», «5-20» or «5-», and lists of them with commas. */
export function rangesIn(text: string, name: string): [number, number][] {
  const ranges = text.split(/[,;]/).map((part): [number, number] => {
    const [first, last = first, extra] = part.split(/[-–—:]|\.\./).map((end) => end.trim());
    return [extra === undefined ? numberOf(first) : NaN, last ? numberOf(last) : Infinity];
  });
  return ranges.every(([first, last]) => first <= last) ? ranges : refuse('import.bad_range', { name, text });
}

/** «3», «3-4», 0 for none, or the letter of the column that holds a transposed form's titles. */
export function headerPlaceIn(text: string): HeaderPlace {
  const [lines, extra] = rangesIn(text, '--header');
  if (extra || lines[1] === Infinity) refuse('import.bad_range', { name: '--header', text });
  return /\d/.test(text) ? { lines } : { column: lines[0] - 1 };
}
