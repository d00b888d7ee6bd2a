/** A building's walls side by side as they are seen from outside, with the highest level on each storey. */

import type { FieldValue } from '../exposure/model.js';
import type { Outcome } from '../verdict/outcome.js';
import type { Elevation } from '../exposure/storeys.js';
import { maxOf, minOf, RAD_PER_DEG, sumOf } from '../base/numbers.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import { area, boxAt, type Drawing, HAIRLINE, line, moved, type Shape, type Stroke } from '../document/drawing.js';
import { textWidthPt } from '../document/fonts.js';
import { cornersOf, type Point } from '../geometry/polygon.js';
import { outlineAbove } from '../search/contour.js';
import { fromSpace } from '../search/mesh.js';
import { bandColour, colourScale, levelsUpTo, LIMIT_STROKE } from './colours.js';
import { label } from './labels.js';
import { hatch, lineEntry, SWATCH } from './legend.js';
import type { FigureContext } from './maps.js';
import { drawingOf } from './sheet.js';
import { MAXIMUM_MARK } from './symbols.js';
import { measure } from './wording.js';

const STOREY_STROKE: Stroke = { color: '#555555', widthPt: 0.3, dash: [2, 2] };
const BLIND_STROKE: Stroke = { color: '#555555', widthPt: 0.4 };
const LEFT_PT = 34;
const RIGHT_PT = 70;
const GAP_PT = 8;
const TOP_PT = 16;
/** Under this a storey's figures would run into the next one's. */
const LEAST_STOREY_PT = 9;

export function facadeElevation(
  { method }: Outcome,
  { walls, storeys }: Elevation,
  figureOf: (reading: FieldValue) => string,
  { wording, units }: FigureContext,
): Drawing {
  const levels = levelsUpTo(method.worst.ratio);
  const [baseM, topM] = [minOf(walls, ({ surface }) => surface.bounds.minY), storeys.at(-1)!.toM];
  const heightPt = Math.min(520, Math.max(90, storeys.length * (LEAST_STOREY_PT + 3)));
  const yOf = (zM: number): number => TOP_PT + (heightPt * (topM - zM)) / (topM - Math.min(baseM, storeys[0].fromM));
  const roomPt = TEXT_WIDTH_PT - LEFT_PT - RIGHT_PT - GAP_PT * (walls.length - 1);
  const ptPerM = roomPt / sumOf(walls, ({ surface }) => surface.bounds.maxX);
  const compass = wording.get('compass').split(' ');
  let nextPt = LEFT_PT;
  const panels = walls.flatMap(({ surface: { plane, bounds }, ratios, blind }): Shape[] => {
    const [leftPt, widthPt] = [nextPt, bounds.maxX * ptPerM];
    nextPt += widthPt + GAP_PT;
    const toPage = ([u, zM]: Point): Point => [leftPt + u * ptPerM, yOf(zM)];
    const above = (level: number): Point[][] => outlineAbove(ratios, level).map((ring) => ring.map(toPage));
    const frame = [cornersOf(boxAt(leftPt, TOP_PT, widthPt, heightPt))];
    // The building lies to the left of a wall's direction, so the wall faces to the right of it.
    const facesDeg = Math.atan2(plane.direction[1], -plane.direction[0]) / RAD_PER_DEG;
    const side = compass[Math.round((facesDeg + 360) / 45) % 8];
    const title = `${side}, ${wording.get('metres', { value: measure(bounds.maxX, wording, 1) })}`;
    const [u, zM, offM] = fromSpace(plane, method.worst.at);
    return [
      area(frame, { fill: bandColour(0, levels) }),
      ...levels.map((level, i) => area(above(level), { fill: bandColour(i + 1, levels) })),
      area(above(1), { stroke: LIMIT_STROKE }),
      ...(blind.length > 0
        ? [
            hatch(
              blind.map((ring) => ring.map(toPage)),
              BLIND_STROKE,
              3,
            ),
          ]
        : []),
      ...storeys.map(({ fromM }) => line([toPage([0, fromM]), toPage([bounds.maxX, fromM])], STOREY_STROKE)),
      area(frame, { stroke: HAIRLINE }),
      label(textWidthPt(title, 8.5) < widthPt + GAP_PT / 2 ? title : side, [leftPt + widthPt / 2, TOP_PT - 6], 0.5),
      ...(offM < 0.01 && u > -0.01 && u < bounds.maxX + 0.01 ? [moved(MAXIMUM_MARK, ...toPage([u, zM]))] : []),
    ];
  });
  const every = Math.ceil((LEAST_STOREY_PT * storeys.length) / heightPt);
  const rows = storeys.flatMap(({ number, fromM, toM }, i) => {
    if (i % every !== 0) return [];
    const y = yOf((fromM + toM) / 2) + 2.8;
    const readings = storeys.slice(i, i + every).flatMap(({ max }) => max ?? []);
    const max = readings.find(({ ratio }) => ratio === maxOf(readings, (own) => own.ratio));
    const style = { sizePt: 8, bold: max !== undefined && max.ratio > 1 };
    return [
      label(String(number), [LEFT_PT - 8, y], 1, style),
      label(max ? figureOf(max) : '—', [TEXT_WIDTH_PT - RIGHT_PT / 2, y], 0.5, style),
    ];
  });
  const heads = [
    label(wording.get('storey'), [LEFT_PT - 8, TOP_PT - 6], 1),
    label(units.name, [TEXT_WIDTH_PT - RIGHT_PT / 2 + 3, TOP_PT - 6], 0.5),
  ];
  return drawingOf(
    [
      { heightPt: TOP_PT + heightPt + 8, shapes: [...panels, ...rows, ...heads] },
      colourScale(levels, units, wording, 24, TEXT_WIDTH_PT - 1),
    ],
    [
      { symbol: MAXIMUM_MARK, text: wording.get('legend_maximum') },
      method.worst.ratio > 1 && lineEntry(LIMIT_STROKE, wording.get('legend_public')),
      walls.some(({ blind }) => blind.length > 0) && {
        symbol: [hatch(SWATCH, BLIND_STROKE, 3)],
        text: wording.get('legend_blind'),
      },
      lineEntry(STOREY_STROKE, wording.get('legend_storey')),
    ],
  );
}
