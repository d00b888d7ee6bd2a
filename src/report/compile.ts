/** Compiles a Handlebars template so that an unknown variable or block is an error. */

import Handlebars from 'handlebars';
import { PRECOMPILED } from './precompiled.js';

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

function guarded(source: string): [hbs.AST.Program, CompileOptions] {
  const program = Handlebars.parseWithoutProcessing(source);
  guard(program);
  const knownHelpers = { known: true, printed: true, lookup: false, log: false };
  return [program, { noEscape: true, knownHelpers, knownHelpersOnly: true }];
}

/** For the build. */
export const precompile = (source: string): TemplateSpecification => Handlebars.precompile(...guarded(source));

const compiled = new Map<string, HandlebarsTemplateDelegate>();

/** The template calls the helpers `known` and `printed` with each variable's value, name and line. */
export function compile(source: string): HandlebarsTemplateDelegate {
  if (!compiled.has(source)) {
    const ready = PRECOMPILED.get(source);
    compiled.set(source, ready ? Handlebars.template(ready()) : Handlebars.compile(...guarded(source)));
  }
  return compiled.get(source)!;
}
