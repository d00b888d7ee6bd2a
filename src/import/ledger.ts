/** The record of an import: what became of each thing in the file, how it was read, and the errors. */

import { groupBy } from '../base/lists.js';
import { type Language, type MessageParams, say } from '../base/messages.js';
import { InputError, type Problem } from '../base/problem.js';

export const ITEMS = ['sheet', 'column', 'row', 'note', 'file', 'feature', 'attribute', 'entity', 'label'] as const;
export type Item = (typeof ITEMS)[number];

/** The only reasons for which a thing may be left out with no doubt. Each is worded in messages/ledger.yaml. */
export const HARMLESS = [
  'chosen',
  'empty',
  'words',
  'no_bearing',
  'receiving',
  'far_end',
  'repeats',
  'total',
  'other_stage',
  'other_station',
  'far',
  'not_building',
  'part_of_other',
  'small',
  'annotation',
] as const;
export type Harmless = (typeof HARMLESS)[number];

/** A doubted thing may still give a value, on the safe side. */
export type Fate<T = unknown> =
  | { fate: 'used'; value: T }
  | { fate: 'ignored'; why: Harmless }
  | { fate: 'doubted'; code: string; params: MessageParams; value?: T };

export const used = <T>(value: T): Fate<T> => ({ fate: 'used', value });
export const ignored = (why: Harmless): Fate<never> => ({ fate: 'ignored', why });
export const doubted = <T = never>(code: string, params: MessageParams = {}, value?: T): Fate<T> => ({
  fate: 'doubted',
  code,
  params,
  value,
});

export interface Entry {
  item: Item;
  name: string;
  fate: Fate['fate'];
  why?: Harmless;
}

/** Something that the source leaves open, and what was taken for it. */
export interface Assumption {
  code: string;
  params: MessageParams;
  /** The rows or buildings concerned. */
  rows: string[];
  /** It could lower the field, and so goes into the site's `unconfirmed`. */
  doubtful: boolean;
}

/** A doubt about one of these lists them by name. Any other's own words name it. */
const LISTED: Item[] = ['row', 'feature'];

export class Ledger {
  readonly errors: Problem[] = [];
  private readonly noted = new Map<string, Omit<Assumption, 'rows'> & { rows: Set<string> }>();
  private readonly own = new Map<string, Entry>();
  private readonly shared: Ledger | undefined;

  /** What is known of the whole table holds for each station in it. */
  constructor(shared?: Ledger) {
    this.shared = shared;
    for (const [identity, known] of shared?.noted ?? [])
      this.noted.set(identity, { ...known, rows: new Set(known.rows) });
  }

  get assumptions(): Assumption[] {
    return [...this.noted.values()].map((own) => ({ ...own, rows: [...own.rows] }));
  }

  get entries(): Entry[] {
    return [...new Map([...(this.shared?.own ?? []), ...this.own]).values()];
  }

  has(item: Item, name: string): boolean {
    return this.own.has(`${item} ${name}`);
  }

  /**
   * The way in which a reader drops things: `fateOf` must decide for each, and only the values that it keeps go on.
   * A later stage may account for a thing again, but cannot lift a doubt.
   */
  account<Thing, T>(
    item: Item,
    things: Iterable<Thing>,
    nameOf: (thing: Thing, index: number) => string,
    fateOf: (thing: Thing) => Fate<T>,
  ): T[] {
    return [...things].flatMap((thing, index) => {
      const [name, decided] = [nameOf(thing, index), fateOf(thing)];
      const [key, why] = [`${item} ${name}`, decided.fate === 'ignored' ? decided.why : undefined];
      if (this.own.get(key)?.fate !== 'doubted') this.own.set(key, { item, name, fate: decided.fate, why });
      if (decided.fate === 'doubted')
        this.doubt(decided.code, decided.params, LISTED.includes(item) ? name : undefined);
      return decided.fate === 'ignored' || decided.value === undefined ? [] : [decided.value];
    });
  }

  private note(code: string, params: MessageParams, row: string | undefined, doubtful: boolean): void {
    const identity = JSON.stringify([code, params, doubtful]);
    if (!this.noted.has(identity))
      this.noted.set(identity, {
        code: code.includes('.') ? code : `import.${code}`,
        params,
        rows: new Set(),
        doubtful,
      });
    if (row !== undefined) this.noted.get(identity)!.rows.add(row);
  }

  /** A sure reading, or a guess that can only raise the field. */
  assume(code: string, params: MessageParams = {}, row?: string): void {
    this.note(code, params, row, false);
  }

  /** A guess that could lower the field. */
  doubt(code: string, params: MessageParams = {}, row?: string): void {
    this.note(code, params, row, true);
  }

  stopOnErrors(): void {
    if (this.errors.length > 0)
      throw new InputError([...new Map(this.errors.map((e) => [JSON.stringify(e), e])).values()]);
  }
}

const firstOf = (names: string[], most: number): string =>
  [...names.slice(0, most), ...(names.length > most ? ['…'] : [])].join(', ');

export function wordAssumption({ code, params, rows }: Assumption, language: Language): string {
  const shown = firstOf(rows, 8);
  // A map's doubts concern buildings, which are named by their ids.
  const where = code.startsWith('map.')
    ? say(language, 'map.ids', { ids: shown })
    : say(language, 'import.rows', { lines: shown });
  return say(language, code, params) + (shown && ` (${where})`);
}

export interface WordedLedger {
  /** A line for each kind of thing: how many were used, ignored and doubted. */
  summary: string[];
  /** A line for each kind and reason, with the names. */
  detail: string[];
}

export function wordLedger(entries: Entry[], language: Language, mostNames = Infinity): WordedLedger {
  const byItem = groupBy(entries, ({ item }) => item);
  const lines = ITEMS.filter((item) => byItem.has(item)).map((item) => {
    const [own, things] = [byItem.get(item)!, say(language, `ledger.${item}`)];
    const counts = Object.fromEntries(
      [...groupBy(own, ({ fate }) => fate)].map(([fate, { length }]) => [fate, length]),
    );
    const detail = [...groupBy(own, ({ fate, why }) => why ?? fate)].map(([reason, alike]) => {
      const names = alike.map(({ name }) => name);
      return `${things}, ${say(language, `ledger.${reason}`)}: ${firstOf(names, mostNames)}`;
    });
    const summary = say(language, 'ledger.summary', {
      things,
      all: own.length,
      used: 0,
      ignored: 0,
      doubted: 0,
      ...counts,
    });
    return { summary, detail };
  });
  return { summary: lines.map(({ summary }) => summary), detail: lines.flatMap(({ detail }) => detail) };
}
