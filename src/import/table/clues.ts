/** What can speak for a column's meaning: the words of its title, its cells, and the other columns. */

import { numbersIn } from '../row/cells.js';
import type { Field } from './fields.js';
import { rule } from './words.js';

export interface Evidence {
  /** The part of its title that names its quantity, in plain words. */
  text: string;
  /** With the titles of the groups over it. */
  title: string;
  /** The filled cells. None while only a title is known. */
  cells: string[];
  /** What its title alone says that it holds. */
  field?: Field;
  others: Evidence[];
  left?: Evidence;
}

/** A text is a `rule` for the title. */
export type Clue = string | ((column: Evidence) => boolean);

export const holds = (clue: Clue, column: Evidence): boolean =>
  typeof clue === 'string' ? rule(clue).test(column.text) : clue(column);

export const all =
  (...clues: Clue[]): Clue =>
  (column) =>
    clues.every((clue) => holds(clue, column));
export const any =
  (...clues: Clue[]): Clue =>
  (column) =>
    clues.some((clue) => holds(clue, column));
export const no =
  (clue: Clue): Clue =>
  (column) =>
    !holds(clue, column);

/** Both are in the title, in this order. */
export const before = (first: string, second: string): Clue =>
  all(first, second, ({ text }) => text.search(rule(first)) <= text.search(rule(second)));

/** In the title's start, before any comma or bracket. */
export const inSubject =
  (words: string): Clue =>
  ({ text }) =>
    rule(words).test(text.replace(/[,(].*/s, '').trim());
export const inGroup =
  (words: string): Clue =>
  ({ title }) =>
    rule(words).test(title);

export const everyCell =
  (test: RegExp | ((cell: string) => boolean)): Clue =>
  ({ cells }) =>
    cells.length > 0 && cells.every((cell) => (test instanceof RegExp ? test.test(cell) : test(cell)));
export const hasCells: Clue = ({ cells }) => cells.length > 0;

export const figuresOf = ({ cells }: Evidence): number[] => cells.flatMap(numbersIn);
export const someFigure =
  (test: (value: number) => boolean): Clue =>
  (column) =>
    figuresOf(column).some(test);

export const titled =
  (fields: RegExp): Clue =>
  ({ field }) =>
    fields.test(field ?? '');
export const beside =
  (...clues: Clue[]): Clue =>
  ({ others }) =>
    others.some((other) => holds(all(...clues), other));
export const after =
  (clue: Clue): Clue =>
  ({ left }) =>
    left !== undefined && holds(clue, left);
