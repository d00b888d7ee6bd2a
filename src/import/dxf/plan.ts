/** A survey plan in DXF → buildings and spot heights in the site's metres. */

import { LIMITS } from '../../base/limits.js';
import { groupBy } from '../../base/lists.js';
import { highest, maxOf, minOf, round } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import { toSitePlan } from '../../geometry/geodesy.js';
import { convexHull } from '../../geometry/hull.js';
import { boundsOf, boxesMeet, type Point, type Point3 } from '../../geometry/polygon.js';
import { RingIndex } from '../../geometry/ring-index.js';
import { doubted, type Fate, ignored, Ledger, used } from '../ledger.js';
import type { MapSource, Placing } from '../maps/features.js';
import { fromGrid, placing } from '../maps/placing.js';
import type { MapBuilding, Surroundings } from '../maps/surroundings.js';
import { buildingsOf, type Drawn, LEAST_AREA_M2 } from './buildings.js';
import { readDrawing } from './records.js';
import { isLevelMark, spotHeightsOf } from './relief.js';
import { type Shape, shapesOf } from './shapes.js';

const METRES_PER = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048 };
type Unit = keyof typeof METRES_PER;
/** By $INSUNITS. */
const STATED: Record<number, Unit | undefined> = { 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm' };

export interface PlanOptions extends Placing {
  layer?: string[];
  units?: Unit;
  radiusM: number;
}

const BUILDINGS = /здани|строени|сооружен|застройк|(^|[^а-я])дома?($|[^а-я])|build|bldg|house/i;
const RELIEF = /рельеф|горизонтал|отметк|высот|пикет|relief|contour|elev|terrain|height|spot/i;
/** Their levels are those of pipes and wells, not of the ground. */
const UTILITIES =
  /канализ|водопров|газопров|тепло|кабел|колод|коммуникац|труб|лотк|дренаж|ливн|кровл|sewer|pipe|utilit|roof/i;
const NO_BUILDINGS =
  /дорог|проезд|тротуар|улиц|борт|покрыт|растит|озелен|дерев|газон|огра[дж]|забор|границ|участ[ко]|красн|гидрограф|вод[аоы]|сет[ьик]|лэп|электр|связ|освещ|столб|опор[аы]|рамк|штамп|размер|подпис|надпис|текст|ос[ьи]|геодез|откос|road|street|tree|veget|fence|bound|parcel|water|grid|frame|title|dim|text|anno|defpoints/i;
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
function unitOf(stated: Unit | undefined, drawn: Shape[], ledger: Ledger): Unit {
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
  ledger[sure ? 'assume' : 'doubt'](sure ? 'dxf.unit' : 'dxf.unit_guessed', { unit });
  return unit;
}

/** From the drawing's coordinates to the site's metres. */
function toSiteOf(source: MapSource, metresPer: number): (point: Point3) => Point3 {
  const { crs, location, origin: [x0, y0] = [0, 0], file, ledger } = source;
  if (!crs) {
    const turned = fromGrid(source, ledger);
    return ([x, y, z]) => [...turned([(x - x0) * metresPer, (y - y0) * metresPer]), z * metresPer];
  }
  const [toDegrees, at] = [placing(source), location ?? refuse('map.no_location', { centre: undefined }, { file })];
  return ([x, y, z]) => [...toSitePlan(at, toDegrees([x * metresPer, y * metresPer])), z * metresPer];
}

type Named = Shape & { name: string };

/** On a layer of buildings: an outline, or loose lines. */
function builtFate({ kind, type, points, thickness }: Shape): Fate<Drawn | Point[]> {
  const flat = points.map(inPlan);
  const { minX, minY, maxX, maxY } = boundsOf(flat);
  if (kind === 'point') return ignored('annotation');
  if (kind === 'line') return used(flat);
  if (kind === 'other' || points.length === 0) return doubted('dxf.unread', { type });
  if (flat.length < 3 || (maxX - minX) * (maxY - minY) < LEAST_AREA_M2) return ignored('small');
  if (kind === 'ring') return used({ ring: flat, heightM: thickness! > 2 ? thickness : undefined });
  const heightM = maxOf(points, ([, , z]) => z) - minOf(points, ([, , z]) => z);
  return doubted('dxf.solid', { type }, { ring: convexHull(flat), heightM: heightM > 2 ? heightM : undefined });
}

/** Anything shorter than this is no building's wall. */
const LEAST_WALL_M = 4;

/** On a layer that is not read: it is harmless if its layer's name says what it is, or it is small, or lies within a building. */
function otherFate({ layer, kind, points }: Shape, outlines: RingIndex<MapBuilding>): Fate {
  const { minX, minY, maxX, maxY } = boundsOf(points.map(inPlan));
  if ([NO_BUILDINGS, UTILITIES].some((names) => names.test(layer))) return ignored('not_building');
  if (kind !== 'other' && Math.hypot(maxX - minX, maxY - minY) < LEAST_WALL_M) return ignored('small');
  const isWithin = kind !== 'other' && points.every((point) => outlines.around(inPlan(point), 0.5).length > 0);
  return isWithin ? ignored('part_of_other') : doubted('dxf.other_layer', { name: layer });
}

interface Layered extends Record<'built' | 'relief', string[]> {
  drawn: Shape[];
  unit: Unit;
}

const isOn =
  (layers: string[]) =>
  ({ layer }: Shape): boolean =>
    layers.includes(layer);

function readLayers(
  bytes: Buffer,
  file: string,
  options: Pick<PlanOptions, 'layer' | 'units'>,
  ledger: Ledger,
): Layered {
  if (bytes.length > LIMITS.mapBytes) refuse('file.too_large', { limit: LIMITS.mapBytes / 2 ** 20 }, { file });
  const drawing = readDrawing(bytes, file);
  const drawn = shapesOf(drawing, file);
  const { built, relief } = chooseLayers(
    drawn.filter(({ layer }) => layer),
    options.layer,
    file,
  );
  ledger.assume('dxf.layers', { built: built.join(', ') || '—', relief: relief.join(', ') || '—' });
  const unit = options.units ?? unitOf(STATED[drawing.unitCode], drawn.filter(isOn(built)).filter(isDrawn), ledger);
  return { drawn, built, relief, unit };
}

/** The lines of its buildings in the drawing's own coordinates, for a user to point at one. */
export function sketchOfPlan(
  bytes: Buffer,
  file: string,
  options: Pick<PlanOptions, 'layer' | 'units'>,
): { lines: Point[][]; metresPerUnit: number } {
  const { drawn, built, unit } = readLayers(bytes, file, options, new Ledger());
  const lines = drawn.filter(isOn(built)).filter(isDrawn);
  return { lines: lines.map(({ points }) => points.map(inPlan)), metresPerUnit: METRES_PER[unit] };
}

export function readPlan(bytes: Buffer, file: string, options: PlanOptions, ledger: Ledger): Surroundings {
  const { drawn, built, relief, unit } = readLayers(bytes, file, options, ledger);
  const toSite = toSiteOf({ ...options, file, ledger }, METRES_PER[unit]);
  const shapes = drawn.map((shape, i): Named => ({
    ...shape,
    name: shape.kind === 'label' ? `${i + 1} «${shape.text!.slice(0, 40)}»` : `${i + 1} ${shape.type} (${shape.layer})`,
    points: shape.points.map(toSite),
    thickness: shape.thickness! * METRES_PER[unit],
  }));
  const taken = shapes.filter(isOn([...built, ...relief]));
  if (!taken.some(({ points }) => points.some((point) => Math.hypot(...inPlan(point)) < FARTHEST_M))) {
    const all = drawn.filter(isOn([...built, ...relief])).flatMap(({ points }) => points);
    const { minX, minY, maxX, maxY } = boundsOf(all.map(inPlan));
    const centre = all.length ? `${round((minX + maxX) / 2, 1)},${round((minY + maxY) / 2, 1)}` : undefined;
    refuse('dxf.origin', { centre }, { file });
  }
  // Wide enough to hold the far walls of any building that reaches within the radius.
  const window = boundsOf([[0, 0]], options.radiusM + 300);
  const nearFate = (shape: Named): Fate<Named> => {
    if (shape.kind === 'annotation') return ignored('annotation');
    return shape.points.length === 0 || boxesMeet(window, boundsOf(shape.points.map(inPlan)))
      ? used(shape)
      : ignored('far');
  };
  const nameOf = ({ name }: Named): string => name;
  const texts = ledger.account(
    'label',
    shapes.filter(({ kind }) => kind === 'label'),
    nameOf,
    nearFate,
  );
  const entities = ledger.account(
    'entity',
    shapes.filter(({ kind }) => kind !== 'label'),
    nameOf,
    nearFate,
  );
  // Levels on the layers of relief and of utilities are the ground's and the pipes', wherever they are written.
  const isLevel = (own: Shape): boolean =>
    isLevelMark(own.text) && (relief.includes(own.layer) || UTILITIES.test(own.layer));
  const [levels, words] = [texts.filter(isLevel), texts.filter((own) => !isLevel(own))];
  ledger.account(
    'label',
    levels.filter((own) => !relief.includes(own.layer)),
    nameOf,
    () => ignored('no_bearing'),
  );
  const parts = ledger.account('entity', entities.filter(isOn(built)), nameOf, builtFate);
  const buildings = buildingsOf(
    parts.filter((part) => 'ring' in part),
    parts.filter((part) => Array.isArray(part)),
    words.map(({ name, text, layer, points }) => ({ name, layer, text: text!, at: inPlan(points[0]) })),
    ledger,
  );
  const outlines = new RingIndex(buildings, ({ outline }) => outline);
  const others = entities.filter((own) => !isOn([...built, ...relief])(own));
  ledger.account('entity', others, nameOf, (own) => (options.layer ? ignored('chosen') : otherFate(own, outlines)));
  const corners = taken.flatMap(({ kind, points }) => (kind === 'point' ? [] : points.map(inPlan)));
  const spotHeights = spotHeightsOf([...levels, ...entities].filter(isOn(relief)), ledger);
  return { buildings, spotHeights, covered: convexHull(corners) };
}
