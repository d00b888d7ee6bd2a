/** The vertical section along an azimuth, with the buildings that it cuts. */

import { HEAD_HEIGHT_M, type Model } from '../assess/model.js';
import { type Direction, sectionOutline } from '../assess/zones.js';
import { maxOf } from '../base/numbers.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import { area, boxAt, type Drawing, line, type Shape, type Stroke } from '../document/drawing.js';
import { boundsOf, cornersOf, lineIntervals, type Point } from '../geometry/polygon.js';
import { areaEntry, legend, lineEntry, stack } from './legend.js';
import { type FigureContext, toDrawing } from './maps.js';
import { BUILDING_PAINT, buildingLabel, ZONE_COLOR, ZONE_PAINT } from './plan.js';
import { ANTENNA_COLOR, idList, mast } from './symbols.js';
import { Viewport } from './viewport.js';

const HEAD_STROKE: Stroke = { color: '#14532d', widthPt: 0.5, dash: [4, 2] };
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
  context: FigureContext,
): Drawing {
  const { site, wording } = context;
  const { plane, antennas, restriction } = direction;
  const lengthM = restriction?.lengthM ?? 0;
  const cuts = site.buildings
    .toSorted((a, b) => b.heightM - a.heightM)
    .flatMap((building) =>
      lineIntervals(building.outline, plane.origin, plane.direction).map(([fromM, toM]) => ({ building, fromM, toM })),
    );
  const near = cuts.filter(({ fromM, toM }) => toM > 0 && fromM < 1.3 * lengthM + 20);
  const content = {
    minX: -Math.max(3, lengthM / 20),
    maxX: Math.max(
      10,
      lengthM,
      maxOf(near, ({ fromM }) => fromM + 5),
    ),
    minY: 0,
    maxY: Math.max(
      restriction?.highestM ?? 0,
      maxOf(antennas, (a) => a.heightM),
      maxOf(near, (cut) => cut.building.heightM),
    ),
  };
  const view = new Viewport(
    content,
    { widthPt: TEXT_WIDTH_PT, leastHeightPt: 130, mostHeightPt: 280, kind: 'section' },
    wording,
  );
  const { world, labels } = view;
  const onPage = (...points: Point[]): Point[] => points.map((point) => view.toPage(point));
  const shown = cuts.filter(({ fromM, toM }) => toM > world.minX && fromM < world.maxX);
  const shapes: Shape[] = [
    line(onPage([0, 0], [0, maxOf(antennas, (antenna) => antenna.heightM)]), { color: ANTENNA_COLOR, widthPt: 0.8 }),
    ...shown.map(({ building, fromM, toM }) =>
      area([onPage(...cornersOf(boxAt(fromM, 0, toM - fromM, building.heightM)))], BUILDING_PAINT),
    ),
    area(
      view.rings(sectionOutline(model, direction, { ...boundsOf(cornersOf(world), 2 / view.ptPerM), minY: 0 })),
      ZONE_PAINT,
    ),
    line(onPage([world.minX, HEAD_HEIGHT_M], [world.maxX, HEAD_HEIGHT_M]), HEAD_STROKE),
  ];
  for (const antenna of antennas) {
    labels.reserve(view.toPage([0, antenna.heightM]), 3);
    shapes.push(mast(view.toPage([0, antenna.heightM])));
  }
  labels.place([idList(antennas)], view.toPage([0, antennas[0].heightM]), {
    bold: true,
    color: ANTENNA_COLOR,
    towardsDeg: 0,
  });
  if (restriction) {
    const { tipHeightM, lowestM, lowestAtM } = restriction;
    shapes.push(
      line(onPage([lengthM, 0], [lengthM, tipHeightM]), GUIDE_STROKE),
      line(onPage([world.minX, lowestM], [lowestAtM, lowestM]), GUIDE_STROKE),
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
  for (const { building, fromM, toM } of shown) {
    const middleM = (Math.max(fromM, world.minX) + Math.min(toM, world.maxX)) / 2;
    labels.place(
      [buildingLabel(building, wording)],
      view.toPage([middleM, Math.min(building.heightM, world.maxY) / 2]),
      { centred: true, sizePt: 8 },
    );
  }
  const entries = [
    areaEntry(ZONE_PAINT, wording.get('legend_above')),
    ...(shown.length ? [areaEntry(BUILDING_PAINT, wording.get('legend_building'))] : []),
    lineEntry(HEAD_STROKE, wording.get('axis_over_ground')),
  ];
  return toDrawing(stack([view.finish(shapes), legend(entries, 24, TEXT_WIDTH_PT)]));
}
