/** The field as bands of colour. Lightness falls steadily with the level, so the scale survives grey printing. */

import { interpolateYlOrRd } from 'd3-scale-chromatic';
import { area, BLACK, boxAt, HAIRLINE, line, type Shape, type Stroke } from '../document/drawing.js';
import { outlineAbove, toPlan } from '../search/contour.js';
import type { Raster } from '../search/mesh.js';
import { cornersOf } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import { label } from './labels.js';
import type { Strip } from './legend.js';
import type { Viewport } from './viewport.js';
import { numeral, type Units, type Wording } from './wording.js';

/** Borders of the bands, as ratios to the public limit. */
export const ROOF_LEVELS = [0.01, 0.03, 0.1, 0.3, 1, 3];
export const ANTENNA_LEVELS = [0.1, 0.3, 1, 3, 10, 30, 100, 300];

const HIGH_LEVELS = [0.3, 1, 3, 10, 30, 100, 300, 1000, 3000];

/** Levels that still tell a map's parts apart where all of it is far over the limit. */
export const levelsUpTo = (ratio: number): number[] =>
  ratio <= 10 ? ROOF_LEVELS : ratio <= 1000 ? ANTENNA_LEVELS : HIGH_LEVELS;

export const LIMIT_STROKE: Stroke = { color: BLACK, widthPt: 1.3 };

export function bandColour(band: number, levels: number[]): string {
  if (band === 0) return '#fffef4';
  // Bands under the limit stay pale, and the first over it is a clear step darker.
  const under = levels.indexOf(1);
  const shade =
    band <= under ? (0.3 * band) / under : 0.58 + (0.34 * (band - under - 1)) / Math.max(2, levels.length - under - 1);
  const channels = interpolateYlOrRd(shade).match(/\d+/g)!;
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
}

const ISOLINE: Stroke = { color: '#4a2c00', widthPt: 0.25 };

/** Lines part the bands, since neighbouring greys are hard to tell apart. */
export function colourBands(view: Viewport, ratios: Raster, levels: number[], within: Region): Shape {
  const clip = view.rings(within);
  const bands = levels.map((level, i) =>
    area(view.rings(toPlan(ratios, outlineAbove(ratios, level))), { fill: bandColour(i + 1, levels), stroke: ISOLINE }),
  );
  return { kind: 'group', clip, shapes: [area(clip, { fill: bandColour(0, levels) }), ...bands] };
}

export function colourScale(levels: number[], units: Units, wording: Wording, leftPt: number, rightPt: number): Strip {
  const startPt = leftPt + 76;
  const cellPt = (rightPt - startPt) / (levels.length + 1);
  const cells = [0, ...levels].map((_, band) =>
    area([cornersOf(boxAt(startPt + band * cellPt, 3, cellPt, 9))], {
      fill: bandColour(band, levels),
      stroke: HAIRLINE,
    }),
  );
  const marks = levels.flatMap((level, i) => {
    const x = startPt + (i + 1) * cellPt;
    const text = label(numeral(level * units.perRatio, wording), [x, 23], 0.5, { bold: level === 1 });
    return level === 1
      ? [
          text,
          line(
            [
              [x, 0],
              [x, 15],
            ],
            { ...LIMIT_STROKE, widthPt: 1.8 },
          ),
        ]
      : [text];
  });
  return { heightPt: 28, shapes: [label(units.name, [leftPt, 11], 0), ...cells, ...marks] };
}
