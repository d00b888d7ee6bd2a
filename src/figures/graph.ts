/**
 * Curves on a grid of whole units, drawn with Chart.js. The picture is the plot area alone and has no lettering:
 * the canvas would first read every font of the machine, and vector text prints better.
 */

import type { ChartConfiguration, ChartDataset } from 'chart.js';
import { ChartJSNodeCanvas } from 'chartjs-node-canvas';
import { canvasLibrary } from '../document/canvas.js';
import { type Drawing, picture, type Stroke } from '../document/drawing.js';
import type { Box, Point } from '../geometry/polygon.js';
import { simplify } from '../geometry/simplify.js';

export interface Curve {
  stroke: Stroke;
  points: Point[];
}

/** 216 dots an inch. */
const PIXELS_PER_PT = 3;

/** One renderer serves every graph of a size: each new one leaks a copy of Chart.js. */
const renderers = new Map<string, ChartJSNodeCanvas>();

function rendererFor(width: number, height: number): ChartJSNodeCanvas {
  canvasLibrary();
  const size = `${width}×${height}`;
  if (!renderers.has(size)) renderers.set(size, new ChartJSNodeCanvas({ width, height, backgroundColour: 'white' }));
  return renderers.get(size)!;
}

const axis = (min: number, max: number): object => ({
  type: 'linear',
  min,
  max,
  grid: { color: '#cccccc', lineWidth: 0.4, drawTicks: false },
  border: { display: false },
  // Chart.js would word even hidden ticks, and load the locale's number formats to do it.
  ticks: { display: false, stepSize: 1, autoSkip: false, callback: () => '' },
});

/** Chart.js spends more on a point than on drawing it. The tolerance is in the grid's units: under a pixel. */
const thinned = (points: Point[]): Point[] => [...new Set([...simplify([points], 0.002)[0], ...points.slice(-1)])];

const dataset = ({ stroke, points }: Curve): ChartDataset<'line'> => ({
  data: thinned(points).map((point) => ({ x: point[0], y: point[1] })),
  borderColor: stroke.color,
  borderWidth: stroke.widthPt,
  borderDash: stroke.dash,
  pointRadius: 0,
  borderJoinStyle: 'round',
});

/** `range` fills the picture to its edges. Later curves lie on top. */
export function graph(curves: Curve[], range: Box, widthPt: number, heightPt: number): Drawing {
  const options = {
    devicePixelRatio: PIXELS_PER_PT,
    parsing: false,
    layout: { autoPadding: false },
    plugins: { legend: { display: false } },
    scales: { x: axis(range.minX, range.maxX), y: axis(range.minY, range.maxY) },
  };
  const chart = { type: 'line', data: { datasets: curves.map(dataset).reverse() }, options } as ChartConfiguration;
  return picture(rendererFor(widthPt, heightPt).renderToBufferSync(chart, 'image/jpeg'), widthPt, heightPt);
}
