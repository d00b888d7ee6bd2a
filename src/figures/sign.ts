/** The sign that warns of an electromagnetic field: a yellow triangle with a mast and waves. */

import { wholeNumbers } from '../base/lists.js';
import { RAD_PER_DEG } from '../base/numbers.js';
import { area, BLACK, circle, type Drawing, line, PT_PER_MM } from '../document/drawing.js';
import type { Point } from '../geometry/polygon.js';

const SIDE_PT = 150 * PT_PER_MM;
const BORDER_PT = 0.05 * SIDE_PT;

export function warningSign(): Drawing {
  const heightPt = (SIDE_PT * Math.sqrt(3)) / 2;
  // In sides, from the middle of the base upwards.
  const at = (x: number, y: number): Point => [SIDE_PT * (0.5 + x) + BORDER_PT, heightPt - SIDE_PT * y + BORDER_PT];
  const centre = 0.36;
  const wave = (radius: number, side: number): Point[] =>
    wholeNumbers(-10, 10).map((i) =>
      at(side * radius * Math.cos(4.5 * i * RAD_PER_DEG), centre + radius * Math.sin(4.5 * i * RAD_PER_DEG)),
    );
  const waves = [0.075, 0.125, 0.175].flatMap((radius) => [wave(radius, 1), wave(radius, -1)]);
  return {
    widthPt: SIDE_PT + 2 * BORDER_PT,
    heightPt: heightPt + 2 * BORDER_PT,
    shapes: [
      area([[at(-0.5, 0), at(0.5, 0), at(0, Math.sqrt(3) / 2)]], {
        fill: '#ffd400',
        stroke: { color: BLACK, widthPt: BORDER_PT },
      }),
      area([[at(-0.075, 0.075), at(0.075, 0.075), at(0, centre)]], { fill: BLACK }),
      area([circle(at(0, centre), 0.032 * SIDE_PT, 40)], { fill: BLACK }),
      ...waves.map((points) => line(points, { color: BLACK, widthPt: 0.022 * SIDE_PT })),
    ],
  };
}
