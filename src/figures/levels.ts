/** The restriction zone's horizontal sections. */

import { bySector, sharesLevel } from '../exposure/views.js';
import type { Level, ZoneOutlines } from '../exposure/zone-outlines.js';
import { figureHeightOn, TEXT_WIDTH_PT } from '../document/document.js';
import { A4, area, type Drawing, type Paint, type Shape, type Stroke, WHITE } from '../document/drawing.js';
import { boundsOf, type Box } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import { topOf } from '../site/heights.js';
import type { Building, Site } from '../site/site.js';
import { areaEntry, type LegendEntry, lineEntry, styleEntry } from './legend.js';
import { BUILDING_PAINT, buildingShapes, inView, markBuildings } from './buildings.js';
import type { FigureContext } from './context.js';
import { ZONE_COLOR, zoneStyle } from './zone.js';
import { drawingOf, fullFrameOn, HALF_WIDTH_PT, inTwoColumns, TITLE_PT, titled } from './sheet.js';
import { antennaEntry, antennaMarks, mast } from './symbols.js';
import { Viewport } from './viewport.js';
import { measure, type Wording } from './wording.js';

const LOW_BUILDING_PAINT: Paint = { fill: WHITE, stroke: { color: '#666666', widthPt: 0.5 } };
const FOOTPRINT_STROKE: Stroke = { color: ZONE_COLOR, widthPt: 0.4, dash: [2, 2] };

const around = (region: Region, { antennas }: Site): Box =>
  boundsOf([...region.flat(), ...antennas.map(({ position }) => position)], 2);

const isCut = (building: Building, { heightM, zM = building.groundM + heightM }: Level): boolean =>
  topOf(building) >= zM;

const levelShapes = (view: Viewport, buildings: Building[], level: Level): Shape[] => [
  ...buildingShapes(view, buildings, (building) => (isCut(building, level) ? BUILDING_PAINT : LOW_BUILDING_PAINT)),
  ...zoneStyle(view.rings(level.region)),
];

function levelEntries(buildings: Building[], levels: Level[], wording: Wording): (LegendEntry | false)[] {
  const cuts = levels.flatMap((level) => buildings.map((building) => isCut(building, level)));
  return [
    styleEntry(zoneStyle, wording.get('legend_above')),
    cuts.includes(true) && areaEntry(BUILDING_PAINT, wording.get('legend_cut')),
    cuts.includes(false) && areaEntry(LOW_BUILDING_PAINT, wording.get('legend_lower')),
  ];
}

export function horizontalSection(level: Level, context: FigureContext): Drawing {
  const { site, wording } = context;
  const { heightM, zM = heightM } = level;
  const view = new Viewport(around(level.region, site), { ...fullFrameOn(A4, 130), leastHeightPt: 200 }, wording);
  const buildings = inView(view, site.buildings);
  const own = site.antennas.filter((antenna) => sharesLevel(antenna, { heightM, zM }));
  const antennas = antennaMarks(view, bySector(own), wording);
  markBuildings(view, buildings, context, false);
  antennas.label();
  const panel = view.finish([...levelShapes(view, buildings, level), ...antennas.shapes]);
  return drawingOf([panel], [antennaEntry(wording), ...levelEntries(buildings, [level], wording)]);
}

/** A panel for each height, all at one scale: outlines that are laid over one another cannot be told apart. */
export function heightContours(outlines: ZoneOutlines, context: FigureContext): Drawing {
  const { site, wording } = context;
  const [byHeight, { footprint }] = [outlines.byHeight(), outlines];
  const paired = byHeight.length > 2;
  const widthPt = paired ? HALF_WIDTH_PT : TEXT_WIDTH_PT;
  const heightPt = (figureHeightOn(A4) - 28) / Math.ceil(byHeight.length / (paired ? 2 : 1)) - TITLE_PT - 31;
  const options = { widthPt, leastHeightPt: heightPt, mostHeightPt: heightPt, kind: 'plan' } as const;
  const newView = (): Viewport => new Viewport(around(footprint, site), options, wording);
  const buildings = inView(newView(), site.buildings);
  const panels = byHeight.map((level) => {
    const view = newView();
    return titled(
      wording.get('at_height', { value: measure(level.heightM, wording) }),
      view.finish([
        ...levelShapes(view, buildings, level),
        area(view.rings(footprint), { stroke: FOOTPRINT_STROKE }),
        ...site.antennas.map(({ position }) => mast(view.toPage(position), 1.6)),
      ]),
    );
  });
  const outline = lineEntry(FOOTPRINT_STROKE, wording.get('legend_footprint'));
  return drawingOf(paired ? inTwoColumns(panels) : panels, [...levelEntries(buildings, byHeight, wording), outline]);
}
