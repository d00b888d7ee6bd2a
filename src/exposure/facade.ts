/** The parts of a building's walls that may have windows, and the balconies in front of them. */

import { clamp } from '../base/numbers.js';
import type { Scene } from '../field/scene.js';
import { between, distance, distanceToOutline, type Point, type Point3, unitVector } from '../geometry/polygon.js';
import { alongAndLeft } from '../search/mesh.js';
import { balconySurfaces, type Surface, wallSurface } from '../search/surfaces.js';
import { blindPartsOf, covers, isWholeWall } from '../site/blind-walls.js';
import type { Building } from '../site/site.js';

type Edge = [Point, Point];
type Span = [number, number];

const SLIVER_M = 1e-4;

/** The spans into which some ends cut a range, without slivers. */
function spansOf([low, high]: Span, ends: number[]): Span[] {
  const cuts = [...new Set([low, high, ...ends.map((end) => clamp(end, low, high))])].sort((a, b) => a - b);
  return cuts.slice(1).flatMap((end, i): Span[] => (end - cuts[i] > SLIVER_M ? [[cuts[i], end]] : []));
}

/** Rectangles that together cover a wall less its blind parts. */
function openParts(building: Building, edge: Edge, heightsM: Span): [Edge, Span][] {
  const [blind, lengthM] = [blindPartsOf(building, edge), distance(...edge)];
  if (blind.length === 0) return [[edge, heightsM]];
  return spansOf(
    [0, lengthM],
    blind.flatMap(({ alongM }) => alongM),
  ).flatMap(([fromM, toM]) => {
    const [middleM, part] = [(fromM + toM) / 2, [fromM, toM].map((m) => between(...edge, m / lengthM)) as Edge];
    const here = blind.filter(({ alongM }) => alongM[0] < middleM && alongM[1] > middleM);
    return spansOf(
      heightsM,
      here.flatMap(({ zM }) => zM),
    )
      .filter(([lowM, highM]) => !here.some((own) => covers(own, middleM, (lowM + highM) / 2)))
      .map((span): [Edge, Span] => [part, span]);
  });
}

const surfacesOf = (scene: Scene, { balconyM }: Building, edge: Edge, heightsM: Span): Surface[] => [
  wallSurface(scene, edge, heightsM),
  ...(balconyM > 0 ? balconySurfaces(scene, edge, heightsM, balconyM) : []),
];

/** The building is left of each edge. */
export const facadeSurfaces = (scene: Scene, building: Building, edges: Edge[], heightsM: Span): Surface[] =>
  edges.flatMap((edge) => openParts(building, edge, heightsM)).flatMap((part) => surfacesOf(scene, building, ...part));

/** For drawings: the walls in one piece each, with their blind parts. Wholly blind ones are left out. */
export const wholeWallSurfaces = (scene: Scene, building: Building, edges: Edge[], heightsM: Span): Surface[] =>
  edges
    .filter((edge) => !blindPartsOf(building, edge).some(isWholeWall))
    .flatMap((edge) => surfacesOf(scene, building, edge, heightsM));

const BY_WALL_M = 0.01;

/** Whether a point lies on a blind part, or in front of it where a balcony would be. Its borders are not blind. */
export function isAtBlindPart({ blindWalls, balconyM }: Building, [x, y, z]: Point3): boolean {
  return blindWalls.some((own) => {
    const [origin, end] = own.corners;
    const lengthM = distance(origin, end);
    const [alongM] = alongAndLeft({ origin, direction: unitVector(origin, end), zM: undefined }, [x, y]);
    const isWithin = (by: number): boolean => covers(own, alongM + by, z + by);
    const isInFront =
      alongM > -SLIVER_M &&
      alongM < lengthM + SLIVER_M &&
      distanceToOutline(own.corners, [x, y]) <= balconyM + BY_WALL_M;
    return isInFront && isWithin(-BY_WALL_M) && isWithin(BY_WALL_M);
  });
}
