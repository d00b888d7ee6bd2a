/** The record of an import: its errors, and everything that the source left open. */

import { type Language, type MessageParams, say } from '../base/messages.js';
import { InputError, type Problem } from '../base/problem.js';

/** Something that the source leaves open, and what was taken for it. */
export interface Assumption {
  code: string;
  params: MessageParams;
  /** The rows concerned. */
  rows: string[];
  /** It could lower the field, and so goes into the site's `unconfirmed`. */
  doubtful: boolean;
}

export class Findings {
  readonly errors: Problem[] = [];
  private readonly noted = new Map<string, Assumption>();

  /** What is known of the whole table holds for each station in it. */
  constructor(shared?: Findings) {
    for (const [identity, known] of shared?.noted ?? []) this.noted.set(identity, { ...known, rows: [...known.rows] });
  }

  get assumptions(): Assumption[] {
    return [...this.noted.values()];
  }

  private note(code: string, params: MessageParams, row: string | undefined, doubtful: boolean): void {
    const identity = JSON.stringify([code, params, doubtful]);
    if (!this.noted.has(identity))
      this.noted.set(identity, { code: code.includes('.') ? code : `import.${code}`, params, rows: [], doubtful });
    const { rows } = this.noted.get(identity)!;
    if (row !== undefined && !rows.includes(row)) rows.push(row);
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

export function wordAssumption({ code, params, rows }: Assumption, language: Language): string {
  const shown = rows.length > 8 ? `${rows.slice(0, 8).join(', ')}, …` : rows.join(', ');
  // A map's findings concern buildings, which are named by their ids.
  const where = code.startsWith('map.') ? shown : say(language, 'import.rows', { lines: shown });
  return say(language, code, params) + (shown && ` (${where})`);
}
