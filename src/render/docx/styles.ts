/** The report's styles as named Word styles, so that one change in Word reaches the whole document. */

import { BorderStyle, type IBorderOptions, type IParagraphStyleOptions, type IStylesOptions, ShadingType } from 'docx';
import type { Language } from '../../base/messages.js';
import { BOX_PADDING_PT, LINE_SPACING, STYLES, type TextStyle } from '../styles.js';

export const twips = (pt: number): number => Math.round(20 * pt);
export const hex = (color: string): string => color.slice(1);
export const rule = (widthPt: number, color = '#000000'): IBorderOptions => ({
  style: BorderStyle.SINGLE,
  size: Math.round(8 * widthPt),
  color: hex(color),
});

/** Times New Roman's own line is 1.15 of its size. */
const lineTwips = (spacing: number): number => Math.round((240 * spacing) / 1.15);

/** Word's built-in ids where it has one; its navigation pane and lists of contents rely on them. */
export const STYLE_IDS: Record<keyof typeof STYLES, [id: string, name: string]> = {
  body: ['BodyTextIndent', 'Body Text Indent'],
  plain: ['BodyText', 'Body Text'],
  note: ['Note', 'Note'],
  centre: ['Subtitle', 'Subtitle'],
  title: ['Title', 'Title'],
  sign: ['Sign', 'Sign'],
  pass: ['VerdictPass', 'Verdict Pass'],
  caution: ['VerdictCaution', 'Verdict Caution'],
  fail: ['VerdictFail', 'Verdict Fail'],
  item: ['ListParagraph', 'List Paragraph'],
  heading1: ['Heading1', 'heading 1'],
  heading2: ['Heading2', 'heading 2'],
  tableCaption: ['TableCaption', 'Table Caption'],
  figureCaption: ['Caption', 'caption'],
};

function styleOf(key: keyof typeof STYLES): IParagraphStyleOptions {
  const { sizePt, bold, align, indentPt = 0, beforePt, afterPt, box }: TextStyle = STYLES[key];
  const side = box && { ...rule(1.5, box.color), space: BOX_PADDING_PT - 2 };
  const level = { heading1: 0, heading2: 1 }[key as string];
  return {
    id: STYLE_IDS[key][0],
    name: STYLE_IDS[key][1],
    basedOn: key === 'tableCaption' ? 'Caption' : 'Normal',
    quickFormat: true,
    run: { size: 2 * sizePt, bold },
    paragraph: {
      alignment: align === 'justify' ? 'both' : align,
      indent: box ? { left: twips(BOX_PADDING_PT), right: twips(BOX_PADDING_PT) } : { firstLine: twips(indentPt) },
      spacing: { before: twips(beforePt), after: twips(afterPt), line: lineTwips(LINE_SPACING), lineRule: 'auto' },
      keepNext: level !== undefined || key === 'tableCaption',
      keepLines: box !== undefined,
      outlineLevel: level,
      border: side && { top: side, right: side, bottom: side, left: side },
      shading: box && { type: ShadingType.CLEAR, fill: hex(box.fill) },
    },
  };
}

const contentsStyle = (level: number): IParagraphStyleOptions => ({
  id: `TOC${level}`,
  name: `toc ${level}`,
  basedOn: 'Normal',
  paragraph: {
    indent: { left: twips(14 * (level - 1)) },
    spacing: { before: level === 1 ? 80 : 0, after: 40 },
  },
});

export function stylesFor(language: Language): IStylesOptions {
  const { title, heading1, heading2, item, ...others } = Object.fromEntries(
    Object.keys(STYLES).map((key) => [key, styleOf(key as 'body')]),
  );
  return {
    default: {
      document: {
        run: { font: 'Times New Roman', size: 24, language: { value: language === 'ru' ? 'ru-RU' : 'en-GB' } },
      },
      title,
      heading1,
      heading2,
      listParagraph: item,
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      ...Object.values(others),
      {
        ...heading1,
        id: 'TOCHeading',
        name: 'TOC Heading',
        paragraph: { ...heading1.paragraph, outlineLevel: undefined },
      },
      contentsStyle(1),
      contentsStyle(2),
    ],
  };
}
