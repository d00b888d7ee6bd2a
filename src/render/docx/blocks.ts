/** Each kind of block as Word's paragraphs and tables. */

import { Bookmark, ImageRun, Paragraph, ShadingType, Tab, Table, TableBorders, TableCell, TableLayoutType } from 'docx';
import { type IParagraphOptions, TableRow, TabStopType, TextRun, WidthType } from 'docx';
import {
  type Block,
  type Run,
  type Table as TableBlock,
  staysWhole,
  tableWidthPt,
  TEXT_WIDTH_PT,
  textOf,
} from '../../document/document.js';
import type { Drawing } from '../../document/drawing.js';
import { fitColumns } from '../columns.js';
import { CELL_PADDING_PT, HEADER_FILL } from '../styles.js';
import { equationOf } from './math.js';
import { rasterise } from './raster.js';
import { hex, STYLE_IDS, twips } from './styles.js';

export type Child = Paragraph | Table;

export const pixelsOf = ({ widthPt, heightPt }: Drawing): { width: number; height: number } => ({
  width: (widthPt * 96) / 72,
  height: (heightPt * 96) / 72,
});

function runsOf(runs: Run[], sizePt?: number): TextRun[] {
  return runs.flatMap(({ text, bold, italic, script }) =>
    text.split('\n').map(
      (piece, i) =>
        new TextRun({
          text: piece,
          break: i && 1,
          bold: bold || undefined,
          italics: italic || undefined,
          subScript: script === 'sub',
          superScript: script === 'sup',
          size: sizePt && 2 * sizePt,
        }),
    ),
  );
}

export const spacer = (heightPt: number, options: IParagraphOptions = {}): Paragraph =>
  new Paragraph({ ...options, spacing: { line: twips(heightPt), lineRule: 'exact' } });

function tableOf(block: TableBlock): Child[] {
  const { sizePt, widthsPt } = fitColumns(block);
  const rowOf = (cells: Run[][], isHeader: boolean, keepNext: boolean): TableRow =>
    new TableRow({
      tableHeader: isHeader || undefined,
      cantSplit: cells.every((cell) => textOf(cell).length < 400),
      children: cells.map(
        (cell, c) =>
          new TableCell({
            width: { size: twips(widthsPt[c]), type: WidthType.DXA },
            verticalAlign: block.ruled ? 'center' : 'top',
            shading: isHeader ? { type: ShadingType.CLEAR, fill: hex(HEADER_FILL) } : undefined,
            children: [
              new Paragraph({
                children: runsOf(cell, sizePt),
                run: { size: 2 * sizePt },
                alignment: isHeader ? 'center' : block.alignments[c],
                keepNext,
              }),
            ],
          }),
      ),
    });
  const [across, down] = [twips(CELL_PADDING_PT - 0.5), twips(block.ruled ? 2.2 : 8)];
  const table = new Table({
    layout: TableLayoutType.FIXED,
    width: { size: twips(tableWidthPt(block)), type: WidthType.DXA },
    columnWidths: widthsPt.map(twips),
    margins: { left: across, right: across, top: down, bottom: down },
    borders: block.ruled ? undefined : TableBorders.NONE,
    rows: [
      ...(block.header ? [rowOf(block.header, true, true)] : []),
      ...block.rows.map((row, i) => rowOf(row, false, (i === 0 || staysWhole(block)) && i < block.rows.length - 1)),
    ],
  });
  const caption = block.caption
    ? [new Paragraph({ style: STYLE_IDS.tableCaption[0], children: runsOf(block.caption) })]
    : [];
  return [...caption, table, spacer(5)];
}

/** `index` tells the block from all others: it names a heading's bookmark, and restarts a list's numbers. */
export async function childrenOf(block: Exclude<Block, { kind: 'contents' }>, index: number): Promise<Child[]> {
  switch (block.kind) {
    case 'heading': {
      const children = [new Bookmark({ id: `_Toc${index}`, children: [new TextRun(block.text)] })];
      return [new Paragraph({ heading: `Heading${block.level}`, pageBreakBefore: block.newPage, children })];
    }
    case 'paragraph': {
      // Word stretches a justified line that ends in a break.
      const alignment =
        block.runs.some(({ text }) => text.includes('\n')) && /body|plain|note/.test(block.style) ? 'left' : undefined;
      return [
        new Paragraph({
          style: STYLE_IDS[block.style][0],
          alignment,
          widowControl: true,
          keepNext: textOf(block.runs).endsWith(':'),
          children: runsOf(block.runs),
        }),
      ];
    }
    case 'list': {
      const numbering = { reference: block.ordered ? 'numbers' : 'dashes', level: 0, instance: index };
      return block.items.map((item) => new Paragraph({ numbering, children: runsOf(item) }));
    }
    case 'table':
      return tableOf(block);
    case 'figure': {
      const altText = { id: String(index + 10), name: `figure ${index}`, description: block.description };
      const image = new ImageRun({
        type: 'png',
        data: await rasterise(block.drawing),
        transformation: pixelsOf(block.drawing),
        altText,
      });
      const caption = block.caption
        ? [new Paragraph({ style: STYLE_IDS.figureCaption[0], children: runsOf(block.caption) })]
        : [];
      return [
        new Paragraph({
          alignment: 'center',
          keepNext: caption.length > 0,
          spacing: { before: 80 },
          children: [image],
        }),
        ...caption,
      ];
    }
    case 'formula': {
      const tabStops = [
        { type: TabStopType.CENTER, position: twips(TEXT_WIDTH_PT / 2) },
        { type: TabStopType.RIGHT, position: twips(TEXT_WIDTH_PT) },
      ];
      const children = [
        new TextRun({ children: [new Tab()] }),
        equationOf(block.math),
        new TextRun({ children: [new Tab(), block.label] }),
      ];
      return [new Paragraph({ tabStops, spacing: { before: 100, after: 140 }, children })];
    }
    case 'space':
      return [spacer(block.heightPt, { keepNext: true })];
    case 'pageBreak':
      return [spacer(1, { pageBreakBefore: true })];
  }
}
