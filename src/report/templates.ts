/** Fills the Handlebars sections of a report. */

import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { assetPath } from '../base/assets.js';
import type { Language } from '../base/messages.js';
import { InputError, refuse } from '../base/problem.js';
import { escapeMarkup, type Section } from './markup.js';

export interface Template {
  name: string;
  /** Whether the user wrote it. */
  own: boolean;
  file: string;
  source: string;
}

export function builtInTemplate(language: Language, name: string): Template {
  const file = assetPath('templates', language, `${name}.hbs`);
  return { name, own: false, file, source: readFileSync(file, 'utf8') };
}

/** A copy of the view in which no text can act as markup. */
export function inert(value: unknown): unknown {
  if (typeof value === 'string') return escapeMarkup(value);
  if (Array.isArray(value)) return value.map(inert);
  if (typeof value !== 'object' || value === null) return value ?? null;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, inert(entry)]));
}

type Node = hbs.AST.Node;

const literal = (value: string | number, { loc }: Node): Node =>
  ({ type: typeof value === 'string' ? 'StringLiteral' : 'NumberLiteral', value, original: value, loc }) as Node;

/** Wraps a variable in a call that fails if it is unknown. Handlebars' strict mode lets `{{#if typo}}` pass as false. */
function checked(path: hbs.AST.PathExpression, helper: string): Node {
  const { loc } = path;
  const name = { type: 'PathExpression', data: false, depth: 0, parts: [helper], original: helper, loc };
  return {
    type: 'SubExpression',
    path: name,
    params: [path, literal(path.original, path), literal(loc.start.line, path)],
    loc,
  } as Node;
}

const BLOCKS = ['if', 'unless', 'each', 'with'];

function guard(program: hbs.AST.Program | undefined): void {
  const isVariable = (node: Node): node is hbs.AST.PathExpression => node.type === 'PathExpression';
  program?.body.forEach((node, index) => {
    if (node.type === 'BlockStatement') {
      const block = node as hbs.AST.BlockStatement;
      // Handlebars would take an unknown block for a variable that is false.
      const { original: name } = block.path as hbs.AST.PathExpression;
      if (!BLOCKS.includes(name)) throw Object.assign(new Error(`#${name}`), { lineNumber: block.loc.start.line });
      block.params = block.params.map((param) => (isVariable(param) ? checked(param, 'known') : param));
      guard(block.program);
      guard(block.inverse);
    } else if (node.type === 'MustacheStatement') {
      const { path, params } = node as hbs.AST.MustacheStatement;
      if (isVariable(path) && params.length === 0)
        program.body[index] = { ...node, ...checked(path, 'printed'), type: node.type };
    }
  });
}

const compiled = new Map<string, HandlebarsTemplateDelegate>();

function compile(source: string): HandlebarsTemplateDelegate {
  if (!compiled.has(source)) {
    const program = Handlebars.parseWithoutProcessing(source);
    guard(program);
    const knownHelpers = { known: true, printed: true, lookup: false, log: false };
    compiled.set(source, Handlebars.compile(program, { noEscape: true, knownHelpers, knownHelpersOnly: true }));
  }
  return compiled.get(source)!;
}

/** `view` must be inert. */
export function fill({ name: section, own, file, source }: Template, view: unknown): Section {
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
    name: section,
    own,
    text,
    fail: (code, params, excerpt) => refuse(code, params, { file, line: lineOf(excerpt) }),
  };
}
