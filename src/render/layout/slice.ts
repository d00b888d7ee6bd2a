import { type Run, TEXT_WIDTH_PT } from '../../document/document.js';
import { moved, type Paper, type Shape } from '../../document/drawing.js';
import { LINE_SPACING, type TextStyle } from '../styles.js';
import { setLines } from './text.js';

/** A strip of the text column that is never split between pages. Its shapes start at y = 0. */
export interface Slice {
  heightPt: number;
  shapes: Shape[];
  /** Space above and below; of two that meet, the larger counts, and none at the top of a page. */
  beforePt?: number;
  afterPt?: number;
  keepWithNext?: boolean;
  newPage?: boolean;
  /** It takes the room that its page has left. */
  fillsPage?: boolean;
  /** A4 upright, unless it says otherwise. */
  paper?: Paper;
  /** Stands above this slice when it opens a page: a table's header. */
  repeat?: Slice[];
  /** The index of the heading that starts here, or that this line of the contents leads to. */
  heading?: number;
  linkTo?: number;
}

export const baselinePt = (sizePt: number): number => sizePt * (0.8 + (LINE_SPACING - 1) / 2);

/** A slice for each line, with no single line left alone at either end of a page. */
export function textSlices(runs: Run[], style: TextStyle, leftPt = 0, widthPt = TEXT_WIDTH_PT - leftPt): Slice[] {
  return setLines(runs, style, widthPt).map((shapes, i, { length }) => ({
    heightPt: style.sizePt * LINE_SPACING,
    shapes: [moved(shapes, leftPt, baselinePt(style.sizePt))],
    beforePt: i === 0 ? style.beforePt : 0,
    afterPt: i === length - 1 ? style.afterPt : 0,
    keepWithNext: length > 1 && (i === 0 || i === length - 2),
  }));
}

export const kept = (slices: Slice[]): Slice[] => slices.map((slice) => ({ ...slice, keepWithNext: true }));
