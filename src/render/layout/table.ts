import { maxOf } from '../../base/numbers.js';
import { type Run, staysWhole, type Table, tableWidthPt } from '../../document/document.js';
import { area, boxAt, HAIRLINE, moved, type Shape } from '../../document/drawing.js';
import { cornersOf, edgesOf, type Point } from '../../geometry/polygon.js';
import { type Columns, fitColumns } from '../columns.js';
import { CELL_PADDING_PT, HEADER_FILL, STYLES } from '../styles.js';
import { baselinePt, kept, type Slice, textSlices } from './slice.js';
import { setLines } from './text.js';

/** A taller row is cut into pieces, so that any amount of text finds a page. */
const MOST_LINES_IN_PIECE = 14;

function rowSlices(cells: Run[][], table: Table, { sizePt, widthsPt }: Columns, isHeader: boolean): Slice[] {
  const leadingPt = sizePt * 1.15;
  const paddingPt = table.ruled ? 2 : 8;
  const lefts = widthsPt.map((_, c) => widthsPt.slice(0, c).reduce((sum, width) => sum + width, 0));
  const columns = cells.map((cell, c) =>
    setLines(cell, { sizePt, align: isHeader ? 'center' : table.alignments[c] }, widthsPt[c] - 2 * CELL_PADDING_PT),
  );
  const lineCount = maxOf(columns, (lines) => lines.length);
  const slices: Slice[] = [];
  for (let from = 0; from < lineCount; from += MOST_LINES_IN_PIECE) {
    const count = Math.min(MOST_LINES_IN_PIECE, lineCount - from);
    const [isFirst, isLast] = [from === 0, from + count === lineCount];
    const topPt = isFirst ? paddingPt : 0;
    const heightPt = topPt + count * leadingPt + (isLast ? paddingPt + 1 : 0);
    const frame = cornersOf(boxAt(0, 0, tableWidthPt(table), heightPt));
    const shapes: Shape[] = isHeader ? [area([frame], { fill: HEADER_FILL })] : [];
    columns.forEach((lines, c) => {
      const dropLines = table.ruled && isFirst && isLast ? (count - lines.length) / 2 : 0;
      lines.slice(from, from + count).forEach((shapesOfLine, i) => {
        shapes.push(
          moved(shapesOfLine, lefts[c] + CELL_PADDING_PT, topPt + (dropLines + i) * leadingPt + baselinePt(sizePt)),
        );
      });
    });
    if (table.ruled) {
      const [top, right, bottom] = edgesOf(frame);
      const uprights = lefts.map((x): Point[] => [
        [x, 0],
        [x, heightPt],
      ]);
      shapes.push({
        kind: 'path',
        lines: [right, ...uprights, ...(isFirst ? [top] : []), ...(isLast ? [bottom] : [])],
        stroke: HAIRLINE,
      });
    }
    slices.push({ heightPt, shapes });
  }
  return slices;
}

export function tableSlices(table: Table): Slice[] {
  const columns = fitColumns(table);
  const header = table.header ? kept(rowSlices(table.header, table, columns, true)) : [];
  const caption = (runs: Run[] | undefined): Slice[] =>
    runs ? kept(textSlices(runs, STYLES.tableCaption, 0, tableWidthPt(table))) : [];
  const repeat = [...caption(table.continuation ? [{ text: table.continuation }] : undefined), ...header];
  const body = table.rows.flatMap((row) => rowSlices(row, table, columns, false));
  body.forEach((slice, i) => {
    slice.repeat = i > 0 ? repeat : undefined;
    slice.keepWithNext = i < body.length - 1 && (i === 0 || i === body.length - 2 || staysWhole(table));
  });
  const slices = [...caption(table.caption), ...header, ...body];
  slices[0].beforePt ??= 4;
  slices.at(-1)!.afterPt = 9;
  return slices;
}
