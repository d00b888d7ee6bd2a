import { area, boxAt, line, moved, type Paint, type Shape, type Stroke } from '../document/drawing.js';
import { textWidthPt } from '../document/fonts.js';
import { boundsOf, cornersOf, type Point } from '../geometry/polygon.js';
import { label, LABEL_PT } from './labels.js';
import { clamp } from '../base/numbers.js';

/** A symbol, drawn around (0, 0) within 18 × 9 points, and what it means. */
export interface LegendEntry {
  symbol: Shape[];
  text: string;
}

/** A strip of the figure, from y = 0. */
export interface Strip {
  heightPt: number;
  shapes: Shape[];
}

export const SWATCH = [cornersOf(boxAt(-9, -4, 18, 8))];

export const lineEntry = (stroke: Stroke, text: string): LegendEntry => ({
  symbol: [
    line(
      [
        [-9, 0],
        [9, 0],
      ],
      stroke,
    ),
  ],
  text,
});

export const areaEntry = (paint: Paint, text: string): LegendEntry => ({ symbol: [area(SWATCH, paint)], text });

/** Slanted lines over an area, which show in grey print and leave the colours under them readable. */
export function hatch(rings: Point[][], stroke: Stroke, spacingPt: number, crossed = false): Shape {
  const box = boundsOf(rings.flat());
  // An area may run far past the page; its hatching need not.
  const [minX, minY, maxX, maxY] = [box.minX, box.minY, box.maxX, box.maxY].map((edge) => clamp(edge, -20, 1200));
  const lines: Point[][] = [];
  for (let x = minX; x < maxX + maxY - minY; x += spacingPt)
    lines.push([
      [x, minY],
      [x - (maxY - minY), maxY],
    ]);
  const mirrored = crossed ? lines.map((ends) => ends.map(([x, y]): Point => [x, minY + maxY - y])) : [];
  return { kind: 'group', clip: rings, shapes: [{ kind: 'path', lines: [...lines, ...mirrored], stroke }] };
}

/** How one kind of area is drawn, on the figure and in its legend. */
export type AreaStyle = (rings: Point[][]) => Shape[];

export const styleEntry = (style: AreaStyle, text: string): LegendEntry => ({ symbol: style(SWATCH), text });

const ROW_PT = 13;

export function legend(entries: LegendEntry[], leftPt: number, rightPt: number): Strip {
  const shapes: Shape[] = [];
  let [x, y] = [leftPt, ROW_PT / 2];
  for (const { symbol, text } of entries) {
    const widthPt = 23 + textWidthPt(text, LABEL_PT);
    if (x > leftPt && x + widthPt > rightPt) [x, y] = [leftPt, y + ROW_PT];
    shapes.push(moved(symbol, x + 9, y), label(text, [x + 23, y + 3], 0));
    x += widthPt + 14;
  }
  return { heightPt: entries.length ? y + ROW_PT / 2 : 0, shapes };
}

export function stack(strips: Strip[]): Strip {
  let y = 0;
  const shapes = strips.map((strip) => moved(strip.shapes, 0, (y += strip.heightPt) - strip.heightPt));
  return { heightPt: y, shapes };
}
