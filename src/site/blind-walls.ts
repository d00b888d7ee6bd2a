/** Walls with no windows, and such parts of walls. */

import { round } from '../base/numbers.js';
import { distance, edgesOf, type Point } from '../geometry/polygon.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { BuildingEntry } from './schema.js';
import type { BlindWall, Building } from './site.js';

/** A part that ends this close to a corner, on either side of it, ends at that corner. */
const AT_CORNER_M = 0.1;

/** A part may reach this far over the roof. More is a slip of the pen. */
const PARAPET_M = 3;

export function resolveBlindWalls(entry: BuildingEntry, groundM: number, cursor: YamlCursor): BlindWall[] {
  const walls = edgesOf(entry.outline);
  const whole = (number: number, at: YamlCursor): BlindWall | undefined =>
    number > walls.length
      ? at.error('site.no_such_wall', { wall: number, count: walls.length })
      : { number, corners: walls[number - 1], alongM: [-Infinity, Infinity], zM: [-Infinity, Infinity] };
  const parts = (entry.blind_areas ?? []).map((area, i): BlindWall | undefined => {
    const at = cursor.at('blind_areas', i);
    const wall = whole(area.wall, at.at('wall'));
    if (!wall) return undefined;
    const lengthM = distance(...wall.corners);
    const { from_m: fromM = 0, to_m: toM = lengthM, bottom_m: bottomM = 0, top_m: topM = Infinity } = area;
    if (fromM >= Math.min(toM, lengthM) || toM > lengthM + AT_CORNER_M)
      return at.error('site.blind_area_along', { wall: area.wall, length: round(lengthM, 1) });
    if (bottomM >= Math.min(topM, entry.height_m) || (area.top_m ?? 0) > entry.height_m + PARAPET_M)
      return at.error('site.blind_area_height', { height: entry.height_m });
    return {
      ...wall,
      alongM: [fromM <= AT_CORNER_M ? -Infinity : fromM, toM >= lengthM - AT_CORNER_M ? Infinity : toM],
      zM: [bottomM === 0 ? -Infinity : groundM + bottomM, groundM + topM],
    };
  });
  const wholes = (entry.blind_walls ?? []).map((number, i) => whole(number, cursor.at('blind_walls', i)));
  return [...wholes, ...parts].filter((wall) => wall !== undefined);
}

export const isWholeWall = ({ alongM, zM }: BlindWall): boolean => ![...alongM, ...zM].some(Number.isFinite);

const SAME_WALL_M = 0.01;

/** Whether two pairs of corners are one wall, whichever way each runs. */
export const isSameWall = ([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean =>
  Math.min(distance(a, c) + distance(b, d), distance(a, d) + distance(b, c)) < SAME_WALL_M;

/** The blind parts of one wall, with `alongM` counted from the start of `edge`. */
export function blindPartsOf({ blindWalls }: Building, edge: [Point, Point]): BlindWall[] {
  return blindWalls
    .filter(({ corners }) => isSameWall(corners, edge))
    .map((own) => {
      const [lengthM, [fromM, toM]] = [distance(...edge), own.alongM];
      return distance(own.corners[0], edge[0]) < SAME_WALL_M
        ? own
        : { ...own, alongM: [lengthM - toM, lengthM - fromM] };
    });
}

export const covers = ({ alongM, zM }: BlindWall, atM: number, z: number): boolean =>
  atM >= alongM[0] && atM <= alongM[1] && z >= zM[0] && z <= zM[1];
