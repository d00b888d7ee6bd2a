/** A map's buildings as entries of the site file, fitted to what the site already says. */

import { minOf, round } from '../../base/numbers.js';
import { foldLookalikes } from '../../base/suggest.js';
import { type Footprint, isOverOrOnWall, isStrictlyOver, regionOf } from '../../geometry/footprint.js';
import { contains, distanceToOutline } from '../../geometry/polygon.js';
import { areaM2 } from '../../geometry/regions.js';
import type { AntennaEntry, BuildingEntry } from '../../site/schema.js';
import type { Findings } from '../findings.js';
import { mended } from './outlines.js';
import type { MapBuilding } from './surroundings.js';
import { guessedHeightM, knownHeightM, useOfKind } from './tags.js';

/** Antennas that a map puts inside their own building are taken to stand this high over it: the field is then near its worst. */
const LOW_MAST_M = 2.5;

/** What the antennas on a roof say of its height outweighs the map. */
function heightOf(
  building: MapBuilding,
  footprint: Footprint,
  antennas: AntennaEntry[],
  findings: Findings,
): Pick<BuildingEntry, 'height_m' | 'height_assumed'> {
  const known = knownHeightM(building);
  const heightM = round(known ?? guessedHeightM(building, areaM2(regionOf(footprint))), 1);
  const over = antennas.filter(({ position }) => isOverOrOnWall(footprint, position));
  const roofsM = over.flatMap(({ height_m, height_above_roof_m }) =>
    height_m !== undefined && height_above_roof_m !== undefined ? round(height_m - height_above_roof_m, 2) : [],
  );
  if (roofsM[0] > 0) {
    findings.assume('map.roof_from_antennas', { height: roofsM[0] }, building.id);
    return { height_m: roofsM[0] };
  }
  const inside = over.filter(({ position }) => isStrictlyOver(footprint, position));
  const lowestM = minOf(inside, ({ height_m }) => height_m ?? Infinity);
  if (lowestM < heightM) {
    findings.doubt('map.antenna_inside', { height: heightM }, building.id);
    return { height_m: Math.max(0.1, round(lowestM - LOW_MAST_M, 1)), height_assumed: true };
  }
  if (over.length > 0 && building.heightM === undefined)
    findings.doubt('map.host_height', { height: heightM }, building.id);
  return { height_m: heightM, height_assumed: known === undefined || undefined };
}

/** Those that reach within the radius, the nearest first. */
export function buildingEntries(
  buildings: MapBuilding[],
  radiusM: number,
  antennas: AntennaEntry[],
  findings: Findings,
): BuildingEntry[] {
  const ids = new Set<string>();
  const unique = (base: string): string => {
    let id = base;
    for (let suffix = 2; ids.has(foldLookalikes(id)); suffix++) id = `${base}-${suffix}`;
    ids.add(foldLookalikes(id));
    return id;
  };
  const short = (text: string, most: number): string =>
    text
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .slice(0, most)
      .trim();
  return buildings
    .map((building) => ({
      building: { ...building, id: unique(short(building.id, 60) || 'B') },
      awayM: contains(building.outline, [0, 0]) ? 0 : distanceToOutline(building.outline, [0, 0]),
    }))
    .filter(({ awayM }) => !(awayM > radiusM))
    .sort((a, b) => a.awayM - b.awayM)
    .flatMap(({ building }) =>
      mended(building, findings).map((footprint, i): BuildingEntry => {
        const { id, name, address, kind, pitched, roofHeightM } = building;
        const height = heightOf(building, footprint, antennas, findings);
        const eavesM = round(height.height_m - (roofHeightM ?? NaN), 1);
        const use = useOfKind(kind);
        return {
          id: i ? unique(id) : id,
          name: short([name, address].filter(Boolean).join(', '), 200) || undefined,
          use: use && short(use === 'technical' ? 'service' : use, 60),
          ...height,
          roof_kind: pitched ? 'pitched' : undefined,
          eaves_m: pitched && eavesM > 0 ? eavesM : undefined,
          outline: footprint.outline,
          courtyards: footprint.courtyards.length ? footprint.courtyards : undefined,
        };
      }),
    );
}
