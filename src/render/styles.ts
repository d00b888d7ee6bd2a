/** Sizes that the PDF and the Word file share. */

import type { Alignment, ParagraphStyle } from '../document/document.js';
import { PT_PER_MM } from '../document/drawing.js';

export const MARGINS = {
  leftPt: 25 * PT_PER_MM,
  topPt: 17 * PT_PER_MM,
  bottomPt: 24 * PT_PER_MM,
};

/** The ГОСТ frame: 20 mm from the left edge and 5 mm from the others. */
export const FRAME = { leftPt: 20 * PT_PER_MM, marginPt: 5 * PT_PER_MM, gapPt: 4 * PT_PER_MM };

export const BANNER = { sizePt: 10, color: '#a31515', baselinePt: 11 * PT_PER_MM };

export interface TextStyle {
  sizePt: number;
  align: Alignment | 'justify';
  bold?: boolean;
  indentPt?: number;
  beforePt: number;
  afterPt: number;
  /** A ruled and tinted box around the paragraph. */
  box?: { color: string; fill: string };
}

export const LINE_SPACING = 1.22;
export const INDENT_PT = 10 * PT_PER_MM;
export const LIST_HANG_PT = 20;
export const BOX_PADDING_PT = 7;
export const CELL_PADDING_PT = 3;
export const HEADER_FILL = '#eeeeee';

const boxed = (color: string, fill: string): TextStyle => ({
  sizePt: 12,
  align: 'center',
  beforePt: 8,
  afterPt: 10,
  box: { color, fill },
});

export const STYLES: Record<
  ParagraphStyle | 'item' | 'heading1' | 'heading2' | 'tableCaption' | 'figureCaption',
  TextStyle
> = {
  body: { sizePt: 12, align: 'justify', indentPt: INDENT_PT, beforePt: 0, afterPt: 4 },
  plain: { sizePt: 12, align: 'justify', beforePt: 0, afterPt: 4 },
  note: { sizePt: 10, align: 'justify', beforePt: 0, afterPt: 6 },
  centre: { sizePt: 13, align: 'center', beforePt: 0, afterPt: 6 },
  title: { sizePt: 18, align: 'center', bold: true, beforePt: 0, afterPt: 12 },
  sign: { sizePt: 32, align: 'center', bold: true, beforePt: 14, afterPt: 18 },
  pass: boxed('#2e6b34', '#edf6ed'),
  caution: boxed('#9a6700', '#fff6dc'),
  fail: boxed('#a31515', '#fbe9e7'),
  item: { sizePt: 12, align: 'justify', beforePt: 0, afterPt: 3 },
  heading1: { sizePt: 14, align: 'left', bold: true, beforePt: 16, afterPt: 8 },
  heading2: { sizePt: 12, align: 'left', bold: true, beforePt: 11, afterPt: 5 },
  tableCaption: { sizePt: 11, align: 'left', beforePt: 8, afterPt: 3 },
  figureCaption: { sizePt: 11, align: 'center', beforePt: 4, afterPt: 10 },
};
