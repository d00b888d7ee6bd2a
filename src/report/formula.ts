/** Reads formulas written in a small part of TeX: \frac, \sqrt, \sum, \left( \right), \text, _ and ^. */

import type { MathNode } from '../document/document.js';

const FUNCTIONS = ['sin', 'cos', 'tg', 'tan', 'lg', 'log', 'max', 'min'];
const SYMBOLS: Record<string, string> = {
  '\\cdot': '·',
  '\\le': '≤',
  '\\ge': '≥',
  '\\,': '\u2009',
  '\\quad': '\u2003',
  '-': '−',
};

const upright = (text: string): MathNode => ({ kind: 'text', text, italic: false });

/** Calls `fail` with the token at which the formula stops making sense. */
export function parseFormula(source: string, fail: (token: string) => never): MathNode[] {
  const tokens: string[] =
    source.match(/\\text\{[^}]*\}|\\left\(|\\right\)|\\[a-z]+|\\,|\d+([.,]\d+)?|\p{sc=Cyrillic}+|\S/gu) ?? [];
  const next = (): string => tokens.shift() ?? fail(source.trim().slice(-10));

  function atom(): MathNode[] {
    const token = next();
    if (token === '{') return sequence('}');
    if (token === '\\left(') return [{ kind: 'brackets', body: sequence('\\right)') }];
    if (token === '\\frac') return [{ kind: 'fraction', top: atom(), bottom: atom() }];
    if (token === '\\sqrt') return [{ kind: 'root', body: atom() }];
    if (token === '\\sum') return [{ kind: 'sum', under: next() === '_' ? atom() : fail(token), body: atom() }];
    if (token.startsWith('\\text{')) return [upright(token.slice(6, -1))];
    if (Object.hasOwn(SYMBOLS, token)) return [upright(SYMBOLS[token])];
    if (token[0] === '\\' && FUNCTIONS.includes(token.slice(1))) return [upright(token.slice(1))];
    if (/^[\\}_^]/.test(token)) fail(token);
    // Latin letters are variables and slant; Greek and Cyrillic stay upright, as Russian typography has it.
    return [{ kind: 'text', text: token, italic: /^[a-z]$/i.test(token) }];
  }

  function sequence(closing: string | undefined): MathNode[] {
    const nodes: MathNode[] = [];
    while (tokens[0] !== closing) {
      const base = atom();
      const scripts: { sub?: MathNode[]; sup?: MathNode[] } = {};
      while (tokens[0] === '_' || tokens[0] === '^') scripts[next() === '_' ? 'sub' : 'sup'] = atom();
      nodes.push(...(scripts.sub || scripts.sup ? [{ kind: 'scripts' as const, base, ...scripts }] : base));
    }
    tokens.shift();
    return nodes;
  }

  return sequence(undefined);
}
