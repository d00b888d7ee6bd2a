/** A column whose cells hold several quantities, as «40/-2/65» does, becomes a column for each. */

import { isBlank, isDitto, partsOf, WRONG_PARTS } from '../row/cells.js';
import { familyOf, type Field } from './fields.js';
import { stagesIn, withoutStage } from './stages.js';
import { type Column, isBanner, isFigure, type Table, withCells } from './table.js';
import { fieldOf } from './titles.js';

export type Part = Pick<Column, 'meaning' | 'field' | 'stage' | 'chosen'>;

const UNIT = String.raw`(?:[км]?вт|[km]?w|дб(?:и|д|м|вт)?|db[idmw]?|[кмгkmg](?:гц|hz)|[мm]|град\p{L}*|deg|°|шт|раз)\.?`;
const UNITS_AT_END = new RegExp(String.raw`[,(\s]\s*(${UNIT}(?:\s*/\s*${UNIT})*)\)?$`, 'iu');

/** Slashes part the cells where they are used, so that «2×20/17» has two parts. */
const piecesOf = (line: string): (string | undefined)[] =>
  /[/→]|->/.test(line) ? line.split(/\s*(?:\/|→|->)\s*/) : partsOf(line);

/** The parts that a title names, if they are different quantities or stages and the cells have as many. */
export function partsInTitle({ meaning, title }: Column, cells: string[]): Part[] | undefined {
  const stages = stagesIn(title);
  const inPieces = (count: number): boolean => cells.some((cell) => piecesOf(cell.split('\n')[0]).length === count);
  if (stages.length === 2 && title.includes('/') && inPieces(2))
    return stages.map((stage) => ({ meaning: withoutStage(title), stage }));
  const units = UNITS_AT_END.exec(meaning)?.[1].split('/') ?? [];
  const words = meaning.replace(UNITS_AT_END, '').split('/');
  const titles = words.map((own, i) => `${own.trim()}, ${units[units.length === words.length ? i : 0] ?? ''}`);
  const families = words.map((own) => familyOf(fieldOf(own)));
  const areApart = families.every((family) => family !== undefined) && new Set(families).size > 1;
  return areApart && inPieces(words.length) ? titles.map((own) => ({ meaning: own })) : undefined;
}

export const chosenParts = (column: Column, fields: Field[]): Part[] =>
  fields.map((field) => ({ meaning: column.meaning, field, chosen: true }));

/** A cell's part. One figure under «до/после» holds for both. */
function partIn(cell: string, parts: Part[], at: number): string {
  if (isBlank(cell) || isDitto(cell)) return cell;
  const lines = cell.split('\n').map(piecesOf);
  if (parts[at].stage && lines.every(({ length }) => length === 1)) return cell;
  if (lines.every(({ length }) => length === parts.length)) return lines.map((pieces) => pieces[at] ?? '').join('\n');
  if (lines.length === parts.length && lines.every(({ length }) => length === 1)) return lines[at][0] ?? '';
  return isFigure(cell) ? `${WRONG_PARTS} ${cell}` : cell;
}

export function withParts(table: Table, partsOfColumn: (column: Column) => Part[] | undefined): Table {
  const all = table.columns.flatMap((column) => {
    const parts = partsOfColumn(column);
    const own = (part: Part): Column => ({
      ...column,
      field: fieldOf(part.meaning),
      subject: part.meaning,
      ...part,
      partOf: column.index,
    });
    return parts?.map((part, at) => ({ column: own(part), parts, at })) ?? [{ column, parts: [] as Part[], at: 0 }];
  });
  if (all.length === table.columns.length) return table;
  const columns = all.map(({ column }, index) => ({ ...column, index }));
  const parted = withCells(table, columns, ({ cells }) =>
    all.map(({ column: { index }, parts, at }) =>
      parts.length > 0 ? partIn(cells[index] ?? '', parts, at) : (cells[index] ?? ''),
    ),
  );
  const linesOf = (i: number): number[] | undefined =>
    table.rows[i].lines && all.map(({ column }) => table.rows[i].lines![column.index]);
  return { ...parted, rows: parted.rows.map((row, i) => (isBanner(row) ? row : { ...row, lines: linesOf(i) })) };
}
