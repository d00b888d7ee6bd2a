/** Each building's ground level. */

import { isOverOrOnWall } from '../geometry/footprint.js';
import { boundsOf, boxesMeet, signedArea } from '../geometry/polygon.js';
import type { Terrain } from '../geometry/terrain.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { BuildingEntry } from './schema.js';
import type { Building } from './site.js';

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

/** A superstructure with no ground level of its own takes that of the building under it. */
export function withGrounds(
  buildings: Building[],
  entries: BuildingEntry[],
  cursor: YamlCursor,
  terrain: Terrain | undefined,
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
        carrierId: carrier.id,
        baseM: terrain ? Math.min(groundM, building.baseM) : baseM,
        zM: moved(building.zM),
        ridgeZM,
      };
    }
    if (!terrain && building.groundM !== 0) at.warn('site.ground_alone', { building: building.id });
    return building;
  });
}
