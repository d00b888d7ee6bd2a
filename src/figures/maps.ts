/** Maps of the field: over a roof, and at the height of the antennas. */

import type { Outcome } from '../verdict/outcome.js';
import type { Areas } from '../exposure/roof-areas.js';
import type { Model } from '../exposure/model.js';
import { bySector, serviceBounds, servicePlane, sharesLevel } from '../exposure/views.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import { area, BLACK, type Drawing, type Shape, type Stroke, WHITE } from '../document/drawing.js';
import { fitText } from '../document/fonts.js';
import type { Raster } from '../search/mesh.js';
import { boundsOf, cornersOf, counterClockwise, type Point } from '../geometry/polygon.js';
import { areaM2, overlap, type Region, subtract } from '../geometry/regions.js';
import type { Antenna } from '../site/site.js';
import { centreOf, inView, markBuildings, shunBuildings } from './buildings.js';
import type { FigureContext } from './context.js';
import { ANTENNA_LEVELS, colourBands, colourScale, levelsUpTo, LIMIT_STROKE, ROOF_LEVELS } from './colours.js';
import {
  type AreaStyle,
  hatch,
  legend,
  type LegendEntry,
  lineEntry,
  stack,
  type Strip,
  styleEntry,
  SWATCH,
} from './legend.js';
import { HALF_WIDTH_PT, inTwoColumns, titled } from './sheet.js';
import {
  antennaEntry,
  labelledAntennas,
  markAt,
  MAXIMUM_MARK,
  MEASURE_COLOR,
  MEASURE_MARK,
  shortId,
} from './symbols.js';
import { Viewport } from './viewport.js';
import type { Wording } from './wording.js';
import { regionOf } from '../geometry/footprint.js';

export interface RoofMap {
  outcome: Outcome;
  ratios: Raster;
  /** The maximum, worded as in the text. */
  maximum: string;
  /** The same, over a person's height. */
  worst: string;
  /** The name of each of the roof's points to measure. With them, the map also shows where the envelope is over a limit. */
  pointNames?: string[];
}

export const STAFF_STROKE: Stroke = { color: BLACK, widthPt: 1, dash: [4, 2] };
const CEILING_STROKE: Stroke = { color: '#0b3c8c', widthPt: 1.3, dash: [1.3, 1.3] };
const WALL_STROKE: Stroke = { color: '#444444', widthPt: 0.7 };

export const toDrawing = ({ heightPt, shapes }: Strip): Drawing => ({ widthPt: TEXT_WIDTH_PT, heightPt, shapes });

const DOUBT_STROKE: Stroke = { color: '#1f2937', widthPt: 0.3 };

/** Where only the envelope exceeds the limit in doubt; with no doubt, the public limit. */
function envelopeOnly(outcome: Outcome): { region: Region; key: string } {
  const limit = outcome.roof!.doubtedLimit ?? 'abovePublic';
  const { envelope, method } = outcome.roof!;
  return {
    region: subtract(envelope[limit], method[limit]),
    key: limit === 'aboveStaff' ? 'legend_envelope_staff' : 'legend_envelope_public',
  };
}

const BODY_STROKE: Stroke = { color: '#6b21a8', widthPt: 1.1, dash: [5, 1.5, 1, 1.5] };
export const FENCE_STROKE: Stroke = { color: '#047857', widthPt: 2 };
/** Hatched, since a blank area would read as the lowest level. */
const closedStyle: AreaStyle = (rings) => [
  area(rings, { fill: WHITE }),
  hatch(rings, { color: BLACK, widthPt: 0.4 }, 4, true),
  area(rings, { stroke: { color: BLACK, widthPt: 1.4, dash: [4, 1.5] } }),
];
const outlined =
  (stroke: Stroke): AreaStyle =>
  (rings) => [area(rings, { stroke })];
const WORST_MARK = [
  area(
    [
      [
        [0, 4.5],
        [-4, -3],
        [4, -3],
      ],
    ],
    { fill: BODY_STROKE.color, stroke: { color: WHITE, widthPt: 0.6 } },
  ),
];

/** What the map at 2 m does not show: the closed areas; and on a map with points, the excess lower down and the fence. */
function overlays({
  outcome: { place, roof, method },
  pointNames,
}: RoofMap): { region: Region; style: AreaStyle; key: string }[] {
  const { closedAreas, outline } = place.building!;
  const widerBelow =
    areaM2(roof!.method.abovePublic) > 1.02 * areaM2(roof!.atHead.abovePublic) && method.worst.ratio > 1;
  return [
    { region: overlap(closedAreas, [counterClockwise(outline)]), style: closedStyle, key: 'legend_closed' },
    { region: widerBelow ? roof!.method.abovePublic : [], style: outlined(BODY_STROKE), key: 'legend_body' },
    { region: roof!.fence?.outside ? roof!.fence.outlines : [], style: outlined(FENCE_STROKE), key: 'legend_fence' },
  ].filter(({ region }, i) => region.length > 0 && (i === 0 || pointNames));
}

/** The maximum lower down is marked where it is over the public limit, and well over that at 2 m. */
const marksWorst = ({ method }: Outcome): boolean => method.worst.ratio > Math.max(1, 1.05 * method.max.ratio);

const doubtShapes = (rings: Point[][]): Shape[] => [
  hatch(rings, DOUBT_STROKE, 4),
  area(rings, { stroke: DOUBT_STROKE }),
];

function limitLines({ abovePublic, aboveStaff, aboveCeiling }: Areas): [Region, Stroke, string][] {
  const lines: [Region, Stroke, string][] = [
    [abovePublic, LIMIT_STROKE, 'legend_public'],
    [aboveStaff, STAFF_STROKE, 'legend_staff'],
    [aboveCeiling, CEILING_STROKE, 'legend_ceiling'],
  ];
  return lines.filter(([region]) => region.length > 0);
}

function keys(limits: Areas[], { wording, units }: FigureContext, levels: number[], others: LegendEntry[]): Strip[] {
  const drawn = new Map(
    limits.flatMap(limitLines).map(([, stroke, key]) => [key, lineEntry(stroke, wording.get(key))]),
  );
  return [
    colourScale(levels, units, wording, 24, TEXT_WIDTH_PT - 1),
    legend([...others, ...drawn.values()], 24, TEXT_WIDTH_PT),
  ];
}

function roofPanel(map: RoofMap, context: FigureContext, widthPt: number, mostHeightPt: number): Strip {
  const { outcome, ratios, maximum, worst, pointNames } = map;
  const { site, wording } = context;
  const [building, roof] = [outcome.place.building!, outcome.roof!];
  const view = new Viewport(
    boundsOf(building.outline),
    { widthPt, leastHeightPt: 140, mostHeightPt, kind: 'plan' },
    wording,
  );
  const others = inView(view, site.buildings).filter((other) => other !== building);
  const [x, y] = outcome.method.max.at;
  const peak = markAt(view, MAXIMUM_MARK, [x, y]);
  const below: Point = [outcome.method.worst.at[0], outcome.method.worst.at[1]];
  const worstMark = marksWorst(outcome) ? [markAt(view, WORST_MARK, below)] : [];
  const points = pointNames ? outcome.measureAt.map(([east, north]): Point => [east, north]) : [];
  const toMeasure = points.map((point) => markAt(view, MEASURE_MARK, point));
  const near = site.antennas.filter((antenna) => view.labels.inFrame(view.toPage(antenna.position)));
  const antennas = labelledAntennas(view, bySector(near), wording);
  // Beside the roof where there is room, so that it hides no part of the field.
  shunBuildings(view, [building]);
  view.labels.place([maximum], view.toPage([x, y]), {
    bold: true,
    towardsDeg: y < centreOf(building.outline)[1] ? 170 : 10,
  });
  if (marksWorst(outcome)) view.labels.place([worst], view.toPage(below), { bold: true, color: BODY_STROKE.color });
  points.forEach((point, i) =>
    view.labels.place([pointNames![i]], view.toPage(point), { bold: true, color: MEASURE_COLOR }),
  );
  markBuildings(view, others, context);
  return view.finish([
    ...others.map((other) =>
      area(view.rings(regionOf(other)), { fill: WHITE, stroke: { color: '#666666', widthPt: 0.5 } }),
    ),
    colourBands(view, ratios, levelsUpTo(outcome.method.max.ratio), roof.open),
    area(view.rings(roof.open), { stroke: WALL_STROKE }),
    ...(pointNames ? doubtShapes(view.rings(envelopeOnly(outcome).region)) : []),
    ...limitLines(roof.atHead).map(([region, stroke]) => area(view.rings(region), { stroke })),
    ...overlays(map).flatMap(({ region, style }) => style(view.rings(region))),
    ...antennas,
    peak,
    ...worstMark,
    ...toMeasure,
  ]);
}

const maximumEntry = (wording: Wording): LegendEntry => ({ symbol: MAXIMUM_MARK, text: wording.get('legend_maximum') });

export function roofMap(map: RoofMap, context: FigureContext): Drawing {
  const { wording } = context;
  const entries = [...(map.outcome.place.host ? [antennaEntry(wording)] : []), maximumEntry(wording)];
  if (marksWorst(map.outcome)) entries.push({ symbol: WORST_MARK, text: wording.get('legend_worst') });
  entries.push(...overlays(map).map(({ style, key }) => styleEntry(style, wording.get(key))));
  if (map.pointNames) {
    const { region, key } = envelopeOnly(map.outcome);
    if (region.length > 0) entries.push({ symbol: doubtShapes(SWATCH), text: wording.get(key) });
    if (map.pointNames.length > 0) entries.push({ symbol: MEASURE_MARK, text: wording.get('legend_measure') });
  }
  return toDrawing(
    stack([
      roofPanel(map, context, TEXT_WIDTH_PT, 380),
      ...keys([map.outcome.roof!.atHead], context, levelsUpTo(map.outcome.method.max.ratio), entries),
    ]),
  );
}

export const ROOFS_ON_SHEET = 6;

/** Small maps of quiet roofs, two to a row. */
export function roofSheet(maps: RoofMap[], context: FigureContext): Drawing {
  const panels = maps.map((map) => {
    const building = map.outcome.place.building!;
    const [mark, name] = [context.markOf(building), building.name ?? building.address];
    const title = fitText(name ? `${shortId(mark)}: ${name}` : mark, 9.5, HALF_WIDTH_PT - 26, { bold: true });
    return titled(title, roofPanel(map, context, HALF_WIDTH_PT, 140));
  });
  const roofs = maps.map((map) => map.outcome.roof!.atHead);
  return toDrawing(
    stack([...inTwoColumns(panels), ...keys(roofs, context, ROOF_LEVELS, [maximumEntry(context.wording)])]),
  );
}

export function serviceMap(model: Model, level: Antenna, context: FigureContext): Drawing {
  const { site, wording } = context;
  const antennas = site.antennas.filter((antenna) => sharesLevel(antenna, level));
  const options = { widthPt: TEXT_WIDTH_PT, leastHeightPt: 180, mostHeightPt: 240, kind: 'plan' } as const;
  const view = new Viewport(serviceBounds(model, antennas), options, wording);
  // Outlines are closed along the edge of what is computed, so that edge is kept outside the frame.
  const plane = servicePlane(model, level.zM, boundsOf(cornersOf(view.world), 3 / view.ptPerM));
  const panel = view.finish([
    colourBands(view, plane.ratios, ANTENNA_LEVELS, [cornersOf(view.world)]),
    ...inView(view, site.buildings).map((building) => area(view.rings(regionOf(building)), { stroke: WALL_STROKE })),
    ...limitLines(plane).map(([region, stroke]) => area(view.rings(region), { stroke })),
    ...labelledAntennas(view, bySector(antennas), wording),
  ]);
  return toDrawing(stack([panel, ...keys([plane], context, ANTENNA_LEVELS, [antennaEntry(wording)])]));
}
