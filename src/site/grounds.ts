/** Each building's ground level, checked against the terrain and the other buildings. */

import { maxOf, minOf, round } from '../base/numbers.js';
import { isOver, isOverOrOnWall } from '../geometry/footprint.js';
import { boundsOf, boxesMeet, type Point, signedArea } from '../geometry/polygon.js';
import { groundAt, type Terrain } from '../geometry/terrain.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { Doubts } from './doubts.js';
import type { BuildingEntry } from './schema.js';
import type { Antenna, Building } from './site.js';

/** Levelling a plot seldom moves the ground by more. */
const MOST_FILL_M = 5;

const sizeOf = ({ outline }: Building): number => Math.abs(signedArea(outline));

/** The largest building that this one stands on, as a lift room does. */
function carrierOf(building: Building, buildings: Building[]): Building | undefined {
  const box = boundsOf(building.outline);
  const corners = building.outline;
  return buildings
    .filter(
      (other) => other !== building && boxesMeet(box, boundsOf(other.outline)) && sizeOf(other) > sizeOf(building),
    )
    .filter((other) => corners.filter((corner) => isOverOrOnWall(other, corner)).length > corners.length / 2)
    .sort((a, b) => sizeOf(b) - sizeOf(a))[0];
}

function checkOnTerrain(building: Building, terrain: Terrain, cursor: YamlCursor, doubts: Doubts): void {
  const { id, groundM, heightM, outline } = building;
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  const within = Array.from({ length: 49 }, (_, i): Point => [
    minX + ((maxX - minX) * (1 + (i % 7))) / 8,
    minY + ((maxY - minY) * (1 + Math.floor(i / 7))) / 8,
  ]).filter((point) => isOver(building, point));
  const underM = [...outline, ...within].map((point) => groundAt(terrain, point));
  const [lowM, highM] = [minOf(underM, (z) => z), maxOf(underM, (z) => z)];
  const params = { ground: round(groundM, 1), terrain: round(highM, 1) };
  // A level in another datum would bury the building or hang it in the air; so would a crest between its corners.
  const isBuried = groundM + heightM <= highM && groundM < highM - 1;
  if (isBuried || groundM > highM + MOST_FILL_M || groundM < lowM - MOST_FILL_M)
    doubts.add(cursor, { code: 'ground_differs', id, params });
}

/** A superstructure with no ground level of its own takes that of the building under it. */
export function withGrounds(
  buildings: Building[],
  entries: BuildingEntry[],
  cursor: YamlCursor,
  terrain: Terrain | undefined,
  doubts: Doubts,
): Building[] {
  if (!terrain && buildings.every(({ groundM }) => groundM === 0)) return buildings;
  return buildings.map((building, i) => {
    const [carrier, at] = [carrierOf(building, buildings), cursor.at(i, 'ground_m')];
    if (carrier && (entries[i].ground_m ?? carrier.groundM) === carrier.groundM) {
      const { groundM, baseM } = carrier;
      const moved = (zM: number): number => zM - building.groundM + groundM;
      const ridgeZM = building.ridgeZM === undefined ? undefined : moved(building.ridgeZM);
      return {
        ...building,
        groundM,
        baseM: terrain ? Math.min(groundM, building.baseM) : baseM,
        zM: moved(building.zM),
        ridgeZM,
      };
    }
    if (terrain) checkOnTerrain(building, terrain, at, doubts);
    else if (building.groundM !== 0) at.warn('site.ground_alone', { building: building.id });
    return building;
  });
}

/** With no terrain the open ground is judged at 0, which hides much if antennas stand higher, or a hill reaches their beams. */
export function doubtLevelGround(buildings: Building[], antennas: Antenna[], cursor: YamlCursor, doubts: Doubts): void {
  const lowestM = minOf(antennas, ({ zM }) => zM);
  const isLifted = antennas.some(({ zM, heightM }) => zM - heightM > MOST_FILL_M);
  if (isLifted || buildings.some(({ groundM }) => groundM > 0 && groundM > lowestM))
    doubts.add(cursor, { code: 'no_terrain', params: {} });
}
