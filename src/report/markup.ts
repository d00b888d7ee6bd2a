/** Reads the Markdown that templates produce into blocks, and numbers headings, tables, figures and formulas. */

import MarkdownIt from 'markdown-it';
import type { MessageParams } from '../base/messages.js';
import { type Alignment, type Block, PARAGRAPH_STYLES, type Run, type Table, textOf } from '../document/document.js';
import { A4_LANDSCAPE, type Drawing, PT_PER_MM } from '../document/drawing.js';
import { NONE } from './format.js';
import { parseFormula } from './formula.js';
import type { Phrases } from './phrases.js';
import { type Problem, warning } from '../base/problem.js';

const markdown = new MarkdownIt({ html: true }).disable([
  'code',
  'html_block',
  'lheading',
  'reference',
  'blockquote',
  'backticks',
]);
type Token = ReturnType<typeof markdown.parse>[number];

/** Drops control characters and lone surrogates, which neither PDF nor XML can hold. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffe\uffff]/gu, '');

/**
 * Makes text inert in Markdown: every ASCII mark becomes a character reference, which the parser turns back into the
 * mark without reading it as syntax.
 */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[!-/:-@[-`{-~\n\t]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** Reports a fault in a template, given a piece of the text that shows it. */
export type Fail = (code: string, params: MessageParams, excerpt: string) => never;

export interface Section {
  /** Each is also an id for its first heading. */
  names: string[];
  text: string;
  /** Whether the user wrote it. */
  own: boolean;
  fail: Fail;
}

/** Splits `text {.style #id}`. It works on the source, in which users' braces are still escaped. */
function attributesOf(source: string): { text: string; classes: string[]; id?: string } {
  const match = /\s*\{((?:\s*[.#][\w-]+)+)\s*\}\s*$/.exec(source);
  const marks = match?.[1].trim().split(/\s+/) ?? [];
  return {
    text: source.slice(0, match?.index),
    classes: marks.filter((mark) => mark[0] === '.').map((mark) => mark.slice(1)),
    id: marks.find((mark) => mark[0] === '#')?.slice(1),
  };
}

/** It has dashes and nothing else. A column that is left empty is for someone to fill in. */
function isBlankColumn(rows: Run[][][], column: number): boolean {
  const texts = rows.map((row) => textOf(row[column]).trim());
  return texts.includes(NONE) && texts.every((text) => text === NONE || text === '');
}

export class MarkupReader {
  private readonly blocks: Block[] = [];
  private readonly counts = { chapter: 0, section: 0, annex: 0, table: 0, figure: 0, formula: 0 };
  private chapterLabel = '';
  /** An annex numbers its own tables, figures and formulas: А.1, А.2. */
  private annexPrefix = '';
  private readonly labels = new Map<string, string>();
  private readonly references: { run: Run; id: string; section: Section }[] = [];
  readonly warnings: Problem[] = [];
  private pendingCaption?: ReturnType<typeof attributesOf>;
  private section!: Section;
  private readonly phrases: Phrases;
  private readonly figure: (name: string) => Drawing | undefined;

  constructor(phrases: Phrases, figure: (name: string) => Drawing | undefined) {
    this.phrases = phrases;
    this.figure = figure;
  }

  read(sections: Section[]): Block[] {
    for (const section of sections) {
      this.section = section;
      const tokens = markdown.parse(section.text, {});
      for (let i = 0; i < tokens.length; i++) {
        const from = i;
        for (let depth = tokens[i].nesting as number; depth > 0;) depth += tokens[++i].nesting;
        this.readBlock(tokens.slice(from, i + 1));
      }
    }
    for (const { run, id, section } of this.references) {
      run.text = this.labels.get(id) ?? '—';
      if (this.labels.has(id)) continue;
      // The user's own section may well leave out a table that a built-in one refers to.
      if (section.own) section.fail('template.no_target', { id }, `#${id}`);
      if (!this.warnings.some(({ params }) => params.id === id))
        this.warnings.push(warning('template.no_target', { id }));
    }
    return this.blocks;
  }

  private readBlock(tokens: Token[]): void {
    const [{ type, tag, info, content }] = tokens;
    const inlines = tokens.filter((token) => token.type === 'inline');
    if (type === 'heading_open') this.readHeading(tag === 'h1' ? 1 : 2, inlines[0].content);
    else if (type === 'paragraph_open') this.readParagraph(inlines[0]);
    else if (type === 'table_open') this.readTable(tokens);
    else if (type === 'hr') this.blocks.push({ kind: 'pageBreak' });
    else if (type === 'fence') {
      const math = parseFormula(content, (token) => this.section.fail('template.formula', { token }, content.trim()));
      this.blocks.push({ kind: 'formula', math, label: `(${this.number('formula', attributesOf(info).id)})` });
    } else {
      this.blocks.push({
        kind: 'list',
        ordered: type === 'ordered_list_open',
        items: inlines.map((item) => this.runs(item.children!)),
      });
    }
  }

  private number(kind: 'table' | 'figure' | 'formula', id: string | undefined): string {
    const label = this.annexPrefix + String(++this.counts[kind]);
    if (id) this.labels.set(id, label);
    return label;
  }

  private readHeading(level: 1 | 2, source: string): void {
    const { text, classes, id } = attributesOf(source);
    const { counts } = this;
    const title = textOf(this.runsOf(text));
    const isAnnex = classes.includes('annex');
    let numbered = title;
    if (!classes.includes('unnumbered')) {
      if (level === 1) {
        this.chapterLabel = isAnnex ? this.phrases.get('annex_letters')[counts.annex++] : String(++counts.chapter);
        counts.section = 0;
        if (isAnnex) this.startAnnex();
      }
      const label = level === 1 ? this.chapterLabel : `${this.chapterLabel}.${++counts.section}`;
      for (const name of this.section.names) if (!this.labels.has(name)) this.labels.set(name, label);
      if (id) this.labels.set(id, label);
      numbered = isAnnex ? `${this.phrases.get('annex', { letter: label })} ${title}` : `${label} ${title}`;
    }
    this.blocks.push({ kind: 'heading', level, text: numbered, newPage: isAnnex || classes.includes('new-page') });
  }

  private startAnnex(): void {
    this.annexPrefix = `${this.chapterLabel}.`;
    Object.assign(this.counts, { table: 0, figure: 0, formula: 0 });
  }

  private readParagraph(inline: Token): void {
    const attributes = attributesOf(inline.content);
    const { text, classes, id } = attributes;
    const [image] = inline.children!;
    const space = /^::space (\d{1,3})$/.exec(text);
    if (image?.type === 'image') {
      const name = String(image.attrGet('src'));
      const drawing = this.figure(name) ?? this.section.fail('template.no_figure', { name }, name);
      const runs = this.runs(image.children ?? []);
      const caption = runs.length
        ? [{ text: `${this.phrases.get('figure', { number: this.number('figure', id ?? name) })} ` }, ...runs]
        : undefined;
      this.blocks.push({ kind: 'figure', drawing, caption, description: textOf(runs) || name });
    } else if (text.startsWith('Table:')) {
      this.pendingCaption = { ...attributes, text: text.slice('Table:'.length).trim() };
    } else if (text.startsWith('::contents')) {
      this.blocks.push({ kind: 'contents', title: textOf(this.runsOf(text.slice('::contents'.length).trim())) });
    } else if (text === '::foot') {
      this.blocks.push({ kind: 'space', heightPt: 8 * PT_PER_MM, toFoot: true });
    } else if (space) {
      this.blocks.push({ kind: 'space', heightPt: Number(space[1]) * PT_PER_MM });
    } else {
      const [name = 'body'] = classes;
      const style =
        PARAGRAPH_STYLES.find((known) => known === name) ??
        this.section.fail('template.no_style', { name, known: PARAGRAPH_STYLES.join(', ') }, `.${name}`);
      if (text) this.blocks.push({ kind: 'paragraph', style, runs: this.runsOf(text) });
    }
  }

  private readTable(tokens: Token[]): void {
    const rows: Run[][][] = [];
    const alignments: Alignment[] = [];
    for (const token of tokens) {
      if (token.type === 'tr_open') rows.push([]);
      if (token.type === 'inline') rows.at(-1)!.push(this.runs(token.children!));
      if (token.type === 'th_open')
        alignments.push((/center|right/.exec(String(token.attrGet('style')))?.[0] as Alignment) ?? 'left');
    }
    const { text = '', classes = [], id } = this.pendingCaption ?? {};
    this.pendingCaption = undefined;
    const hasHeader = rows[0].some((cell) => cell.length > 0);
    const kept = alignments.map((_, c) => !hasHeader || c === 0 || !isBlankColumn(rows.slice(1), c));
    const [header, ...body] = rows.map((row) => row.filter((_, c) => kept[c]));
    const table: Table = {
      kind: 'table',
      header: hasHeader ? header : undefined,
      rows: body,
      alignments: alignments.filter((_, c) => kept[c]),
      ruled: !classes.includes('unruled'),
      isWhole: classes.includes('whole'),
      paper: classes.includes('landscape') ? A4_LANDSCAPE : undefined,
    };
    if (text) {
      const number = this.number('table', id);
      table.caption = [{ text: `${this.phrases.get('table', { number })} ` }, ...this.runsOf(text)];
      table.continuation = this.phrases.get('table_continued', { number });
    }
    if (table.header || table.rows.length > 0) this.blocks.push(table);
  }

  private runsOf(source: string): Run[] {
    return this.runs(markdown.parseInline(source, {})[0].children!);
  }

  private runs(tokens: Token[]): Run[] {
    const runs: Run[] = [];
    const style: Omit<Run, 'text'> = {};
    for (const token of tokens) {
      const { type, content, nesting } = token;
      const script = type === 'html_inline' ? /^<(\/?)(sub|sup)>$/.exec(content) : null;
      if (type.startsWith('strong_')) style.bold = nesting > 0;
      else if (type.startsWith('em_')) style.italic = nesting > 0;
      else if (script) style.script = script[1] ? undefined : (script[2] as Run['script']);
      else if (type === 'softbreak') runs.push({ ...style, text: ' ' });
      else if (type === 'hardbreak' || (type === 'html_inline' && /^<br ?\/?>$/.test(content)))
        runs.push({ text: '\n' });
      else if (type === 'link_open') {
        // [](#id) prints the number of whatever carries that id, which may come later.
        runs.push({ ...style, text: '' });
        this.references.push({ run: runs.at(-1)!, id: String(token.attrGet('href')).slice(1), section: this.section });
      } else if (content) runs.push({ ...style, text: content });
    }
    return runs;
  }
}
