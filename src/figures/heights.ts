/** The map of permitted heights, with the numbered points of the zones' boundaries. */

import { heightColour } from '../base/height-colours.js';
import { RAD_PER_DEG } from '../base/numbers.js';
import { A4, area, BLACK, circle, type Drawing, type Stroke, WHITE } from '../document/drawing.js';
import type { HeightMap } from '../exposure/height-map.js';
import { regionOf } from '../geometry/footprint.js';
import { spotsAlong } from '../geometry/label-spots.js';
import { boundsOf, contains, distance, type Point, type Ring, signedArea } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import type { Building } from '../site/site.js';
import { centreOf, inView, markBuildings } from './buildings.js';
import type { FigureContext } from './context.js';
import { areaEntry, lineEntry } from './legend.js';
import { drawingOf, fullFrameOn } from './sheet.js';
import { markAt, mast, nearbyEntry, nearbyMarks } from './symbols.js';
import { Viewport } from './viewport.js';
import { measure } from './wording.js';
import { ZONE_COLOR } from './zone.js';

const CONTOUR_STROKE: Stroke = { color: '#5c2408', widthPt: 0.6 };
const LIMIT_STROKE: Stroke = { color: ZONE_COLOR, widthPt: 0.9 };
const BOUNDARY_STROKE: Stroke = { color: '#0b3c8c', widthPt: 0.6, dash: [4, 2] };
const BUILDING_STROKE: Stroke = { color: '#444444', widthPt: 0.5 };
const CORNER_MARK = [
  area([circle([0, 0], 1.5, 12)], { fill: WHITE, stroke: { color: BOUNDARY_STROKE.color, widthPt: 0.6 } }),
];

/** Labels of one contour stand at least this far apart. */
const APART_PT = 110;
const MOST_LABELS = 3;

/** On the line itself, where it runs clear of the others. */
function labelContour(view: Viewport, region: Region, others: Region, text: string): void {
  const spots = spotsAlong(region, others, 6 / view.ptPerM, 4 / view.ptPerM).map((spot) => view.toPage(spot));
  const placed: Point[] = [];
  for (const spot of spots) {
    if (placed.length === MOST_LABELS || placed.some((other) => distance(other, spot) < APART_PT)) continue;
    if (
      view.labels.place([text], spot, {
        centred: true,
        withinPt: 0,
        bold: true,
        sizePt: 8,
        color: CONTOUR_STROKE.color,
      })
    )
      placed.push(spot);
  }
}

/** The points of `boundaries` are numbered through, from 1. */
export function heightsPlan(
  { contours, restricted, bands }: HeightMap,
  boundaries: Ring[],
  context: FigureContext,
): Drawing {
  const { site, wording } = context;
  const [corners, positions] = [boundaries.flat(), site.antennas.map(({ position }) => position)];
  const content = boundsOf([...corners, ...restricted.flat(), ...positions], 2);
  const view = new Viewport(content, { ...fullFrameOn(A4, 110), leastHeightPt: 220 }, wording);
  const middle = view.toPage(centreOf(positions));
  for (const position of positions) view.labels.reserve(view.toPage(position), 3.5);
  const marks = corners.map((corner) => markAt(view, CORNER_MARK, corner));
  corners.forEach((corner, i) => {
    const [x, y] = view.toPage(corner);
    const towardsDeg = Math.atan2(x - middle[0], middle[1] - y) / RAD_PER_DEG;
    view.labels.place([String(i + 1)], [x, y], { towardsDeg, italic: true, sizePt: 7.5, color: BOUNDARY_STROKE.color });
  });
  const nearby = nearbyMarks(view, context.nearbyAntennas);
  const metres = (heightM: number): string => wording.get('metres', { value: measure(heightM, wording) });
  const lines = [...contours.map(({ region }) => region), restricted];
  contours.forEach(({ heightM, region }, i) =>
    labelContour(view, region, lines.toSpliced(i, 1).flat(), metres(heightM)),
  );
  const buildings = inView(view, site.buildings);
  const isInZone = ({ outline }: Building): boolean =>
    boundaries.some((ring) => outline.some((corner) => contains(ring, corner)));
  markBuildings(view, buildings.filter(isInZone), context);
  const panel = view.finish([
    ...bands.map(({ region }, i) => area(view.rings(region), { fill: heightColour(i, bands.length) })),
    ...contours.map(({ region }) => area(view.rings(region), { stroke: CONTOUR_STROKE })),
    area(view.rings(restricted.filter((ring) => signedArea(ring) > 0)), {
      stroke: LIMIT_STROKE,
    }),
    ...buildings.map((own) => area(view.rings(regionOf(own)), { stroke: BUILDING_STROKE })),
    area(
      boundaries.map((ring) => ring.map((corner) => view.toPage(corner))),
      { stroke: BOUNDARY_STROKE },
    ),
    ...positions.map((position) => mast(view.toPage(position), 2)),
    ...nearby,
    ...marks,
  ]);
  const keys = bands.map(({ fromM, toM }, i) =>
    areaEntry(
      { fill: heightColour(i, bands.length), stroke: { color: BLACK, widthPt: 0.3 } },
      wording.get(toM === undefined ? 'legend_from' : toM > 0 ? 'legend_from_to' : 'legend_no_building', {
        from: measure(fromM, wording),
        to: measure(toM ?? 0, wording),
      }),
    ),
  );
  const mastEntry = { symbol: [mast([0, 0], 2)], text: wording.get('legend_antennas') };
  const { symbol, text } = lineEntry(BOUNDARY_STROKE, wording.get('legend_boundary'));
  const boundaryEntry = { symbol: [...symbol, ...CORNER_MARK], text };
  return drawingOf(
    [panel],
    [
      ...keys,
      lineEntry(LIMIT_STROKE, wording.get('legend_restricted')),
      boundaryEntry,
      mastEntry,
      nearby.length > 0 && nearbyEntry(wording),
    ],
  );
}
