/** The situation plan. */

import { A3, A3_LANDSCAPE, A4, A4_LANDSCAPE, area, BLACK, boxAt, type Drawing, WHITE } from '../document/drawing.js';
import type { Paint, Paper, Shape } from '../document/drawing.js';
import type { ZoneOutlines } from '../exposure/zone-outlines.js';
import type { Direction, Zones } from '../exposure/zones.js';
import { boundsOf, type Box, boxesMeet, type Point, signedArea } from '../geometry/polygon.js';
import type { Antenna, Building, MapImage } from '../site/site.js';
import { BUILDING_PAINT, buildingShapes, centreOf, inView, markBuildings } from './buildings.js';
import { nameStreets, shunBuildings, STREET_SYMBOL, streetShapes } from './buildings.js';
import type { FigureContext } from './context.js';
import { areaEntry, type LegendEntry, styleEntry } from './legend.js';
import { contourLines } from './relief.js';
import { bestPaper, drawingOf, fullFrameOn } from './sheet.js';
import { antennaEntry, antennaMarks, markAt, nearbyEntry, nearbyMarks, shortId } from './symbols.js';
import { scaleFor, Viewport } from './viewport.js';
import { protectionStyle, zoneFill, zoneOutline, zoneStyle } from './zone.js';

const FAILING_PAINT: Paint = { fill: '#a8a8a8', stroke: { color: BLACK, widthPt: 1.6 } };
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
  /** The zone's length and lower edge on a sector's azimuth, worded as in the table. */
  sizeOf(sector: Direction): string | undefined;
  outlines: ZoneOutlines;
  controlPoints: { name: string; at: Point }[];
  /** The buildings that the report speaks of, and those on which a limit is exceeded. */
  notable: Building[];
  failing: Building[];
  mapJpeg?: Buffer;
}

function mapShape(view: Viewport, { topLeft, topRight, bottomLeft }: MapImage, jpeg: Buffer): Shape {
  const [[x, y], right, down] = [topLeft, topRight, bottomLeft].map((corner) => view.toPage(corner));
  return { kind: 'image', jpeg, matrix: [right[0] - x, right[1] - y, down[0] - x, down[1] - y, x, y] };
}

interface Sheet {
  drawing: Drawing;
  /** The buildings whose marks it shows. */
  marked: Building[];
}

function planSheet(content: PlanContent, context: FigureContext, within: Box, withSizes: boolean): Sheet {
  const { site, wording } = context;
  const { zones, sectors, outlines, controlPoints, notable, failing, mapJpeg } = content;
  const paper = paperFor(within);
  // On A4 the key to the buildings may follow on the same page.
  const view = new Viewport(within, { ...fullFrameOn(paper), ...(paper === A4 && { leastHeightPt: 300 }) }, wording);
  const buildings = [...new Set(inView(view, [...notable, ...site.buildings]))];
  const points = controlPoints.map(({ at }) => markAt(view, POINT_MARK, at));
  const sectorOf = (antennas: Antenna[]): Direction => sectors.find((sector) => sector.antennas === antennas)!;
  const antennas = antennaMarks(
    view,
    sectors.map((sector) => sector.antennas),
    wording,
    {
      lengthPt: (group) => Math.max(20, (sectorOf(group).restriction?.lengthM ?? 0) * view.ptPerM),
      remark: (group) => content.sizeOf(sectorOf(group)),
    },
  );
  const nearby = nearbyMarks(view, context.nearbyAntennas);
  const unmarked = markBuildings(view, buildings, context, zones.protection.length === 0);
  // Antennas' labels may stray far, so they come after the buildings' marks, and keep off them.
  shunBuildings(view, buildings);
  if (withSizes) antennas.label();
  for (const { name, at } of controlPoints)
    view.labels.place([shortId(name)], view.toPage(at), { bold: true, italic: true, color: POINT_COLOR, withinPt: 60 });
  nameStreets(view, context);
  const relief = site.terrain && contourLines(view, site.terrain, wording);
  // Holes in the zone, which lie between the antennas, would only hide the building there.
  const [zone, protection] = [
    view.rings(outlines.footprint.filter((ring) => signedArea(ring) > 0)),
    view.rings(zones.protection),
  ];
  const streets = streetShapes(view, context);
  const panel = view.finish([
    ...(mapJpeg ? [mapShape(view, site.map!, mapJpeg)] : []),
    ...(relief?.shapes ?? []),
    ...streets,
    ...zoneFill(zone),
    ...protectionStyle(protection),
    ...buildingShapes(view, buildings, (building) => (failing.includes(building) ? FAILING_PAINT : BUILDING_PAINT)),
    ...zoneOutline(zone),
    ...nearby,
    ...antennas.shapes,
    ...points,
  ]);
  const entries: (LegendEntry | false)[] = [
    antennaEntry(wording),
    nearby.length > 0 && nearbyEntry(wording),
    zone.length > 0 && styleEntry(zoneStyle, wording.get('legend_footprint')),
    protection.length > 0 && styleEntry(protectionStyle, wording.get('legend_protection')),
    buildings.length > 0 && areaEntry(BUILDING_PAINT, wording.get('legend_numbered')),
    failing.length > 0 && areaEntry(FAILING_PAINT, wording.get('legend_failing')),
    streets.length > 0 && { symbol: STREET_SYMBOL, text: wording.get('legend_street') },
    relief?.entry ?? false,
    points.length > 0 && { symbol: POINT_MARK, text: wording.get('legend_point') },
  ];
  return { drawing: drawingOf([panel], entries, paper), marked: buildings.filter((own) => !unmarked.includes(own)) };
}

/** At a coarser scale than this, a house is too small for its number. */
const LEGIBLE_SCALE = 2000;

/** A4 if the plan is legible on it, or if A3 shows it no larger. */
function paperFor(content: Box): Paper {
  const [small, large] = [bestPaper(content, [A4, A4_LANDSCAPE]), bestPaper(content, [A3, A3_LANDSCAPE])];
  const [smallScale, largeScale] = [small, large].map((paper) => scaleFor(content, fullFrameOn(paper)));
  return smallScale <= LEGIBLE_SCALE || smallScale === largeScale ? small : large;
}

const MOST_SHEETS_ACROSS = 4;
const AROUND_ZONE_M = 25;

/** Parts of the whole at a larger scale, row by row from the north, for the buildings that still have no mark. */
function partsFor(unmarked: Building[], whole: Box, sheetOf: (part: Box) => Sheet): Sheet[] {
  const centres = unmarked.map(({ outline }) => boundsOf([centreOf(outline)]));
  for (let across = 2; ; across++) {
    const [wideM, tallM] = [(whole.maxX - whole.minX) / across, (whole.maxY - whole.minY) / across];
    const sheets = Array.from({ length: across ** 2 }, (_, i) =>
      boxAt(whole.minX + (i % across) * wideM, whole.maxY - Math.floor(i / across + 1) * tallM, wideM, tallM),
    )
      .filter((part) => centres.some((centre) => boxesMeet(centre, part)))
      .map(sheetOf);
    const marked = new Set(sheets.flatMap((sheet) => sheet.marked));
    if (across === MOST_SHEETS_ACROSS || unmarked.every((own) => marked.has(own))) return sheets;
  }
}

/**
 * All buildings on one sheet. If that is too coarse to read the zone on, the zone comes first, at a larger scale. With
 * `markAll`, the parts in which a building found no room for its mark follow.
 */
export function situationPlan(
  content: PlanContent,
  context: FigureContext,
  markAll: boolean,
): { drawings: Drawing[]; hasOverview: boolean } {
  const { antennas, buildings } = context.site;
  const core = [...antennas.map(({ position }) => position), ...content.outlines.footprint.flat()];
  const others = [
    ...buildings.flatMap(({ outline }) => outline),
    ...(context.nearbyAntennas ?? []).map(({ position }) => position),
    ...content.controlPoints.map(({ at }) => at),
  ];
  const [zone, whole] = [boundsOf(core, AROUND_ZONE_M), boundsOf([...core, ...others], 1)];
  const sheetOf = (part: Box): Sheet => planSheet(content, context, part, false);
  const scaleOf = (part: Box): number => scaleFor(part, fullFrameOn(paperFor(part)));
  const isCoarse = scaleOf(whole) > Math.max(LEGIBLE_SCALE, scaleOf(zone));
  const sheets = [planSheet(content, context, isCoarse ? zone : whole, true), ...(isCoarse ? [sheetOf(whole)] : [])];
  const marked = new Set(sheets.flatMap((sheet) => sheet.marked));
  const unmarked = buildings.filter((own) => !marked.has(own));
  if (markAll && unmarked.length > 0) sheets.push(...partsFor(unmarked, whole, sheetOf));
  return { drawings: sheets.map(({ drawing }) => drawing), hasOverview: isCoarse };
}
