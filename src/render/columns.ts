/** Chooses a table's type size and column widths, as a browser does: words stay whole, and long text wraps. */

import { maxOf, sumOf } from '../base/numbers.js';
import { type Run, type Table, tableWidthPt } from '../document/document.js';
import { widthOf, wordsOf } from './layout/text.js';
import { CELL_PADDING_PT } from './styles.js';

export interface Columns {
  sizePt: number;
  widthsPt: number[];
}

const SIZES_PT = [10, 9.5, 9, 8.5, 8];
/** A word longer than this many ems is cut, so that one long name cannot squeeze the figures. */
const LONGEST_WORD_EM = 11;
const LONGEST_LINE_EM = 40;

export function fitColumns(table: Table): Columns {
  const { header, rows, alignments, ruled } = table;
  const wordEm = (cell: Run[]): number =>
    Math.min(
      LONGEST_WORD_EM,
      maxOf(wordsOf(cell), (word) => widthOf(word.runs, 1)),
    );
  const columns = alignments.map((_, c) => {
    const leastEm = maxOf([header?.[c] ?? [], ...rows.map((row) => row[c])], wordEm);
    const bodyEm = maxOf(rows, (row) => Math.min(LONGEST_LINE_EM, widthOf(row[c], 1)));
    return { leastEm, wishEm: Math.max(leastEm, bodyEm, widthOf(header?.[c] ?? [], 1) / 2.5) };
  });
  const paddingPt = 2 * CELL_PADDING_PT + 1;
  const roomPt = tableWidthPt(table) - paddingPt * columns.length;
  const [leastEm, wishEm] = [sumOf(columns, (column) => column.leastEm), sumOf(columns, (column) => column.wishEm)];
  const comfortableEm = leastEm + Math.min(wishEm - leastEm, 4);
  const sizePt =
    [...(header ? [] : [ruled ? 11 : 12]), ...SIZES_PT].find((size) => comfortableEm * size <= roomPt) ??
    SIZES_PT.at(-1)!;
  const roomEm = roomPt / sizePt;
  if (roomEm >= wishEm) {
    const spareEm = (roomEm - wishEm) / columns.length;
    return { sizePt, widthsPt: columns.map((column) => (column.wishEm + spareEm) * sizePt + paddingPt) };
  }
  // Raise a common level: columns that need less get all they wish, and the long ones share the rest.
  const widthsAt = (levelEm: number): number[] => columns.map((c) => Math.min(c.wishEm, Math.max(c.leastEm, levelEm)));
  let [low, high] = [0, LONGEST_LINE_EM];
  while (high - low > 0.01) {
    if (sumOf(widthsAt((low + high) / 2), (em) => em) > roomEm) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  // Where even whole words do not fit, the widest columns give way and their words are cut.
  let widthsEm = widthsAt(low);
  for (let capEm = LONGEST_WORD_EM; sumOf(widthsEm, (em) => em) > roomEm + 0.01 && capEm > 1; capEm -= 0.1) {
    widthsEm = widthsEm.map((em) => Math.min(em, capEm));
  }
  const stretch = roomEm / sumOf(widthsEm, (em) => em);
  return { sizePt, widthsPt: widthsEm.map((em) => em * stretch * sizePt + paddingPt) };
}
