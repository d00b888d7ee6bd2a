/** Readings beside the forecast and the envelope: a row for each, on a logarithmic axis. */

import { wholeNumbers } from '../base/lists.js';
import { clamp, maxOf, minOf } from '../base/numbers.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import {
  area,
  BLACK,
  boxAt,
  circle,
  type Drawing,
  HAIRLINE,
  line,
  moved,
  type Shape,
  WHITE,
} from '../document/drawing.js';
import { fitText } from '../document/fonts.js';
import { cornersOf } from '../geometry/polygon.js';
import { LIMIT_STROKE } from './colours.js';
import { label } from './labels.js';
import { lineEntry } from './legend.js';
import type { FigureContext } from './context.js';
import { ZONE_COLOR } from './zone.js';
import { drawingOf } from './sheet.js';
import { ANTENNA_COLOR } from './symbols.js';
import { numeral } from './wording.js';

/** All as ratios to the public limit. */
export interface ReadingRow {
  name: string;
  measured: number;
  withUncertainty: number;
  belowSensitivity: boolean;
  method: number;
  envelope: number;
  /** Where the workers' limit decides, and the public one does not. */
  staffLimit?: number;
}

export const READINGS_ON_CHART = 40;
const [LEFT_PT, ROW_PT] = [80, 13];
const WIDTH_PT = TEXT_WIDTH_PT - LEFT_PT - 14;
const MOST_DECADES = 6;
const GRID = { color: '#cccccc', widthPt: 0.3 };
const METHOD_MARK = [area([circle([0, 0], 2.8)], { fill: WHITE, stroke: { color: ANTENNA_COLOR, widthPt: 1 } })];
const ENVELOPE_MARK = [area([circle([0, 0.6], 3.8, 3)], { fill: ANTENNA_COLOR })];
const squareMark = (fill: string): Shape[] => [
  area([cornersOf(boxAt(-2.6, -2.6, 5.2, 5.2))], { fill, stroke: { color: ZONE_COLOR, widthPt: 1 } }),
];
const STAFF_LIMIT_STROKE = { color: BLACK, widthPt: 2 };
const WHISKER = { color: ZONE_COLOR, widthPt: 1 };

export function readingsChart(rows: ReadingRow[], { wording, units }: FigureContext): Drawing {
  const logOf = (ratio: number): number => Math.log10(ratio * units.perRatio);
  const last = Math.ceil(
    logOf(
      Math.max(
        1.5,
        maxOf(rows, (row) => Math.max(row.withUncertainty, row.envelope, row.staffLimit ?? 0)),
      ),
    ),
  );
  const lowest = Math.floor(
    logOf(
      Math.min(
        0.5,
        minOf(rows, (row) => Math.min(row.measured, row.method)),
      ),
    ),
  );
  const first = Math.max(lowest, Math.min(last - MOST_DECADES, Math.floor(logOf(0.5))));
  const xOf = (log: number): number => LEFT_PT + (WIDTH_PT * (clamp(log, first, last) - first)) / (last - first);
  const heightPt = ROW_PT * (rows.length + 1);
  const upright = (log: number): Shape =>
    line(
      [
        [xOf(log), 0],
        [xOf(log), heightPt],
      ],
      GRID,
    );
  const marks = rows.flatMap((row, i) => {
    const y = ROW_PT * (i + 1);
    const at = (mark: Shape[], ratio: number): Shape => moved(mark, xOf(logOf(ratio)), y);
    return [
      label(fitText(row.name, 8.5, LEFT_PT - 8), [LEFT_PT - 6, y + 3], 1),
      line(
        [
          [LEFT_PT, y],
          [LEFT_PT + WIDTH_PT, y],
        ],
        GRID,
      ),
      line(
        [row.measured, row.withUncertainty].map((ratio) => [xOf(logOf(ratio)), y]),
        WHISKER,
      ),
      line(
        [-0.5, 0.5].map((side) => [xOf(logOf(row.staffLimit ?? 1)), y + side * ROW_PT]),
        row.staffLimit ? STAFF_LIMIT_STROKE : LIMIT_STROKE,
      ),
      at(ENVELOPE_MARK, row.envelope),
      at(METHOD_MARK, row.method),
      at(squareMark(row.belowSensitivity ? WHITE : ZONE_COLOR), row.measured),
    ];
  });
  const shapes = [
    ...wholeNumbers(first, last).flatMap((log) => [
      upright(log),
      label(numeral(10 ** log, wording), [xOf(log), heightPt + 11], 0.5, { sizePt: 8 }),
    ]),
    ...marks,
    area([cornersOf(boxAt(LEFT_PT, 0, WIDTH_PT, heightPt))], { stroke: HAIRLINE }),
    label(units.name, [LEFT_PT + WIDTH_PT / 2, heightPt + 23], 0.5),
  ];
  return drawingOf(
    [{ heightPt: heightPt + 30, shapes: [moved(shapes, 0, 1)] }],
    [
      { symbol: squareMark(ZONE_COLOR), text: wording.get('legend_measured') },
      rows.some(({ belowSensitivity }) => belowSensitivity) && {
        symbol: squareMark(WHITE),
        text: wording.get('legend_sensitivity'),
      },
      lineEntry(WHISKER, wording.get('legend_uncertainty')),
      { symbol: METHOD_MARK, text: wording.get('legend_method') },
      { symbol: ENVELOPE_MARK, text: wording.get('legend_envelope') },
      rows.some(({ staffLimit }) => !staffLimit) && lineEntry(LIMIT_STROKE, wording.get('legend_public')),
      rows.some(({ staffLimit }) => staffLimit) && lineEntry(STAFF_LIMIT_STROKE, wording.get('legend_staff_stay')),
    ],
  );
}
