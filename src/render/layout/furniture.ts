/** What stands on every page: the footer, or the frame with its title block. */

import { type Document, type FrameCell, TEXT_WIDTH_PT, widthOn } from '../../document/document.js';
import { A4, area, BLACK, boxAt, line, moved, type Paper, PT_PER_MM, type Shape } from '../../document/drawing.js';
import { fitText, textWidthPt } from '../../document/fonts.js';
import { cornersOf } from '../../geometry/polygon.js';
import { BANNER, FRAME, MARGINS } from '../styles.js';
import { setLines } from './text.js';

const CELL_LEADING = 1.1;

/** A cell's text at the largest size that fits. What fits at no readable size is cut; the report has it in full. */
export function fitCell({ text, sizePt: largestPt, widthMm, heightMm }: FrameCell): { text: string; sizePt: number } {
  const widthPt = widthMm * PT_PER_MM - 3;
  const fits = (sizePt: number, shown: string): boolean =>
    setLines([{ text: shown }], { sizePt, align: 'center' }, widthPt).length * sizePt * CELL_LEADING <=
    heightMm * PT_PER_MM - 1;
  for (let sizePt = largestPt; sizePt >= 5.5; sizePt -= 0.5) if (fits(sizePt, text)) return { text, sizePt };
  let shown = text;
  while (!fits(5.5, shown)) shown = fitText(text, 5.5, 0.9 * textWidthPt(shown, 5.5));
  return { text: shown, sizePt: 5.5 };
}

const blockOf = ({ titleBlocks }: Document, pageNumber: number): FrameCell[] =>
  !titleBlocks || pageNumber === 1 ? [] : pageNumber === 2 ? titleBlocks.first : titleBlocks.later;

const blockHeightPt = (cells: FrameCell[]): number =>
  Math.max(0, ...cells.map((cell) => cell.yMm + cell.heightMm)) * PT_PER_MM;

/** The margin under the text on a page. */
export function bottomPt(document: Document, pageNumber: number): number {
  return Math.max(MARGINS.bottomPt, FRAME.marginPt + blockHeightPt(blockOf(document, pageNumber)) + FRAME.gapPt);
}

export const frameOutline = (paper: Paper): Shape =>
  area(
    [
      cornersOf(
        boxAt(
          FRAME.leftPt,
          FRAME.marginPt,
          paper.widthPt - FRAME.leftPt - FRAME.marginPt,
          paper.heightPt - 2 * FRAME.marginPt,
        ),
      ),
    ],
    {
      stroke: { color: BLACK, widthPt: 1.2 },
    },
  );

/** The title block stands in the frame's lower right corner. */
export const titleBlockLeftPt = (paper: Paper): number => FRAME.leftPt + paper.widthPt - A4.widthPt;

function titleBlock(document: Document, paper: Paper, number: number, count: number): Shape {
  const cells = blockOf(document, number);
  const counters = { page: `${number}`, count: `${count}`, pageOfCount: `${number}${document.pageWords[1]}${count}` };
  const shapes = cells.flatMap((cell): Shape[] => {
    const [x, y, width, height] = [cell.xMm, cell.yMm, cell.widthMm, cell.heightMm].map((mm) => mm * PT_PER_MM);
    const { text, sizePt } = fitCell(cell.counter ? { ...cell, text: counters[cell.counter] } : cell);
    const lines = setLines([{ text }], { sizePt, align: 'center' }, width - 3);
    const topPt = y + (height - lines.length * sizePt * CELL_LEADING) / 2;
    return [
      area([cornersOf(boxAt(x, y, width, height))], { stroke: { color: BLACK, widthPt: 0.7 } }),
      ...lines.map((shapesOfLine, i) => moved(shapesOfLine, x + 1.5, topPt + (i + 0.78) * sizePt * CELL_LEADING)),
    ];
  });
  return moved(shapes, titleBlockLeftPt(paper), paper.heightPt - FRAME.marginPt - blockHeightPt(cells));
}

export const FOOTER_PT = 9;

/** Leaves room for the page's number beside it. */
export const footerText = (document: Document): string => fitText(document.footer ?? '', FOOTER_PT, TEXT_WIDTH_PT - 90);

function footer(document: Document, paper: Paper, number: number, count: number): Shape {
  const [before, between] = document.pageWords;
  const label = `${before}${number}${between}${count}`;
  const shapes: Shape[] = [
    line(
      [
        [0, 0],
        [widthOn(paper), 0],
      ],
      { color: '#777777', widthPt: 0.4 },
    ),
    { kind: 'text', at: [0, 11], text: footerText(document), sizePt: FOOTER_PT },
    { kind: 'text', at: [widthOn(paper) - textWidthPt(label, FOOTER_PT), 11], text: label, sizePt: FOOTER_PT },
  ];
  return moved(shapes, MARGINS.leftPt, paper.heightPt - MARGINS.bottomPt + 18);
}

function banner(whole: string, paper: Paper): Shape {
  const { sizePt, color, baselinePt } = BANNER;
  const text = fitText(whole, sizePt, TEXT_WIDTH_PT, { bold: true });
  const leftPt = MARGINS.leftPt + (widthOn(paper) - textWidthPt(text, sizePt, { bold: true })) / 2;
  return { kind: 'text', at: [leftPt, baselinePt], text, sizePt, bold: true, color };
}

export function furniture(document: Document, paper: Paper, number: number, count: number): Shape[] {
  const head = document.banner ? [banner(document.banner, paper)] : [];
  if (document.titleBlocks) return [...head, frameOutline(paper), titleBlock(document, paper, number, count)];
  return number > 1 && document.footer !== undefined ? [...head, footer(document, paper, number, count)] : head;
}
