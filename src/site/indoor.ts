/** Antennas inside a building. */

import { isStrictlyOver } from '../geometry/footprint.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { isInside } from './kinds.js';
import { roomsTopAt } from './pitched-roof.js';
import type { AntennaEntry } from './schema.js';
import type { Antenna, Building, Site } from './site.js';

/** An antenna that hangs no higher than this is on the ground floor, unless the site file says otherwise. */
const GROUND_FLOOR_UP_TO_M = 3.5;

export type IndoorHeight = Pick<Antenna, 'heightM' | 'zM' | 'datum' | 'floorsZM'>;

/** Undefined after an error. */
export function indoorHeightOf(
  entry: AntennaEntry,
  cursor: YamlCursor,
  buildings: Building[],
): IndoorHeight | undefined {
  if (!cursor.sound('position', 'height_m', 'floor_m', 'floor_above_m')) return undefined;
  const { id, position, height_m: heightM } = entry;
  if (heightM === undefined || entry.height_above_roof_m !== undefined) return cursor.error('site.indoor_height');
  const [building] = buildings
    .filter((own) => isStrictlyOver(own, position) && own.groundM + heightM < roomsTopAt(own, position))
    .sort((a, b) => a.zM - b.zM);
  if (!building) return cursor.at('support').error('site.indoor_outside', { antenna: id, height: heightM });
  const { floor_m: floorM = heightM <= GROUND_FLOOR_UP_TO_M ? 0 : undefined, floor_above_m: aboveM = heightM } = entry;
  if (floorM === undefined) return cursor.lacks('site.no_floor', { height: heightM });
  if (floorM > heightM || aboveM < heightM)
    return cursor.at(floorM > heightM ? 'floor_m' : 'floor_above_m').error('site.floor_order', { height: heightM });
  const { groundM } = building;
  return {
    heightM,
    zM: groundM + heightM,
    datum: { building, isNamed: true },
    floorsZM: [groundM + floorM, groundM + aboveM],
  };
}

export const antennasIn = ({ antennas }: Pick<Site, 'antennas'>, { id }: Building): Antenna[] =>
  antennas.filter((own) => isInside(own) && own.datum?.building.id === id);

/** The buildings that have antennas inside. */
export const housingsOf = (site: Pick<Site, 'antennas' | 'buildings'>): Building[] =>
  site.antennas.some(isInside) ? site.buildings.filter((own) => antennasIn(site, own).length > 0) : [];
