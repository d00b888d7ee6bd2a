/** Buildings from a plan's outlines, loose lines and labels, all in the site's metres. */

import { createHash } from 'node:crypto';
import { round } from '../../base/numbers.js';
import {
  boundsOf,
  type Box,
  contains,
  distance,
  type Point,
  type Ring,
  signedArea,
  unitVector,
} from '../../geometry/polygon.js';
import { toPolygons, unite } from '../../geometry/regions.js';
import { RingIndex } from '../../geometry/ring-index.js';
import { simplify } from '../../geometry/simplify.js';
import { doubted, type Fate, ignored, type Ledger, used } from '../ledger.js';
import type { MapBuilding } from '../maps/surroundings.js';
import { type Label, labelOf, tellsOfBuilding, toldBy } from './labels.js';

/** A closed outline, with the height to which the drawing extrudes it. */
export interface Drawn {
  ring: Ring;
  heightM?: number;
}

export interface PlanLabel {
  /** In the ledger. */
  name: string;
  at: Point;
  text: string;
  layer: string;
}

const HOUSE_NUMBERS = /^(?!.*(этаж|floor|stor)).*(номер.*дом|адрес|house.?n|addr)/i;

/** Lines that were meant to meet may stop this short of each other. */
const GAP_M = 0.15;
const HALF_PEN_M = 0.004;
/** Smaller outlines are steps, columns and symbols. */
export const LEAST_AREA_M2 = 1;

/** A segment as a pen would draw it, a little past both ends. */
function stroke(a: Point, b: Point): Ring {
  const [ux, uy] = unitVector(a, b);
  const corner = ([x, y]: Point, alongM: number, leftM: number): Point => [
    x + alongM * ux - leftM * uy,
    y + alongM * uy + leftM * ux,
  ];
  return [
    corner(a, -GAP_M, -HALF_PEN_M),
    corner(b, GAP_M, -HALF_PEN_M),
    corner(b, GAP_M, HALF_PEN_M),
    corner(a, -GAP_M, HALF_PEN_M),
  ];
}

/** Strokes that may touch, group by group. Uniting all of a plan's at once takes the square of their number. */
function touching(strokes: Ring[]): Ring[][] {
  const [index, free] = [new RingIndex(strokes, (ring) => ring), new Set(strokes)];
  const groups: Ring[][] = [];
  for (const first of free) {
    const group = [first];
    free.delete(first);
    for (const own of group) group.push(...index.meeting(boundsOf(own)).filter((other) => free.delete(other)));
    groups.push(group);
  }
  return groups;
}

/** Whatever the drawn lines enclose is a hole in their ink. `open` are the figures that enclose nothing. */
function enclosedBy(lines: Point[][]): { rings: Ring[]; open: Ring[] } {
  const strokes = lines.flatMap((line) =>
    line.slice(1).flatMap((to, i) => (distance(line[i], to) > 1e-3 ? [stroke(line[i], to)] : [])),
  );
  const figures = touching(strokes)
    .flatMap((group) => toPolygons(unite([], group)))
    .map(([outer, ...holes]) => ({
      outer,
      holes: holes.filter((hole) => -signedArea(hole) >= LEAST_AREA_M2),
    }));
  return {
    rings: simplify(
      figures.flatMap(({ holes }) => holes.map((hole) => hole.toReversed())),
      0.02,
    ),
    open: figures.flatMap(({ outer, holes }) => (holes.length ? [] : [outer])),
  };
}

const middleOf = ({ minX, minY, maxX, maxY }: Box): Point => [round((minX + maxX) / 2, 0), round((minY + maxY) / 2, 0)];

export function buildingsOf(closed: Drawn[], lines: Point[][], texts: PlanLabel[], ledger: Ledger): MapBuilding[] {
  const { rings, open } = enclosedBy(lines);
  const measured = [...closed, ...rings.map((ring): Drawn => ({ ring }))]
    .map((own) => ({ ...own, box: boundsOf(own.ring), areaM2: Math.abs(signedArea(own.ring)), labels: [] as Label[] }))
    .sort((a, b) => a.areaM2 - b.areaM2 || (a.heightM ?? 0) - (b.heightM ?? 0));
  // A hatch repeats its outline.
  const outlines = [...new Map(measured.map((own) => [`${middleOf(own.box)} ${Math.round(own.areaM2)}`, own]))].map(
    ([key, own]) => ({
      ...own,
      id: `D${createHash('sha256').update(key).digest('hex').slice(0, 5)}`,
    }),
  );
  const index = new RingIndex(outlines, ({ ring }) => ring);
  const labelFate = ({ at, text, layer }: PlanLabel): Fate => {
    if (HOUSE_NUMBERS.test(layer) && /^\d+$/.test(text)) return ignored('words');
    const [label, [outline]] = [labelOf(text), index.around(at, 0.01)];
    const params = { text: text.slice(0, 80), x: round(at[0], 0), y: round(at[1], 0) };
    if (!outline) return tellsOfBuilding(label, text) ? doubted('dxf.label_outside', params) : ignored('annotation');
    outline.labels.push({ ...label, at });
    return label.isUnread
      ? doubted('dxf.label_unread', params)
      : (label.storeys ?? label.heightM ?? label.use ?? label.figure)
        ? used(text)
        : ignored('words');
  };
  ledger.account('label', texts, ({ name }) => name, labelFate);
  for (const figure of open) {
    const box = boundsOf(figure);
    const [x, y] = middleOf(box);
    if (Math.hypot(box.maxX - box.minX, box.maxY - box.minY) > 3 && index.around([x, y], 0.01).length === 0)
      ledger.doubt('dxf.open', { x, y });
  }
  return outlines.map(({ id, ring, box, heightM, labels }) => {
    const told = toldBy(heightM ? [...labels, { heightM, isUnread: false }] : labels);
    const isInside = index
      .meeting(box)
      .some((own) => own.id !== id && ring.every((corner) => contains(own.ring, corner)));
    if (isInside && told.isLeast) ledger.doubt('dxf.nested', { id });
    return { id, outline: ring, courtyards: [], ...told };
  });
}
