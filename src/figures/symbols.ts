/** Marks that several figures share. */

import { groupBy } from '../base/lists.js';
import { area, BLACK, circle, HAIRLINE, line, moved, type Shape, WHITE } from '../document/drawing.js';
import { fitText } from '../document/fonts.js';
import type { Point } from '../geometry/polygon.js';
import { isOmni } from '../site/antennas.js';
import type { Antenna } from '../site/site.js';
import { compassDeg } from '../site/sweep.js';
import { LABEL_PT } from './labels.js';
import type { LegendEntry } from './legend.js';
import type { Viewport } from './viewport.js';
import { measure, type Wording } from './wording.js';

export const ANTENNA_COLOR = '#0b3c8c';

/** Ids may be as long as names; the tables give them in full. The end is kept, since that is where ids differ. */
export function shortId(id: string): string {
  const fit = (text: string, widthPt: number): string => fitText(text, LABEL_PT, widthPt, { bold: true });
  const letters = [...id.replace(/\s+/g, ' ')];
  const whole = letters.join('');
  return fit(whole, 62) === whole ? whole : fit(whole, 44) + letters.slice(-3).join('');
}

export const idList = (antennas: Antenna[]): string =>
  fitText(antennas.map(({ id }) => shortId(id)).join(', '), LABEL_PT, 110, { bold: true });

const pageStep = ([x, y]: Point, azimuthDeg: number, lengthPt: number): Point => [
  x + lengthPt * Math.sin((azimuthDeg * Math.PI) / 180),
  y - lengthPt * Math.cos((azimuthDeg * Math.PI) / 180),
];

function arrow(from: Point, azimuthDeg: number, lengthPt: number): Shape[] {
  const tip = pageStep(from, azimuthDeg, lengthPt);
  const shaft = [from, pageStep(from, azimuthDeg, lengthPt - 3)];
  const head = [tip, pageStep(tip, azimuthDeg + 160, 6.5), pageStep(tip, azimuthDeg - 160, 6.5)];
  return [
    line(shaft, { color: WHITE, widthPt: 2.2 }),
    area([head], { fill: ANTENNA_COLOR, stroke: { color: WHITE, widthPt: 0.4 } }),
    line(shaft, { color: ANTENNA_COLOR, widthPt: 1 }),
  ];
}

export const mast = (at: Point, radiusPt = 2.6): Shape =>
  area([circle(at, radiusPt)], { fill: ANTENNA_COLOR, stroke: { color: WHITE, widthPt: 0.6 } });

export const antennaEntry = (wording: Wording): LegendEntry => ({
  symbol: [...arrow([-7, 0], 90, 16), mast([-7, 0])],
  text: wording.get('legend_antenna'),
});

interface SectorStyle {
  lengthPt?(group: Antenna[]): number;
  /** A second line for its label. */
  remark?(group: Antenna[]): string | undefined;
}

/** Draws each sector, and keeps labels off it. `label` then names each at its arrow's tip. */
export function antennaMarks(
  view: Viewport,
  groups: Antenna[][],
  wording: Wording,
  { lengthPt = () => 24, remark }: SectorStyle = {},
): { shapes: Shape[]; label(): void } {
  const marks = groups.map((group) => {
    const [{ position, azimuthDeg }] = group;
    const at = view.toPage(position);
    const directed = !group.every((antenna) => antenna.transmitters.every(isOmni));
    const tip = directed ? pageStep(at, azimuthDeg, lengthPt(group)) : at;
    for (const antenna of group) view.labels.reserve(view.toPage(antenna.position), 3.5);
    view.labels.reserve(tip, 3);
    if (directed) view.reserveLine(at, pageStep(at, azimuthDeg, Math.min(1500, lengthPt(group))));
    return { group, at, tip, azimuthDeg, directed };
  });
  return {
    shapes: [
      ...marks.flatMap(({ group, at, azimuthDeg, directed }) =>
        directed ? arrow(at, azimuthDeg, lengthPt(group)) : [],
      ),
      ...groups.flat().map(({ position }) => mast(view.toPage(position))),
    ],
    label() {
      for (const { group, at, tip, azimuthDeg, directed } of marks) {
        const azimuths = [...new Set(group[0].sweep?.azimuthDeg.map(compassDeg) ?? [azimuthDeg])];
        const name = directed
          ? `${idList(group)}: ${azimuths.map((deg) => measure(deg, wording)).join('…')}°`
          : idList(group);
        const lines = [name, remark?.(group)].filter((text) => text !== undefined);
        const style = { bold: true, color: ANTENNA_COLOR, towardsDeg: azimuthDeg, sizePt: remark ? 8 : LABEL_PT };
        const spot = view.labels.inFrame(tip) ? tip : at;
        // On a crowded drawing the azimuth alone still leads to the table's row.
        if (!view.labels.place(lines, spot, style) && directed)
          view.labels.place([`${measure(azimuthDeg, wording)}°`], spot, style);
      }
    },
  };
}

/** The same, labelled at once. */
export function labelledAntennas(view: Viewport, groups: Antenna[][], wording: Wording): Shape[] {
  const { shapes, label } = antennaMarks(view, groups, wording);
  label();
  return shapes;
}

const NEARBY_COLOR = '#6b21a8';
const NEARBY_MARK = [area([circle([0, 0], 3.4, 4)], { fill: NEARBY_COLOR, stroke: { color: WHITE, widthPt: 0.5 } })];

export const nearbyEntry = (wording: Wording): LegendEntry => ({
  symbol: NEARBY_MARK,
  text: wording.get('legend_nearby'),
});

/** Those in view, with each station's name once. */
export function nearbyMarks(view: Viewport, antennas: Antenna[] = []): Shape[] {
  const shown = antennas.filter(({ position }) => view.labels.inFrame(view.toPage(position)));
  const marks = shown.map(({ position }) => markAt(view, NEARBY_MARK, position));
  for (const [station, [{ position }]] of groupBy(shown, (own) => own.station!))
    view.labels.place([shortId(station)], view.toPage(position), { bold: true, color: NEARBY_COLOR });
  return marks;
}

export const MEASURE_COLOR = '#14532d';
export const MEASURE_MARK = [
  area([circle([0, 0], 4, 4)], { fill: MEASURE_COLOR, stroke: { color: WHITE, widthPt: 0.6 } }),
];

const CROSS: Point[][] = [
  [
    [-2.8, -2.8],
    [2.8, 2.8],
  ],
  [
    [-2.8, 2.8],
    [2.8, -2.8],
  ],
];

export const MAXIMUM_MARK: Shape[] = [
  area([circle([0, 0], 4)], { fill: WHITE, stroke: HAIRLINE }),
  { kind: 'path', lines: CROSS, stroke: { color: BLACK, widthPt: 1 } },
];

/** Puts a symbol at a point of the view, and keeps labels off it. */
export function markAt(view: Viewport, symbol: Shape[], point: Point): Shape {
  view.labels.reserve(view.toPage(point), 4);
  return moved(symbol, ...view.toPage(point));
}
