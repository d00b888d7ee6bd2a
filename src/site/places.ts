/** Buildings and control points. */

import { counterClockwise, distance, edgesOf, type Ring } from '../geometry/polygon.js';
import { contains, distanceToOutline, type Point, selfCrossing, signedArea } from '../geometry/polygon.js';
import { areaM2, overlap, subtract } from '../geometry/regions.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { mapDefined } from './agree.js';
import { resolveBlindWalls } from './blind-walls.js';
import { buildingAround, groundUnder, type HeightContext } from './heights.js';
import { resolveRidge } from './pitched-roof.js';
import type { BuildingEntry, PointEntry } from './schema.js';
import type { Building, ControlPoint } from './site.js';
import { resolveLoss } from './structures.js';
import { useOf } from './uses.js';
import { groundAt, type Terrain } from '../geometry/terrain.js';

const SAME_CORNER_M = 0.001;
const LEAST_AREA_M2 = 0.01;

/** The indices of the corners that differ from the next. Drawing programs close an outline by repeating its first corner. */
export const withoutRepeats = (corners: Ring): number[] =>
  edgesOf(corners).flatMap((side, i) => (distance(...side) > SAME_CORNER_M ? i : []));

/** A simple polygon with an area, or undefined after an error. */
function resolveOutline(corners: Ring, cursor: YamlCursor, building: string): Ring | undefined {
  const kept = withoutRepeats(corners);
  const outline = kept.map((i) => corners[i]);
  const crossing = selfCrossing(outline);
  if (crossing)
    return cursor.error('site.self_crossing', {
      building,
      first: kept[crossing[0]] + 1,
      second: kept[crossing[1]] + 1,
    });
  if (outline.length < 3 || Math.abs(signedArea(outline)) < LEAST_AREA_M2)
    return cursor.error('site.no_area', { building });
  return outline;
}

function closedAreasOf({ id, closed_areas: areas = [] }: BuildingEntry, roof: Ring, cursor: YamlCursor): Ring[] {
  return areas.flatMap((corners, i) => {
    const area = mapDefined(resolveOutline(corners, cursor.at('closed_areas', i), id), counterClockwise);
    if (area && areaM2(overlap([area], [counterClockwise(roof)])) === 0)
      cursor.at('closed_areas', i).error('site.area_off_roof', { building: id });
    return area ? [area] : [];
  });
}

function courtyardsOf({ id, courtyards = [] }: BuildingEntry, outline: Ring, cursor: YamlCursor): Ring[] {
  let roof = [counterClockwise(outline)];
  return courtyards.flatMap((corners, i) => {
    const yard = mapDefined(resolveOutline(corners, cursor.at('courtyards', i), id), counterClockwise);
    if (!yard) return [];
    const fits = areaM2(subtract([yard], roof)) < LEAST_AREA_M2;
    roof = subtract(roof, [yard]);
    if (fits && areaM2(roof) > LEAST_AREA_M2) return [yard];
    return cursor.at('courtyards', i).error('site.courtyard_outside', { building: id }) ?? [];
  });
}

/** A door in the wall of a higher wing may be typed a little past the outline. */
const EXIT_WITHIN_M = 1;

function roofExitOf(
  { id, roof_exit: exit }: BuildingEntry,
  outline: Ring,
  closedAreas: Ring[],
  cursor: YamlCursor,
): Point | undefined {
  if (!exit || !cursor.sound('roof_exit')) return undefined;
  if (!contains(outline, exit) && distanceToOutline(outline, exit) > EXIT_WITHIN_M)
    return cursor.at('roof_exit').error('site.exit_off_roof', { building: id });
  const isPartlyOpen = areaM2(subtract([counterClockwise(outline)], closedAreas)) > LEAST_AREA_M2;
  if (isPartlyOpen && closedAreas.some((ring) => contains(ring, exit)))
    return cursor.at('roof_exit').error('site.exit_fenced', { building: id });
  return exit;
}

type Levels = Pick<Building, 'groundM' | 'baseM' | 'zM' | 'ridgeZM'>;

function levelsOf(entry: BuildingEntry, outline: Ring, cursor: YamlCursor, terrain: Terrain | undefined): Levels {
  const { id: building, height_m: heightM, eaves_m: eavesM, ground_m: statedM } = entry;
  const cornersM = outline.map((corner) => groundAt(terrain, corner));
  const [lowM, highM] = [Math.min(...cornersM), Math.max(...cornersM)];
  const groundM = statedM ?? highM;
  const pitched = (entry.roof_kind ?? (eavesM === undefined ? 'flat' : 'pitched')) === 'pitched';
  if (eavesM !== undefined && (!pitched || eavesM > heightM)) cursor.at('eaves_m').error('site.eaves', { building });
  if (entry.attic && !pitched) cursor.at('attic').error('site.attic_flat', { building });
  return {
    groundM,
    baseM: terrain ? Math.min(groundM, lowM) : groundM,
    zM: groundM + (eavesM ?? heightM),
    ridgeZM: pitched ? groundM + heightM : undefined,
  };
}

export function resolveBuilding(
  entry: BuildingEntry,
  cursor: YamlCursor,
  terrain: Terrain | undefined,
): Building | undefined {
  if (!cursor.sound('outline')) return undefined;
  const outline = resolveOutline(entry.outline, cursor.at('outline'), typeof entry.id === 'string' ? entry.id : '');
  if (
    !outline ||
    !cursor.sound('blind_walls', 'blind_areas', 'roof_structure', 'wall_structure') ||
    !cursor.sound('height_m', 'closed_areas', 'use', 'courtyards', 'ground_m', 'eaves_m', 'ridge')
  )
    return undefined;
  const { id, name, height_m: heightM, roof_access: roofAccess = 'public', stay_hours: stayHours } = entry;
  if (entry.wall_loss_db !== undefined && !entry.blind_walls?.length && !entry.blind_areas?.length)
    cursor.at('wall_loss_db').warn('site.no_blind_walls', { building: id });
  const levels = levelsOf(entry, outline, cursor, terrain);
  const closedAreas = closedAreasOf(entry, outline, cursor);
  return {
    id,
    name,
    address: entry.address,
    storeys: entry.storeys,
    outline,
    courtyards: courtyardsOf(entry, outline, cursor),
    heightM,
    ...levels,
    ridge: resolveRidge(entry, outline, cursor.at('ridge')),
    attic: entry.attic,
    heightAssumed: entry.height_assumed ?? false,
    balconyM: entry.balcony_m ?? 0,
    use: mapDefined(entry.use, useOf),
    roofAccess,
    roofExit: roofExitOf(entry, outline, closedAreas, cursor),
    stayHours,
    blindWalls: resolveBlindWalls(entry, levels.groundM, cursor),
    roofLoss: resolveLoss(entry.roof_loss_db, entry.roof_structure, cursor.at('roof_structure')),
    wallLoss: resolveLoss(entry.wall_loss_db, entry.wall_structure, cursor.at('wall_structure')),
    floorLossDb: entry.floor_loss_db,
    closedAreas,
  };
}

export function resolvePoint(
  entry: PointEntry,
  cursor: YamlCursor,
  { buildings, terrain }: HeightContext,
): ControlPoint | undefined {
  if (!cursor.sound()) return undefined;
  const { id, name, position, height_m: heightM, attenuation_db: attenuationDb = 0 } = entry;
  const zM = groundUnder(position, { buildings, terrain }, ({ balconyM }) => (heightM > 2.5 ? balconyM : 0)) + heightM;
  const around = buildingAround({ position, zM }, buildings);
  if (attenuationDb > 0 && !around)
    cursor.at('attenuation_db').warn('site.attenuation_outdoors', { point: id, loss: attenuationDb });
  // "2 m" over a roof, typed as the height above the ground, lands on the ground floor.
  if (around && entry.attenuation_db === undefined && heightM <= 2 && around.heightM > 4) {
    cursor.at('height_m').warn('site.point_indoors', { point: id, building: around.id, roof: around.heightM });
  }
  return { id, name, position, heightM, zM, attenuationDb, limits: entry.limits };
}
