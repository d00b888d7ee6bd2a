import { type CellObject, read, SSF, utils, type WorkSheet } from '@e965/xlsx';
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { LIMITS } from '../base/limits.js';
import { InputError, refuse } from '../base/problem.js';
import type { Sheet } from './sheet.js';

const CHUNK_BYTES = 8192;
const MOST_COLUMNS = 256;
const MOST_ROWS = 20_000;

/** The workbook's XML parts, stored without compression. Sizes in a zip's headers can lie, so bytes are counted as they come. */
function unpacked(bytes: Uint8Array, file: string): Uint8Array {
  const parts = new Map<string, Uint8Array[]>();
  let total = 0;
  const unzip = new Unzip((entry) => {
    if (!/\.(xml|rels)$/i.test(entry.name)) return;
    parts.set(entry.name, []);
    entry.ondata = (fault, chunk) => {
      if (fault) throw fault;
      total += chunk.length;
      if (total > LIMITS.unzippedBytes) refuse('import.unzipped', { limit: LIMITS.unzippedBytes / 2 ** 20 }, { file });
      parts.get(entry.name)!.push(chunk);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    unzip.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  return zipSync(Object.fromEntries([...parts].map(([name, chunks]) => [name, Buffer.concat(chunks)])), { level: 0 });
}

/** A number's own digits, not its rounded display. Only leading zeros (0417) and a per cent sign belong to the value. */
function textOf({ t: type, v: value, w: shown, z: format }: CellObject): string {
  // Excel turns a typed 2/4 into a date. The mark keeps its serial number from passing as a tilt.
  if (type === 'n' && format && SSF.is_date(format)) return `#DATE ${shown ?? ''}`;
  if (type === 'e') return shown ?? '#ERROR';
  if (typeof value !== 'number') return String(value ?? '').trim();
  if (shown?.endsWith('%')) return `${Number((100 * value).toPrecision(12))}%`;
  return /^0\d+$/.test(shown ?? '') && Number(shown) === value ? shown! : String(Number(value.toPrecision(12)));
}

function rowsOf(sheet: WorkSheet, file: string): Sheet['rows'] {
  const rows = new Map<number, string[]>();
  let count = 0;
  const put = (r: number, c: number, text: string): void => {
    if (!text || c >= MOST_COLUMNS) return;
    if (++count > LIMITS.tableCells || rows.size > MOST_ROWS)
      refuse('file.too_many_cells', { limit: LIMITS.tableCells }, { file });
    if (!rows.has(r)) rows.set(r, []);
    rows.get(r)![c] = text;
  };
  for (const [address, cell] of Object.entries(sheet)) {
    const { r, c } = utils.decode_cell(address);
    if (!address.startsWith('!')) put(r, c, textOf(cell as CellObject));
  }
  // A merged cell's value holds in each row and column that it spans.
  for (const { s: from, e: to } of sheet['!merges'] ?? []) {
    const text = rows.get(from.r)?.[from.c];
    for (let r = from.r; text && r <= to.r; r++)
      for (let c = from.c; c <= Math.min(to.c, MOST_COLUMNS); c++) put(r, c, text);
  }
  return [...rows]
    .sort((a, b) => a[0] - b[0])
    .map(([r, cells]) => ({ line: r + 1, cells: Array.from(cells, (cell) => cell ?? '') }));
}

export function readWorkbook(bytes: Uint8Array, file: string): Sheet[] {
  try {
    const { SheetNames, Sheets } = read(unpacked(bytes, file), {
      cellFormula: false,
      cellHTML: false,
      cellNF: true,
      WTF: false,
    });
    return SheetNames.filter((name) => Sheets[name]).map((name) => ({ name, rows: rowsOf(Sheets[name], file) }));
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return refuse('import.damaged', {}, { file });
  }
}
