import { strFromU8, strToU8, type Unzipped, unzipSync } from 'fflate';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { SheetCell, SheetColumn, Workbook } from '../document/workbook.js';
import { dated } from './dated.js';
import { HEADER_FILL } from './styles.js';

const RULED = { borderStyle: 'thin', borderColor: '#999999', alignVertical: 'center', wrap: true } as const;
const INPUT_FILL = '#fff6dc';

/** The text format keeps a spreadsheet from evaluating a cell even after an edit, or taking «1.5» for a date. */
function cellOf(value: SheetCell, { input }: SheetColumn): Cell {
  const style = { ...RULED, backgroundColor: input ? INPUT_FILL : undefined };
  if (typeof value === 'number') return { ...style, type: Number, value };
  return value === null && !input ? style : { ...style, type: String, format: '@', value: value ?? undefined };
}

const FONT_ORDER = ['b', 'i', 'strike', 'u', 'sz', 'color', 'name', 'family', 'scheme'];
const placeInFont = (element: string): number => FONT_ORDER.indexOf(/\w+/.exec(element)![0]);

/** The Open XML SDK wants a font's properties in Excel's own order, which the library does not keep. */
function withFontsInOrder(parts: Unzipped): Unzipped {
  const styles = strFromU8(parts['xl/styles.xml']).replace(/(?<=<font>).+?(?=<\/font>)/g, (font) =>
    font
      .split(/(?<=\/>)/)
      .toSorted((a, b) => placeInFont(a) - placeInFont(b))
      .join(''),
  );
  return { ...parts, 'xl/styles.xml': strToU8(styles) };
}

export async function renderXlsx({ sheets, date }: Workbook): Promise<Buffer> {
  const file = writeXlsxFile(
    sheets.map(({ name, columns, rows }) => ({
      sheet: name,
      orientation: 'landscape' as const,
      stickyRowsCount: 1,
      columns: columns.map(({ widthLetters }) => ({ width: widthLetters })),
      data: [
        columns.map(({ title }): Cell => ({
          ...RULED,
          value: title,
          fontWeight: 'bold',
          backgroundColor: HEADER_FILL,
        })),
        ...rows.map((row) => columns.map((column, c) => cellOf(row[c] ?? null, column))),
      ],
    })),
  );
  return dated(withFontsInOrder(unzipSync(new Uint8Array(await (await file.toBlob()).arrayBuffer()))), date);
}
