/** A building's walls side by side as they are seen from outside, with the highest level on each storey. */

import type { FieldValue } from '../exposure/model.js';
import type { Outcome } from '../verdict/outcome.js';
import type { Elevation } from '../exposure/storeys.js';
import { wholeNumbers } from '../base/lists.js';
import { highest, maxOf, minOf, RAD_PER_DEG, sumOf } from '../base/numbers.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import { area, boxAt, type Drawing, HAIRLINE, line, moved, type Shape, type Stroke } from '../document/drawing.js';
import { textWidthPt } from '../document/fonts.js';
import { cornersOf, type Point } from '../geometry/polygon.js';
import { outlineAbove } from '../search/contour.js';
import { fromSpace } from '../search/mesh.js';
import { bandColour, colourScale, levelsUpTo, LIMIT_STROKE } from './colours.js';
import { label } from './labels.js';
import { hatch, lineEntry, SWATCH } from './legend.js';
import type { FigureContext } from './context.js';
import { ptPerMAt, SCALES } from './viewport.js';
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
const LEAST_STOREY_PT = 8;
const ROOM_PT = TEXT_WIDTH_PT - LEFT_PT - RIGHT_PT;
const MOST_HEIGHT_PT = 420;
/** At a coarser scale a storey is too thin for its figure. */
const LEGIBLE_SCALE = 1000;

type Walls = Elevation['walls'];

const widthAt = (walls: Walls, scale: number): number =>
  sumOf(walls, ({ surface }) => surface.bounds.maxX * ptPerMAt(scale) + GAP_PT) - GAP_PT;

/** Leaves out the walls with least field and no blind part, until the rest fit at a legible scale. */
function wallsThatFit(walls: Walls): Walls {
  if (walls.length <= 1 || widthAt(walls, LEGIBLE_SCALE) <= ROOM_PT) return walls;
  const weakest = highest(walls, ({ ratios, blind }) =>
    blind.length > 0 ? -Number.MAX_VALUE : -maxOf(ratios.values, (ratio) => ratio),
  );
  return wallsThatFit(walls.filter((wall) => wall !== weakest));
}

export function facadeElevation(
  { method }: Outcome,
  elevation: Elevation,
  figureOf: (reading: FieldValue) => string,
  { wording, units }: FigureContext,
): Drawing {
  const levels = levelsUpTo(method.worst.ratio);
  const { storeys } = elevation;
  const walls = wallsThatFit(elevation.walls);
  const topM = storeys.at(-1)!.toM;
  const tallM =
    topM -
    Math.min(
      minOf(walls, ({ surface }) => surface.bounds.minY),
      storeys[0].fromM,
    );
  const scale =
    SCALES.find((own) => widthAt(walls, own) <= ROOM_PT && tallM * ptPerMAt(own) <= MOST_HEIGHT_PT) ?? SCALES.at(-1)!;
  const ptPerM = ptPerMAt(scale);
  const heightPt = tallM * ptPerM;
  const yOf = (zM: number): number => TOP_PT + (topM - zM) * ptPerM;
  const compass = wording.get('compass').split(' ');
  const startPt = LEFT_PT + (ROOM_PT - widthAt(walls, scale)) / 2;
  const figuresPt = startPt + widthAt(walls, scale) + RIGHT_PT / 2;
  let nextPt = startPt;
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
  // Storeys that are too thin share a row. The top row takes those that are left over.
  const every = Math.min(storeys.length, Math.ceil((LEAST_STOREY_PT * storeys.length) / heightPt));
  const rows = wholeNumbers(1, Math.floor(storeys.length / every)).flatMap((row, _, { length }) => {
    const own = storeys.slice((row - 1) * every, row === length ? undefined : row * every);
    const y = yOf((own[0].fromM + own.at(-1)!.toM) / 2) + 2.8;
    const readings = own.flatMap(({ max }) => max ?? []);
    const max = readings.find(({ ratio }) => ratio === maxOf(readings, (reading) => reading.ratio));
    const style = { sizePt: 7.5, bold: max !== undefined && max.ratio > 1 };
    return [
      label([...new Set([own[0].number, own.at(-1)!.number])].join('–'), [startPt - 8, y], 1, style),
      label(max ? figureOf(max) : '—', [figuresPt, y], 0.5, style),
    ];
  });
  const heads = [
    label(wording.get('storey'), [startPt - 8, TOP_PT - 6], 1),
    label(units.name, [figuresPt + 3, TOP_PT - 6], 0.5),
  ];
  return drawingOf(
    [
      { heightPt: TOP_PT + heightPt + 8, shapes: [...panels, ...rows, ...heads] },
      { heightPt: 12, shapes: [label(wording.get('scale', { scale: String(scale) }), [TEXT_WIDTH_PT, 7], 1)] },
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
