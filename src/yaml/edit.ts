/** Changes to a YAML file that leave every other character of it, comments included, as it was. */

import {
  Document,
  isAlias,
  isCollection,
  isMap,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { parseYaml } from './parse.js';

export type Path = (string | number)[];

/** A value on one line: `{ file: a.msi }`, `[1, 2]`, `"0417"`. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
    return `{ ${entries.map(([key, entry]) => `${key}: ${inline(entry)}`).join(', ')} }`;
  }
  if (typeof value !== 'string') return String(value);
  const text = value.replace(/[\s\p{Cc}]+/gu, ' ');
  return /^\p{L}[\p{L}\p{N} ._/-]*$/u.test(text) && !/^(null|true|false)$|\s$/i.test(text)
    ? text
    : `'${text.replaceAll("'", "''")}'`;
}

/** A mapping as an item of a block list; its lists of mappings go on lines of their own. */
export function blockItem(value: object, indent: string): string {
  const lines = Object.entries(value).flatMap(([key, entry]): string[] => {
    if (entry === undefined) return [];
    if (!Array.isArray(entry) || typeof entry[0] !== 'object') return [`${key}: ${inline(entry)}`];
    return [`${key}:\n${entry.map((item) => blockItem(item, `${indent}    `)).join('\n')}`];
  });
  return `${indent}- ${lines.join(`\n${indent}  `)}`;
}

const keyOf = ({ key }: Pair): unknown => (isScalar(key) ? key.value : undefined);

export class YamlEditor {
  text: string;
  private document!: Document.Parsed;
  private readonly file: string;

  constructor(text: string, file: string) {
    this.text = text.endsWith('\n') ? text : `${text}\n`;
    this.file = file;
    this.splice(0, 0, '');
  }

  private splice(from: number, to: number, inserted: string): void {
    this.text = this.text.slice(0, from) + inserted + this.text.slice(to);
    this.document = parseYaml(new TextEncoder().encode(this.text), this.file).document;
  }

  private lineStart(offset: number): number {
    return this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** The end of the line on which a node's own text ends. */
  private lineEnd(node: Node): number {
    const last = isCollection(node) && !node.flow ? node.items.at(-1) : undefined;
    if (last)
      return this.lineEnd(isSeq(node) ? (last as Node) : (((last as Pair).value ?? (last as Pair).key) as Node));
    return this.text.indexOf('\n', Math.max(node.range![0], node.range![1] - 1));
  }

  /** The mapping that holds a key: this one, or one merged into it with `<<`. */
  private holder(map: YAMLMap, key: string): YAMLMap | undefined {
    if (map.items.some((pair) => keyOf(pair) === key)) return map;
    const merged = map.items
      .filter((pair) => keyOf(pair) === '<<')
      .flatMap(({ value }) => (isSeq(value) ? value.items : [value]));
    return merged
      .filter((source) => isMap(source))
      .map((source) => this.holder(source, key))
      .find(Boolean);
  }

  private node(path: Path): Node | undefined {
    let node: unknown = this.document.contents;
    for (const step of path)
      node = isMap(node)
        ? this.holder(node, String(step))?.get(step, true)
        : isSeq(node)
          ? node.items[step as number]
          : undefined;
    return (node as Node | null) ?? undefined;
  }

  holds(path: Path): boolean {
    return this.node(path) !== undefined;
  }

  /** The plain items of a list; none if there is no list. */
  textsAt(path: Path): string[] {
    const list = this.node(path);
    return isSeq(list) ? list.items.flatMap((item) => (isScalar(item) ? String(item.value) : [])) : [];
  }

  holdsMapping(path: Path): boolean {
    const node = this.node(path);
    return isMap(node) && node.items.length > 0;
  }

  /** Writes aliases out, so that a change to one antenna does not reach the others that shared its text. */
  expandAliases(path: Path): void {
    const edits: [Node, string][] = [];
    const written = (node: unknown): string => {
      if (isAlias(node)) return written(node.resolve(this.document));
      if (isSeq(node)) return `[${node.items.map(written).join(', ')}]`;
      if (!isMap(node))
        return isScalar(node) && node.type !== 'PLAIN' && node.type?.startsWith('QUOTE')
          ? this.text.slice(node.range![0], node.range![1])
          : inline(String((node as { value?: unknown })?.value ?? '')).replace(/^'([-\d.]+)'$/, '$1');
      return `{ ${node.items.map((pair, i) => (pair.value ? `${i ? ', ' : ''}${String(keyOf(pair))}: ${written(pair.value)}` : `,${String(keyOf(pair))}`)).join('')} }`;
    };
    visit(this.node(path) ?? null, { Alias: (_, alias) => void edits.push([alias, written(alias)]) });
    let { text } = this;
    for (const [{ range }, replacement] of edits.reverse())
      text = text.slice(0, range![0]) + replacement + text.slice(range![1]);
    this.splice(0, this.text.length, text);
  }

  /** From a pair's key to the end of its value, with the second half of a decimal comma inside braces. */
  private extent(map: YAMLMap, index: number): [number, number] {
    const [pair, next] = map.items.slice(index) as Pair<Node, Node>[];
    const isHalf = map.flow && next && !next.value && /^\d+$/.test(String(keyOf(next)));
    const last = isHalf ? next.key : (pair.value ?? pair.key);
    const endOfText = isCollection(last) && !last.flow ? this.lineEnd(last) : last.range![1];
    return [pair.key.range![0], endOfText];
  }

  private find(path: Path, key: string): [YAMLMap, number] | undefined {
    const map = this.holder(this.node(path) as YAMLMap, key);
    return map && [map, map.items.findIndex((pair) => keyOf(pair) === key)];
  }

  /** Sets a key of the mapping at `path`. It takes the place of any `alternatives`, the other ways to say the same. */
  set(path: Path, key: string, value: unknown, alternatives: string[] = []): void {
    const [taken = key, ...spare] = [key, ...alternatives].filter((name) => this.find(path, name));
    for (const name of spare) this.remove(path, name);
    const found = this.find(path, taken);
    const written = `${key}: ${inline(value)}`;
    if (found) {
      const [from, to] = this.extent(...found);
      const anchor = (found[0].items[found[1]].value as Node | null)?.anchor;
      return this.splice(
        from,
        to,
        (anchor ? `${key}: &${anchor} ${inline(value)}` : written) + (this.text[to] === '#' ? ' ' : ''),
      );
    }
    const map = this.node(path) as YAMLMap;
    const lastPlain = map.items.findLastIndex((pair) => isScalar(pair.value));
    const [from, to] = this.extent(map, Math.max(0, lastPlain));
    const end = map.flow ? to : this.text.indexOf('\n', to);
    this.splice(end, end, map.flow ? `, ${written}` : `\n${' '.repeat(from - this.lineStart(from))}${written}`);
  }

  remove(path: Path, key: string): void {
    const found = this.find(path, key);
    if (!found) return;
    const [from, to] = this.extent(...found);
    this.cutOut(
      from,
      to,
      found[0].flow ? /^\s*,?\s*/ : /^[^\S\n]*(\n[^\S\n]*(?=\S))?/,
      found[1] === found[0].items.length - 1 && !found[0].flow,
    );
  }

  private cutOut(from: number, to: number, trailing: RegExp, wholeLines: boolean): void {
    if (wholeLines && !/^[^\S\n]*#/.test(this.text.slice(to)))
      this.splice(this.lineStart(from), this.text.indexOf('\n', to) + 1, '');
    else this.splice(from, to + trailing.exec(this.text.slice(to))![0].length, '');
  }

  /** Adds an item to the list under a key of the mapping at `path`, making the list if there is none. */
  append(path: Path, key: string, item: object | string, oneLine = false): void {
    const list = this.node([...path, key]);
    const itemAt = (indent: string): string =>
      oneLine || typeof item === 'string' ? `${indent}- ${inline(item)}` : blockItem(item, indent);
    if (!isSeq(list) || list.items.length === 0) {
      if (path.length > 0 || (this.document.contents as YAMLMap).flow) return this.set(path, key, [item]);
      this.remove(path, key);
      return this.splice(this.text.length, this.text.length, `${key}:\n${itemAt('  ')}\n`);
    }
    const last = list.items.at(-1) as Node;
    if (list.flow) return this.splice(last.range![1], last.range![1], `, ${inline(item)}`);
    const indent = ' '.repeat(list.range![0] - this.lineStart(list.range![0]));
    this.splice(this.lineEnd(last), this.lineEnd(last), `\n${itemAt(indent)}`);
  }

  /** Adds many items to a list at the top level, each on one line, and reads the text again only once. */
  appendAll(key: string, items: (object | string)[]): void {
    this.append([], key, items[0], true);
    const list = this.node([key]) as YAMLSeq;
    const [last, rest] = [list.items.at(-1) as Node, items.slice(1).map(inline)];
    const end = list.flow ? last.range![1] : this.lineEnd(last);
    const before = list.flow ? ', ' : `\n${' '.repeat(list.range![0] - this.lineStart(list.range![0]))}- `;
    if (rest.length > 0) this.splice(end, end, rest.map((item) => before + item).join(''));
  }

  /** An item's text: in a block list, its whole lines from its dash on. */
  private itemExtent(list: YAMLSeq, index: number): [number, number] {
    const [item, before] = [list.items[index] as Node, list.items[index - 1] as Node | undefined];
    if (list.flow) return [item.range![0], item.range![1]];
    const from = before ? this.lineEnd(before) + 1 : this.lineStart(list.range![0]);
    const dash = this.text.slice(from, item.range![0]).search(/^[^\S\n]*-\s+(&\S+\s+|#.*\s+)*(?![^])/m);
    return [from + dash, this.lineEnd(item) + 1];
  }

  /** Replaces stretches that do not overlap, and reads the text again only once. */
  private spliceAll(stretches: [from: number, to: number, inserted: string][]): void {
    let [text, at] = ['', 0];
    for (const [from, to, inserted] of stretches.sort((a, b) => a[0] - b[0]))
      [text, at] = [text + this.text.slice(at, from) + inserted, to];
    this.splice(0, at, text);
  }

  /** Changes items of a top-level list, by their indices. Each is edited as the only item of a file, so a long list is read once. */
  changeItems(key: string, changes: Map<number, (alone: YamlEditor) => void>): void {
    const list = this.node([key]) as YAMLSeq;
    const [head, tail] = list.flow ? [`${key}: [`, ']\n'] : [`${key}:\n`, ''];
    this.spliceAll(
      [...changes].map(([index, change]) => {
        const [from, to] = this.itemExtent(list, index);
        const alone = new YamlEditor(head + this.text.slice(from, to) + tail, this.file);
        change(alone);
        return [from, to, alone.text.slice(head.length, alone.text.length - tail.length)];
      }),
    );
  }

  /** Adds a key at the end of the top level. */
  addSection(key: string, value: object): void {
    if ((this.document.contents as YAMLMap).flow) this.set([], key, value);
    else this.splice(this.text.length, this.text.length, `${key}: ${inline(value)}\n`);
  }

  removeItems(path: Path, indices: number[]): void {
    const list = this.node(path) as YAMLSeq;
    this.spliceAll(
      indices.map((index) => {
        const [from, to] = this.itemExtent(list, index);
        return [from, list.flow ? to + /^\s*,?\s*/.exec(this.text.slice(to))![0].length : to, ''];
      }),
    );
  }
}
