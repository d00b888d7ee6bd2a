/** Paints shapes as PDF operators. They go to pdfkit a page at a time: a report has tens of thousands. */

import { round } from '../../base/numbers.js';
import { BLACK, type ImageShape, type PathShape, type Shape, type TextShape } from '../../document/drawing.js';
import type { Point } from '../../geometry/polygon.js';
import { PdfFonts } from './fonts.js';

const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** From #rrggbb. */
const channels = (color: string): string =>
  [1, 3, 5].map((at) => (parseInt(color.slice(at, at + 2), 16) / 255).toFixed(4)).join(' ');

function traced(lines: Point[][], closed: boolean, dx: number, dy: number): string {
  let operators = '';
  for (const points of lines) {
    for (let i = 0; i < points.length; i++)
      operators += `${hundredths(points[i][0] + dx)} ${hundredths(points[i][1] + dy)} ${i ? 'l' : 'm'} `;
    if (closed) operators += 'h ';
  }
  return operators;
}

export class Painter {
  private readonly pdf: PDFKit.PDFDocument;
  private readonly fonts: PdfFonts;
  private readonly images = new Map<Buffer, Buffer>();
  private operators = '';

  constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf;
    this.fonts = new PdfFonts(pdf);
  }

  paintPage(shapes: Shape[]): void {
    this.paint(shapes, 0, 0);
    this.flushed();
  }

  /** The document, with everything so far written to it. */
  private flushed(): PDFKit.PDFDocument {
    // The type declarations know only text here, which pdfkit would turn into bytes one by one.
    this.pdf.addContent(Buffer.from(this.operators, 'latin1') as unknown as string);
    this.operators = '';
    return this.pdf;
  }

  private paint(shapes: Shape[], dx: number, dy: number): void {
    for (const shape of shapes) {
      if (shape.kind === 'text') this.text(shape, dx, dy);
      else if (shape.kind === 'path') this.path(shape, dx, dy);
      else if (shape.kind === 'image') this.image(shape, dx, dy);
      else if (shape.clip?.length !== 0) {
        const x = dx + (shape.offset?.[0] ?? 0);
        const y = dy + (shape.offset?.[1] ?? 0);
        if (shape.clip) this.operators += `q ${traced(shape.clip, true, x, y)}W* n\n`;
        this.paint(shape.shapes, x, y);
        if (shape.clip) this.operators += 'Q\n';
      }
    }
  }

  /** An opened image is embedded once, however often it is placed. The type declarations lack openImage. */
  private image({ jpeg, matrix }: ImageShape, dx: number, dy: number): void {
    const pdf = this.flushed();
    if (!this.images.has(jpeg))
      this.images.set(jpeg, (pdf as unknown as { openImage(bytes: Buffer): Buffer }).openImage(jpeg));
    pdf
      .save()
      .translate(dx, dy)
      .transform(...matrix);
    pdf.image(this.images.get(jpeg)!, 0, 0, { width: 1, height: 1 }).restore();
  }

  private path({ lines, closed = false, stroke, fill, fillOpacity }: PathShape, dx: number, dy: number): void {
    if (lines.length === 0) return;
    this.operators += 'q ';
    if (fill && fillOpacity !== undefined) this.flushed().fillOpacity(fillOpacity);
    if (fill) this.operators += `${channels(fill)} rg `;
    if (stroke) this.operators += `${channels(stroke.color)} RG ${hundredths(stroke.widthPt)} w 1 j `;
    if (stroke?.dash) this.operators += `[${stroke.dash.join(' ')}] 0 d `;
    this.operators += `${traced(lines, closed, dx, dy)}${fill && stroke ? 'B*' : fill ? 'f*' : 'S'} Q\n`;
  }

  private text(shape: TextShape, dx: number, dy: number): void {
    const { at, sizePt, color = BLACK, wordSpacingPt = 0 } = shape;
    const text = shape.text.replace(/[^\S ]/g, ' ');
    if (!text.trim()) return;
    const shown = this.fonts.show(text, shape, round(sizePt, 4), wordSpacingPt);
    // The page's y runs down, so the glyphs are turned back.
    const line = `BT 1 0 0 -1 ${hundredths(at[0] + dx)} ${hundredths(at[1] + dy)} Tm ${shown} ET\n`;
    this.operators += color === BLACK ? line : `q ${channels(color)} rg ${line}Q\n`;
  }
}
