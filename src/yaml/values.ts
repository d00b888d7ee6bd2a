/**
 * Turns YAML nodes into values, led by the schema. Every scalar arrives as text, so an id such as 0417 stays as
 * typed, and a number may be written as Russians write it.
 */

import type { TSchema } from '@sinclair/typebox';
import { type Document, isAlias, isMap, isScalar, isSeq, type Node, type Pair, type Scalar } from 'yaml';
import type { LineCounter, YAMLMap, YAMLSeq } from 'yaml';
import { parseDate } from '../base/dates.js';
import { LIMITS } from '../base/limits.js';
import type { MessageParams } from '../base/messages.js';
import { isAmbiguousNumber, parseNumber } from '../base/numbers.js';
import { error, type Location, refuse } from '../base/problem.js';
import { suggest } from '../base/suggest.js';
import type { Ledger } from './cursor.js';

const isBlank = (node: unknown): boolean =>
  !node || (isScalar(node) && node.type === 'PLAIN' && /^(|~|null)$/i.test(String(node.value ?? '')));

const admits = (schema: TSchema | undefined, type: string): boolean => [schema?.type].flat().includes(type);

const isNumeric = (schema: TSchema | undefined): boolean => admits(schema, 'number') || admits(schema, 'integer');

export class ValueReader {
  /** Source ranges of quoted paths, in which a backslash is no escape. */
  readonly pathRanges: [number, number][] = [];
  private valueCount = 0;
  private readonly targets = new Map<Node, Node | undefined>();
  private readonly document: Document;
  private readonly text: string;
  private readonly lines: LineCounter;
  private readonly ledger: Ledger;

  constructor(document: Document, text: string, lines: LineCounter, ledger: Ledger) {
    this.document = document;
    this.text = text;
    this.lines = lines;
    this.ledger = ledger;
  }

  locate(offset: number): Location {
    const { line, col } = this.lines.linePos(offset);
    return { file: this.ledger.file, line, column: col };
  }

  private placeOf(node: Node | null): Location {
    return this.locate(node?.range?.[0] ?? 0);
  }

  private fault(path: string, node: Node, code: string, params: MessageParams): undefined {
    this.ledger.add(error(code, params, this.placeOf(node)));
    this.ledger.markDamaged(path);
  }

  /** Follows an alias, and counts what aliases multiply. */
  private enter(node: Node, depth: number): Node {
    if (depth > LIMITS.yamlDepth) refuse('yaml.too_deep', { limit: LIMITS.yamlDepth }, this.placeOf(node));
    if (++this.valueCount > LIMITS.yamlValues)
      refuse('yaml.too_many', { limit: LIMITS.yamlValues }, this.placeOf(node));
    if (!isAlias(node)) return node;
    if (this.targets.size >= LIMITS.yamlAliases)
      refuse('yaml.aliases', { limit: LIMITS.yamlAliases }, this.placeOf(node));
    if (!this.targets.has(node)) this.targets.set(node, this.anchored(node.source, node.range![0]));
    return this.targets.get(node) ?? refuse('yaml.no_anchor', { name: node.source }, this.placeOf(node));
  }

  private anchors?: Node[];

  /** The last node before `offset` that carries this anchor. */
  private anchored(name: string, offset: number): Node | undefined {
    if (!this.anchors) {
      this.anchors = [];
      for (const queue: unknown[] = [this.document.contents]; queue.length > 0;) {
        const node = queue.pop() as Node | null;
        if (node?.anchor) this.anchors.push(node);
        if (isSeq(node)) for (const item of node.items) queue.push(item);
        if (isMap(node)) for (const pair of node.items) queue.push(pair.value);
      }
      this.anchors.sort((a, b) => a.range![0] - b.range![0]);
    }
    return this.anchors.findLast((node) => node.anchor === name && node.range![0] < offset);
  }

  read(written: Node, schema: TSchema | undefined, path: string, depth = 0): unknown {
    const node = this.enter(written, depth);
    this.ledger.valuePlaces.set(path, this.placeOf(node));
    if (isMap(node)) return schema?.type === 'object' ? this.readMap(node, schema, path, depth) : {};
    if (isSeq(node)) return admits(schema, 'array') ? this.readList(node, schema!, path, depth) : [];
    return isScalar(node) ? this.readScalar(node, String(node.value ?? ''), schema, path) : null;
  }

  private readScalar(node: Scalar, text: string, schema: TSchema | undefined, path: string): unknown {
    if (isNumeric(schema)) {
      if (!isAmbiguousNumber(text)) return parseNumber(text) ?? text;
      const readings = { value: text, fraction: text.replace(',', '.'), whole: text.replace(',', '') };
      return this.fault(path, node, 'yaml.ambiguous_number', readings);
    }
    if (schema?.type === 'boolean')
      return /^(true|yes|да)$/i.test(text) || (/^(false|no|нет)$/i.test(text) ? false : text);
    if (schema?.reading === 'date') return parseDate(text) ?? this.fault(path, node, 'yaml.bad_date', { value: text });
    if (schema?.reading === 'path' && node.type === 'QUOTE_DOUBLE') {
      const [from, to] = node.range!;
      this.pathRanges.push([from, to]);
      // "patterns\new.msi" holds no line break. Doubled backslashes and \uXXXX are a program's escapes, and stand.
      const raw = this.text.slice(from + 1, to - 1);
      if (raw.replace(/\\\\|\\u[0-9a-f]{4}/gi, '').includes('\\')) return raw;
    }
    return schema?.reading === 'path' ? text.trim() : text.trim().normalize('NFC');
  }

  /** Whether only a comma, with no space, parts two plain scalars that could be one number's halves. */
  private halves(first: unknown, second: unknown): boolean {
    return (
      isScalar(first) &&
      isScalar(second) &&
      this.text.slice(first.range![1], second.range![0]) === ',' &&
      /^\D?[\d\s]+$/.test(String(first.value)) &&
      /^\d+$/.test(String(second.value))
    );
  }

  private readList(node: YAMLSeq, schema: TSchema, path: string, depth: number): unknown {
    const items = node.items as Node[];
    if (items.length > schema.maxItems && schema.maxItems > 2) {
      return this.fault(path, node, 'yaml.many', { key: path.split('/').at(-1), limit: schema.maxItems });
    }
    const split = items.some((item, i) => i > 0 && this.halves(items[i - 1], item));
    const spaced = /[,;]\s+\S|;/.test(this.text.slice(items[0]?.range?.[0], items.at(-1)?.range?.[1]));
    if (isNumeric(schema.items) && split && (spaced || items.length > (schema.maxItems ?? Infinity))) {
      return this.fault(path, node, 'yaml.ambiguous_list', { value: this.text.slice(node.range![0], node.range![1]) });
    }
    return items.map((item, index) => this.read(item, schema.items, `${path}/${index}`, depth + 1));
  }

  /** A mapping's own pairs, then those that `<<` merges into it. */
  private pairsOf(node: YAMLMap, depth: number): [pair: Pair<Node, Node>, merged: boolean][] {
    const pairs = node.items as Pair<Node, Node>[];
    const merges = pairs.filter(({ key }) => isScalar(key) && key.value === '<<');
    const sources = merges.flatMap(({ value }) => (isSeq(value) ? (value.items as Node[]) : value ? [value] : []));
    return [
      ...pairs.filter((pair) => !merges.includes(pair)).map((pair): [Pair<Node, Node>, boolean] => [pair, false]),
      ...sources.flatMap((written) => {
        const source = this.enter(written, depth + 1);
        if (!isMap(source)) refuse('yaml.bad_merge', {}, this.placeOf(written));
        this.valueCount += source.items.length;
        return this.pairsOf(source, depth + 1).map(([pair]): [Pair<Node, Node>, boolean] => [pair, true]);
      }),
    ];
  }

  private readMap(node: YAMLMap, schema: TSchema, path: string, depth: number): Record<string, unknown> {
    const result: Record<string, unknown> = {};
    const pairs = this.pairsOf(node, depth);
    const keys = new Set<string>();
    for (let i = 0; i < pairs.length; i++) {
      const [{ key: keyNode, value }, merged] = pairs[i];
      const key = isScalar(keyNode) ? String(keyNode.value ?? '') : '?';
      const child = Object.hasOwn(schema.properties, key) ? (schema.properties[key] as TSchema) : undefined;
      const childPath = `${path}/${key}`;
      if (!child) {
        this.unknownKey(keyNode, key, Boolean(node.flow) && !value, schema, path);
      } else if (keys.has(key)) {
        if (!merged) this.fault(childPath, keyNode, 'yaml.duplicate_key', { key });
      } else if (isBlank(value)) {
        // Blank text is administrative data still to come. A blank number or choice is a slip.
        if (child.type !== 'array' && child.type !== 'object' && (child.type !== 'string' || child.enum)) {
          this.fault(childPath, keyNode, 'yaml.blank', { key });
        }
      } else if (isNumeric(child) && !pairs[i + 1]?.[0].value && this.halves(value, pairs[i + 1]?.[0].key)) {
        // In { efficiency: 0,96 } YAML sees a key "96". No key is a number, so this is a decimal comma.
        this.ledger.valuePlaces.set(childPath, this.placeOf(value));
        const text = `${(value as Scalar).value},${(pairs[++i][0].key as Scalar).value}`;
        result[key] = this.readScalar(value as Scalar, text, child, childPath);
      } else {
        result[key] = this.read(value!, child, childPath, depth + 1);
      }
      keys.add(key);
    }
    return result;
  }

  private unknownKey(node: Node, key: string, afterComma: boolean, schema: TSchema, path: string): void {
    const known = Object.keys(schema.properties);
    const meant = afterComma ? undefined : suggest(key, known);
    const code = afterComma ? 'yaml.comma_in_text' : meant ? 'yaml.misspelt_key' : 'yaml.unknown_key';
    this.ledger.add(error(code, { key, meant, known: known.join(', ') }, this.placeOf(node)));
    if (!meant) return;
    this.ledger.misspelt.add(path);
    this.ledger.markDamaged(`${path}/${meant}`);
  }
}
