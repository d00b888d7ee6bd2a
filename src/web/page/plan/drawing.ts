/** The tools that draw: buildings, courtyards and fences, antennas and points, the section's line and the ruler. */

import type { FeatureLike } from 'ol/Feature.js';
import { LineString, type Point as Dot, Polygon } from 'ol/geom.js';
import Draw from 'ol/interaction/Draw.js';
import { highest } from '../../../base/numbers.js';
import { contains, distance, type Point, type Ring, signedArea, unitVector } from '../../../geometry/polygon.js';
import { add } from '../editing/commands.js';
import { isRing, listOf, ringsOf, toCentimetres } from '../entries.js';
import type { Session, Tool } from '../session.js';
import { t } from '../words.js';
import { lineStyles } from './features.js';

type DrawingTool = Exclude<Tool, 'select'>;

const SHAPES = {
  building: 'Polygon',
  courtyard: 'Polygon',
  fence: 'Polygon',
  antenna: 'Point',
  point: 'Point',
  section: 'LineString',
  ruler: 'LineString',
} as const;

/** The corners so far, and last the cursor. */
function sketchOf(feature: FeatureLike): Point[] {
  const shape = feature.getGeometry();
  return (
    shape instanceof Polygon
      ? shape.getCoordinates()[0].slice(0, -1)
      : shape instanceof LineString
        ? shape.getCoordinates()
        : []
  ) as Point[];
}

/** To the smallest building that holds any of its corners. */
function addInner(session: Session, key: 'courtyards' | 'closed_areas', ring: Ring): Promise<void> {
  return session.edit((file) => {
    const buildings = listOf(file.buildings);
    const holds = (outline: unknown): number =>
      isRing(outline) ? ring.filter((at) => contains(outline, at)).length : 0;
    const around = buildings.filter(({ outline }) => holds(outline) > 0);
    if (around.length === 0) throw new Error(t('no_building_there'));
    const index = buildings.indexOf(
      highest(around, ({ outline }) => holds(outline) - Math.abs(signedArea(outline as Ring)) * 1e-9),
    );
    session.selected.value = [{ group: 'buildings', index }];
    return [{ path: ['buildings', index], key, value: [...ringsOf(buildings[index][key]), ring] }];
  });
}

function finish(session: Session, tool: DrawingTool, feature: FeatureLike, onRuler: (line: Point[]) => void): void {
  const points = sketchOf(feature)
    .map(toCentimetres)
    .filter((at, i, all) => i === 0 || distance(at, all[i - 1]) > 0);
  if (tool === 'ruler') return onRuler(points);
  // The tool is put down once the map has finished with this click.
  setTimeout(() => (session.tool.value = 'select'));
  if (tool === 'antenna' || tool === 'point')
    void add(session, `${tool}s`, { position: toCentimetres((feature.getGeometry() as Dot).getCoordinates()) });
  else if (tool === 'section') session.sectionLine.value = points.length > 1 ? [points[0], points[1]] : undefined;
  else if (tool === 'building') void add(session, 'buildings', { outline: points });
  else void addInner(session, tool === 'fence' ? 'closed_areas' : 'courtyards', points);
}

export interface Drawing {
  draw: Draw;
  /** Adds a side of this length: towards the cursor, and square to the last side if that is nearly so. */
  extend(lengthM: number): void;
  /** Says so if an outline is left unfinished. */
  putDown(): void;
}

const NEARLY_SQUARE = Math.cos(0.2);

export function drawing(session: Session, tool: DrawingTool, onRuler: (line: Point[]) => void): Drawing {
  const draw = new Draw({
    type: SHAPES[tool],
    maxPoints: tool === 'section' ? 2 : undefined,
    stopClick: true,
    style: (feature, resolution) =>
      lineStyles(feature.getGeometry() instanceof LineString ? sketchOf(feature) : [], resolution),
  });
  let sketch: FeatureLike | undefined;
  let cursor: Point | undefined;
  draw.on('drawstart', ({ feature }) => (sketch = feature));
  draw.on('drawend', ({ feature }) => {
    sketch = undefined;
    finish(session, tool, feature, onRuler);
  });
  draw.on('drawabort', () => (sketch = undefined));
  const { handleEvent } = draw;
  draw.handleEvent = (event) => {
    if (event.type === 'pointermove') cursor = event.coordinate as Point;
    return handleEvent.call(draw, event);
  };
  return {
    draw,
    putDown() {
      if (sketch && SHAPES[tool] === 'Polygon') session.notice.value = t('unfinished');
    },
    extend(lengthM) {
      const [last, before] = sketch ? sketchOf(sketch).slice(0, -1).reverse() : [];
      if (!last || !cursor || distance(last, cursor) === 0) return void (session.notice.value = t('no_direction'));
      const [ax, ay] = before && distance(before, last) > 0 ? unitVector(before, last) : [1, 0];
      const wanted = unitVector(last, cursor);
      const squares: Point[] = [
        [ax, ay],
        [-ay, ax],
        [ay, -ax],
        [-ax, -ay],
      ];
      const [ux, uy] = squares.find(([x, y]) => x * wanted[0] + y * wanted[1] > NEARLY_SQUARE) ?? wanted;
      draw.appendCoordinates([[last[0] + lengthM * ux, last[1] + lengthM * uy]]);
    },
  };
}
