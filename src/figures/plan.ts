/** The situation plan. */

import type { ZoneOutlines } from '../exposure/zone-outlines.js';
import type { Direction, Zones } from '../exposure/zones.js';
import { sumOf } from '../base/numbers.js';
import {
  A3,
  A3_LANDSCAPE,
  A4,
  A4_LANDSCAPE,
  type Paper,
  area,
  BLACK,
  boxAt,
  type Drawing,
  line,
  type Paint,
  type Shape,
  type Stroke,
  WHITE,
} from '../document/drawing.js';
import { alongAzimuth, boundsOf, type Box, boxesMeet, distance, type Point } from '../geometry/polygon.js';
import type { Antenna, Building, MapImage } from '../site/site.js';
import { areaEntry, hatch, type LegendEntry, SWATCH } from './legend.js';
import { centreOf, type FigureContext, inView } from './maps.js';
import { ANTENNA_COLOR, antennaEntry, antennaMarks, markAt, shortId } from './symbols.js';
import { Viewport } from './viewport.js';
import { measure, type Wording } from './wording.js';
import { bestPaper, drawingOf, fullFrameOn } from './sheet.js';
import { regionOf } from '../geometry/footprint.js';
import { contourLines } from './relief.js';

export const ZONE_COLOR = '#b3261e';
export const ZONE_PAINT: Paint = { fill: '#f08c78', fillOpacity: 0.35, stroke: { color: ZONE_COLOR, widthPt: 1 } };
export const BUILDING_PAINT: Paint = { fill: '#d4d4d4', stroke: { color: BLACK, widthPt: 0.5 } };
const PROTECTION_STROKE: Stroke = { color: BLACK, widthPt: 0.5 };
const AZIMUTH_STROKE: Stroke = { color: ANTENNA_COLOR, widthPt: 0.4, dash: [6, 2, 1, 2] };
const POINT_COLOR = '#14532d';
const POINT_MARK = [
  area(
    [
      [
        [0, -3.4],
        [3, 2],
        [-3, 2],
      ],
    ],
    { fill: POINT_COLOR, stroke: { color: WHITE, widthPt: 0.4 } },
  ),
];

export interface PlanContent {
  zones: Zones;
  sectors: Direction[];
  outlines: ZoneOutlines;
  /** In the order of their numbers. */
  controlPoints: Point[];
  mapJpeg?: Buffer;
}

export const buildingLabel = ({ id, heightM }: Building, wording: Wording): string =>
  `${shortId(id)}, ${wording.get('metres', { value: measure(heightM, wording) })}`;

export const buildingShapes = (
  view: Viewport,
  buildings: Building[],
  paintOf: (building: Building) => Paint,
): Shape[] =>
  buildings.toSorted((a, b) => a.zM - b.zM).map((building) => area(view.rings(regionOf(building)), paintOf(building)));

function mapShape(view: Viewport, { topLeft, topRight, bottomLeft }: MapImage, jpeg: Buffer): Shape {
  const [[x, y], right, down] = [topLeft, topRight, bottomLeft].map((corner) => view.toPage(corner));
  return { kind: 'image', jpeg, matrix: [right[0] - x, right[1] - y, down[0] - x, down[1] - y, x, y] };
}

/** Labels each building whose middle is in `within`, and returns how many found no room. */
export function labelBuildings(view: Viewport, buildings: Building[], within: Box, wording: Wording): number {
  return sumOf(buildings, (building) => {
    const centre = centreOf(building.outline);
    if (!boxesMeet(boundsOf([centre]), within)) return 0;
    return +!view.labels.place([buildingLabel(building, wording)], view.toPage(centre), {
      centred: true,
      withinPt: 45,
      sizePt: 8,
    });
  });
}

/** `within` is the part of the site that this sheet answers for. Returns the drawing and its count of missing labels. */
function planSheet(
  content: PlanContent,
  context: FigureContext,
  within: Box,
  paper: Paper,
  detailed: boolean,
): [Drawing, number] {
  const { site, wording } = context;
  const { zones, sectors, outlines, controlPoints, mapJpeg } = content;
  const view = new Viewport(
    within,
    { ...fullFrameOn(paper), leastHeightPt: 0.85 * fullFrameOn(paper).mostHeightPt },
    wording,
  );
  const buildings = inView(view, site.buildings);
  const points = detailed ? controlPoints.map((point) => markAt(view, POINT_MARK, point)) : [];
  const lengthOf = (antennas: Antenna[]): number =>
    sectors.find((sector) => sector.antennas === antennas)!.restriction?.lengthM ?? 0;
  const antennas = antennaMarks(
    view,
    sectors.map((sector) => sector.antennas),
    wording,
    (group) => Math.max(20, lengthOf(group) * view.ptPerM),
  );
  let missing = 0;
  if (detailed) {
    controlPoints.forEach((point, i) => {
      const style = { bold: true, italic: true, color: POINT_COLOR, withinPt: 45 };
      if (boxesMeet(boundsOf([point]), within))
        missing += +!view.labels.place([String(i + 1)], view.toPage(point), style);
    });
    missing += labelBuildings(view, buildings, within, wording);
  }
  const relief = site.terrain && contourLines(view, site.terrain, wording);
  const protection = view.rings(zones.protection);
  const diagonalM = distance([view.world.minX, view.world.minY], [view.world.maxX, view.world.maxY]);
  const azimuths =
    sectors.length > 12
      ? []
      : sectors.map(({ antennas: [{ position, azimuthDeg }] }) =>
          line(
            [position, alongAzimuth(position, azimuthDeg, diagonalM)].map((point) => view.toPage(point)),
            AZIMUTH_STROKE,
          ),
        );
  const panel = view.finish([
    ...(mapJpeg ? [mapShape(view, site.map!, mapJpeg)] : []),
    ...(relief?.shapes ?? []),
    ...buildingShapes(view, buildings, () => BUILDING_PAINT),
    area(view.rings(outlines.footprint), ZONE_PAINT),
    hatch(protection, PROTECTION_STROKE, 4),
    area(protection, { stroke: { color: BLACK, widthPt: 1 } }),
    ...azimuths,
    ...antennas,
    ...points,
  ]);
  const entries: (LegendEntry | false)[] = [
    antennaEntry(wording),
    buildings.length > 0 && areaEntry(BUILDING_PAINT, wording.get('legend_building')),
    areaEntry(ZONE_PAINT, wording.get('legend_footprint')),
    protection.length > 0 && {
      symbol: [hatch(SWATCH, PROTECTION_STROKE, 4), area(SWATCH, { stroke: PROTECTION_STROKE })],
      text: wording.get('legend_protection'),
    },
    relief?.entry ?? false,
    points.length > 0 && { symbol: POINT_MARK, text: wording.get('legend_point') },
  ];
  return [drawingOf([panel], entries, paper), missing];
}

const MOST_SHEETS_ACROSS = 4;
/** More labels may find room, but their leaders hide the plan. */
const MOST_BUILDINGS_ON_A4 = 50;

/**
 * One sheet if every label finds room on it: A4, or else A3. Failing that, an overview, then parts at a larger scale,
 * row by row from the north.
 */
export function situationPlan(content: PlanContent, context: FigureContext): Drawing[] {
  const { antennas, buildings } = context.site;
  const whole = boundsOf(
    [
      ...antennas.map(({ position }) => position),
      ...buildings.flatMap(({ outline }) => outline),
      ...content.outlines.footprint.flat(),
      ...content.controlPoints,
    ],
    1,
  );
  const anchors = [...content.controlPoints, ...buildings.map(({ outline }) => centreOf(outline))];
  if (buildings.length <= MOST_BUILDINGS_ON_A4) {
    const [drawing, missing] = planSheet(content, context, whole, bestPaper(whole, [A4, A4_LANDSCAPE]), true);
    if (missing === 0) return [drawing];
  }
  const paper = bestPaper(whole, [A3, A3_LANDSCAPE]);
  for (let across = 1; ; across++) {
    const [wideM, tallM] = [(whole.maxX - whole.minX) / across, (whole.maxY - whole.minY) / across];
    const sheets = Array.from({ length: across ** 2 }, (_, i) =>
      boxAt(whole.minX + (i % across) * wideM, whole.maxY - Math.floor(i / across + 1) * tallM, wideM, tallM),
    )
      .filter((part) => across === 1 || anchors.some((anchor) => boxesMeet(boundsOf([anchor]), part)))
      .map((part) => planSheet(content, context, part, paper, true));
    if (across < MOST_SHEETS_ACROSS && sheets.some(([, missing]) => missing > 0)) continue;
    return [...(across > 1 ? [planSheet(content, context, whole, paper, false)] : []), ...sheets].map(
      ([drawing]) => drawing,
    );
  }
}
