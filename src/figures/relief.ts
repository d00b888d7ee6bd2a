/** Contour lines of the ground on a plan. */

import { wholeNumbers } from '../base/lists.js';
import { highest, niceStep } from '../base/numbers.js';
import { line, type Shape, type Stroke } from '../document/drawing.js';
import { between, boundsOf, boxesMeet, type Point } from '../geometry/polygon.js';
import type { Terrain } from '../geometry/terrain.js';
import { type LegendEntry, lineEntry } from './legend.js';
import type { Viewport } from './viewport.js';
import { measure, type Wording } from './wording.js';

const STROKE: Stroke = { color: '#9a6a3a', widthPt: 0.4 };
const MOST_LINES = 12;

/** Undefined where the ground in view is level. */
export function contourLines(
  view: Viewport,
  terrain: Terrain,
  wording: Wording,
): { shapes: Shape[]; entry: LegendEntry } | undefined {
  const { minX, minY, maxX, maxY } = view.world;
  const elevationsM = wholeNumbers(0, 120).map((i) =>
    terrain.elevationAt(minX + ((i % 11) * (maxX - minX)) / 10, minY + (Math.floor(i / 11) * (maxY - minY)) / 10),
  );
  const [lowM, highM] = [Math.min(...elevationsM), Math.max(...elevationsM)];
  const stepM = niceStep(Math.max(0.5, (highM - lowM) / MOST_LINES));
  const shapes = wholeNumbers(Math.ceil(lowM / stepM), Math.floor(highM / stepM)).flatMap((i) => {
    const segments = terrain.contour(i * stepM).filter((segment) => boxesMeet(boundsOf(segment), view.world));
    const inner = boundsOf(
      [
        [minX, minY],
        [maxX, maxY],
      ],
      -(maxX - minX) / 15,
    );
    const anchors = segments
      .flatMap(([a, b]) => wholeNumbers(0, 20).map((part) => between(a, b, part / 20)))
      .filter((point) => boxesMeet(boundsOf([point]), inner));
    if (anchors.length > 0) {
      const anchor = view.toPage(highest(anchors, ([x]: Point) => -x));
      view.labels.place([measure(i * stepM, wording)], anchor, {
        centred: true,
        color: STROKE.color,
        sizePt: 8,
        withinPt: 12,
      });
    }
    return segments.map((segment) =>
      line(
        segment.map((point) => view.toPage(point)),
        STROKE,
      ),
    );
  });
  const entry = lineEntry(STROKE, wording.get('legend_contours', { value: measure(stepM, wording) }));
  return shapes.length > 0 ? { shapes, entry } : undefined;
}
