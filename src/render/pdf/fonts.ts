/** Text as glyph numbers. pdfkit subsets and embeds the fonts; its own line setting would measure every word again. */

import { type Face, faceIndex, typeface, type Typeface } from '../../document/fonts.js';

/** The part of pdfkit's current font that its own `text` uses. The type declarations lack it. */
interface EmbeddedFont {
  id: string;
  ref(): unknown;
  encode(text: string): [hex: string[]];
}

/** The font as pdfkit wants it, but with the glyphs that the typeface measures. */
function withPlainLayout(set: Typeface): Buffer {
  const layout = (text: string): object => ({
    glyphs: Array.from(text, (character) => set.glyph(character.codePointAt(0)!)),
    positions: [],
  });
  // pdfkit takes any fontkit font here; its type declarations know only files.
  return Object.create(set.font, { layout: { value: layout } }) as Buffer;
}

export class PdfFonts {
  private readonly pdf: PDFKit.PDFDocument;
  private readonly faces: { font: EmbeddedFont; codes: Map<string, string> }[] = [];

  constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf;
  }

  private embed(face: Face): EmbeddedFont {
    const { _font: current } = this.pdf.font(withPlainLayout(typeface(face))) as unknown as { _font: EmbeddedFont };
    return current;
  }

  /** The operators that show a line at the current text position, on the current page. */
  show(text: string, face: Face, sizePt: number, wordSpacingPt: number): string {
    const { font, codes } = (this.faces[faceIndex(face)] ??= { font: this.embed(face), codes: new Map() });
    this.pdf.page.fonts[font.id] ??= font.ref();
    // PDF's own word spacing does not apply to two-byte codes.
    const stretch = wordSpacingPt ? `> ${((-1000 * wordSpacingPt) / sizePt).toFixed(2)} <` : '';
    let hex = '';
    for (const character of text) {
      let code = codes.get(character);
      if (!code) codes.set(character, (code = font.encode(character)[0][0]));
      hex += character === ' ' ? code + stretch : code;
    }
    return `/${font.id} ${sizePt} Tf [<${hex}>] TJ`;
  }
}
