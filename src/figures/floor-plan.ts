/** The field on a storey that has antennas, at head height. */

import { TEXT_WIDTH_PT } from '../document/document.js';
import { area, BLACK, type Drawing } from '../document/drawing.js';
import type { Model } from '../exposure/model.js';
import type { PlaceOf } from '../exposure/places.js';
import { bySector, ratioRaster } from '../exposure/views.js';
import { regionOf } from '../geometry/footprint.js';
import { boundsOf, type Point3 } from '../geometry/polygon.js';
import { outlineAbove, toPlan } from '../search/contour.js';
import { antennasIn } from '../site/indoor.js';
import { colourBands, colourScale, levelsUpTo, LIMIT_STROKE } from './colours.js';
import type { FigureContext } from './context.js';
import { legend, lineEntry, stack } from './legend.js';
import { toDrawing } from './maps.js';
import { antennaEntry, labelledAntennas, markAt, MAXIMUM_MARK } from './symbols.js';
import { Viewport } from './viewport.js';

export interface FloorPlan {
  place: PlaceOf<'indoors'>;
  worst: { at: Point3; ratio: number; text: string };
}

export function floorPlan(model: Model, { place, worst }: FloorPlan, context: FigureContext): Drawing {
  const { site, wording, units } = context;
  const { building, volume, storey } = place;
  const view = new Viewport(
    boundsOf(building.outline),
    { widthPt: TEXT_WIDTH_PT, leastHeightPt: 140, mostHeightPt: 380, kind: 'plan' },
    wording,
  );
  const [ratios, levels] = [
    ratioRaster(model, { ...place, surfaces: [volume.top] }, worst.at),
    levelsUpTo(worst.ratio),
  ];
  const [x, y] = worst.at;
  const peak = markAt(view, MAXIMUM_MARK, [x, y]);
  const own = antennasIn(site, building).filter(({ floorsZM }) => floorsZM![0] === storey!.floorZM);
  const antennas = labelledAntennas(view, bySector(own), wording);
  view.labels.place([worst.text], view.toPage([x, y]), { bold: true, towardsDeg: 180 });
  const overLimit = toPlan(ratios, outlineAbove(ratios, 1));
  const panel = view.finish([
    colourBands(view, ratios, levels, regionOf(building)),
    area(view.rings(regionOf(building)), { stroke: { color: BLACK, widthPt: 1 } }),
    area(view.rings(overLimit), { stroke: LIMIT_STROKE }),
    ...antennas,
    peak,
  ]);
  const entries = [
    antennaEntry(wording),
    { symbol: MAXIMUM_MARK, text: wording.get('legend_maximum') },
    ...(overLimit.length > 0 ? [lineEntry(LIMIT_STROKE, wording.get('legend_public'))] : []),
  ];
  return toDrawing(
    stack([panel, colourScale(levels, units, wording, 24, TEXT_WIDTH_PT - 1), legend(entries, 24, TEXT_WIDTH_PT)]),
  );
}
