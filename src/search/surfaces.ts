/** The surfaces on which people can be: planes over roofs and ground, and walls. */

import { highest } from '../base/numbers.js';
import { between, boundsOf, type Box, boxesMeet, contains, distance, edgesOf } from '../geometry/polygon.js';
import { type Point, type Point3, type Ring, unitVector } from '../geometry/polygon.js';
import { alongAndLeft, boundsOn, type Plane, toSpace } from './mesh.js';
import { isIndoors, onRoof, type Prism, prismFrom, type Scene } from '../field/scene.js';

export interface Surface {
  plane: Plane;
  /** u as x, v as y. */
  bounds: Box;
  /** Whether a point within the bounds belongs to the surface. */
  holds: (u: number, v: number) => boolean;
  /** Borders other than the bounds, in u and v. A maximum often lies on one. */
  borders: [Point, Point][];
  /** Edges in u and v that enclose the surface, where it fills only a part of its bounds. */
  rim?: [Point, Point][];
}

/** Moves an edge of a counter-clockwise ring inwards. */
function inset([a, b]: [Point, Point], byM: number): [Point, Point] {
  const [ux, uy] = unitVector(a, b);
  return [
    [a[0] - uy * byM, a[1] + ux * byM],
    [b[0] - uy * byM, b[1] + ux * byM],
  ];
}

/** Keeps points off the very edge, where inside and outside are decided by rounding. */
const CLEARANCE_M = 1e-5;

/** The edges of counter-clockwise rings, moved just outside them. */
const around = (rings: Ring[]): [Point, Point][] => rings.flatMap(edgesOf).map((edge) => inset(edge, -CLEARANCE_M));

/** The part of a level surface that lies inside some counter-clockwise rings, or outside them all. */
export function partOf(surface: Surface, side: 'inside' | 'outside', rings: Ring[]): Surface {
  if (rings.length === 0 && side === 'outside') return surface;
  const { plane } = surface;
  const own = rings.map((ring) => ring.map((point) => alongAndLeft(plane, point)));
  const edges = side === 'outside' ? around(own) : own.flatMap(edgesOf).map((edge) => inset(edge, CLEARANCE_M));
  return {
    ...surface,
    holds: (u, v) => surface.holds(u, v) && own.some((ring) => contains(ring, [u, v])) === (side === 'inside'),
    borders: [...surface.borders, ...edges],
  };
}

/** A level plane over a roof. Its axes follow the longest wall, so that turning the site turns the grid. */
export function roofSurface(prism: Prism, zM: number): Surface {
  const [a, b] = highest(edgesOf(prism.outline), (edge) => Math.round(distance(...edge) * 1000));
  const plane = { origin: a, direction: unitVector(a, b), zM };
  const borders = [
    ...prism.edges.map((edge) => inset(edge, CLEARANCE_M)),
    ...prism.covers.flatMap((cover) => cover.edges).map((edge) => inset(edge, -CLEARANCE_M)),
  ];
  const [ux, uy] = plane.direction;
  return {
    plane,
    bounds: boundsOn(plane, prism.outline),
    holds: (u, v) => onRoof(prism, a[0] + u * ux - v * uy, a[1] + u * uy + v * ux),
    borders: borders.map(([from, to]) => [alongAndLeft(plane, from), alongAndLeft(plane, to)]),
    rim: edgesOf(prism.outline.map((corner) => alongAndLeft(plane, corner))),
  };
}

/** The outside of one wall, between two heights, less what stands inside other prisms. The building is left of `edge`. */
export function wallSurface(scene: Scene, edge: [Point, Point], [baseM, topM]: [number, number]): Surface {
  const [a, b] = inset(edge, -100 * CLEARANCE_M);
  const [ux, uy] = unitVector(a, b);
  const box = boundsOf([a, b]);
  const neighbours = scene.prisms.filter((prism) => boxesMeet(prism, box));
  return {
    plane: { origin: a, direction: [ux, uy], zM: undefined },
    bounds: { minX: 0, maxX: distance(a, b), minY: baseM, maxY: topM },
    // The top line of a party wall between two roofs of one height is no façade.
    holds: (u, v) => !isIndoors(neighbours, a[0] + u * ux, a[1] + u * uy, v - CLEARANCE_M / 2),
    // Where the wall rises from a lower roof.
    borders: neighbours
      .map(({ heightM }) => heightM + CLEARANCE_M)
      .filter((zM) => zM > baseM && zM < topM)
      .map((zM) => [
        [0, zM],
        [distance(a, b), zM],
      ]),
  };
}

/** Planes through the strip that balconies take in front of a wall: along it, across its two ends, and its top. */
export function balconySurfaces(
  scene: Scene,
  edge: [Point, Point],
  heightsM: [number, number],
  outM: number,
): Surface[] {
  const [a, b] = edge;
  const [farA, farB] = inset(edge, -outM);
  const wall: Plane = { origin: a, direction: unitVector(a, b), zM: undefined };
  const atAntennas = scene.viewpoints
    .map(({ x, y }) => -alongAndLeft(wall, [x, y])[1])
    .filter((offM) => offM > 0 && offM < outM);
  const along = [...new Set([outM / 3, (2 * outM) / 3, outM, ...atAntennas])].map((offM) => inset(edge, -offM));
  const top = prismFrom({
    outline: [farA, farB, b, a],
    courtyards: [],
    heightM: 0,
    castsShadow: false,
    reflects: false,
  });
  top.covers = scene.prisms.filter((prism) => prism.heightM > heightsM[1] && boxesMeet(prism, top));
  const ends: [Point, Point][] = [
    [farA, a],
    [b, farB],
  ];
  return [...[...along, ...ends].map((side) => wallSurface(scene, side, heightsM)), roofSurface(top, heightsM[1])];
}

/** The part of a level surface that is under none of these prisms. */
export function outsideOf(surface: Surface, prisms: Prism[]): Surface {
  const { plane } = surface;
  const walls = prisms.flatMap(({ edges }) => edges).map((edge) => inset(edge, -CLEARANCE_M));
  return {
    ...surface,
    holds: (u, v) => {
      const [x, y] = toSpace(plane, u, v);
      return surface.holds(u, v) && !isIndoors(prisms, x, y, -Infinity);
    },
    borders: [
      ...surface.borders,
      ...walls.map(([a, b]): [Point, Point] => [alongAndLeft(plane, a), alongAndLeft(plane, b)]),
    ],
  };
}

/** A level plane around the antennas, turned with the first of them. */
export function openSurface(scene: Scene, zM: number, marginM: number): Surface {
  const [first] = scene.viewpoints;
  const plane: Plane = { origin: [first.x, first.y], direction: [first.sinAzimuth, first.cosAzimuth], zM };
  const positions = scene.viewpoints.map((view) => view.radiator.position);
  return { plane, bounds: boundsOn(plane, positions, marginM), holds: () => true, borders: [] };
}

/** A few points of a surface: the middle of its last row, which is a wall's top, and that of each border. */
export function landmarksOf({ plane, bounds, borders, holds }: Surface): Point3[] {
  const spots = [[(bounds.minX + bounds.maxX) / 2, bounds.maxY], ...borders.map(([a, b]) => between(a, b, 0.5))];
  return spots.filter(([u, v]) => holds(u, v)).map(([u, v]) => toSpace(plane, u, v));
}

/** A level surface moved to another height. */
export const atHeight = (surface: Surface, zM: number): Surface => ({ ...surface, plane: { ...surface.plane, zM } });
