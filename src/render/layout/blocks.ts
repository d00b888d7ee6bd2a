/** Turns each kind of block into slices. */

import { sumOf } from '../../base/numbers.js';
import { type Block, type Heading, type Run, TEXT_WIDTH_PT, textOf, widthOn } from '../../document/document.js';
import { area, BLACK, boxAt, line, moved, type Paper, type Shape } from '../../document/drawing.js';
import { textWidthPt } from '../../document/fonts.js';
import { cornersOf } from '../../geometry/polygon.js';
import { BOX_PADDING_PT, INDENT_PT, LIST_HANG_PT, STYLES, type TextStyle } from '../styles.js';
import { setMath } from './math.js';
import { baselinePt, kept, type Slice, textSlices } from './slice.js';
import { tableSlices } from './table.js';
import { setLines } from './text.js';

const BODY_PT = STYLES.body.sizePt;

const rightAligned = (text: string, y: number): Shape => ({
  kind: 'text',
  at: [TEXT_WIDTH_PT - textWidthPt(text, BODY_PT), y],
  text,
  sizePt: BODY_PT,
});

function boxedSlices(runs: Run[], style: TextStyle): Slice[] {
  const lines = textSlices(runs, style, BOX_PADDING_PT, TEXT_WIDTH_PT - 2 * BOX_PADDING_PT);
  if (lines.length > 30) return lines;
  const heightPt = sumOf(lines, (slice) => slice.heightPt) + 2 * BOX_PADDING_PT;
  const { color, fill } = style.box!;
  const shapes = [
    area([cornersOf(boxAt(0, 0, TEXT_WIDTH_PT, heightPt))], { fill, stroke: { color, widthPt: 1.5 } }),
    ...lines.map((slice, i) => moved(slice.shapes, 0, BOX_PADDING_PT + i * slice.heightPt)),
  ];
  return [{ heightPt, shapes, beforePt: style.beforePt, afterPt: style.afterPt }];
}

function listSlices(items: Run[][], ordered: boolean): Slice[] {
  return items.flatMap((item, index) => {
    const slices = textSlices(item, STYLES.item, INDENT_PT);
    const at: [number, number] = [INDENT_PT - LIST_HANG_PT, baselinePt(BODY_PT)];
    slices[0].shapes.unshift({ kind: 'text', at, text: ordered ? `${index + 1}.` : '–', sizePt: BODY_PT });
    return slices;
  });
}

export function contentsSlices(title: string, headings: Heading[], pageNumbers: number[]): Slice[] {
  const entries = headings.flatMap(({ level, text }, index) => {
    const style = { ...STYLES.plain, align: 'left' as const, afterPt: 2, beforePt: level === 1 ? 4 : 0 };
    const leftPt = (level - 1) * 14;
    const widthPt = TEXT_WIDTH_PT - leftPt - 30;
    const slices = textSlices([{ text }], style, leftPt, widthPt);
    const endPt = leftPt + textWidthPt(textOf(setLines([{ text }], style, widthPt).at(-1)!), BODY_PT);
    const [number, y] = [String(pageNumbers[index] ?? ''), baselinePt(BODY_PT)];
    const leader = line(
      [
        [TEXT_WIDTH_PT - textWidthPt(number, BODY_PT) - 4, y],
        [endPt + 4, y],
      ],
      { color: BLACK, widthPt: 0.7, dash: [0.7, 2.6] },
    );
    slices.at(-1)!.shapes.push(leader, rightAligned(number, y));
    return slices.map((slice) => ({ ...slice, linkTo: index }));
  });
  return [...kept(textSlices([{ text: title }], STYLES.heading1)), ...entries];
}

export function blockSlices(block: Exclude<Block, { kind: 'contents' }>, paper: Paper): Slice[] {
  switch (block.kind) {
    case 'heading': {
      const slices = kept(textSlices([{ text: block.text }], STYLES[`heading${block.level}`]));
      slices[0].newPage = block.newPage;
      return slices;
    }
    case 'paragraph': {
      if (STYLES[block.style].box) return boxedSlices(block.runs, STYLES[block.style]);
      const slices = textSlices(block.runs, STYLES[block.style], 0, widthOn(paper));
      // A lead-in stays with the list or formula that it opens.
      slices.at(-1)!.keepWithNext = textOf(block.runs).endsWith(':');
      return slices;
    }
    case 'list':
      return listSlices(block.items, block.ordered);
    case 'table':
      return tableSlices(block);
    case 'figure': {
      const { widthPt, heightPt, shapes } = block.drawing;
      const caption = block.caption ? textSlices(block.caption, STYLES.figureCaption, 0, widthOn(paper)) : [];
      const slice = { heightPt, shapes: [moved(shapes, (widthOn(paper) - widthPt) / 2, 0)], beforePt: 6, afterPt: 4 };
      return [{ ...slice, keepWithNext: caption.length > 0 }, ...kept(caption.slice(0, -1)), ...caption.slice(-1)];
    }
    case 'formula': {
      const { width, above, below, shapes } = setMath(block.math, BODY_PT);
      const placed = [moved(shapes, (TEXT_WIDTH_PT - width) / 2, above), rightAligned(block.label, above)];
      return [{ heightPt: above + below, shapes: placed, beforePt: 8, afterPt: 9 }];
    }
    case 'space':
      return [{ heightPt: block.heightPt, shapes: [], keepWithNext: true, fillsPage: block.toFoot }];
    case 'pageBreak':
      return [{ heightPt: 0, shapes: [], newPage: true, keepWithNext: true }];
  }
}
