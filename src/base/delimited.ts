/** CSV and tab-separated text, as spreadsheets in any locale save it. */

// This build needs no Node.
import { parse } from 'csv-parse/browser/esm/sync';
import { LIMITS } from './limits.js';
import { refuse } from './problem.js';

export interface TextRow {
  /** Where the row starts in the file, from 1. */
  line: number;
  cells: string[];
}

/**
 * Russian Excel parts cells with semicolons and writes decimal commas, so a comma is the delimiter only where neither
 * tabs nor semicolons are on most lines.
 */
function delimiterOf(text: string): string {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  const marked = text
    .slice(0, 200_000)
    .replace(/"[^"]*"/g, '""')
    .split('\n')
    .filter((line) => /[\t;,]/.test(line));
  // Sentences above a row of titles have commas of their own.
  const first = marked.findIndex((line) => /[\t;]|,\S/.test(line.replace(/\d,\d/g, '')));
  const lines = /\p{L}[\t;]\p{L}.*[\t;]\p{L}/u.test(marked[first] ?? '') ? marked.slice(first) : marked;
  const share = (mark: string): number => lines.filter((line) => line.includes(mark)).length / lines.length;
  const [likeliest] = ['\t', ';'].sort((a, b) => share(b) - share(a));
  return declared ?? (share(likeliest) >= Math.min(0.6, share(',')) && share(likeliest) > 0 ? likeliest : ',');
}

/** Rows with trimmed cells. Empty rows are left out. */
export function readDelimited(text: string, file: string): TextRow[] {
  let marks = 0;
  for (let i = 0; i < text.length; i++) if ('\t;,\n'.includes(text[i])) marks++;
  if (marks > LIMITS.tableCells) refuse('file.too_many_cells', { limit: LIMITS.tableCells }, { file });
  const rows: TextRow[] = [];
  let line = 1;
  const keep = (record: string[], { lines }: { lines: number }): null => {
    const cells = record.map((cell) => cell.trim());
    if (cells.some(Boolean) && !/^sep=/i.test(cells[0])) rows.push({ line, cells });
    line = lines + 1;
    return null;
  };
  try {
    const options = {
      delimiter: delimiterOf(text),
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
    };
    parse(text, { ...options, on_record: keep });
  } catch {
    refuse('file.bad_quotes', {}, { file, line });
  }
  return rows;
}
