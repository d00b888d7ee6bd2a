/** Tells a pattern file's format by its content: the same extension serves several unrelated ones. */

import { decodeText } from '../base/decode.js';
import { readDelimited } from '../base/delimited.js';
import { LIMITS } from '../base/limits.js';
import { InputError, problemsOf, refuse } from '../base/problem.js';
import { isZip } from '../base/zip.js';
import { isAtoll, readAtoll } from './formats/atoll.js';
import { isOneColumn } from './formats/csv-shape.js';
import { readCsvPattern } from './formats/csv.js';
import { foreignTextFormat, refuseForeignBinary, refuseForeignZip } from './formats/foreign.js';
import { isMsi, readMsi } from './formats/msi.js';
import { isNsma, readNsma } from './formats/nsma.js';
import type { Listed, RawPattern } from './formats/raw.js';
import { isWorkbookPart, readSheets, type Sheet } from './formats/xlsx.js';
import { unzipSound } from './formats/zipped.js';

export interface PatternFile {
  format: 'MSI' | 'NSMA' | 'Atoll' | 'CSV' | 'XLSX';
  /** At least one. */
  patterns: Listed[];
}

const listed = (raw: RawPattern): Listed => ({ name: raw.name, frequencyMhz: raw.frequencyMhz, read: () => raw });

function readText(text: string, file: string): PatternFile | undefined {
  if (isNsma(text)) return { format: 'NSMA', patterns: readNsma(text, file) };
  if (isAtoll(text)) return { format: 'Atoll', patterns: readAtoll(readDelimited(text, file), file) };
  const format = isMsi(text) ? undefined : foreignTextFormat(text);
  if (format) refuse('pattern.foreign', { format }, { file });
  if (isOneColumn(text)) refuse('pattern.one_column', {}, { file });
  if (isMsi(text)) return { format: 'MSI', patterns: readMsi(text, file).map(listed) };
  const table = readCsvPattern(readDelimited(text, file), file);
  return table && { format: 'CSV', patterns: [listed(table)] };
}

function readSheet({ rows }: Sheet, file: string): Listed[] {
  if (rows.some(({ cells }) => cells.some((cell) => isAtoll(cell.slice(0, 20))))) return readAtoll(rows, file);
  const text = rows
    .map(
      ({ cells, line }, i) =>
        '\n'.repeat(Math.max(0, line - (rows[i - 1]?.line ?? 1))) + cells.join('\t').slice(0, 300),
    )
    .join('');
  if (isOneColumn(text)) refuse('pattern.one_column', {}, { file });
  if (isMsi(text)) return readMsi(text, file).map(listed);
  const table = readCsvPattern(rows, file);
  return table ? [listed(table)] : [];
}

/** A faulty sheet stays in the list, so that a sound one is never taken in its place unasked. */
function readWorkbook(sheets: Sheet[], file: string): PatternFile {
  const bySheet = sheets.flatMap((sheet): [string, Listed[]][] => {
    try {
      const patterns = readSheet(sheet, file);
      return patterns.length > 0 ? [[sheet.name, patterns]] : [];
    } catch (thrown) {
      const problems = problemsOf(thrown);
      const read = (): never => {
        throw new InputError(problems);
      };
      return [[sheet.name, [{ read }]]];
    }
  });
  if (bySheet.length === 0) refuse('pattern.no_sheet', {}, { file });
  // Sheets for several bands or tilts often carry one and the same name.
  const patterns = bySheet.flatMap(([sheet, found]) =>
    found.map((pattern) =>
      bySheet.length > 1 && found.length === 1
        ? { ...pattern, name: sheet, alias: pattern.name, model: pattern.model ?? pattern.name }
        : pattern,
    ),
  );
  return { format: 'XLSX', patterns };
}

/** Whether the file is a zip of other files, and not a document that is kept as a zip. */
export const isBundle = (bytes: Uint8Array, file: string): boolean =>
  isZip(bytes) &&
  !unzipSound(bytes, file, () => false).paths.some((path) =>
    /^(\[Content_Types]\.xml|xl\/workbook\.xml|mimetype|[^/]*\.paf)$/i.test(path),
  );

/** One file that is not a bundle. `mostBytes` bounds what a workbook unzips to. */
export function readPatternFile(
  bytes: Uint8Array,
  file: string,
  mostBytes: number = LIMITS.unzippedBytes,
): PatternFile {
  if (isZip(bytes)) {
    const { paths, parts } = unzipSound(bytes, file, isWorkbookPart, mostBytes);
    refuseForeignZip(paths, file);
    if (paths.some((path) => isWorkbookPart(path) && !parts.has(path))) refuse('file.bad_zip', {}, { file });
    return readWorkbook(readSheets(parts, file), file);
  }
  refuseForeignBinary(bytes, file);
  const found = readText(decodeText(bytes, file), file);
  return found?.patterns.length ? found : refuse('pattern.unknown_format', {}, { file });
}
