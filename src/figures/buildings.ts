/** Buildings and streets on a plan. */

import { area, BLACK, line, type Paint, type Shape, type Stroke } from '../document/drawing.js';
import { fitText, textWidthPt } from '../document/fonts.js';
import { isOver, regionOf } from '../geometry/footprint.js';
import {
  between,
  boundsOf,
  boxesMeet,
  cornersOf,
  distance,
  distanceToOutline,
  type Point,
} from '../geometry/polygon.js';
import { groupBy, wholeNumbers } from '../base/lists.js';
import type { Building } from '../site/site.js';
import type { FigureContext } from './context.js';
import { shortId } from './symbols.js';
import type { Viewport } from './viewport.js';
import { measure } from './wording.js';

export const BUILDING_PAINT: Paint = { fill: '#e2e2e2', stroke: { color: BLACK, widthPt: 0.5 } };

export const inView = (view: Viewport, buildings: Building[]): Building[] =>
  buildings.filter((building) => boxesMeet(boundsOf(building.outline), view.world));

export function centreOf(points: Point[]): Point {
  const { minX, minY, maxX, maxY } = boundsOf(points);
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

/** Spots for its mark, on the page: its centre, and then others from the farthest from its walls. */
function* spotsOn(view: Viewport, building: Building): Generator<Point> {
  const isFit = (spot: Point): boolean =>
    isOver(building, spot) && cornersOf(boundsOf([view.toPage(spot)], 7)).every((at) => view.labels.inFrame(at));
  const centre = centreOf(building.outline);
  if (isFit(centre)) yield view.toPage(centre);
  const { minX, minY, maxX, maxY } = boundsOf(building.outline);
  const share = (cell: number): number => (cell + 0.5) / 11;
  yield* wholeNumbers(0, 120)
    .map((i): Point => [minX + (maxX - minX) * share(i % 11), minY + (maxY - minY) * share(Math.floor(i / 11))])
    .filter(isFit)
    .map((spot) => ({ spot, rank: distanceToOutline(building.outline, spot) - distance(spot, centre) / 100 }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ spot }) => view.toPage(spot));
}

export const buildingShapes = (
  view: Viewport,
  buildings: Building[],
  paintOf: (building: Building) => Paint = () => BUILDING_PAINT,
): Shape[] =>
  buildings.toSorted((a, b) => a.zM - b.zM).map((building) => area(view.rings(regionOf(building)), paintOf(building)));

/** A guessed height has an asterisk. */
export function markWithHeight(building: Building, { wording, markOf }: FigureContext): string[] {
  const value = measure(building.heightM, wording) + (building.heightAssumed ? '*' : '');
  return [shortId(markOf(building)), wording.get('metres', { value })];
}

/** On the building if there is room, and else just above it. False if there is no room at all. */
function markBuilding(view: Viewport, building: Building, { site, markOf }: FigureContext, bare: boolean): boolean {
  const [mark, sizePt] = [shortId(markOf(building)), view.scale > 2000 ? 6.5 : 8];
  const onPage = building.outline.map((corner) => view.toPage(corner));
  const { minX, minY, maxX } = boundsOf(onPage);
  const style = { centred: true, bare, sizePt };
  let first: Point | undefined;
  for (const spot of spotsOn(view, building)) {
    first ??= spot;
    if (textWidthPt(mark, sizePt) + 2 > maxX - minX) break;
    if (distanceToOutline(onPage, spot) > 0.5 * sizePt && view.labels.place([mark], spot, { ...style, withinPt: 0 }))
      return true;
  }
  // Antennas may leave no room near the building under them.
  const withinPt = site.antennas.some(({ position }) => isOver(building, position)) ? 200 : 30;
  return first !== undefined && view.labels.place([mark], [first[0], minY - 0.65 * sizePt], { ...style, withinPt });
}

/** Marks the buildings in this order, and returns those that found no room. */
export const markBuildings = (view: Viewport, buildings: Building[], context: FigureContext, bare = true): Building[] =>
  buildings.filter((building) => !markBuilding(view, building, context, bare));

/** A label's white ground would hide a building, so later labels keep off them. */
export const shunBuildings = (view: Viewport, buildings: Building[]): void =>
  view.labels.shun(buildings.map(({ outline }) => boundsOf(outline.map((corner) => view.toPage(corner)))));

const STREET_WIDTH_M = 7;
const KERB_COLOR = '#8a8a8a';

/** A pair of thin lines, as two strokes of which the narrower is white. */
const streetStrokes = (widthPt: number): Stroke[] => [
  { color: KERB_COLOR, widthPt: widthPt + 2 },
  { color: '#ffffff', widthPt },
];

export const STREET_SYMBOL: Shape[] = streetStrokes(4).map((stroke) =>
  line(
    [
      [-9, 0],
      [9, 0],
    ],
    stroke,
  ),
);

export function streetShapes(view: Viewport, { site }: FigureContext): Shape[] {
  const lines = site.streets
    .filter((street) => boxesMeet(boundsOf(street.line), view.world))
    .map((street) => street.line.map((point) => view.toPage(point)));
  const widthPt = Math.min(14, Math.max(2, STREET_WIDTH_M * view.ptPerM));
  return lines.length > 0 ? streetStrokes(widthPt).map((stroke) => ({ kind: 'path', lines, stroke })) : [];
}

/** Each name once, on its street, as near to the middle of the drawing as there is room. */
export function nameStreets(view: Viewport, { site }: FigureContext): void {
  const { minX, minY, maxX, maxY } = view.world;
  const middle = between([minX, minY], [maxX, maxY], 0.5);
  for (const [name, parts] of groupBy(site.streets, (street) => street.name)) {
    if (!name) continue;
    const spots = parts
      .flatMap((part) =>
        part.line
          .slice(1)
          .flatMap((end, i) => wholeNumbers(1, 11).map((twelfth) => between(part.line[i], end, twelfth / 12))),
      )
      .sort((a, b) => distance(a, middle) - distance(b, middle));
    const text = fitText(name, 7.5, 130, { italic: true });
    spots.some((spot) =>
      view.labels.place([text], view.toPage(spot), { centred: true, italic: true, sizePt: 7.5, withinPt: 0 }),
    );
  }
}
