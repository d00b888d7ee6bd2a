/** The vertical section along an azimuth, with the buildings that it cuts. */

import { HEAD_HEIGHT_M, type Model } from '../exposure/model.js';
import { sectionOutline } from '../exposure/zone-outlines.js';
import { type Direction, lowestZM } from '../exposure/zones.js';
import { wholeNumbers } from '../base/lists.js';
import { maxOf, minOf } from '../base/numbers.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import { area, boxAt, type Drawing, line, type Paint, type Shape, type Stroke } from '../document/drawing.js';
import { boundsOf, cornersOf, type Point } from '../geometry/polygon.js';
import { areaEntry, legend, lineEntry, stack, styleEntry } from './legend.js';
import { BUILDING_PAINT, markWithHeight } from './buildings.js';
import type { FigureContext } from './context.js';
import { toDrawing } from './maps.js';
import { ZONE_COLOR, zoneStyle } from './zone.js';
import { ANTENNA_COLOR, idList, mast } from './symbols.js';
import { Viewport } from './viewport.js';
import { stretchesOver } from '../geometry/footprint.js';
import { groundAt } from '../geometry/terrain.js';
import { toSpace } from '../search/mesh.js';
import { supportOf } from '../site/kinds.js';
import { topOf } from '../site/heights.js';

const HEAD_STROKE: Stroke = { color: '#14532d', widthPt: 0.5, dash: [4, 2] };
const GROUND_PAINT: Paint = { fill: '#e9dfcf', stroke: { color: '#6b4a26', widthPt: 0.7 } };
const GUIDE_STROKE: Stroke = { color: ZONE_COLOR, widthPt: 0.4, dash: [1.5, 1.5] };

/** The zone's length and lowest height, worded as in the table. */
export interface SectionFigures {
  length: string;
  lowest: string;
}

export function verticalSection(
  model: Model,
  direction: Direction,
  figures: SectionFigures,
  longestM: number,
  context: FigureContext,
): Drawing {
  const { site, wording } = context;
  const { plane, antennas, restriction } = direction;
  const lengthM = restriction?.lengthM ?? 0;
  const cuts = site.buildings
    .toSorted((a, b) => b.zM - a.zM)
    .flatMap((building) =>
      stretchesOver(building, plane.origin, plane.direction).map(([fromM, toM]) => ({ building, fromM, toM })),
    );
  const near = cuts.filter(({ fromM, toM }) => toM > 0 && fromM < 1.3 * lengthM + 20);
  const groundM = (u: number): number => groundAt(site.terrain, toSpace(plane, u, 0));
  const groundLine = (fromM: number, toM: number, overM = 0): Point[] =>
    (site.terrain ? wholeNumbers(0, 200) : [0, 200])
      .map((i) => fromM + ((toM - fromM) * i) / 200)
      .map((u) => [u, groundM(u) + overM]);
  const minX = -Math.max(3, lengthM / 20);
  const maxX = Math.max(
    10,
    // Zones of a like length share one scale.
    Math.min(longestM, 2 * lengthM),
    maxOf(near, ({ fromM }) => fromM + 5),
  );
  const content = {
    minX,
    maxX,
    minY: minOf(groundLine(minX, maxX), ([, z]) => z),
    maxY: Math.max(
      restriction?.highestM ?? -Infinity,
      maxOf(antennas, ({ zM }) => zM),
      maxOf(near, (cut) => topOf(cut.building)),
    ),
  };
  const view = new Viewport(
    content,
    { widthPt: TEXT_WIDTH_PT, leastHeightPt: 105, mostHeightPt: 280, kind: 'section' },
    wording,
  );
  const { world, labels } = view;
  const onPage = (...points: Point[]): Point[] => points.map((point) => view.toPage(point));
  const shown = cuts.filter(({ fromM, toM }) => toM > world.minX && fromM < world.maxX);
  const zone = sectionOutline(model, direction, {
    ...boundsOf(cornersOf(world), 2 / view.ptPerM),
    minY: site.terrain ? world.minY : 0,
  });
  const [left, right, underM] = [world.minX - 1, world.maxX + 1, world.minY - 100];
  const shapes: Shape[] = [
    ...(antennas.every((own) => ['on', 'inside'].includes(supportOf(own).building))
      ? []
      : [line(onPage([0, groundM(0)], [0, maxOf(antennas, ({ zM }) => zM)]), { color: ANTENNA_COLOR, widthPt: 0.8 })]),
    ...shown.map(({ building: { baseM, zM, ridgeZM }, fromM, toM }) => {
      const walls = cornersOf(boxAt(fromM, baseM, toM - fromM, zM - baseM));
      const gable: Point[] = [
        [fromM, zM],
        [toM, zM],
        [(fromM + toM) / 2, ridgeZM ?? zM],
      ];
      return area(
        [walls, ...(ridgeZM === undefined ? [] : [gable])].map((ring) => onPage(...ring)),
        BUILDING_PAINT,
      );
    }),
    ...zoneStyle(view.rings(zone)),
    ...(site.terrain
      ? [area([onPage(...groundLine(left, right), [right, underM], [left, underM])], GROUND_PAINT)]
      : []),
    line(onPage(...groundLine(world.minX, world.maxX, HEAD_HEIGHT_M)), HEAD_STROKE),
  ];
  for (const antenna of antennas) {
    labels.reserve(view.toPage([0, antenna.zM]), 3);
    shapes.push(mast(view.toPage([0, antenna.zM])));
  }
  labels.place([idList(antennas)], view.toPage([0, antennas[0].zM]), {
    bold: true,
    color: ANTENNA_COLOR,
    towardsDeg: 0,
  });
  for (const { building, fromM, toM } of shown.filter((cut) => !cut.building.carrierId).toReversed()) {
    const [startM, endM] = [Math.max(fromM, world.minX), Math.min(toM, world.maxX)];
    const [x, top] = view.toPage([(startM + endM) / 2, Math.min(topOf(building), world.maxY)]);
    const [, foot] = view.toPage([0, building.baseM]);
    // Inside it if there is room, and else over its roof.
    const fits = (endM - startM) * view.ptPerM > 16 && foot - top > 24;
    // The mast and its zone would strike out a label over a small building at its foot.
    if (!fits && startM <= 0 && endM >= 0) continue;
    const lines = markWithHeight(building, context);
    const style = { centred: true, bare: true, sizePt: 7.5, withinPt: 30, towardsDeg: 0 };
    labels.place(
      fits ? lines : [`${lines[0]} (${lines[1]})`],
      [x, fits ? Math.max((top + foot) / 2 - 2, foot - 22) : top - 6],
      style,
    );
  }
  if (restriction) {
    const [{ tipHeightM, lowestAtM }, lowestM] = [restriction, lowestZM(model, plane, restriction)];
    // On a slope the lower edge is measured down to the ground, not across to the axis.
    const guideFrom: Point = site.terrain ? [lowestAtM, groundM(lowestAtM)] : [world.minX, lowestM];
    shapes.push(
      line(onPage([lengthM, groundM(lengthM)], [lengthM, tipHeightM]), GUIDE_STROKE),
      line(onPage(guideFrom, [lowestAtM, lowestM]), GUIDE_STROKE),
    );
    if (!site.terrain) labels.shun([boundsOf(onPage([0, lowestM], [lengthM, restriction.highestM]))]);
    labels.shun(
      shown.map(({ building, fromM, toM }) => boundsOf(onPage([fromM, building.baseM], [toM, topOf(building)]))),
    );
    const style = { bold: true, color: ZONE_COLOR };
    labels.place([wording.get('section_length', { value: figures.length })], view.toPage([lengthM, tipHeightM]), {
      ...style,
      towardsDeg: 40,
    });
    labels.place([wording.get('section_lowest', { value: figures.lowest })], view.toPage([lowestAtM, lowestM]), {
      ...style,
      towardsDeg: 200,
    });
  }
  const isAnyGuessed = shown.some(({ building }) => building.heightAssumed);
  const entries = [
    styleEntry(zoneStyle, wording.get('legend_above')),
    ...(shown.length
      ? [areaEntry(BUILDING_PAINT, wording.get(isAnyGuessed ? 'legend_building_guessed' : 'legend_building'))]
      : []),
    lineEntry(HEAD_STROKE, wording.get('axis_over_ground')),
  ];
  return toDrawing(stack([view.finish(shapes), legend(entries, 24, TEXT_WIDTH_PT)]));
}
