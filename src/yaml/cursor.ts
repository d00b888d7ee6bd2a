import type { MessageParams } from '../base/messages.js';
import { error, InputError, isError, type Location, type Problem, problemsOf, warning } from '../base/problem.js';

/** A file with this many errors is not a site file with slips in it. */
const MOST_ERRORS = 150;

/** What is known about one YAML file while it is checked. Paths are JSON pointers, as ajv gives them. */
export class Ledger {
  readonly problems: Problem[] = [];
  readonly valuePlaces: Map<string, Location>;
  /** Values that failed to read, and everything that holds one. */
  readonly damaged = new Set<string>();
  /** Mappings with an unknown key, which may be a misspelling of one that seems to be missing. */
  readonly misspelt = new Set<string>();
  readonly file: string;
  private errorCount = 0;
  private readonly seen = new Set<string>();

  constructor(file: string, valuePlaces = new Map<string, Location>()) {
    this.file = file;
    this.valuePlaces = valuePlaces;
  }

  /** What a check returns, and the problems that it adds. */
  during<T>(check: () => T): [T, Problem[]] {
    const before = this.problems.length;
    return [check(), this.problems.slice(before)];
  }

  /** An alias repeats its anchor's faults at the same place; they are told once. */
  add(problem: Problem): void {
    const identity = JSON.stringify(problem);
    if (this.seen.has(identity)) return;
    this.problems.push(problem);
    this.seen.add(identity);
    if (isError(problem) && ++this.errorCount === MOST_ERRORS)
      throw new InputError([...this.sorted(), error('yaml.gave_up', {}, { file: this.file })]);
  }

  markDamaged(path: string): void {
    for (let at = path; at; at = parentOf(at)) this.damaged.add(at);
    this.damaged.add('');
  }

  /** In reading order, with other files' problems last. */
  sorted(): Problem[] {
    const rank = (p: Problem): number => (p.file === this.file ? (p.line ?? 0) * 1e4 + (p.column ?? 0) : 1e15);
    return this.problems.toSorted((a, b) => rank(a) - rank(b));
  }
}

const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));

/** A value in a YAML file, to which problems can be pinned. */
export class YamlCursor {
  readonly ledger: Ledger;
  readonly path: string;

  constructor(ledger: Ledger, path = '') {
    this.ledger = ledger;
    this.path = path;
  }

  at(...steps: (string | number)[]): YamlCursor {
    return new YamlCursor(this.ledger, [this.path, ...steps].join('/'));
  }

  /** The name of the nearest key. */
  get key(): string {
    return this.path.split('/').findLast((step) => !/^\d+$/.test(step)) ?? '';
  }

  /** Where the value stands, or the nearest thing that holds it. */
  get location(): Location {
    let path = this.path;
    while (path && !this.ledger.valuePlaces.has(path)) path = parentOf(path);
    return this.ledger.valuePlaces.get(path) ?? { file: this.ledger.file, line: 1, column: 1 };
  }

  /** Whether these keys' values, or with no keys this whole value, match the schema. */
  sound(...keys: string[]): boolean {
    const paths = keys.length ? keys.map((key) => `${this.path}/${key}`) : [this.path];
    return paths.every((path) => !this.ledger.damaged.has(path));
  }

  error(code: string, params: MessageParams = {}): undefined {
    this.ledger.add(error(code, { key: this.key, ...params }, this.location));
  }

  /** An error for something absent, unless a misspelt key here already explains it. */
  lacks(code: string, params: MessageParams = {}): undefined {
    if (!this.ledger.misspelt.has(this.path)) this.error(code, params);
  }

  warn(code: string, params: MessageParams = {}): void {
    this.ledger.add(warning(code, { key: this.key, ...params }, this.location));
  }

  /** Reads the file that this value names. A fault in the file as a whole is pinned here; one with a line keeps it. */
  follow<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (thrown) {
      this.adopt(problemsOf(thrown));
      return undefined;
    }
  }

  /** Names the subject of the site-file warnings that `check` adds. */
  concerning<T>(subject: string, check: () => T): T {
    const [result, problems] = this.ledger.during(check);
    for (const problem of problems) if (!problem.params.about) problem.subject = subject;
    return result;
  }

  adopt(problems: Problem[]): void {
    for (const problem of problems) {
      const pinned = { ...problem, ...this.location, params: { ...problem.params, about: problem.file } };
      this.ledger.add(problem.line ? problem : pinned);
    }
  }
}
