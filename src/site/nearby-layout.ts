/** A site's buildings and antennas together with those of its neighbouring stations, which keep their own roofs. */

import { cached } from '../base/cached.js';
import { highest } from '../base/numbers.js';
import { isOverOrOnWall, touch } from '../geometry/footprint.js';
import {
  boxOf,
  boxesMeet,
  counterClockwise,
  distance,
  type Point,
  type Point3,
  signedArea,
} from '../geometry/polygon.js';
import { areaM2, overlap } from '../geometry/regions.js';
import { ownAntennas } from './antennas.js';
import { topOf } from './heights.js';
import { isFreeStanding, isInside } from './kinds.js';
import type { BuildingEntry } from './schema.js';
import type { Antenna, Building, Site, Station } from './site.js';

/** Two files describe one roof alike if its height and its place differ by no more than this. */
const ALIKE_M = { height: 1.5, place: 2 };

const carries = (building: Building, antennas: Antenna[]): boolean =>
  antennas.some(
    (own) => !isFreeStanding(own) && (own.datum?.building.id === building.id || isOverOrOnWall(building, own.position)),
  );

function shifted(building: Building, [dx, dy, dz]: Point3): Building {
  const moved = ([x, y]: Point): Point => [x + dx, y + dy];
  const { outline, courtyards, closedAreas, groundM, baseM, zM, ridgeZM, ridge, roofExit, blindWalls } = building;
  return {
    ...building,
    outline: outline.map(moved),
    courtyards: courtyards.map((ring) => ring.map(moved)),
    closedAreas: closedAreas.map((ring) => ring.map(moved)),
    groundM: groundM + dz,
    baseM: baseM + dz,
    zM: zM + dz,
    ridgeZM: ridgeZM === undefined ? undefined : ridgeZM + dz,
    ridge: ridge && { ...ridge, ends: [moved(ridge.ends[0]), moved(ridge.ends[1])] },
    roofExit: roofExit && moved(roofExit),
    blindWalls: blindWalls.map((wall) => ({
      ...wall,
      corners: [moved(wall.corners[0]), moved(wall.corners[1])],
      zM: [wall.zM[0] + dz, wall.zM[1] + dz],
    })),
  };
}

/** The roofs that shade and mirror its antennas, in this site's coordinates. */
const roofsOf = cached(({ site: { buildings, antennas }, shiftM }: Station): Building[] => {
  const hosts = buildings.filter((own) => carries(own, antennas));
  return buildings
    .filter((own) => hosts.some((host) => host === own || touch(host, own)))
    .map((own) => shifted(own, shiftM));
});

const sizeM2 = ({ outline }: Building): number => Math.abs(signedArea(outline));

/** The one that shares over half of the ground of each. */
function sameAs(roof: Building, buildings: Building[]): Building | undefined {
  const near = buildings.filter((own) => boxesMeet(boxOf(own.outline), boxOf(roof.outline)));
  const shareOf = (own: Building): number =>
    areaM2(overlap([counterClockwise(own.outline)], [counterClockwise(roof.outline)])) /
    Math.max(sizeM2(own), sizeM2(roof));
  return near.some((own) => shareOf(own) > 0.5) ? highest(near, shareOf) : undefined;
}

function apartM(a: Building, b: Building): number {
  const [first, second] = [boxOf(a.outline), boxOf(b.outline)];
  return Math.max(
    distance([first.minX, first.minY], [second.minX, second.minY]),
    distance([first.maxX, first.maxY], [second.maxX, second.maxY]),
  );
}

/** The neighbour knows its own roof best. What this site's file states of it outright still holds. */
function described(ours: Building, entry: BuildingEntry, theirs: Building): Building {
  const onOurGround = shifted(theirs, [0, 0, ours.groundM - theirs.groundM]);
  return {
    ...onOurGround,
    id: ours.id,
    name: ours.name ?? theirs.name,
    address: ours.address ?? theirs.address,
    use: ours.use ?? theirs.use,
    attic: ours.attic ?? theirs.attic,
    balconyM: Math.max(ours.balconyM, theirs.balconyM),
    roofLoss: ours.roofLoss ?? theirs.roofLoss,
    ...(entry.roof_access && { roofAccess: ours.roofAccess, stayHours: ours.stayHours }),
    ...(entry.closed_areas && { closedAreas: ours.closedAreas }),
  };
}

export type Layout = Pick<Site, 'buildings' | 'antennas' | 'mismatches'>;

/** Variants of a site share its merged buildings, and so all that was computed for them. */
const merged = cached<Building[], { stations?: Station[]; layout?: Layout }>(() => ({}));

function foreignLayout(
  own: Pick<Site, 'buildings' | 'antennas'>,
  entries: BuildingEntry[],
  stations: Station[],
): Layout {
  const layout: Layout = { buildings: [...own.buildings], antennas: [], mismatches: [] };
  const { buildings, mismatches } = layout;
  for (const station of stations) {
    const [{ id: name, antennas }, [dx, dy, dz]] = [station.site, station.shiftM];
    const standIns = new Map<string, Building>();
    for (const roof of roofsOf(station)) {
      const same = sameAs(roof, buildings);
      const index = same ? buildings.indexOf(same) : buildings.length;
      const isAlike =
        same &&
        apartM(same, roof) <= ALIKE_M.place &&
        (same.heightAssumed || Math.abs(same.heightM - roof.heightM) <= ALIKE_M.height);
      if (!same) buildings.push({ ...roof, id: `${name}/${roof.id}`, station: name });
      else if (!isAlike)
        mismatches.push({ station, building: same, theirHeightM: roof.heightM, apartM: apartM(same, roof) });
      else if (same === own.buildings[index] && !carries(same, own.antennas))
        buildings[index] = described(same, entries[index], roof);
      standIns.set(roof.id, buildings[index]);
    }
    for (const antenna of antennas) {
      const [theirs, position] = [
        antenna.datum?.building,
        [antenna.position[0] + dx, antenna.position[1] + dy] as Point,
      ];
      const building = theirs && standIns.get(theirs.id);
      const riseM = building ? building.groundM - theirs.groundM : dz;
      // Where this site's roof is the higher one, the antenna stays over it.
      const isSunk = building && !isInside(antenna) && antenna.zM >= theirs.zM && antenna.zM + riseM < building.zM;
      const zM = isSunk ? topOf(building) + antenna.zM - topOf(theirs) : antenna.zM + riseM;
      layout.antennas.push({
        ...antenna,
        id: `${name}/${antenna.id}`,
        station: name,
        position,
        zM,
        floorsZM: antenna.floorsZM && [antenna.floorsZM[0] + riseM, antenna.floorsZM[1] + riseM],
        datum: building && { building, isNamed: true },
      });
    }
  }
  return layout;
}

export function withStations(
  own: Pick<Site, 'buildings' | 'antennas'>,
  entries: BuildingEntry[],
  stations: Station[],
): Layout {
  if (stations.length === 0) return { ...own, mismatches: [] };
  const known = merged(own.buildings);
  if (known.stations !== stations) Object.assign(known, { stations, layout: foreignLayout(own, entries, stations) });
  return { ...known.layout!, antennas: [...own.antennas, ...known.layout!.antennas] };
}

export interface Unlisted {
  station: Station;
  /** In this site's coordinates. */
  building: Building;
}

/** A site's variants share the answer, as long as they share its buildings. */
const unlistedAmong = cached((nearby: Station[]) =>
  cached((buildings: Building[]): Unlisted[] => {
    const [known, found] = [[...buildings], [] as Unlisted[]];
    for (const station of nearby)
      for (const theirs of station.site.buildings) {
        const { id: name } = station.site;
        const building = { ...shifted(theirs, station.shiftM), id: `${name}/${theirs.id}`, station: name };
        if (sameAs(building, known)) continue;
        known.push(building);
        found.push({ station, building });
      }
    return found;
  }),
);

/** The buildings of the neighbours' files that this site lacks, each once. */
export const unlistedBuildings = ({ nearby, buildings }: Site): Unlisted[] => unlistedAmong(nearby)(buildings);

/** The site as its own file describes it. */
export const withoutStations = cached((site: Site): Site =>
  site.nearby.length === 0 ? site : { ...site, antennas: ownAntennas(site), buildings: site.source.buildings },
);

export const carriesNeighbour = ({ antennas }: Site, { id }: Building): boolean =>
  antennas.some(({ station, datum }) => station && datum?.building.id === id);
