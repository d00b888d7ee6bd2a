/** Paints shapes with pdfkit. */

import { BLACK, type PathShape, type Shape, type TextShape } from '../../document/drawing.js';
import { faceIndex, textWidthPt, typeface, type Typeface } from '../../document/fonts.js';
import type { Point } from '../../geometry/polygon.js';

/** The font as pdfkit wants it, but laid out as the typeface measures it. */
function withPlainLayout(set: Typeface): Buffer {
  const layout = (text: string): object => {
    const glyphs = Array.from(text, (character) => set.glyph(character.codePointAt(0)!));
    return {
      glyphs,
      positions: glyphs.map((glyph) => ({ xAdvance: glyph.advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0 })),
      advanceWidth: (glyphs.reduce((sum, glyph) => sum + glyph.advanceWidth, 0) * 1000) / set.font.unitsPerEm,
    };
  };
  // pdfkit takes any fontkit font here; its type declarations know only files.
  return Object.create(set.font, { layout: { value: layout } }) as Buffer;
}

const hundredths = (value: number): number => Math.round(value * 100) / 100;

export class Painter {
  private readonly pdf: PDFKit.PDFDocument;
  private readonly fonts: Buffer[] = [];
  private readonly images = new Map<Buffer, Buffer>();

  constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf;
  }

  paint(shapes: Shape[], dx = 0, dy = 0): void {
    const { pdf } = this;
    for (const shape of shapes) {
      if (shape.kind === 'text') this.text(shape, dx, dy);
      else if (shape.kind === 'path') this.path(shape, dx, dy);
      else if (shape.kind === 'image') {
        pdf
          .save()
          .translate(dx, dy)
          .transform(...shape.matrix);
        pdf.image(this.opened(shape.jpeg), 0, 0, { width: 1, height: 1 }).restore();
      } else if (shape.clip?.length !== 0) {
        const [x, y] = [dx + (shape.offset?.[0] ?? 0), dy + (shape.offset?.[1] ?? 0)];
        if (shape.clip) this.trace(pdf.save(), shape.clip, true, x, y).clip('even-odd');
        this.paint(shape.shapes, x, y);
        if (shape.clip) pdf.restore();
      }
    }
  }

  /** An opened image is embedded once, however often it is placed. The type declarations lack openImage. */
  private opened(jpeg: Buffer): Buffer {
    if (!this.images.has(jpeg))
      this.images.set(jpeg, (this.pdf as unknown as { openImage(bytes: Buffer): Buffer }).openImage(jpeg));
    return this.images.get(jpeg)!;
  }

  /** One write for a whole path: contours have thousands of vertices. */
  private trace(
    pdf: PDFKit.PDFDocument,
    lines: Point[][],
    closed: boolean,
    dx: number,
    dy: number,
  ): PDFKit.PDFDocument {
    let operators = '';
    for (const points of lines) {
      points.forEach(([x, y], i) => (operators += `${hundredths(x + dx)} ${hundredths(y + dy)} ${i ? 'l' : 'm'} `));
      if (closed) operators += 'h ';
    }
    return pdf.addContent(operators);
  }

  private path({ lines, closed = false, stroke, fill, fillOpacity }: PathShape, dx: number, dy: number): void {
    if (lines.length === 0) return;
    const pdf = this.pdf.save();
    if (fill) pdf.fillColor(fill, fillOpacity);
    if (stroke) pdf.strokeColor(stroke.color).lineWidth(stroke.widthPt).lineJoin('round');
    if (stroke?.dash) pdf.addContent(`[${stroke.dash.join(' ')}] 0 d`);
    this.trace(pdf, lines, closed, dx, dy).addContent(fill && stroke ? 'B*' : fill ? 'f*' : 'S');
    pdf.restore();
  }

  private text(shape: TextShape, dx: number, dy: number): void {
    const { pdf } = this;
    const { sizePt, wordSpacingPt = 0 } = shape;
    const text = shape.text.replace(/\s/g, ' ');
    if (!text.trim()) return;
    const [x, y] = [shape.at[0] + dx, shape.at[1] + dy];
    pdf.font((this.fonts[faceIndex(shape)] ??= withPlainLayout(typeface(shape))), sizePt);
    const plain = (shape.color ?? BLACK) === BLACK;
    if (!plain) pdf.save().fillColor(shape.color ?? BLACK);
    // When it justifies, pdfkit drops leading spaces and joins repeated ones, so such text goes in pieces.
    for (const { 0: piece, index } of text.matchAll(wordSpacingPt ? /\S+( \S+)*/g : /.+/g)) {
      const before = text.slice(0, index);
      const offsetPt = textWidthPt(before, sizePt, shape) + wordSpacingPt * (before.split(' ').length - 1);
      pdf.text(piece, x + offsetPt, y, { lineBreak: false, baseline: 'alphabetic', wordSpacing: wordSpacingPt });
    }
    if (!plain) pdf.restore();
  }
}
