/** The ГОСТ title blocks: 185 × 40 mm on the first text sheet, 185 × 15 mm on the rest. */

import type { FrameCell, TitleBlocks } from '../document/document.js';
import type { Site } from '../site/site.js';
import type { Phrases } from './phrases.js';
import { printable } from './markup.js';

const ROW_MM = 5;
const CHANGE_COLUMNS_MM = [7, 10, 23, 15, 10];
const SIGNATURE_COLUMNS_MM = [17, 23, 15, 10];

function row(xMm: number, yMm: number, widthsMm: number[], texts: string[] = []): FrameCell[] {
  return widthsMm.map((widthMm, i) => ({
    xMm: (xMm += widthMm) - widthMm,
    yMm,
    widthMm,
    heightMm: ROW_MM,
    text: printable(texts[i] ?? ''),
    sizePt: 7,
  }));
}

export function titleBlocks(site: Site, phrases: Phrases): TitleBlocks {
  const { number = '', organization = '', signatories } = site.report;
  const words = (key: string): string[] => phrases.get(key).split('|');
  const cell = (
    xMm: number,
    yMm: number,
    widthMm: number,
    heightMm: number,
    text: string,
    sizePt: number,
  ): FrameCell => ({ xMm, yMm, widthMm, heightMm, text: printable(text), sizePt });
  const changes = [0, 1, 2].flatMap((i) =>
    row(0, i * ROW_MM, CHANGE_COLUMNS_MM, i === 2 ? words('frame_changes') : []),
  );
  const signatures = [0, 1, 2, 3, 4].flatMap((i) =>
    row(0, (3 + i) * ROW_MM, SIGNATURE_COLUMNS_MM, [signatories[i]?.role ?? '', signatories[i]?.name ?? '']),
  );
  const [stage, sheet, sheets] = words('frame_sheets');
  return {
    first: [
      ...changes,
      ...signatures,
      cell(65, 0, 120, 15, number, 14),
      cell(65, 15, 70, 25, site.name ?? site.id, 10),
      ...row(135, 15, [15, 15, 20], [stage, sheet, sheets]),
      cell(135, 20, 15, ROW_MM, '', 8),
      { ...cell(150, 20, 15, ROW_MM, '', 8), counter: 'page' },
      { ...cell(165, 20, 20, ROW_MM, '', 8), counter: 'count' },
      cell(135, 25, 50, 15, organization, 9),
    ],
    later: [
      ...changes,
      cell(65, 0, 110, 15, number, 14),
      cell(175, 0, 10, ROW_MM, sheet, 7),
      { ...cell(175, ROW_MM, 10, 10, '', 6), counter: 'pageOfCount' },
    ],
  };
}
