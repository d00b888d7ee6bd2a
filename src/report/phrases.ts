/** Short wording that code places: captions' prefixes, labels in figures, words in table cells. */

import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { assetPath } from '../base/assets.js';
import type { Language } from '../base/messages.js';

export class Phrases {
  readonly language: Language;
  private readonly entries: Record<string, string>;

  constructor(language: Language, overrides: Record<string, string> = {}) {
    this.language = language;
    this.entries = { ...builtInPhrases(language), ...overrides };
  }

  has(key: string): boolean {
    return Object.hasOwn(this.entries, key);
  }

  /** Fills each {{name}} in the phrase. */
  get(key: string, values: Record<string, string> = {}): string {
    if (!this.has(key)) throw new Error(`no phrase ${key} in ${this.language}`);
    return this.entries[key].replace(/\{\{(\w+)\}\}/g, (_, name: string) => values[name]);
  }
}

export function builtInPhrases(language: Language): Record<string, string> {
  return parse(readFileSync(assetPath('templates', language, 'phrases.yaml'), 'utf8')) as Record<string, string>;
}
