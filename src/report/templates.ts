/** Fills the Handlebars sections of a report. */

import { readFileSync } from 'node:fs';
import { assetPath } from '../disk/assets.js';
import { once } from '../base/cached.js';
import type { Language } from '../base/messages.js';
import { InputError, refuse } from '../base/problem.js';
import { compile } from './compile.js';
import { escapeMarkup, type Section } from './markup.js';

export interface Template {
  name: string;
  /** Its names in earlier releases, by which a user's template may refer to it. */
  aliases?: string[];
  /** Whether the user wrote it. */
  own: boolean;
  file: string;
  source: string;
}

export function builtInTemplate(language: Language, name: string): Template {
  const file = assetPath('templates', language, `${name}.hbs`);
  return { name, own: false, file, source: readFileSync(file, 'utf8') };
}

/**
 * A copy of the view in which no text can act as markup. What does not apply becomes null, whose fields Handlebars also
 * gives as null: `{{#if safety.temporary}}` is then false for a roof with no `safety`, and no unknown variable.
 */
export function inert(value: unknown): unknown {
  if (typeof value === 'string') return escapeMarkup(value);
  if (Array.isArray(value)) return value.map(inert);
  if (typeof value !== 'object' || value === null) return value || null;
  const copy: Record<string, unknown> = {};
  for (const [key, entry] of Object.entries(value)) {
    // A variable that is given as a function is computed only if a template asks for it.
    if (typeof entry === 'function')
      Object.defineProperty(copy, key, { enumerable: true, get: once(() => inert(entry())) });
    else copy[key] = inert(entry);
  }
  return copy;
}

/** `view` must be inert. */
export function fill({ name: section, aliases = [], own, file, source }: Template, view: unknown): Section {
  const known = (value: unknown, name: string, line: number): unknown =>
    value === undefined || typeof value === 'function'
      ? refuse('template.unknown_variable', { name }, { file, line })
      : value;
  const printed = (value: unknown, name: string, line: number): unknown =>
    typeof known(value, name, line) === 'object' && value !== null
      ? refuse('template.not_text', { name }, { file, line })
      : value;
  let text: string;
  try {
    text = compile(source)(view, {
      helpers: { known, printed },
      allowProtoMethodsByDefault: false,
      allowProtoPropertiesByDefault: false,
    });
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    const { message, lineNumber } = thrown as Error & { lineNumber?: number };
    const line = lineNumber ?? Number(/line (\d+)/.exec(message)?.[1] ?? 1);
    return refuse('template.syntax', { cause: message.split('\n').at(-1)!.slice(0, 120) }, { file, line });
  }
  const lineOf = (excerpt: string): number => source.slice(0, Math.max(0, source.indexOf(excerpt))).split('\n').length;
  return {
    names: [section, ...aliases],
    own,
    text,
    fail: (code, params, excerpt) => refuse(code, params, { file, line: lineOf(excerpt) }),
  };
}
