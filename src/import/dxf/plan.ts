/** A survey plan in DXF → buildings and spot heights in the site's metres. */

import { LIMITS } from '../../base/limits.js';
import { groupBy } from '../../base/lists.js';
import { highest, parseNumber, round } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import { convexHull } from '../../geometry/hull.js';
import { boundsOf, boxesMeet, type Point, type Point3 } from '../../geometry/polygon.js';
import type { Findings } from '../findings.js';
import type { Surroundings } from '../maps/surroundings.js';
import { buildingsOf } from './buildings.js';
import { readDrawing } from './records.js';
import { type Shape, shapesOf } from './shapes.js';
import { isBinaryDrawing } from './signature.js';

const METRES_PER = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048 };
type Unit = keyof typeof METRES_PER;
/** By $INSUNITS. */
const STATED: Record<number, Unit | undefined> = { 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm' };

export interface PlanOptions {
  layer?: string[];
  /** The drawing's own coordinates of the site's x = 0, y = 0. */
  origin?: Point;
  units?: Unit;
  xNorth?: boolean;
  radiusM: number;
}

const BUILDINGS = /здани|строени|сооружен|застройк|(^|[^а-я])дома?($|[^а-я])|build|bldg|house/i;
const RELIEF = /рельеф|горизонтал|отметк|высот|пикет|relief|contour|elev|terrain|height|spot/i;
/** Their levels are those of pipes and wells, not of the ground. */
const UTILITIES =
  /канализ|водопров|газопров|тепло|кабел|колод|коммуникац|труб|лотк|дренаж|ливн|кровл|sewer|pipe|utilit|roof/i;
const MOST_SPOT_HEIGHTS = 10_000;
/** An origin farther than this from all that is drawn is in another coordinate system. */
const FARTHEST_M = 3000;

const inPlan = ([x, y]: Point3): Point => [x, y];
const isDrawn = ({ kind, points }: Shape): boolean => (kind === 'ring' || kind === 'line') && points.length > 1;

function chooseLayers(
  shapes: Shape[],
  wanted: string[] | undefined,
  file: string,
): Record<'built' | 'relief', string[]> {
  const layers = groupBy(shapes, ({ layer }) => layer);
  const names = [...layers]
    .map(([name, own]) => ({ name, count: own.filter(({ kind }) => kind === 'ring').length }))
    .sort((a, b) => b.count - a.count)
    .slice(0, 30)
    .map(({ name, count }) => `${name} (${count})`)
    .join(', ');
  const chosen =
    wanted?.map(
      (name) =>
        [...layers.keys()].find((own) => own.toLowerCase() === name.toLowerCase()) ??
        refuse('dxf.no_layer', { name, names }, { file }),
    ) ?? [...layers.keys()].filter((name) => BUILDINGS.test(name) || (RELIEF.test(name) && !UTILITIES.test(name)));
  if (chosen.length === 0) refuse('dxf.no_layer', { name: undefined, names }, { file });
  const isRelief = (name: string): boolean =>
    !BUILDINGS.test(name) && (RELIEF.test(name) || !layers.get(name)!.some(isDrawn));
  return { built: chosen.filter((name) => !isRelief(name)), relief: chosen.filter(isRelief) };
}

/** Headers often state a unit that the drawing is not in. The usual outline or wall is some 10 m across. */
function unitOf(stated: Unit | undefined, drawn: Shape[], findings: Findings): Unit {
  const sizes = drawn
    .map(({ points }) => boundsOf(points.map(inPlan)))
    .map(({ minX, minY, maxX, maxY }) => Math.hypot(maxX - minX, maxY - minY))
    .sort((a, b) => a - b);
  const size = sizes[Math.floor(0.6 * sizes.length)];
  const fits = (unit: Unit): boolean =>
    size === undefined || (size * METRES_PER[unit] > 7 && size * METRES_PER[unit] < 300);
  const sure = fits(stated ?? 'm');
  const unit = sure
    ? (stated ?? 'm')
    : highest<Unit>(['m', 'cm', 'mm'], (own) => -Math.abs(Math.log((size * METRES_PER[own]) / 12)));
  findings[sure ? 'assume' : 'doubt'](sure ? 'dxf.unit' : 'dxf.unit_guessed', { unit });
  return unit;
}

/** A flat drawing has z = 0 everywhere, and gives its heights as labels. */
function spotHeightsOf(shapes: Shape[], metresPer: number, findings: Findings): Point3[] {
  const raised = shapes
    .flatMap(({ kind, points }) => (kind === 'label' ? [] : points))
    .filter((point) => point[2] !== 0);
  const written = shapes.flatMap(({ text, points }): Point3[] =>
    /^[-+]?\d{1,4}[.,]\d{1,3}$/.test(text ?? '') ? [[points[0][0], points[0][1], parseNumber(text!)!]] : [],
  );
  if (raised.length === 0 && written.length > 0) findings.assume('dxf.height_labels');
  const points = raised.length > 0 ? raised.map(([x, y, z]): Point3 => [x, y, z * metresPer]) : written;
  const stride = Math.ceil(points.length / MOST_SPOT_HEIGHTS);
  return points.filter((_, i) => i % stride === 0);
}

export function readPlan(bytes: Buffer, file: string, options: PlanOptions, findings: Findings): Surroundings {
  if (isBinaryDrawing(bytes)) refuse('dxf.binary', {}, { file });
  if (bytes.length > LIMITS.mapBytes) refuse('file.too_large', { limit: LIMITS.mapBytes / 2 ** 20 }, { file });
  const drawing = readDrawing(bytes, file);
  const drawn = shapesOf(drawing, file);
  const { built, relief } = chooseLayers(drawn, options.layer, file);
  findings.assume('dxf.layers', { built: built.join(', ') || '—', relief: relief.join(', ') || '—' });
  const unit =
    options.units ??
    unitOf(
      STATED[drawing.unitCode],
      drawn.filter((shape) => built.includes(shape.layer) && isDrawn(shape)),
      findings,
    );
  const [[x0, y0], metresPer] = [options.origin ?? [0, 0], METRES_PER[unit]];
  const toSite = ([x, y, z]: Point3): Point3 => {
    const [along, across] = [(x - x0) * metresPer, (y - y0) * metresPer];
    return options.xNorth ? [across, along, z] : [along, across, z];
  };
  const taken = drawn.filter(({ layer }) => built.includes(layer) || relief.includes(layer));
  const corners = taken.flatMap(({ kind, points }) => (kind === 'point' ? [] : points.map(toSite).map(inPlan)));
  const all = taken.flatMap(({ points }) => points);
  if (!all.some((point) => Math.hypot(...inPlan(toSite(point))) < FARTHEST_M)) {
    const { minX, minY, maxX, maxY } = boundsOf(all.map(inPlan));
    refuse(
      'dxf.origin',
      { centre: all.length ? `${round((minX + maxX) / 2, 1)},${round((minY + maxY) / 2, 1)}` : undefined },
      { file },
    );
  }
  // Wide enough to hold the far walls of any building that reaches within the radius.
  const window = boundsOf([[0, 0]], options.radiusM + 300);
  const near = drawn
    .map((shape) => ({ ...shape, points: shape.points.map(toSite) }))
    .filter(({ points }) => points.length === 0 || boxesMeet(window, boundsOf(points.map(inPlan))));
  const own = near.filter(({ layer }) => built.includes(layer));
  const ofKind = (wanted: Shape['kind']): Point[][] =>
    own.flatMap(({ kind, points }) => (kind === wanted ? [points.map(inPlan)] : []));
  if (ofKind('other').length > 0) findings.doubt('dxf.unread', { count: ofKind('other').length });
  const labels = built.length ? near.flatMap(({ text, points }) => (text ? { text, at: inPlan(points[0]) } : [])) : [];
  const buildings = buildingsOf(ofKind('ring'), ofKind('line'), labels, findings);
  const spotHeights = spotHeightsOf(
    near.filter(({ layer }) => relief.includes(layer)),
    metresPer,
    findings,
  );
  return { buildings, spotHeights: spotHeights.length < 3 ? [] : spotHeights, covered: convexHull(corners) };
}
