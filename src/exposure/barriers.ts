/** What a direct ray crosses on its way into a room: a roof, a blind wall, or only windows. */

import { cached } from '../base/cached.js';
import { boundsOf, boxesMeet, distance, distanceToOutline, edgesOf, type Point3 } from '../geometry/polygon.js';
import { blindPartsOf, covers } from '../site/blind-walls.js';
import { hasRoomsInAttic, roofZAt } from '../site/pitched-roof.js';
import type { BlindWall, Building } from '../site/site.js';
import { isOver, isOverOrOnWall, JOINT_M } from '../geometry/footprint.js';
import { HEAD_HEIGHT_M } from './model.js';

export interface Barrier {
  building: Building;
  /** Undefined for the roof. */
  wall?: BlindWall;
  /** A floor between indoor antennas and another storey, in place of the roof. */
  isFloor?: true;
  /** Undefined where the site file does not state it. */
  lossDb: number | undefined;
}

export const isInhabited = ({ use }: Building): boolean => use !== 'technical';

/** A building's barriers are made once, so that they can be told apart by identity. */
const barriersOf = cached((building: Building) => ({
  roof: { building, lossDb: building.roofLoss?.lossDb } as Barrier,
  floor: { building, isFloor: true, lossDb: building.floorLossDb } as Barrier,
  walls: [building.outline, ...building.courtyards].flatMap(edgesOf).map((edge) => ({
    edge,
    blind: blindPartsOf(building, edge).map((wall) => ({ building, wall, lossDb: building.wallLoss?.lossDb })),
  })),
}));

type Wall = ReturnType<typeof barriersOf>['walls'][number];

/** Undefined where the wall may have a window. */
const barrierAt = ({ blind }: Wall, alongM: number, z: number): Barrier | undefined =>
  blind.find(({ wall }) => covers(wall, alongM, z));

const ON_WALL_M = 0.005;

/** The share of the way from `from` to `to` at which it goes down through a building's roof; else NaN. */
function roofCrossing(building: Building, from: Point3, to: Point3): number {
  const { zM } = building;
  if (from[2] < zM || to[2] >= zM) return NaN;
  const share = (from[2] - zM) / (from[2] - to[2]);
  return isOver(building, [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]) ? share : NaN;
}

/** An antenna that hangs on a wall's very line is still outside that wall. */
const hungOn = cached(([x, y, z]: Point3) =>
  cached((building: Building) => {
    const wall = barriersOf(building).walls.find(({ edge }) => distanceToOutline(edge, [x, y]) <= ON_WALL_M);
    return wall && barrierAt(wall, distance(wall.edge[0], [x, y]), z);
  }),
);

/** Where a ray last came into a building before the share `before` of its way, and through what. */
function entryInto(building: Building, from: Point3, to: Point3, before: number): { share: number; barrier?: Barrier } {
  const { roof, walls } = barriersOf(building);
  const throughRoof = roofCrossing(building, from, to);
  if (throughRoof <= before) return { share: throughRoof, barrier: roof };
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  let entry: ReturnType<typeof entryInto> = { share: 0, barrier: hungOn(from)(building) };
  for (const wall of walls) {
    const { 0: a, 1: b } = wall.edge;
    const turn = dx * (b[1] - a[1]) - dy * (b[0] - a[0]);
    const share = ((a[0] - from[0]) * (b[1] - a[1]) - (a[1] - from[1]) * (b[0] - a[0])) / turn;
    const alongWall = ((a[0] - from[0]) * dy - (a[1] - from[1]) * dx) / turn;
    if (alongWall >= 0 && alongWall <= 1 && share >= entry.share - 1e-9 && share <= before)
      entry = { share, barrier: barrierAt(wall, alongWall * distance(a, b), from[2] + share * (to[2] - from[2])) };
  }
  if (!hasRoomsInAttic(building) || to[2] < building.zM) return entry;
  // Into an attic, a ray that is over the roof where it meets the outline comes through a slope; a lower one through a gable.
  const [x, y, z] = from.map((start, i) => start + entry.share * (to[i] - start));
  return z > roofZAt(building, [x, y]) ? { ...entry, barrier: roof } : entry;
}

/**
 * For one antenna, gives the barrier in front of any point inside a building. Wings and storeys that touch count as one
 * house. A neighbour shades nothing, but the roof that the antenna stands over does.
 */
export function barrierFinder(
  buildings: Building[],
  building: Building,
  from: Point3,
  freeStanding: boolean,
): (to: Point3) => Barrier | undefined {
  const house = [building];
  for (const part of house) {
    const box = boundsOf(part.outline, JOINT_M);
    house.push(...buildings.filter((b) => isInhabited(b) && !house.includes(b) && boxesMeet(box, boundsOf(b.outline))));
  }
  const hosts = (freeStanding ? [] : buildings).filter(
    (b) => b.ridgeZM === undefined && b.zM <= from[2] && isOverOrOnWall(b, [from[0], from[1]]),
  );
  return (to) => {
    let entry = entryInto(building, from, to, 1);
    while (house.length > 1 && !entry.barrier?.wall) {
      const share = entry.share - JOINT_M / Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
      const [x, y, z] = from.map((start, i) => start + share * (to[i] - start));
      const next = share > 0 && house.find((part) => z < part.zM && isOver(part, [x, y]));
      if (!next) break;
      entry = entryInto(next, from, to, share);
    }
    const host = entry.barrier ? undefined : hosts.find((roof) => roofCrossing(roof, from, to) >= 0);
    return host ? barriersOf(host).roof : entry.barrier;
  };
}

/** For an antenna inside this building: a floor, unless the point is on its own storey. Inner walls are not known. */
export const floorFinder =
  (building: Building, [ownZM, aboveZM]: [number, number]) =>
  ([, , z]: Point3): Barrier | undefined =>
    z < ownZM || z > Math.max(aboveZM, ownZM + HEAD_HEIGHT_M) ? barriersOf(building).floor : undefined;
