/** A point in each separate area of a façade, of rooms or of the ground that is over the public limit. */

import { distanceToWalls, isStrictlyOver } from '../geometry/footprint.js';
import type { Point3 } from '../geometry/polygon.js';
import { groundAt } from '../geometry/terrain.js';
import { SKETCH } from '../search/effort.js';
import type { FieldPair } from '../search/fields.js';
import { drapedPair, drapedScene } from '../search/relief.js';
import { type Extent, furtherPeaks } from '../search/separate-areas.js';
import { holdsPoint } from '../search/volume.js';
import { isAtBlindPart } from './facade.js';
import type { Levels } from './levels.js';
import type { Basis, Part } from './model.js';
import { fieldsAt, stepRadFor } from './place-search.js';
import { outdoorsOnly, type Place, withinPlace } from './places.js';
import { sketchOf } from './sketch.js';

const BY_WALL_M = 0.05;

function extentOf({ surfaces, volume, building }: Place): Extent {
  if (volume) return { surfaces, volume, holds: (at) => holdsPoint(volume, at) };
  // An area on a façade runs along its walls, and not over a blind part, through the house or across its yard.
  const holds = ([x, y, z]: Point3): boolean =>
    !isAtBlindPart(building!, [x, y, z]) &&
    !isStrictlyOver(building!, [x, y]) &&
    distanceToWalls(building!, [x, y]) <= building!.balconyM + BY_WALL_M;
  return { surfaces, holds };
}

/** The `known` points, and then the highest point of each area that has none of them. */
export function withPointInEachArea({ model, place }: Levels, basis: Basis, known: Point3[]): Point3[] {
  if (place.kind === 'point') return known;
  const { site, weights } = model;
  const fieldsOf = (part: Part): FieldPair => fieldsAt(model, place, part.weightsOf(weights.public), basis);
  const sketch =
    basis === 'envelope' && sketchOf(model, place, model.allAntennas, (part) => fieldsOf(part).quick, SKETCH.full);
  const antennas = sketch || model.allAntennas;
  const scene = antennas.sceneOf(place.kind === 'indoors' ? model.scene : model.sceneFor(basis));
  const [fields, stepRad] = [fieldsOf(antennas), stepRadFor(model, basis)];
  const extent = extentOf(place.kind === 'ground' ? outdoorsOnly(model, place) : place);
  const terrain = place.kind === 'ground' ? site.terrain : undefined;
  const isOver = (at: Point3): boolean => !sketch || fieldsOf(model.allAntennas).exact.at(...at) > 1;
  if (!terrain)
    return [
      ...known,
      ...furtherPeaks(scene, extent, fields, stepRad, known)
        .filter(isOver)
        .map((at) => withinPlace(place, at)),
    ];
  // Over terrain the search counts heights from the ground.
  const raised = ([x, y, z]: Point3, sign: number): Point3 => [x, y, z + sign * groundAt(terrain, [x, y])];
  const overGround = known.map((at) => raised(at, -1));
  const found = furtherPeaks(drapedScene(scene, terrain), extent, drapedPair(fields, terrain), stepRad, overGround);
  return [...known, ...found.map((at) => raised(at, 1))];
}
