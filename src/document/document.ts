/** A report as a list of blocks. It holds every word and number, and nothing about pages. */

import type { Language } from '../base/messages.js';
import { A4, type Drawing, type Paper, PT_PER_MM } from './drawing.js';
import type { Face } from './fonts.js';

/** Between margins of 25 mm on the left and 15 mm on the right. Figures are drawn to this width and never rescaled. */
export const widthOn = ({ widthPt }: Paper): number => widthPt - 40 * PT_PER_MM;
export const TEXT_WIDTH_PT = widthOn(A4);

/** What a page leaves to a figure, under a heading and over a caption of two lines. */
export const figureHeightOn = ({ heightPt }: Paper): number => heightPt - 41 * PT_PER_MM - 82;

/** A stretch of text in one style. A line feed in it breaks the line. */
export interface Run extends Face {
  text: string;
  script?: 'sub' | 'sup';
}

export type MathNode =
  | { kind: 'text'; text: string; italic: boolean }
  | { kind: 'fraction'; top: MathNode[]; bottom: MathNode[] }
  | { kind: 'root'; body: MathNode[] }
  | { kind: 'scripts'; base: MathNode[]; sub?: MathNode[]; sup?: MathNode[] }
  | { kind: 'brackets'; body: MathNode[] }
  | { kind: 'sum'; under: MathNode[]; body: MathNode[] };

export const PARAGRAPH_STYLES = [
  'body',
  'plain',
  'note',
  'centre',
  'title',
  'sign',
  'pass',
  'caution',
  'fail',
] as const;
export type ParagraphStyle = (typeof PARAGRAPH_STYLES)[number];

export type Alignment = 'left' | 'center' | 'right';

export interface Heading {
  kind: 'heading';
  level: 1 | 2;
  /** With its number. */
  text: string;
  newPage: boolean;
}

export interface Table {
  kind: 'table';
  /** With its number. */
  caption?: Run[];
  /** Stands above the part of the table on each later page. */
  continuation?: string;
  header?: Run[][];
  rows: Run[][][];
  alignments: Alignment[];
  /** A table without rules lines up signatures and the like. */
  ruled: boolean;
  /** It is not split between pages, if one page can hold it. */
  isWhole?: boolean;
  /** For a table that needs a sheet on its side. */
  paper?: Paper;
}

export type Block =
  | Heading
  | Table
  | { kind: 'paragraph'; style: ParagraphStyle; runs: Run[] }
  | { kind: 'list'; ordered: boolean; items: Run[][] }
  | { kind: 'figure'; drawing: Drawing; caption?: Run[]; description: string }
  | { kind: 'formula'; math: MathNode[]; label: string }
  | { kind: 'contents'; title: string }
  /** With `toFoot`, it grows so that the block after it ends the page. */
  | { kind: 'space'; heightPt: number; toFoot?: true }
  | { kind: 'pageBreak' };

/** A cell of a title block, measured from the block's top left corner. */
export interface FrameCell {
  xMm: number;
  yMm: number;
  widthMm: number;
  heightMm: number;
  text: string;
  /** The largest size; a long text is set smaller. */
  sizePt: number;
  /** Stands in place of the text. */
  counter?: 'page' | 'count' | 'pageOfCount';
}

export interface TitleBlocks {
  /** On the sheet after the title page. */
  first: FrameCell[];
  later: FrameCell[];
}

export interface Document {
  language: Language;
  title: string;
  author?: string;
  /** YYYY-MM-DD; also the file's creation date, so that equal input gives equal bytes. */
  date: string;
  /** Stands at the foot of every page but the first. A sheet of signs has none. */
  footer?: string;
  /** Stands at the head of every page, as a warning. */
  banner?: string;
  /** Words around the page's number and the page count: ["Лист ", " из "]. */
  pageWords: [before: string, between: string];
  /** With these, pages have a frame and a title block in place of the footer. */
  titleBlocks?: TitleBlocks;
  blocks: Block[];
}

export const textOf = (runs: Run[]): string => runs.map((run) => run.text).join('');

const ownPaper = (block: Block | undefined): Paper | undefined =>
  block?.kind === 'figure' ? block.drawing.paper : block?.kind === 'table' ? block.paper : undefined;

/** The paper that each block stands on. Headings go with what they open, and a note with the table above it. */
export const papersOf = (blocks: Block[]): Paper[] =>
  blocks.map((block, i) => {
    const isTableNote = block.kind === 'paragraph' && block.style === 'note' && blocks[i - 1]?.kind === 'table';
    const owner = isTableNote ? blocks[i - 1] : blocks.slice(i).find(({ kind }) => kind !== 'heading');
    return ownPaper(owner) ?? A4;
  });

/** A table of up to so many rows is never split between pages. */
const MOST_ROWS_KEPT_WHOLE = 6;

export const staysWhole = ({ ruled, rows, isWhole = false }: Table): boolean =>
  isWhole || !ruled || rows.length <= MOST_ROWS_KEPT_WHOLE;

export const tableWidthPt = ({ paper = A4 }: Table): number => widthOn(paper);
