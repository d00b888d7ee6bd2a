/** Footers with live page numbers, and the frame. */

import {
  Footer,
  Header,
  HeightRule,
  ImageRun,
  PageNumber,
  Paragraph,
  Tab,
  Table,
  TableCell,
  TableLayoutType,
} from 'docx';
import { TableRow, TabStopType, TextRun, WidthType } from 'docx';
import { type Document, type FrameCell, widthOn } from '../../document/document.js';
import { type Paper, PT_PER_MM } from '../../document/drawing.js';
import { fitCell, FOOTER_PT, footerText, frameOutline, titleBlockLeftPt } from '../layout/furniture.js';
import { BANNER, FRAME, MARGINS } from '../styles.js';
import { pixelsOf, spacer } from './blocks.js';
import { rasterise } from './raster.js';
import { rule, twips } from './styles.js';

/** Word wants each field in a run of its own. */
const pieces = (parts: string[], sizePt: number): TextRun[] =>
  parts.map((part) => new TextRun({ children: [part], size: 2 * sizePt }));

export function plainFooter(document: Document, paper: Paper): Footer {
  const [before, between] = document.pageWords;
  const paragraph = new Paragraph({
    border: { top: { ...rule(0.4, '#777777'), space: 2 } },
    tabStops: [{ type: TabStopType.RIGHT, position: twips(widthOn(paper)) }],
    children: [
      new TextRun({ text: footerText(document), size: 2 * FOOTER_PT }),
      new TextRun({ children: [new Tab()] }),
      ...pieces([before, PageNumber.CURRENT, between, PageNumber.TOTAL_PAGES], FOOTER_PT),
    ],
  });
  return new Footer({ children: [paragraph] });
}

export function titleBlockFooter(cells: FrameCell[], { pageWords }: Document, paper: Paper): Footer {
  const edges = (ends: number[]): number[] => [...new Set([0, ...ends])].sort((a, b) => a - b);
  const [xs, ys] = [
    edges(cells.map((cell) => cell.xMm + cell.widthMm)),
    edges(cells.map((cell) => cell.yMm + cell.heightMm)),
  ];
  const mm = (length: number): number => twips(length * PT_PER_MM);
  const counters = {
    page: [PageNumber.CURRENT],
    count: [PageNumber.TOTAL_PAGES],
    pageOfCount: [PageNumber.CURRENT, pageWords[1], PageNumber.TOTAL_PAGES],
  };
  const cellOf = (cell: FrameCell): TableCell => {
    const { text, sizePt } = fitCell(cell);
    const children = cell.counter ? pieces(counters[cell.counter], sizePt) : [new TextRun({ text, size: 2 * sizePt })];
    return new TableCell({
      columnSpan: xs.indexOf(cell.xMm + cell.widthMm) - xs.indexOf(cell.xMm),
      rowSpan: ys.indexOf(cell.yMm + cell.heightMm) - ys.indexOf(cell.yMm),
      width: { size: mm(cell.widthMm), type: WidthType.DXA },
      verticalAlign: 'center',
      children: [new Paragraph({ alignment: 'center', run: { size: 2 * sizePt }, children })],
    });
  };
  const table = new Table({
    layout: TableLayoutType.FIXED,
    indent: { size: twips(titleBlockLeftPt(paper) - MARGINS.leftPt), type: WidthType.DXA },
    width: { size: mm(xs.at(-1)!), type: WidthType.DXA },
    columnWidths: xs.slice(1).map((x, i) => mm(x - xs[i])),
    margins: { left: 10, right: 10, top: 0, bottom: 0 },
    rows: ys.slice(1).map(
      (bottomMm, i) =>
        new TableRow({
          height: { value: mm(bottomMm - ys[i]), rule: HeightRule.EXACT },
          children: cells
            .filter(({ yMm }) => yMm === ys[i])
            .sort((a, b) => a.xMm - b.xMm)
            .map(cellOf),
        }),
    ),
  });
  return new Footer({ children: [spacer(FRAME.gapPt), table, spacer(0.05)] });
}

/**
 * Makes headers with the banner and the frame; undefined if the document has neither. Word's page borders cannot stand
 * 20 mm from one edge and 5 mm from the others, so the frame is a picture behind the text.
 */
export async function headerMaker(
  { titleBlocks, banner }: Document,
  paper: Paper,
  nextId: () => number,
): Promise<(() => Header) | undefined> {
  if (!titleBlocks && !banner) return undefined;
  const page = { widthPt: paper.widthPt, heightPt: paper.heightPt, shapes: [frameOutline(paper)] };
  const data = titleBlocks && (await rasterise(page, null));
  const corner = { relative: 'page', offset: 0 } as const;
  const floating = { horizontalPosition: corner, verticalPosition: corner, behindDocument: true };
  return () => {
    const altText = { id: String(nextId()), name: 'frame' };
    const frame = data ? [new ImageRun({ type: 'png', data, transformation: pixelsOf(page), floating, altText })] : [];
    if (!banner) return new Header({ children: [new Paragraph({ children: frame })] });
    const words = new TextRun({ text: banner, bold: true, size: 2 * BANNER.sizePt, color: BANNER.color.slice(1) });
    const spacing = { before: twips(BANNER.baselinePt - BANNER.sizePt - FRAME.marginPt) };
    return new Header({ children: [new Paragraph({ alignment: 'center', spacing, children: [...frame, words] })] });
  };
}
