/** The one typeface, and the width of text set in it. Tinos has the metrics of Times New Roman. */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font, registerFormat } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';

registerFormat(TTFFont);

export interface Face {
  bold?: boolean;
  italic?: boolean;
}

const FACE_NAMES = ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'];

export const faceIndex = ({ bold, italic }: Face): number => (bold ? 2 : 0) + (italic ? 1 : 0);

export function fontPath(face: Face): string {
  const name = FACE_NAMES[faceIndex(face)];
  return createRequire(import.meta.url).resolve(`@expo-google-fonts/tinos/${name}/Tinos_${name}.ttf`);
}

export interface Glyph {
  id: number;
  /** In font units. */
  advanceWidth: number;
  codePoints: number[];
}

/** Stands in for a character that the font lacks. */
const REPLACEMENT = 0x25a1;

const MOST_WIDTHS_KEPT = 10_000;

/** A face set one glyph to a character, with no kerning or ligatures, so that layout and painting always agree. */
export class Typeface {
  readonly font: Font;
  private readonly glyphs = new Map<number, Glyph>();
  private readonly widths = new Map<string, number>();

  constructor(face: Face) {
    this.font = create(readFileSync(fontPath(face))) as Font;
  }

  glyph(codePoint: number): Glyph {
    let glyph = this.glyphs.get(codePoint);
    if (!glyph) {
      const shown = this.font.hasGlyphForCodePoint(codePoint) ? codePoint : REPLACEMENT;
      const { id, advanceWidth } = this.font.glyphForCodePoint(shown);
      this.glyphs.set(codePoint, (glyph = { id, advanceWidth, codePoints: [shown] }));
    }
    return glyph;
  }

  /** In ems. A word is measured several times on its way to a page, and tables repeat theirs. */
  widthOf(text: string): number {
    let widthEm = this.widths.get(text);
    if (widthEm === undefined) {
      let units = 0;
      for (const character of text) units += this.glyph(character.codePointAt(0)!).advanceWidth;
      if (this.widths.size === MOST_WIDTHS_KEPT) this.widths.clear();
      this.widths.set(text, (widthEm = units / this.font.unitsPerEm));
    }
    return widthEm;
  }
}

const typefaces: Typeface[] = [];

export const typeface = (face: Face): Typeface => (typefaces[faceIndex(face)] ??= new Typeface(face));

export const textWidthPt = (text: string, sizePt: number, face: Face = {}): number =>
  typeface(face).widthOf(text) * sizePt;

/** Cuts text to a width, ending it with an ellipsis. */
export function fitText(text: string, sizePt: number, widthPt: number, face: Face = {}): string {
  const line = text.replace(/\s+/g, ' ');
  if (textWidthPt(line, sizePt, face) <= widthPt) return line;
  let kept = '';
  for (const character of line) {
    if (textWidthPt(`${kept}${character}…`, sizePt, face) > widthPt) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

export function missingCharacters(text: string): string[] {
  const { font } = typeface({});
  return [...new Set(text)].filter(
    (character) => !/\s/.test(character) && !font.hasGlyphForCodePoint(character.codePointAt(0)!),
  );
}
