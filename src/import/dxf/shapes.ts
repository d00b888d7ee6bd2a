/** A drawing's entities as plain lines, points and labels, with every block expanded. */

import { wholeNumbers } from '../../base/lists.js';
import { RAD_PER_DEG } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import type { Point3 } from '../../geometry/polygon.js';
import type { Drawing, DxfRecord } from './records.js';

export interface Shape {
  layer: string;
  /** The entity's own, such as LWPOLYLINE. */
  type: string;
  /** Of a `solid` only the corners are read, and of an `other` nothing for sure. */
  kind: 'line' | 'ring' | 'point' | 'label' | 'solid' | 'annotation' | 'other';
  points: Point3[];
  text?: string;
  /** How far it is extruded upwards. */
  thickness?: number;
}

type Transform = (point: Point3) => Point3;
/** `bulge` is the tangent of a quarter of the arc to the next vertex. */
type Vertex = { at: Point3; bulge: number };

const MOST_POINTS = 1_000_000;
const MOST_NESTING = 16;
const ARC_STEP_RAD = Math.PI / 24;

const pointOf = (record: DxfRecord, code = 10): Point3 => [
  record.number(code),
  record.number(code + 10),
  record.number(code + 20),
];

function arc([x, y, z]: Point3, radius: number, fromRad: number, sweepRad: number): Point3[] {
  const steps = Math.min(48, Math.ceil(Math.abs(sweepRad) / ARC_STEP_RAD)) || 1;
  return wholeNumbers(0, steps).map((i) => {
    const angle = fromRad + (sweepRad * i) / steps;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle), z];
  });
}

function withArcs(vertices: Vertex[], closed: boolean): Point3[] {
  return vertices.flatMap(({ at, bulge }, i) => {
    const next = (vertices[i + 1] ?? (closed ? vertices[0] : undefined))?.at;
    if (!bulge || !next) return [at];
    const [dx, dy, aside] = [next[0] - at[0], next[1] - at[1], (1 / bulge - bulge) / 4];
    const centre: Point3 = [at[0] + dx / 2 - aside * dy, at[1] + dy / 2 + aside * dx, at[2]];
    const [east, north] = [at[0] - centre[0], at[1] - centre[1]];
    return arc(centre, Math.hypot(east, north), Math.atan2(north, east), 4 * Math.atan(bulge)).slice(0, -1);
  });
}

function verticesIn(groups: DxfRecord['groups'], z: number): Vertex[] {
  const vertices: Vertex[] = [];
  for (const [code, value] of groups) {
    const last = vertices.at(-1);
    if (code === 10 || code === 11) vertices.push({ at: [Number(value), NaN, z], bulge: 0 });
    else if (last && (code === 20 || code === 21)) last.at[1] = Number(value);
    else if (last && code === 42) last.bulge = Number(value);
  }
  return vertices;
}

type Outline = Omit<Shape, 'layer' | 'type'>;

/** Each boundary runs from its code 92 to its code 97, and is a polyline or a list of edges. */
function hatchOutlines({ groups }: DxfRecord): Outline[] {
  const starts = groups.flatMap(([code], i) => (code === 92 ? i : []));
  return starts.map((start, i) => {
    const rest = groups.slice(start, starts[i + 1]);
    const end = rest.findIndex(([code]) => code === 97 || code === 75);
    const own = end < 0 ? rest : rest.slice(0, end);
    const isStraight = Number(own[0][1]) & 2 || own.every(([code, value]) => code !== 72 || Number(value) === 1);
    return { kind: isStraight ? 'ring' : 'other', points: withArcs(verticesIn(own, 0), true) };
  });
}

/** MTEXT's own formatting is dropped. */
const labelOf = ({ groups }: DxfRecord): string =>
  groups
    .flatMap(([code, value]) => (code === 1 || code === 3 || (code === 304 && !value.endsWith('{')) ? value : []))
    .join('')
    .replace(/\\[P~]/g, ' ')
    .replace(/\\S([^;]*);/g, ' $1 ')
    .replace(/\\[a-z][^\\;]*;|[{}]|%%[uo]/gi, '')
    .trim();

/** A block's attribute has a name, which may say what its figure is. */
function attributeText(entity: DxfRecord): string {
  const [name, text] = [entity.text(2) ?? '', labelOf(entity)];
  if (!/^[\d.,]+$/.test(text)) return text;
  return /высот|height|^h$/i.test(name) ? `H=${text}` : /этаж|floor|level|stor/i.test(name) ? `${text} эт.` : text;
}

/** Each code 10 starts a point. */
function cornersIn(groups: DxfRecord['groups']): Point3[] {
  const corners: Point3[] = [];
  for (const [code, value] of groups)
    if (code === 10) corners.push([Number(value), 0, 0]);
    else if ((code === 20 || code === 30) && corners.length > 0) corners.at(-1)![code / 10 - 1] = Number(value);
  return corners;
}

const ANNOTATIONS = /^(\w*DIMENSION|LEADER|VIEWPORT|XLINE|RAY|ATTDEF|WIPEOUT|TOLERANCE|LIGHT)$/;
/** Bits of a vertex's flags: it steers a spline, and is not on it; it is a place in a mesh, and not a list of a face's corners. */
const [STEERS, IN_MESH] = [16, 64];

function outlinesOf(entity: DxfRecord): Outline[] {
  const { type, parts, groups } = entity;
  const [at, closed] = [pointOf(entity), Boolean(entity.number(70) & 1)];
  const through = (vertices: Vertex[]): Outline[] => [
    { kind: closed ? 'ring' : 'line', points: withArcs(vertices, closed), thickness: entity.number(39) },
  ];
  const [fromRad, toRad] = [50, 51].map((code) => entity.number(code) * RAD_PER_DEG);
  if (type === 'LINE') return [{ kind: 'line', points: [at, pointOf(entity, 11)] }];
  if (type === 'LWPOLYLINE') return through(verticesIn(groups, entity.number(38)));
  if (type === 'POLYLINE' && entity.number(70) & 80)
    return [{ kind: 'solid', points: parts.filter((part) => part.number(70) & IN_MESH).map((part) => pointOf(part)) }];
  if (type === 'POLYLINE')
    return through(
      parts
        .filter((part) => !(part.number(70) & STEERS))
        .map((part) => ({
          at: [part.number(10), part.number(20), part.number(30) || at[2]],
          bulge: part.number(42),
        })),
    );
  if (type === 'CIRCLE') return [{ kind: 'ring', points: arc(at, entity.number(40), 0, 2 * Math.PI).slice(1) }];
  if (type === 'ARC')
    return [
      { kind: 'line', points: arc(at, entity.number(40), fromRad, (toRad - fromRad + 4 * Math.PI) % (2 * Math.PI)) },
    ];
  if (type === 'HATCH') return hatchOutlines(entity);
  if (type === 'POINT' || type === 'INSERT') return [{ kind: 'point', points: [at] }];
  if (type === 'ATTRIB') return [{ kind: 'label', points: [at], text: attributeText(entity) }];
  if (/^(M?TEXT|MULTILEADER)$/.test(type)) return [{ kind: 'label', points: [at], text: labelOf(entity) }];
  if (type === 'MESH') return [{ kind: 'solid', points: cornersIn(groups) }];
  return [{ kind: ANNOTATIONS.test(type) ? 'annotation' : 'other', points: [] }];
}

/** These hold world coordinates; the rest are mirrored when their plane faces down. */
const IN_WORLD = /^(LINE|POINT|MTEXT|MESH)$/;

function placement(insert: DxfRecord, block: DxfRecord, [column, row]: number[]): Transform {
  const [base, at, turnRad] = [pointOf(block), pointOf(insert), insert.number(50) * RAD_PER_DEG];
  const scales = [41, 42, 43].map((code) => insert.number(code, 1));
  const [east, north] = [column * insert.number(44), row * insert.number(45)];
  return (point) => {
    const [x, y, z] = point.map((value, i) => (value - base[i]) * scales[i] + [east, north, 0][i]);
    return [
      at[0] + x * Math.cos(turnRad) - y * Math.sin(turnRad),
      at[1] + x * Math.sin(turnRad) + y * Math.cos(turnRad),
      at[2] + z,
    ];
  };
}

export function shapesOf({ entities, blocks }: Drawing, file: string): Shape[] {
  const shapes: Shape[] = [];
  let spent = 0;
  const spend = (points: number, depth: number): void => {
    if (!((spent += points) <= MOST_POINTS) || depth > MOST_NESTING)
      refuse('dxf.too_many', { limit: MOST_POINTS }, { file });
  };
  const add = (entity: DxfRecord, outer: Transform, inherited: string, depth: number): void => {
    spend(1, depth);
    const own = entity.text(8) ?? '0';
    const layer = own === '0' ? inherited : own;
    const mirrored = entity.number(230, 1) < 0 && !IN_WORLD.test(entity.type);
    const placed: Transform = mirrored ? ([x, y, z]) => outer([-x, y, -z]) : outer;
    for (const outline of outlinesOf(entity)) {
      spend(outline.points.length, depth);
      const points = outline.points.map(placed);
      if (!points.flat().every((value) => Math.abs(value) < 1e12)) refuse('dxf.damaged', {}, { file });
      shapes.push({ ...outline, layer, type: entity.type, points });
    }
    if (entity.type !== 'INSERT') return;
    for (const attribute of entity.parts) add(attribute, outer, layer, depth);
    const block = blocks.get(entity.text(2)?.toLowerCase() ?? '');
    if (!block?.parts.length) return void shapes.push({ layer, type: entity.type, kind: 'other', points: [] });
    const [columns, rows] = [70, 71].map((code) => Math.max(1, Math.floor(entity.number(code, 1))));
    spend(columns * rows, depth);
    for (let i = 0; i < columns * rows; i++) {
      const inner = placement(entity, block, [i % columns, Math.floor(i / columns)]);
      for (const part of block.parts) add(part, (point) => placed(inner(point)), layer, depth + 1);
    }
  };
  // Code 67 marks the sheet's own frame and stamp.
  for (const entity of entities)
    if (entity.number(67) === 1) shapes.push({ layer: '', type: entity.type, kind: 'annotation', points: [] });
    else add(entity, (point) => point, '0', 0);
  return shapes;
}
