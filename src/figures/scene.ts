/**
 * The buildings and the zone in an axonometric view. Seen from above, whatever is higher on a line of sight is nearer,
 * so the picture is painted in level layers from the ground up.
 */

import type { Level } from '../exposure/zone-outlines.js';
import { wholeNumbers } from '../base/lists.js';
import { maxOf, minOf, RAD_PER_DEG } from '../base/numbers.js';
import { figureHeightOn, widthOn } from '../document/document.js';
import { A4_LANDSCAPE, area, boxAt, type Drawing, HAIRLINE, line, type Paint } from '../document/drawing.js';
import type { Shape, Stroke } from '../document/drawing.js';
import { isOverOrOnWall, regionOf } from '../geometry/footprint.js';
import { boundsOf, type Box, boxesMeet, cornersOf, edgesOf, type Point, unitVector } from '../geometry/polygon.js';
import { groundAt } from '../geometry/terrain.js';
import { roofUnder, topOf } from '../site/heights.js';
import type { Building, Site } from '../site/site.js';
import { label, Labels } from './labels.js';
import { areaEntry } from './legend.js';
import { centreOf, markWithHeight } from './buildings.js';
import type { FigureContext } from './context.js';
import { ZONE_COLOR } from './zone.js';
import { drawingOf } from './sheet.js';
import { ANTENNA_COLOR, mast } from './symbols.js';

export interface SceneContent {
  slices: Required<Level>[];
  /** Those that are named, and kept in view if they are near. */
  notable: Building[];
  /** Those on which a limit is exceeded. */
  failing: Building[];
}

/** The eye looks along this azimuth, and down by this angle. */
const LOOK_DEG = 30;
const DOWN_DEG = 24;
const [SIN, COS] = [Math.sin(LOOK_DEG * RAD_PER_DEG), Math.cos(LOOK_DEG * RAD_PER_DEG)];

const depthOf = ([x, y]: Point): number => x * SIN + y * COS;
const projected = (at: Point, zM: number): Point => [
  at[0] * COS - at[1] * SIN,
  -depthOf(at) * Math.sin(DOWN_DEG * RAD_PER_DEG) - zM * Math.cos(DOWN_DEG * RAD_PER_DEG),
];
type ToPage = (at: Point, zM: number) => Point;

const EDGE: Stroke = { color: '#555555', widthPt: 0.35 };
const GRID: Stroke = { color: '#c9bfa9', widthPt: 0.3 };
const SLICE_PAINT: Paint = { fill: '#f08c78', fillOpacity: 0.16, stroke: { color: ZONE_COLOR, widthPt: 0.4 } };
/** A roof, a wall in the light, and one in the shade. */
const GREYS = ['#f0f0f0', '#d2d2d2', '#aeaeae'];
const AMBERS = ['#ffe9a8', '#f5c84c', '#d19c14'];

/** Close enough for the zone to fill the picture. */
function areaShown({ antennas }: Site, { slices, failing }: SceneContent): Box {
  const points = [...antennas.map(({ position }) => position), ...slices.flatMap(({ region }) => region.flat())];
  const { minX, minY, maxX, maxY } = boundsOf(points);
  return boundsOf(
    [...points, ...failing.flatMap(({ outline }) => outline)],
    Math.max(25, (maxX - minX + maxY - minY) / 10),
  );
}

function groundGrid({ terrain }: Site, { minX, minY, maxX, maxY }: Box, toPage: ToPage): Shape[] {
  const node = (i: number, j: number): Point => {
    const at: Point = [minX + (i * (maxX - minX)) / 16, minY + (j * (maxY - minY)) / 16];
    return toPage(at, groundAt(terrain, at));
  };
  const steps = wholeNumbers(0, 16);
  return steps.flatMap((i) =>
    [steps.map((j) => node(i, j)), steps.map((j) => node(j, i))].map((run) => line(run, GRID)),
  );
}

interface Block {
  building: Building;
  /** Where it comes out of the ground, or of the roof that it stands on. */
  fromM: number;
  colours: string[];
}

/** The walls that face the eye, between two heights, from the farthest. */
function wallsIn(blocks: Block[], lowM: number, highM: number, toPage: ToPage): Shape[] {
  return blocks
    .filter(({ building, fromM }) => fromM < highM && topOf(building) > lowM)
    .flatMap((block) =>
      regionOf(block.building)
        .flatMap(edgesOf)
        .map(([a, b]) => ({ block, a, b })),
    )
    .filter(({ a, b }) => projected(b, 0)[0] > projected(a, 0)[0])
    .sort((p, q) => depthOf(q.a) + depthOf(q.b) - depthOf(p.a) - depthOf(p.b))
    .flatMap(({ block, a, b }) => {
      const fill = block.colours[Math.abs(unitVector(a, b)[0]) > Math.SQRT1_2 ? 1 : 2];
      // A layer starts a little inside the one below, so that no seam shows.
      const footM = Math.max(block.fromM, lowM - 0.2);
      const [footA, footB, headB, headA] = [toPage(a, footM), toPage(b, footM), toPage(b, highM), toPage(a, highM)];
      const foot = footM === block.fromM ? [[footA, footB]] : [];
      const edges: Shape = { kind: 'path', lines: [[footA, headA], [footB, headB], ...foot], stroke: EDGE };
      return [area([[footA, footB, headB, headA]], { fill }), edges];
    });
}

function layers(blocks: Block[], slices: SceneContent['slices'], toPage: ToPage): Shape[] {
  const heightsM = [...new Set([...blocks.map(({ building }) => topOf(building)), ...slices.map(({ zM }) => zM)])];
  const onPage = (region: Point[][], zM: number): Point[][] => region.map((ring) => ring.map((at) => toPage(at, zM)));
  return heightsM
    .sort((a, b) => a - b)
    .flatMap((zM, i) => [
      ...wallsIn(blocks, heightsM[i - 1] ?? -Infinity, zM, toPage),
      ...blocks
        .filter(({ building }) => topOf(building) === zM)
        .map(({ building, colours }) => area(onPage(regionOf(building), zM), { fill: colours[0], stroke: EDGE })),
      ...slices.filter((slice) => slice.zM === zM).map(({ region }) => area(onPage(region, zM), SLICE_PAINT)),
    ]);
}

export function sceneView(content: SceneContent, context: FigureContext): Drawing {
  const { site, wording } = context;
  const shown = areaShown(site, content);
  const buildings = site.buildings.filter(({ outline }) => boxesMeet(boundsOf(outline), shown));
  const blocks = buildings.map((building): Block => {
    const under = buildings.filter((b) => b.zM < building.zM && building.outline.every((at) => isOverOrOnWall(b, at)));
    const colours = content.failing.includes(building) ? AMBERS : GREYS;
    return { building, colours, fromM: Math.max(building.baseM, maxOf(under, topOf)) };
  });
  const extent = boundsOf(
    [
      ...content.slices.flatMap(({ region, zM }) => region.flat().map((at) => projected(at, zM))),
      ...buildings.flatMap((b) => b.outline.flatMap((at) => [projected(at, b.baseM), projected(at, topOf(b))])),
      ...site.antennas.flatMap(({ position: at, zM }) => [
        projected(at, zM + 5),
        projected(at, groundAt(site.terrain, at)),
      ]),
    ],
    5,
  );
  const frame = boxAt(1, 1, widthOn(A4_LANDSCAPE) - 2, figureHeightOn(A4_LANDSCAPE) - 22);
  const ptPerM = minOf(
    [frame.maxX / (extent.maxX - extent.minX), frame.maxY / (extent.maxY - extent.minY)],
    (fit) => fit,
  );
  const [middle, pageMiddle] = [extent, frame].map((box) => centreOf(cornersOf(box)));
  const toPage: ToPage = (at, zM) => projected(at, zM).map((m, i) => pageMiddle[i] + (m - middle[i]) * ptPerM) as Point;

  const labels = new Labels(frame);
  const masts = site.antennas.flatMap((antenna) => {
    const { position, zM } = antenna;
    const roof = roofUnder(antenna, buildings);
    labels.reserve(toPage(position, zM), 3.5);
    const foot = toPage(position, roof ? topOf(roof) : groundAt(site.terrain, position));
    return [
      line([foot, toPage(position, zM)], { color: ANTENNA_COLOR, widthPt: 0.8 }),
      mast(toPage(position, zM), 2.2),
    ];
  });
  const compass: Point = [frame.maxX - 34, 40];
  const north = projected([0, 40], 0).map((pt, i) => compass[i] + pt) as Point;
  labels.reserve(compass, 32);
  for (const building of buildings.filter((own) => buildings.length <= 25 || content.notable.includes(own)))
    labels.place([markWithHeight(building, context).join(': ')], toPage(centreOf(building.outline), topOf(building)), {
      sizePt: 8,
      withinPt: 70,
      towardsDeg: 180,
    });
  const picture = [...groundGrid(site, shown, toPage), ...layers(blocks, content.slices, toPage), ...masts];
  const shapes: Shape[] = [
    { kind: 'group', clip: [cornersOf(frame)], shapes: picture },
    ...labels.shapes,
    line([compass, north], { ...HAIRLINE, widthPt: 1 }),
    label(wording.get('north'), [north[0] - 3, north[1] - 2], 0.5, { bold: true, sizePt: 9 }),
    area([cornersOf(frame)], { stroke: HAIRLINE }),
  ];
  const entries = [
    { symbol: [mast([0, 0])], text: wording.get('legend_mast') },
    content.slices.length > 0 && areaEntry({ ...SLICE_PAINT, fillOpacity: 0.4 }, wording.get('legend_slices')),
    buildings.length > 0 &&
      areaEntry(
        { fill: GREYS[1], stroke: EDGE },
        wording.get(buildings.some((own) => own.heightAssumed) ? 'legend_building_guessed' : 'legend_building'),
      ),
    content.failing.length > 0 && areaEntry({ fill: AMBERS[1], stroke: EDGE }, wording.get('legend_failing')),
  ];
  return drawingOf([{ heightPt: frame.maxY + 5, shapes }], entries, A4_LANDSCAPE);
}
