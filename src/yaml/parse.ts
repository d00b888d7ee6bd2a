import { type Document, LineCounter, parseDocument } from 'yaml';
import { decodeText } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { refuse } from '../base/problem.js';

/** Non-breaking spaces become plain ones, except between two words, where they are the writer's choice. */
function plainSpaces(text: string): string {
  const blank = /[\u00a0\u2007\u202f]/g;
  return text.replace(blank, (space, at: number) =>
    /[\p{L}\p{N}.№]/u.test(text[at - 1] ?? '') && /[\p{L}\p{N}«]/u.test(text[at + 1] ?? '') ? space : ' ',
  );
}

/** The parser's time and memory grow with the marks that open a value, so they are counted first. */
function refuseIfHuge(text: string, file: string): void {
  const marks = text.replace(/^ *#.*/gm, '').replace(/[^,:[{?-]+/g, '').length;
  if (marks > LIMITS.yamlValues) refuse('yaml.too_many', { limit: LIMITS.yamlValues }, { file });
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
    if (depth > 10 * LIMITS.yamlDepth) refuse('yaml.too_deep', { limit: LIMITS.yamlDepth }, { file });
  }
}

export interface ParsedYaml {
  document: Document.Parsed;
  text: string;
  lines: LineCounter;
}

/** Parses with every scalar left as text. */
export function parseYaml(bytes: Uint8Array, file: string): ParsedYaml {
  const text = plainSpaces(decodeText(bytes, file));
  refuseIfHuge(text, file);
  const lines = new LineCounter();
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter: lines };
  return { document: parseDocument(text, options), text, lines };
}
