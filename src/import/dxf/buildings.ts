/** Buildings from a plan's outlines, loose lines and labels, all in the site's metres. */

import { createHash } from 'node:crypto';
import { round } from '../../base/numbers.js';
import {
  boundsOf,
  type Box,
  boxesMeet,
  contains,
  containsOrTouches,
  distance,
  type Point,
  type Ring,
  signedArea,
  unitVector,
} from '../../geometry/polygon.js';
import { toPolygons, unite } from '../../geometry/regions.js';
import { simplify } from '../../geometry/simplify.js';
import type { Findings } from '../findings.js';
import type { MapBuilding } from '../maps/surroundings.js';

export interface Label {
  at: Point;
  text: string;
}

/** Lines that were meant to meet may stop this short of each other. */
const GAP_M = 0.15;
const HALF_PEN_M = 0.004;
/** Smaller outlines are steps, columns and symbols. */
const LEAST_AREA_M2 = 1;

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

/** Whatever the drawn lines enclose is a hole in their ink. `open` are the figures that enclose nothing. */
function enclosedBy(lines: Point[][]): { rings: Ring[]; open: Ring[] } {
  const strokes = lines.flatMap((line) =>
    line.slice(1).flatMap((to, i) => (distance(line[i], to) > 1e-3 ? [stroke(line[i], to)] : [])),
  );
  const figures = toPolygons(unite([], strokes)).map(([outer, ...holes]) => ({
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

/** Storeys, the walls' material, and Ж for housing or Н for other use: «5КЖ», «2 КН», «Ж». No figure means one storey. */
const SURVEY_MARK = /^(\d{1,2}(?:-\d{1,2})?)?[ -]*(?:[КKДМM]|[СC][МM]|К-П|КБ|ЖБ)?[ -]*([ЖНH])\.?$/iu;

function labelled(labels: string[]): Pick<MapBuilding, 'levels' | 'kind'> {
  // The figure may be a text of its own. A house number taken for it can only raise the building.
  const apart = Math.max(1, ...labels.filter((text) => /^\d\d?$/.test(text)).map(Number));
  const marks = labels.flatMap((text) => {
    const [, storeys = String(apart), use] = SURVEY_MARK.exec(text) ?? /(\d{1,2})[ -]?эт/i.exec(text) ?? [];
    return SURVEY_MARK.test(text) || /\d[ -]?эт/i.test(text)
      ? { levels: Math.max(...storeys.split('-').map(Number)), use }
      : [];
  });
  const isHousing = marks.some(({ use }) => /ж/i.test(use ?? ''));
  return {
    levels: Math.max(0, ...marks.map(({ levels }) => levels)) || undefined,
    kind: isHousing ? 'residential' : 'yes',
  };
}

const middleOf = ({ minX, minY, maxX, maxY }: Box): Point => [round((minX + maxX) / 2, 0), round((minY + maxY) / 2, 0)];

export function buildingsOf(closed: Ring[], lines: Point[][], labels: Label[], findings: Findings): MapBuilding[] {
  const { rings, open } = enclosedBy(lines);
  const measured = [...closed, ...rings]
    .map((ring) => ({ ring, box: boundsOf(ring), areaM2: Math.abs(signedArea(ring)) }))
    .filter(
      ({ ring, areaM2, box }) =>
        ring.length > 2 && Math.max(areaM2, (box.maxX - box.minX) * (box.maxY - box.minY)) >= LEAST_AREA_M2,
    )
    .sort((a, b) => a.areaM2 - b.areaM2);
  const small = closed.length + rings.length - measured.length;
  if (small > 0) findings.assume('dxf.small', { count: small });
  // A hatch repeats its outline.
  const outlines = [...new Map(measured.map((own) => [`${middleOf(own.box)} ${Math.round(own.areaM2)}`, own]))];
  const around = (point: Point): string[] =>
    outlines.flatMap(([key, { box, ring }]) =>
      boxesMeet(box, boundsOf([point], 0.01)) && containsOrTouches(ring, point) ? key : [],
    );
  const texts = new Map<string | undefined, string[]>();
  for (const { at, text } of labels) {
    const [key] = around(at);
    texts.set(key, [...(texts.get(key) ?? []), text]);
    if (!key && labelled([text]).levels)
      findings.doubt('dxf.label_outside', { text, x: round(at[0], 0), y: round(at[1], 0) });
  }
  for (const figure of open) {
    const box = boundsOf(figure);
    const [x, y] = middleOf(box);
    if (Math.hypot(box.maxX - box.minX, box.maxY - box.minY) > 3 && around([x, y]).length === 0)
      findings.doubt('dxf.open', { x, y });
  }
  return outlines.map(([key, { ring, box }]) => {
    const [id, said] = [
      `D${createHash('sha256').update(key).digest('hex').slice(0, 5)}`,
      labelled(texts.get(key) ?? []),
    ];
    const isInside = outlines.some(
      ([other, own]) => other !== key && boxesMeet(own.box, box) && ring.every((corner) => contains(own.ring, corner)),
    );
    if (isInside && !said.levels) findings.doubt('dxf.nested', { id });
    return { id, outline: ring, courtyards: [], ...said };
  });
}
