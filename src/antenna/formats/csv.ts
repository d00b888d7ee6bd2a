/**
 * Two cuts as a table. Its columns are: angle, horizontal, vertical; or an angle before each cut; or the two cuts
 * alone, a row for each degree. A header may put the vertical cut first.
 */

import type { TextRow } from '../../base/delimited.js';
import { parseNumber } from '../../base/numbers.js';
import { error, InputError, type Problem, problemsOf, refuse, warning } from '../../base/problem.js';
import { readCsvHeader } from './csv-header.js';
import { areAngles, columnOf, hasSplitDecimals, holdsOneCut, HORIZONTAL, startsOver, VERTICAL } from './csv-shape.js';
import { addSample, type RawPattern } from './raw.js';

const UPWARDS = /elev|угол места|^el\b/i;

const isNumeric = ({ cells }: TextRow): boolean =>
  cells.filter(Boolean).length > 1 && cells.every((cell) => !cell || parseNumber(cell) !== undefined);

const isFormula = (cell: string): boolean => /^=(?!=)/.test(cell);

/** Undefined if the rows are no such table. */
export function readCsvPattern(rows: TextRow[], file: string): RawPattern | undefined {
  const start = rows.findIndex(({ cells, line }) =>
    isNumeric({ line, cells: cells.map((cell) => (isFormula(cell) ? '0' : cell)) }),
  );
  if (start < 0 || rows.length - start < 8) return undefined;
  const columns = [...rows[start].cells.keys()].filter((c) => rows[start].cells[c]);
  const body = rows.slice(start);
  const numeric = body.filter(isNumeric);
  const uncalculated = body.find(({ cells }) => cells.some(isFormula));
  if (uncalculated) refuse('pattern.formula', {}, { file, line: uncalculated.line });
  if (numeric.length < 0.9 * body.length) return undefined;
  const broken = body.find((row) => !isNumeric(row));
  const [angles, titles] = [columnOf(numeric, columns[0]), rows[start - 1]?.cells ?? []];
  const title = broken?.cells.join(' ').trim() ?? '';
  if (HORIZONTAL.test(title) || VERTICAL.test(title) || (columns.length === 2 && startsOver(angles)))
    refuse('pattern.csv_stacked', {}, { file, line: broken?.line });

  let doubt: Problem | undefined;
  if (hasSplitDecimals(numeric, titles.filter(Boolean)))
    doubt = error(
      columns.length === 2 && !areAngles(angles) ? 'pattern.one_column' : 'pattern.csv_commas',
      {},
      { file },
    );
  else if (
    holdsOneCut(
      numeric,
      columns,
      columns.map((column) => titles[column] ?? ''),
    )
  )
    doubt = error('pattern.one_cut', {}, { file });
  try {
    if (columns.length > 4 && !doubt && !areAngles(angles)) return undefined;
    if (columns.length > 4) refuse('pattern.csv_columns', { count: columns.length }, { file, line: body[0].line });
    if (broken) refuse('pattern.bad_row', { row: title.slice(0, 40) }, { file, line: broken.line });
    return { ...readCuts(rows, start, columns, file), doubt };
  } catch (thrown) {
    throw new InputError(doubt ? [doubt] : problemsOf(thrown));
  }
}

function readCuts(rows: TextRow[], start: number, columns: number[], file: string): RawPattern {
  const body = rows.slice(start);
  const pattern = readCsvHeader(rows.slice(0, start), file);
  const titleOf = (column: number | undefined): string =>
    column === undefined ? '' : (rows[start - 1]?.cells[column] ?? '');
  const [a, b, c, d] = columns;
  const cuts: [angle: number | undefined, value: number][] =
    columns.length === 2
      ? [
          [undefined, a],
          [undefined, b],
        ]
      : columns.length === 3
        ? [
            [a, b],
            [a, c],
          ]
        : [
            [a, b],
            [c, d],
          ];
  const ascends = body.every((row, i) => i === 0 || parseNumber(row.cells[a])! > parseNumber(body[i - 1].cells[a])!);
  if (columns.length === 2 && ascends) refuse('pattern.one_cut', {}, { file });
  if (columns.length === 2 && body.length !== 360 && body.length !== 361)
    refuse('pattern.csv_no_angles', { rows: body.length }, { file });

  const titles = cuts.map(([angle, value]) =>
    columns.length === 4 ? [titleOf(value), titleOf(angle)] : [titleOf(value)],
  );
  const named = (cut: number, plane: RegExp): boolean => titles[cut].some((title) => plane.test(title));
  if (named(0, VERTICAL) && named(1, HORIZONTAL)) cuts.reverse();
  else if (!named(0, HORIZONTAL) || !named(1, VERTICAL))
    pattern.warnings.push(warning('pattern.csv_order', {}, { file }));
  const upwards = UPWARDS.test(titleOf(cuts[1][0])) && columns.length === 4;
  if (upwards) pattern.warnings.push(warning('pattern.csv_upwards', {}, { file }));

  (['horizontal', 'vertical'] as const).forEach((plane, cut) => {
    const [angleColumn, valueColumn] = cuts[cut];
    body.forEach(({ cells, line }, index) => {
      const [angleDeg, value] = [
        angleColumn === undefined ? index : parseNumber(cells[angleColumn] ?? ''),
        parseNumber(cells[valueColumn] ?? ''),
      ];
      if (cells.some((cell, column) => cell && !columns.includes(column)))
        refuse('cli.extra_cells', {}, { file, line });
      if (angleDeg === undefined || value === undefined) return;
      addSample(pattern[plane], [upwards && plane === 'vertical' ? -angleDeg : angleDeg, value], { file, line });
    });
  });
  return pattern;
}
