/** A roof's plan: its antennas, exit, barriers, signs and points to measure, with the dimensions to set them out. */

import type { Areas } from '../exposure/roof-areas.js';
import type { Enclosure, SafetyPlan } from '../verdict/safety-plan.js';
import { chunks } from '../base/lists.js';
import { RAD_PER_DEG } from '../base/numbers.js';
import { A4, A4_LANDSCAPE, area, BLACK, boxAt, circle, type Drawing, line, WHITE } from '../document/drawing.js';
import type { Shape, Stroke } from '../document/drawing.js';
import { regionOf } from '../geometry/footprint.js';
import {
  between,
  boundsOf,
  type Box,
  boxesMeet,
  cornersOf,
  distance,
  edgesOf,
  type Point,
  signedArea,
} from '../geometry/polygon.js';
import { bySector } from '../exposure/views.js';
import type { Building } from '../site/site.js';
import { centreOf, inView, markBuildings } from './buildings.js';
import type { FigureContext } from './context.js';
import { type AreaStyle, hatch, type LegendEntry, lineEntry, type Strip, styleEntry } from './legend.js';
import { FENCE_STROKE } from './maps.js';
import { bestPaper, drawingOf, fullFrameOn, HALF_WIDTH_PT, inTwoColumns, titled } from './sheet.js';
import { antennaEntry, antennaMarks, markAt, MEASURE_COLOR, MEASURE_MARK } from './symbols.js';
import { Viewport } from './viewport.js';
import { measure, type Wording } from './wording.js';
import { zoneStyle } from './zone.js';

const BARRIERS: Record<Enclosure['kind'], Stroke> = { closed: { color: BLACK, widthPt: 2 }, fence: FENCE_STROKE };
const RIDGE_STROKE: Stroke = { color: BLACK, widthPt: 0.6, dash: [6, 2, 1, 2] };
const enclosedStyle: AreaStyle = (rings) => [area(rings, { fill: '#cfd8d2' })];
const staffStyle: AreaStyle = (rings) => [
  hatch(rings, { color: BLACK, widthPt: 0.4 }, 3, true),
  area(rings, { stroke: { color: BLACK, widthPt: 0.8 } }),
];
const EXIT_MARK = [area([cornersOf(boxAt(-3, -3, 6, 6))], { fill: WHITE, stroke: { color: BLACK, widthPt: 1.4 } })];
const POST_MARK = [area([circle([0, 0], 2)], { fill: WHITE, stroke: { color: FENCE_STROKE.color, widthPt: 1 } })];
export const CORNER_MARK = [area([circle([0, 0], 1.8)], { fill: BLACK })];
const SIGN_MARK: Shape[] = [
  area([circle([0, 1], 5.5, 3)], { fill: '#ffd400', stroke: { color: BLACK, widthPt: 0.8 } }),
  area([circle([0, 1], 0.9)], { fill: BLACK }),
];

export interface NamedPoint {
  name: string;
  at: Point;
}

/** The figures of shorter lines would only make a tangle. */
const LEAST_DIMENSIONED_PT = 24;

/** Writes a line's length beside its middle: to the right of its direction, or to the left for a `side` of −1. */
function dimension(view: Viewport, [a, b]: [Point, Point], side: number, color: string, wording: Wording): void {
  if (distance(a, b) * view.ptPerM < LEAST_DIMENSIONED_PT) return;
  view.labels.place([measure(distance(a, b), wording, 1)], view.toPage(between(a, b, 0.5)), {
    towardsDeg: Math.atan2(b[0] - a[0], b[1] - a[1]) / RAD_PER_DEG + side * 90,
    italic: true,
    color,
    withinPt: 40,
  });
}

/** Numbers a building's corners, as its ties name them. Their marks must have been placed. */
export function labelCorners(view: Viewport, { outline }: Building, wording: Wording): void {
  const centre = centreOf(outline);
  outline.forEach((corner, i) =>
    view.labels.place([wording.get('corner_number', { number: String(i + 1) })], view.toPage(corner), {
      bold: true,
      towardsDeg: Math.atan2(corner[0] - centre[0], corner[1] - centre[1]) / RAD_PER_DEG,
    }),
  );
}

export interface RoofPlan {
  building: Building;
  /** By the value that decides. */
  areas: Areas;
  plan: SafetyPlan;
  points: NamedPoint[];
}

/** The roof and its neighbours, the areas over each limit, and the barriers. */
function ground(view: Viewport, { building, areas, plan }: RoofPlan, others: Building[]): Shape[] {
  const footprint = (own: Building, widthPt: number): Shape =>
    area(view.rings(regionOf(own)), { fill: WHITE, stroke: { color: BLACK, widthPt } });
  return [
    ...others.filter(({ zM }) => zM <= building.zM).map((other) => footprint(other, 0.4)),
    footprint(building, 1.3),
    ...others.filter(({ zM }) => zM > building.zM).map((other) => footprint(other, 0.7)),
    ...plan.enclosures.flatMap(({ region }) => enclosedStyle(view.rings(region))),
    ...(building.ridge
      ? [
          line(
            building.ridge.ends.map((end) => view.toPage(end)),
            RIDGE_STROKE,
          ),
        ]
      : []),
    ...zoneStyle(view.rings(areas.abovePublic)),
    ...staffStyle(view.rings(areas.aboveStaff)),
    ...plan.enclosures.flatMap(({ kind, sides }) =>
      sides.map((side) =>
        line(
          side.map((end) => view.toPage(end)),
          BARRIERS[kind],
        ),
      ),
    ),
  ];
}

/** What lies in `details` is left to their own panels: here each is only framed and lettered. */
function panel(view: Viewport, content: RoofPlan, details: Box[], context: FigureContext): Strip {
  const [{ site, wording }, { building, plan }] = [context, content];
  const isHere = (point: Point): boolean => !details.some((box) => boxesMeet(box, boundsOf([point])));
  const posts = plan.posts.map((at, i) => ({ at, name: wording.get('post_number', { number: String(i + 1) }) }));
  const [ownPosts, points] = [posts, content.points].map((list) => list.filter(({ at }) => isHere(at)));
  const sides = plan.enclosures.flatMap((enclosure) => enclosure.sides).filter(([end]) => isHere(end));
  const hasTies = posts.length + content.points.length > 0;
  const antennas = antennaMarks(
    view,
    bySector(site.antennas.filter(({ position }) => view.labels.inFrame(view.toPage(position)))),
    wording,
  );
  const marks = [
    ...antennas.shapes,
    ...(hasTies ? building.outline : []).map((corner) => markAt(view, CORNER_MARK, corner)),
    ...(building.roofExit ? [markAt(view, EXIT_MARK, building.roofExit)] : []),
    ...ownPosts.map(({ at }) => markAt(view, POST_MARK, at)),
    ...plan.signs.filter(isHere).map((sign) => markAt(view, SIGN_MARK, sign)),
    ...points.map(({ at }) => markAt(view, MEASURE_MARK, at)),
  ];
  for (const [a, b] of [...sides, ...edgesOf(building.outline)]) view.reserveLine(view.toPage(a), view.toPage(b));
  const { color } = FENCE_STROKE;
  for (const { name, at } of [...points, ...ownPosts])
    view.labels.place([name], view.toPage(at), { bold: true, color: MEASURE_COLOR });
  if (hasTies) labelCorners(view, building, wording);
  if (building.roofExit) view.labels.place([wording.get('roof_exit')], view.toPage(building.roofExit));
  antennas.label();
  details.forEach(({ maxX, maxY }, i) =>
    view.labels.place([detailName(i, wording)], view.toPage([maxX, maxY]), { bold: true, color }),
  );
  for (const wall of edgesOf(building.outline).filter((ends) =>
    ends.every((end) => view.labels.inFrame(view.toPage(end))),
  ))
    dimension(view, wall, Math.sign(signedArea(building.outline)), BLACK, wording);
  for (const side of sides) dimension(view, side, 1, color, wording);
  const others = inView(view, site.buildings).filter((other) => other !== building);
  markBuildings(view, others, context);
  const frames = area(view.rings(details.map(cornersOf)), { stroke: { color, widthPt: 0.5 } });
  return view.finish([...ground(view, content, others), frames, ...marks]);
}

const detailName = (index: number, wording: Wording): string =>
  wording.get('detail_number', { number: String(index + 1) });

function entriesFor({ building, areas, plan, points }: RoofPlan, wording: Wording): (LegendEntry | false)[] {
  const entry = (symbol: Shape[], key: string): LegendEntry => ({ symbol, text: wording.get(key) });
  return [
    antennaEntry(wording),
    building.ridge !== undefined && lineEntry(RIDGE_STROKE, wording.get('legend_ridge')),
    building.roofExit !== undefined && entry(EXIT_MARK, 'legend_exit'),
    plan.posts.length + points.length > 0 && entry(CORNER_MARK, 'legend_corner'),
    ...plan.enclosures.map(
      ({ kind, sides }) => sides.length > 0 && lineEntry(BARRIERS[kind], wording.get(`barrier_${kind}`)),
    ),
    plan.posts.length > 0 && entry(POST_MARK, 'legend_post'),
    plan.signs.length > 0 && entry(SIGN_MARK, 'legend_sign'),
    points.length > 0 && entry(MEASURE_MARK, 'legend_measure'),
    ...plan.enclosures.map(({ kind }) => styleEntry(enclosedStyle, wording.get(`enclosed_${kind}`))),
    areas.abovePublic.length > 0 && styleEntry(zoneStyle, wording.get('legend_above_on_roof')),
    areas.aboveStaff.length > 0 && styleEntry(staffStyle, wording.get('legend_above_staff')),
  ];
}

/** A barrier smaller than this on the page gets a panel of its own. */
const LEAST_READABLE_PT = 50;
const DETAILS_IN_FIGURE = 6;

/** The whole roof, and then its small barriers at a larger scale. */
export function roofPlanDrawings(content: RoofPlan, context: FigureContext): Drawing[] {
  const { wording } = context;
  const { outline } = content.building;
  const sizeM = ({ minX, minY, maxX, maxY }: Box): number => Math.max(maxX - minX, maxY - minY);
  const bounds = boundsOf(outline, 0.03 * sizeM(boundsOf(outline)));
  const isLong = bounds.maxX - bounds.minX > 2.5 * (bounds.maxY - bounds.minY);
  const paper = isLong ? bestPaper(bounds, [A4, A4_LANDSCAPE]) : A4;
  const frame = fullFrameOn(paper, paper === A4 ? 130 : 14);
  const view = new Viewport(bounds, { ...frame, leastHeightPt: 240 }, wording);
  const details = content.plan.enclosures
    .flatMap(({ region, sides }) => (sides.length > 0 ? region : []))
    .filter((ring) => signedArea(ring) > 0 && sizeM(boundsOf(ring)) * view.ptPerM < LEAST_READABLE_PT)
    .map((ring) => boundsOf(ring, 0.6))
    // A panel shows every barrier in it.
    .filter(
      (box, i, boxes) =>
        !boxes.slice(0, i).some((other) => cornersOf(box).every((at) => boxesMeet(other, boundsOf([at])))),
    );
  const detailPanel = (box: Box): Strip => {
    const options = {
      widthPt: HALF_WIDTH_PT,
      leastHeightPt: 150,
      mostHeightPt: 150,
      kind: 'plan',
    } as const;
    return titled(
      detailName(details.indexOf(box), wording),
      panel(new Viewport(box, options, wording), content, [], context),
    );
  };
  return [
    drawingOf([panel(view, content, details, context)], entriesFor(content, wording), paper),
    ...chunks(details, DETAILS_IN_FIGURE).map((boxes) => drawingOf(inTwoColumns(boxes.map(detailPanel)), [])),
  ];
}
