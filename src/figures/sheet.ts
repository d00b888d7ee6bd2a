/** Figures that fill a page, on the paper that suits what they show. */

import { chunks } from '../base/lists.js';
import { highest } from '../base/numbers.js';
import { figureHeightOn, TEXT_WIDTH_PT, widthOn } from '../document/document.js';
import { A4, type Drawing, moved, type Paper } from '../document/drawing.js';
import type { Box } from '../geometry/polygon.js';
import { label } from './labels.js';
import { legend, type LegendEntry, stack, type Strip } from './legend.js';
import { scaleFor, type ViewportOptions } from './viewport.js';

/** For the axes, the scale bar and a legend of three rows. */
const UNDER_FRAME_PT = 29 + 40;

export function fullFrameOn(paper: Paper, morePt = 0): ViewportOptions {
  const heightPt = figureHeightOn(paper) - UNDER_FRAME_PT - morePt;
  return { widthPt: widthOn(paper), leastHeightPt: heightPt, mostHeightPt: heightPt, kind: 'plan' };
}

/** The first paper that shows the content at the largest scale. */
export const bestPaper = (content: Box, papers: Paper[]): Paper =>
  highest(papers, (paper) => -scaleFor(content, fullFrameOn(paper)));

export function drawingOf(strips: Strip[], entries: (LegendEntry | false)[], paper = A4): Drawing {
  const keys = legend(
    entries.filter((entry) => entry !== false),
    24,
    widthOn(paper),
  );
  return { ...stack([...strips, keys]), widthPt: widthOn(paper), paper };
}

export const TITLE_PT = 14;

export const titled = (title: string, panel: Strip): Strip =>
  stack([{ heightPt: TITLE_PT, shapes: [label(title, [26, 10], 0, { sizePt: 9.5, bold: true })] }, panel]);

export const HALF_WIDTH_PT = TEXT_WIDTH_PT / 2 - 4;

export const inTwoColumns = (panels: Strip[]): Strip[] =>
  chunks(panels, 2).map((row) => ({
    heightPt: row[0].heightPt + 2,
    shapes: row.map(({ shapes }, column) => moved(shapes, column * (TEXT_WIDTH_PT - HALF_WIDTH_PT), 0)),
  }));
