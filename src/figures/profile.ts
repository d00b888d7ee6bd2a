/** The field against distance. Both axes hold logarithms. */

import type { Profile } from '../exposure/views.js';
import { wholeNumbers } from '../base/lists.js';
import { maxOf } from '../base/numbers.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import { area, BLACK, boxAt, type Drawing, HAIRLINE, moved, type Shape, type Stroke } from '../document/drawing.js';
import { cornersOf, type Point } from '../geometry/polygon.js';
import { type Curve, graph } from './graph.js';
import { label } from './labels.js';
import { legend, lineEntry, stack, type Strip } from './legend.js';
import type { FigureContext } from './context.js';
import { toDrawing } from './maps.js';
import { idList } from './symbols.js';
import { measure, numeral } from './wording.js';

/** Dashes tell the curves apart in grey. */
const CURVES: Stroke[] = [
  { color: '#0b3c8c', widthPt: 0.9 },
  { color: '#c2410c', widthPt: 0.9, dash: [5, 1.5] },
  { color: '#15803d', widthPt: 1.1, dash: [1.2, 1.2] },
  { color: '#7e22ce', widthPt: 0.9, dash: [6, 1.5, 1.2, 1.5] },
];
const LIMIT: Stroke = { color: BLACK, widthPt: 1.5 };

export const PROFILES_ON_CHART = CURVES.length;

const LEFT_PT = 44;
const WIDTH_PT = Math.floor(TEXT_WIDTH_PT - LEFT_PT - 16);
const TITLE_PT = 15;
const DECADES = 5;

const TITLES = { overRoof: 'axis_over_roof', overGround: 'axis_over_ground' };
type Level = keyof typeof TITLES;

function panel(profiles: Profile[], level: Level, heightPt: number, { wording, units }: FigureContext): Strip {
  const peakRatio = maxOf(profiles, (profile) => maxOf(profile[level] ?? [], (ratio) => ratio));
  const maxY = Math.ceil(Math.log10(Math.max(1.5, peakRatio) * units.perRatio));
  const minY = Math.min(maxY - DECADES, Math.floor(Math.log10(units.perRatio)) - 2);
  const maxX = Math.round(Math.log10(profiles[0].distancesM.at(-1)!));
  const heightOf = (ratio: number): number => Math.max(minY, Math.log10(ratio * units.perRatio));
  const curves: Curve[] = [
    { stroke: LIMIT, points: [0, maxX].map((x): Point => [x, heightOf(1)]) },
    ...profiles.map(({ distancesM, [level]: ratios = [] }, i) => ({
      stroke: CURVES[i],
      points: ratios.map((ratio, at): Point => [Math.log10(distancesM[at]), heightOf(ratio)]),
    })),
  ];
  const tick = (power: number, at: Point, anchor: 0.5 | 1): Shape =>
    label(numeral(10 ** power, wording), at, anchor, { sizePt: 8 });
  const shapes = [
    ...graph(curves, { minX: 0, maxX, minY, maxY }, WIDTH_PT, heightPt).shapes,
    area([cornersOf(boxAt(0, 0, WIDTH_PT, heightPt))], { stroke: HAIRLINE }),
    label(units.name, [0, -5], 0),
    label(wording.get(TITLES[level]), [WIDTH_PT, -5], 1, { bold: true }),
    ...wholeNumbers(minY, maxY).map((y) => tick(y, [-4, (heightPt * (maxY - y)) / (maxY - minY) + 2.5], 1)),
    ...wholeNumbers(0, maxX).map((x) => tick(x, [(WIDTH_PT * x) / maxX, heightPt + 11], 0.5)),
  ];
  return { heightPt: TITLE_PT + heightPt + 13, shapes: [moved(shapes, LEFT_PT, TITLE_PT)] };
}

export function profileChart(profiles: Profile[], context: FigureContext): Drawing {
  const { wording } = context;
  const levels = (['overRoof', 'overGround'] as const).filter((level) => profiles.some((profile) => profile[level]));
  const entries = profiles.map(({ antennas }, i) =>
    lineEntry(CURVES[i], `${idList(antennas)}: ${measure(antennas[0].azimuthDeg, wording)}°`),
  );
  return toDrawing(
    stack([
      ...levels.map((level) => panel(profiles, level, levels.length > 1 ? 105 : 200, context)),
      { heightPt: 14, shapes: [label(wording.get('axis_distance'), [LEFT_PT + WIDTH_PT / 2, 8], 0.5)] },
      legend([...entries, lineEntry(LIMIT, wording.get('legend_public'))], LEFT_PT, TEXT_WIDTH_PT),
    ]),
  );
}
