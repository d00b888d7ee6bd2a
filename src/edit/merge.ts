/** The three-way merge of a source into a site file: what the source says now, what it said before, and what the file holds. */

import { inline, type Path } from '../yaml/edit.js';
import type { Edit } from './edits.js';

/** Whether an entry's values for these keys are those that the source gave at its last import. */
export type Base = (keys: string[], entry: object) => boolean;

/** An entry as its source has it now. */
export interface Incoming<Own> {
  subject: string;
  /** Of the same entry in the site's list, if it is there. */
  index: number | undefined;
  /** The keys that the source gives for it. */
  fields(own?: Own): object;
  /** The entry to add, if that is more than its fields. */
  whole?(): object;
  /** Absent where nothing is known of an earlier import. Every value of the source then counts as new. */
  base?: Base;
  /** Whether the source has changed its own lists, such as an antenna's transmitters, since its last import. */
  hasNews?: boolean;
  mergeLists?(own: Own, path: Path): void;
}

/** An entry of the site's list that came from the source, which no longer has it. */
export interface LeftOver {
  subject: string;
  index: number;
  isCorrected?: boolean;
}

export type Outcome =
  /** `deleted` stays out, since the user has deleted it. */
  | { kind: 'added' | 'removed' | 'kept' | 'deleted'; subject: string }
  /** In a `conflict` both have changed the key, and the user's value stays. */
  | { kind: 'changed' | 'conflict'; subject: string; key: string; before?: [string, unknown]; after: unknown };

export interface MergeRules {
  /** Left-over entries are removed. */
  prune?: boolean;
  /** Where both the user and the source have changed something, the user's stays. */
  keepsCorrections?: boolean;
  /** Keys that change together, and go when the source no longer gives them. Without this each key stands alone. */
  groups?: readonly (readonly string[])[];
}

/** Keys that say the same thing, of which the source's replaces the rest. */
const ALTERNATIVES = [
  ['power_w', 'power_dbm'],
  ['gain_dbi', 'gain_dbd', 'gain_linear'],
  ['loss_db', 'efficiency', 'feeder'],
  ['height_m', 'height_above_roof_m'],
];

const valueIn = (entry: object, key: string): unknown => (entry as Record<string, unknown>)[key];

/** The keys that hold a value, but for the id. */
export const keysOf = (entry: object): string[] =>
  Object.keys(entry).filter((key) => key !== 'id' && valueIn(entry, key) !== undefined);

export class Merge {
  readonly outcomes: Outcome[] = [];
  private readonly changes: Edit[] = [];
  private readonly additions: Edit[] = [];
  private readonly removals: Edit[] = [];
  private readonly rules: MergeRules;

  constructor(rules: MergeRules) {
    this.rules = rules;
  }

  /** Removals come last and from the end, so that every path stays right until it is used. */
  get edits(): Edit[] {
    return [...this.changes, ...this.additions, ...this.removals.toReversed()];
  }

  private groupsOf(fields: object): string[][] {
    return this.rules.groups?.map((keys) => [...keys]) ?? keysOf(fields).map((key) => [key]);
  }

  entry(path: Path, subject: string, own: object, fields: object, base?: Base): void {
    for (const keys of this.groupsOf(fields).filter((group) => !base?.(group, fields))) {
      const isConflict = this.rules.keepsCorrections && base && !base(keys, own);
      for (const key of keys) {
        const after = valueIn(fields, key);
        const alternatives = (ALTERNATIVES.find((same) => same.includes(key)) ?? []).filter(
          (other) => other !== key && valueIn(fields, other) === undefined,
        );
        const was = [key, ...alternatives].find((name) => valueIn(own, name) !== undefined);
        if (inline(valueIn(own, key)) === inline(after)) continue;
        const before: [string, unknown] | undefined = was ? [was, valueIn(own, was)] : undefined;
        this.outcomes.push({ kind: isConflict ? 'conflict' : 'changed', subject, key, before, after });
        if (!isConflict) this.changes.push({ path, key, value: after, alternatives });
      }
    }
  }

  /** What the user has deleted stays deleted; unless corrections are kept, only until the source changes it. */
  private staysDeleted<Own>({ base, fields, hasNews }: Incoming<Own>): boolean {
    if (!base || this.rules.keepsCorrections) return base !== undefined;
    return !hasNews && this.groupsOf(fields()).every((keys) => base(keys, fields()));
  }

  list<Own extends object>(
    path: Path,
    key: string,
    existing: Own[],
    incoming: Incoming<Own>[],
    leftOvers: LeftOver[],
  ): void {
    for (const one of incoming) {
      const { subject, index } = one;
      if (index !== undefined) {
        this.entry([...path, key, index], subject, existing[index], one.fields(existing[index]), one.base);
        one.mergeLists?.(existing[index], [...path, key, index]);
      } else if (this.staysDeleted(one)) this.outcomes.push({ kind: 'deleted', subject });
      else {
        this.outcomes.push({ kind: 'added', subject });
        this.additions.push({ path, key, append: (one.whole ?? one.fields)() });
      }
    }
    for (const { subject, index, isCorrected } of leftOvers.toSorted((a, b) => a.index - b.index)) {
      const goes = this.rules.prune && !isCorrected;
      this.outcomes.push({ kind: goes ? 'removed' : 'kept', subject });
      if (goes) this.removals.push({ path: [...path, key], removeItem: index });
    }
  }
}
