/** Vector pictures as plain data. Units are points; y runs down the page. */

import type { Box, Point } from '../geometry/polygon.js';
import type { Face } from './fonts.js';

export const PT_PER_MM = 72 / 25.4;

export interface Paper {
  widthPt: number;
  heightPt: number;
}

const paper = (widthMm: number, heightMm: number): Paper => ({
  widthPt: widthMm * PT_PER_MM,
  heightPt: heightMm * PT_PER_MM,
});

export const A4 = paper(210, 297);
export const A4_LANDSCAPE = paper(297, 210);
export const A3 = paper(297, 420);
export const A3_LANDSCAPE = paper(420, 297);

export interface Stroke {
  color: string;
  widthPt: number;
  dash?: number[];
}

export interface PathShape {
  kind: 'path';
  lines: Point[][];
  closed?: boolean;
  stroke?: Stroke;
  /** Filled by the even-odd rule. */
  fill?: string;
  fillOpacity?: number;
}

export interface TextShape extends Face {
  kind: 'text';
  /** The left end of the baseline. */
  at: Point;
  text: string;
  sizePt: number;
  color?: string;
  /** Added to every space, to justify a line. */
  wordSpacingPt?: number;
}

export interface ImageShape {
  kind: 'image';
  jpeg: Buffer;
  /** Maps the unit square onto the page: [a, b, c, d, e, f] as in PDF and canvas. */
  matrix: [number, number, number, number, number, number];
}

export interface GroupShape {
  kind: 'group';
  shapes: Shape[];
  offset?: Point;
  clip?: Point[][];
}

export type Shape = PathShape | TextShape | ImageShape | GroupShape;

export interface Drawing {
  widthPt: number;
  heightPt: number;
  shapes: Shape[];
  /** For a drawing that needs a sheet of its own. */
  paper?: Paper;
}

export const BLACK = '#000000';
export const WHITE = '#ffffff';
export const HAIRLINE: Stroke = { color: BLACK, widthPt: 0.5 };

export const line = (points: Point[], stroke: Stroke = HAIRLINE): PathShape => ({
  kind: 'path',
  lines: [points],
  stroke,
});

export type Paint = Pick<PathShape, 'stroke' | 'fill' | 'fillOpacity'>;

export const area = (rings: Point[][], paint: Paint): PathShape => ({
  kind: 'path',
  lines: rings,
  closed: true,
  ...paint,
});

export const boxAt = (x: number, y: number, width: number, height: number): Box => ({
  minX: x,
  minY: y,
  maxX: x + width,
  maxY: y + height,
});

export const moved = (shapes: Shape[], x: number, y: number): GroupShape => ({ kind: 'group', shapes, offset: [x, y] });

export function circle([x, y]: Point, radius: number, corners = 20): Point[] {
  return Array.from({ length: corners }, (_, i): Point => {
    const angle = (2 * Math.PI * i) / corners;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
}

export function picture(jpeg: Buffer, widthPt: number, heightPt: number): Drawing {
  return { widthPt, heightPt, shapes: [{ kind: 'image', jpeg, matrix: [widthPt, 0, 0, heightPt, 0, 0] }] };
}
