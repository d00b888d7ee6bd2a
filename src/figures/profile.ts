/** The field against distance, drawn with Chart.js. */

import type { ChartConfiguration, ChartDataset, ScaleOptionsByType } from 'chart.js';
import { ChartJSNodeCanvas } from 'chartjs-node-canvas';
import type { Profile } from '../assess/views.js';
import { maxOf } from '../base/numbers.js';
import { canvasFamily, canvasLibrary } from '../document/canvas.js';
import { TEXT_WIDTH_PT } from '../document/document.js';
import { BLACK, type Drawing, picture, type Stroke } from '../document/drawing.js';
import { legend, lineEntry, stack } from './legend.js';
import { type FigureContext, toDrawing } from './maps.js';
import { idList } from './symbols.js';
import { measure, numeral } from './wording.js';

/** Dashes tell the curves apart in grey. */
const CURVES: Stroke[] = [
  { color: '#0b3c8c', widthPt: 0.9 },
  { color: '#c2410c', widthPt: 0.9, dash: [5, 1.5] },
  { color: '#15803d', widthPt: 1.1, dash: [1.2, 1.2] },
  { color: '#7e22ce', widthPt: 0.9, dash: [6, 1.5, 1.2, 1.5] },
];
const LIMIT: Stroke = { color: BLACK, widthPt: 1.5 };

export const PROFILES_ON_CHART = CURVES.length;

const [WIDTH_PT, HEIGHT_PT] = [Math.floor(TEXT_WIDTH_PT), 270];
/** 216 dots an inch. */
const PIXELS_PER_PT = 3;
const DECADES = 5;

/** One renderer serves every chart: each new one leaks a copy of Chart.js. */
let renderer: ChartJSNodeCanvas | undefined;

function chartRenderer(): ChartJSNodeCanvas {
  canvasLibrary();
  return (renderer ??= new ChartJSNodeCanvas({ width: WIDTH_PT, height: HEIGHT_PT, backgroundColour: 'white' }));
}

type Axis = Partial<Record<keyof ScaleOptionsByType<'linear'>, unknown>>;

function dataset(stroke: Stroke, yAxisID: string, data: { x: number; y: number }[]): ChartDataset<'line'> {
  return {
    data,
    yAxisID,
    borderColor: stroke.color,
    borderWidth: stroke.widthPt,
    borderDash: stroke.dash,
    pointRadius: 0,
    borderJoinStyle: 'round',
  };
}

export function profileChart(profiles: Profile[], { wording, units }: FigureContext): Drawing {
  const font = { family: canvasFamily({}), size: 9 };
  // Both axes hold logarithms, which gives whole decades and labels in the report's own number format.
  const axis = (title: string[], min: number, max: number, hideLowest: boolean): Axis => ({
    type: 'linear',
    min,
    max,
    title: { display: true, text: title, font, color: BLACK },
    grid: { color: '#cccccc', lineWidth: 0.4 },
    border: { color: BLACK, width: 0.5 },
    ticks: {
      font,
      color: BLACK,
      stepSize: 1,
      autoSkip: false,
      callback: (power: number) => (hideLowest && power === min ? '' : numeral(10 ** power, wording)),
    },
  });
  const lastX = Math.log10(profiles[0].distancesM.at(-1)!);
  const scales: Record<string, Axis> = { x: axis([wording.get('axis_distance')], 0, Math.round(lastX), false) };
  const datasets: ChartDataset<'line'>[] = [];
  for (const level of ['overGround', 'overRoof'] as const) {
    if (!profiles.some((profile) => profile[level])) continue;
    const peakRatio = Math.max(
      1.5,
      maxOf(
        profiles.flatMap((profile) => profile[level] ?? []),
        (ratio) => ratio,
      ),
    );
    const top = Math.ceil(Math.log10(peakRatio * units.perRatio));
    const bottom = Math.min(top - DECADES, Math.floor(Math.log10(units.perRatio)) - 2);
    const title = [wording.get(level === 'overRoof' ? 'axis_over_roof' : 'axis_over_ground'), units.name];
    scales[level] = { ...axis(title, bottom, top, level === 'overRoof'), position: 'left', stack: 'levels' };
    const heightOf = (ratio: number): number => Math.max(bottom, Math.log10(ratio * units.perRatio));
    datasets.push(
      dataset(
        LIMIT,
        level,
        [0, lastX].map((x) => ({ x, y: heightOf(1) })),
      ),
    );
    profiles.forEach(({ distancesM, [level]: ratios = [] }, i) => {
      datasets.push(
        dataset(
          CURVES[i],
          level,
          ratios.map((ratio, at) => ({ x: Math.log10(distancesM[at]), y: heightOf(ratio) })),
        ),
      );
    });
  }
  const options = { devicePixelRatio: PIXELS_PER_PT, parsing: false, plugins: { legend: { display: false } }, scales };
  const jpeg = chartRenderer().renderToBufferSync(
    { type: 'line', data: { datasets }, options } as ChartConfiguration,
    'image/jpeg',
  );
  const entries = profiles.map(({ antennas }, i) =>
    lineEntry(CURVES[i], `${idList(antennas)}: ${measure(antennas[0].azimuthDeg, wording)}°`),
  );
  return toDrawing(
    stack([
      picture(jpeg, WIDTH_PT, HEIGHT_PT),
      legend([...entries, lineEntry(LIMIT, wording.get('legend_public'))], 50, TEXT_WIDTH_PT),
    ]),
  );
}
