/** A form may give its antennas one under another, with the same titles again for each. */

import { groupBy } from '../../base/lists.js';
import type { SheetRow } from '../files/grid.js';
import { isPower } from './fields.js';
import { type Column, type Row, type Table, textOfRow } from './table.js';

/** Each block of a transposed form as rows of its own. What stands over the first block holds for them all. */
export function unstacked(form: Table, banners: SheetRow[]): Table {
  const byTitle = [...groupBy(form.columns, ({ title }) => title).values()];
  const count = byTitle.find(([{ field }]) => isPower(field))?.length ?? 1;
  if (count < 2) return form;
  const starts = byTitle.find((twins) => twins.length === count)!.map(({ index }) => index);
  const blockOf = ({ index }: Column): number => starts.findLastIndex((start) => start <= index);
  if (byTitle.some((twins) => new Set(twins.map(blockOf)).size < twins.length)) return form;
  const rows = starts.flatMap((start, block) => {
    const own = byTitle.map((twins) => twins.findLast((column) => [-1, block].includes(blockOf(column))));
    const blockLine = form.headerLines[start];
    const banner = banners.findLast(({ line }) => line < blockLine);
    return form.rows.map((row): Row => ({
      ...row,
      blockLine,
      banner: banner && textOfRow(banner),
      cells: own.map((column) => (column ? row.cells[column.index] : '')),
      lines: own.map((column) => (column ? form.headerLines[column.index] : blockLine)),
    }));
  });
  return { ...form, columns: byTitle.map(([first], index) => ({ ...first, index })), rows };
}
