/** Short wording that code places: captions' prefixes, labels in figures, words in table cells. */

import { readFileSync } from 'node:fs';
import { isMap, isScalar, parse } from 'yaml';
import { assetPath } from '../disk/assets.js';
import type { Language } from '../base/messages.js';
import { type Location, refuse } from '../base/problem.js';
import { byNearness } from '../base/suggest.js';
import { parseYaml } from '../yaml/parse.js';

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

const BUILT_IN = new Map<Language, Record<string, string>>();

function builtInPhrases(language: Language): Record<string, string> {
  if (!BUILT_IN.has(language))
    BUILT_IN.set(language, parse(readFileSync(assetPath('templates', language, 'phrases.yaml'), 'utf8')));
  return BUILT_IN.get(language)!;
}

/** The user's phrases. Each must be a known one, and may use only the variables that the built-in one has. */
export function readPhrases(bytes: Uint8Array, file: string, language: Language): Record<string, string> {
  const known = builtInPhrases(language);
  const { document, lines } = parseYaml(bytes, file);
  const placeOf = (offset: number): Location => ({ file, line: lines.linePos(offset).line });
  for (const { message, pos } of document.errors) refuse('yaml.syntax', { cause: message }, placeOf(pos[0]));
  if (document.contents && !isMap(document.contents)) refuse('yaml.no_mapping', {}, placeOf(0));
  const entries = (document.contents?.items ?? []).map(({ key: keyNode, value }) => {
    const [key, place] = [String(keyNode), placeOf(keyNode?.range[0] ?? 0)];
    if (!Object.hasOwn(known, key))
      refuse('yaml.misspelt_key', { key, meant: byNearness(key, Object.keys(known))[0] }, place);
    const text = isScalar(value) ? String(value.value) : refuse('yaml.not_string', { key }, place);
    for (const [variable, name] of text.matchAll(/\{\{(.*?)\}\}/g)) {
      if (!known[key].includes(variable)) refuse('template.unknown_variable', { name }, place);
    }
    return [key, text];
  });
  return Object.fromEntries(entries);
}
