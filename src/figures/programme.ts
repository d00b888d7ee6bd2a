/** The plan of a programme of measurements: the whole site, and each building that points are set out from. */

import { chunks } from '../base/lists.js';
import { A4, area, type Drawing } from '../document/drawing.js';
import { regionOf } from '../geometry/footprint.js';
import { boundsOf } from '../geometry/polygon.js';
import type { Building } from '../site/site.js';
import type { Strip } from './legend.js';
import { buildingShapes, inView, markBuildings } from './buildings.js';
import type { FigureContext } from './context.js';
import { CORNER_MARK, labelCorners, type NamedPoint } from './roof-plan.js';
import { drawingOf, fullFrameOn, HALF_WIDTH_PT, inTwoColumns, titled } from './sheet.js';
import { markAt, mast, MEASURE_COLOR, MEASURE_MARK, shortId } from './symbols.js';
import { Viewport } from './viewport.js';

export interface PlannedPoint extends NamedPoint {
  landmark?: Building;
}

function panel(view: Viewport, points: PlannedPoint[], context: FigureContext, landmark?: Building): Strip {
  const { site, wording } = context;
  const buildings = inView(view, site.buildings);
  const marks = [
    ...site.antennas.map(({ position }) => markAt(view, [mast([0, 0], 2)], position)),
    ...(landmark?.outline ?? []).map((corner) => markAt(view, CORNER_MARK, corner)),
    ...points.map(({ at }) => markAt(view, MEASURE_MARK, at)),
  ];
  for (const { name, at } of points) view.labels.place([name], view.toPage(at), { bold: true, color: MEASURE_COLOR });
  if (landmark) labelCorners(view, landmark, wording);
  else markBuildings(view, [...new Set(points.flatMap((point) => point.landmark ?? []))], context);
  return view.finish([
    ...buildingShapes(view, buildings),
    ...(landmark ? [area(view.rings(regionOf(landmark)), { stroke: { color: '#000000', widthPt: 1.2 } })] : []),
    ...marks,
  ]);
}

const PANELS_IN_FIGURE = 6;

export function programmePlans(points: PlannedPoint[], context: FigureContext): Drawing[] {
  const { site, wording } = context;
  const landmarks = [...new Set(points.flatMap(({ landmark }) => landmark ?? []))];
  const all = [
    ...points.map(({ at }) => at),
    ...site.antennas.map(({ position }) => position),
    ...landmarks.flatMap(({ outline }) => outline),
  ];
  const whole = new Viewport(boundsOf(all, 5), fullFrameOn(A4), wording);
  const panels = landmarks.map((landmark) => {
    const own = points.filter((point) => point.landmark === landmark);
    const bounds = boundsOf([...landmark.outline, ...own.map(({ at }) => at)], 3);
    const view = new Viewport(
      bounds,
      { widthPt: HALF_WIDTH_PT, leastHeightPt: 160, mostHeightPt: 160, kind: 'plan' },
      wording,
    );
    return titled(shortId(context.markOf(landmark)), panel(view, own, context, landmark));
  });
  const entries = [
    { symbol: MEASURE_MARK, text: wording.get('legend_measure') },
    { symbol: [mast([0, 0], 2)], text: wording.get('legend_mast') },
  ];
  return [
    drawingOf([panel(whole, points, context)], entries),
    ...chunks(panels, PANELS_IN_FIGURE).map((some) =>
      drawingOf(inTwoColumns(some), [...entries, { symbol: CORNER_MARK, text: wording.get('legend_corner') }]),
    ),
  ];
}
