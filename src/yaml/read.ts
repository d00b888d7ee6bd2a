/** The one way that YAML written by people is read: decode, parse, convert, validate. */

import type { Static, TSchema } from '@sinclair/typebox';
import { isMap, type YAMLError } from 'yaml';
import { LIMITS } from '../base/limits.js';
import { error, InputError, isError, type Location, type Problem, refuse } from '../base/problem.js';
import { parseYaml } from './parse.js';
import { Ledger, YamlCursor } from './cursor.js';
import { validate } from './validate.js';
import { ValueReader } from './values.js';

/** The version of the site, norms and library files that this release reads. */
const FORMAT = 1;

const SYNTAX_MESSAGES: Record<string, string> = {
  TAB_AS_INDENT: 'yaml.tab',
  BLOCK_AS_IMPLICIT_KEY: 'yaml.colon',
  BAD_INDENT: 'yaml.indent',
  MULTILINE_IMPLICIT_KEY: 'yaml.indent',
  BAD_DQ_ESCAPE: 'yaml.backslash',
  MULTIPLE_DOCS: 'yaml.several_documents',
  RESOURCE_EXHAUSTION: 'yaml.too_deep',
};

export interface YamlFile<T> {
  /** Only the parts for which `cursor.sound()` holds are sure to have their types. */
  value: T;
  cursor: YamlCursor;
}

/** Throws when the file cannot be read at all. Other faults are left in the cursor's ledger, for the caller to add to. */
export function readYaml<S extends TSchema>(bytes: Uint8Array, file: string, schema: S): YamlFile<Static<S>> {
  const { document, text, lines } = parseYaml(bytes, file);
  const ledger = new Ledger(file);
  const reader = new ValueReader(document, text, lines, ledger);
  const failOn = (faults: YAMLError[]): void => {
    const firstByLine = new Map<Location['line'], Problem>();
    for (const { code, message, pos } of faults.slice(0, 20).reverse()) {
      const place = reader.locate(pos[0]);
      const params = { cause: message, limit: LIMITS.yamlDepth };
      firstByLine.set(place.line, error(SYNTAX_MESSAGES[code] ?? 'yaml.syntax', params, place));
    }
    if (faults.length > 0) throw new InputError([...firstByLine.values()].reverse());
  };
  failOn(document.errors.filter((fault) => fault.code !== 'BAD_DQ_ESCAPE'));
  if (!isMap(document.contents)) refuse('yaml.no_mapping', {}, { file, line: 1, column: 1 });
  const value = reader.read(document.contents, schema, '') as Static<S> & { format?: unknown };
  failOn(document.errors.filter(({ pos }) => !reader.pathRanges.some(([from, to]) => pos[0] >= from && pos[0] < to)));
  const cursor = new YamlCursor(ledger);
  if (typeof value.format === 'number' && value.format > FORMAT) {
    refuse('yaml.future_format', { format: value.format, known: FORMAT }, cursor.at('format').location);
  }
  validate(value, schema, ledger);
  return { value, cursor };
}

/** Throws if the file has any error; else returns its warnings. */
export function stopOnErrors({ ledger }: YamlCursor): Problem[] {
  if (ledger.problems.some(isError)) throw new InputError(ledger.sorted());
  return ledger.sorted();
}
