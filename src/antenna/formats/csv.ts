/**
 * Two cuts as a table. Its columns are: angle, horizontal, vertical; or an angle before each cut; or the two cuts
 * alone, a row for each degree. A header may put the vertical cut first.
 */

import { readDelimited, type TextRow } from '../../base/delimited.js';
import { parseNumber } from '../../base/numbers.js';
import { refuse, warning } from '../../base/problem.js';
import { addSample, emptyPattern, leadingNumber, type RawPattern, setGain } from './raw.js';

const HORIZONTAL = /hor|azim|гориз|гор\.|азим|^(h|az)\b/i;
const VERTICAL = /vert|elev|верт|мест|^(v|el)\b/i;
const UPWARDS = /elev|угол места|^el\b/i;

const isNumeric = ({ cells }: TextRow): boolean =>
  cells.filter(Boolean).length > 1 && cells.every((cell) => !cell || parseNumber(cell) !== undefined);

/** Undefined if the text is no such table. */
export function readCsvPattern(text: string, file: string): RawPattern | undefined {
  const rows = readDelimited(text, file);
  const start = rows.findIndex(isNumeric);
  if (start < 0 || rows.length - start < 8) return undefined;
  const columns = [...rows[start].cells.keys()].filter((c) => rows[start].cells[c]);
  const body = rows.slice(start);
  const broken = body.find((row) => !isNumeric(row));
  if (columns.length > 4 || body.filter(isNumeric).length < 0.9 * body.length) return undefined;
  if (broken) refuse('pattern.bad_row', { row: broken.cells.join(' ').slice(0, 40) }, { file, line: broken.line });

  const pattern = emptyPattern();
  for (const { cells, line } of rows.slice(0, start)) {
    const [, key, value] =
      /^(gain|усиление|freq\w*|частота)[\s:=,]*(.*\d.*)$/i.exec(cells.join(' ').trim().slice(0, 200)) ?? [];
    if (/^[gу]/i.test(key ?? ''))
      setGain(pattern, value.replace(/^\(?(db[id]|дб[ид])\)?[\s:=]*(.*)/i, '$2 $1'), { file, line });
    else if (key) pattern.frequencyMhz = leadingNumber(value.replace(/^\D+/, ''));
  }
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
  if (columns.length === 2 && ascends)
    refuse('pattern.no_cut', { vertical: !VERTICAL.test(rows[start - 1]?.cells.join() ?? '') }, { file });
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
