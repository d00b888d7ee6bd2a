/** A map's buildings as entries of the site file, fitted to what the site already says. */

import { minOf, round } from '../../base/numbers.js';
import { foldLookalikes } from '../../base/suggest.js';
import { type Footprint, isOverOrOnWall, isStrictlyOver, regionOf } from '../../geometry/footprint.js';
import { contains, distanceToOutline } from '../../geometry/polygon.js';
import { areaM2 } from '../../geometry/regions.js';
import { impliedRoofM } from '../../site/heights.js';
import type { AntennaEntry, BuildingEntry } from '../../site/schema.js';
import { ignored, type Ledger, used } from '../ledger.js';
import { disagrees, guessedHeightM, knownHeightM, useOfKind } from './heights.js';
import { mended } from './outlines.js';
import type { MapBuilding } from './surroundings.js';

/** Antennas that a map puts inside their own building are taken to stand this high over it: the field is then near its worst. */
const LOW_MAST_M = 2.5;

/** A map's own height is right to about this, and one from a count of storeys to about a storey. */
const [MAPPED_WITHIN_M, COUNTED_WITHIN_M] = [1.5, 3];

/**
 * The two heights of the antennas on a roof replace a guess, and refine the map's height. If they contradict it, the
 * map's stays, since the antennas may be on the wrong house; the assessment then asks which is right.
 */
function heightOf(
  building: MapBuilding,
  footprint: Footprint,
  antennas: AntennaEntry[],
  ledger: Ledger,
): Pick<BuildingEntry, 'height_m' | 'height_assumed' | 'height_from_antennas'> {
  const known = building.isLeast ? undefined : knownHeightM(building);
  const heightM = round(
    known ?? Math.max(knownHeightM(building) ?? 0, guessedHeightM(building, areaM2(regionOf(footprint)))),
    1,
  );
  const isUnsure = building.isUnsure || disagrees(building);
  if (isUnsure) ledger.assume('map.two_heights', {}, building.id);
  const over = antennas.filter(({ position }) => isOverOrOnWall(footprint, position));
  const [roofM] = over.flatMap((antenna) => impliedRoofM(antenna) ?? []);
  if (roofM > 0) {
    const offM = known === undefined ? 0 : Math.abs(heightM - roofM);
    const isOnSlope =
      known !== undefined && building.pitched && roofM <= heightM && offM <= (building.roofHeightM ?? COUNTED_WITHIN_M);
    const contradicts = !isOnSlope && offM > (building.heightM === undefined ? COUNTED_WITHIN_M : MAPPED_WITHIN_M);
    if (contradicts) ledger.assume('map.roof_differs', { height: heightM, roof: roofM }, building.id);
    if (contradicts || isOnSlope) return { height_m: heightM };
    ledger.assume('map.roof_from_antennas', { height: roofM }, building.id);
    return { height_m: roofM, height_from_antennas: known === undefined || offM > 0 || undefined };
  }
  const inside = over.filter(({ position }) => isStrictlyOver(footprint, position));
  const lowestM = minOf(inside, ({ height_m }) => height_m ?? Infinity);
  if (lowestM < heightM) {
    ledger.doubt('map.antenna_inside', { height: heightM }, building.id);
    return { height_m: Math.max(0.1, round(lowestM - LOW_MAST_M, 1)), height_assumed: true };
  }
  if (over.length > 0 && building.heightM === undefined)
    ledger.doubt('map.host_height', { height: heightM }, building.id);
  return { height_m: heightM, height_assumed: known === undefined || isUnsure || undefined };
}

/** Those that reach within the radius, the nearest first. */
export function buildingEntries(
  buildings: MapBuilding[],
  radiusM: number,
  antennas: AntennaEntry[],
  ledger: Ledger,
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
  const measured = buildings.map((building) => ({
    name: building.id,
    building: { ...building, id: unique(short(building.id, 60) || 'B') },
    awayM: contains(building.outline, [0, 0]) ? 0 : distanceToOutline(building.outline, [0, 0]),
  }));
  return ledger
    .account(
      'feature',
      measured,
      ({ name }) => name,
      (own) => (own.awayM > radiusM ? ignored('far') : used(own)),
    )
    .sort((a, b) => a.awayM - b.awayM)
    .flatMap(({ building }) =>
      mended(building, ledger).map((footprint, i): BuildingEntry => {
        const { id, name, address, levels, kind, pitched, roofHeightM } = building;
        const height = heightOf(building, footprint, antennas, ledger);
        const eavesM = round(height.height_m - (roofHeightM ?? NaN), 1);
        const use = useOfKind(kind);
        return {
          id: i ? unique(id) : id,
          name: short(name ?? '', 200) || undefined,
          address: short(address ?? '', 200) || undefined,
          storeys: levels === undefined || building.isLeast ? undefined : Math.ceil(levels),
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
