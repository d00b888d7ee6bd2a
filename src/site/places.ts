/** Buildings and control points. */

import { containsOrTouches, distance, edgesOf, selfCrossing, signedArea } from '../geometry/polygon.js';
import type { Spot } from '../yaml/spot.js';
import type { BuildingEntry, PointEntry } from './schema.js';
import type { Building, ControlPoint } from './site.js';

const SAME_CORNER_M = 0.001;
const LEAST_AREA_M2 = 0.01;

export function resolveBuilding(entry: BuildingEntry, spot: Spot): Building | undefined {
  if (!spot.sound('outline')) return undefined;
  // Drawing programs close an outline by repeating its first corner.
  const walls = edgesOf(entry.outline);
  const kept = [...walls.keys()].filter((i) => distance(...walls[i]) > SAME_CORNER_M);
  const outline = kept.map((i) => entry.outline[i]);
  const crossing = selfCrossing(outline);
  const building = typeof entry.id === 'string' ? entry.id : '';
  if (crossing) {
    return spot
      .at('outline')
      .error('site.self_crossing', { building, first: kept[crossing[0]] + 1, second: kept[crossing[1]] + 1 });
  }
  if (outline.length < 3 || Math.abs(signedArea(outline)) < LEAST_AREA_M2)
    return spot.at('outline').error('site.no_area', { building });
  if (!spot.sound('height_m', 'blind_walls')) return undefined;
  const blindWalls = (entry.blind_walls ?? []).flatMap((wall, i) => {
    if (wall > walls.length) spot.at('blind_walls', i).error('site.no_such_wall', { wall, count: walls.length });
    return walls.slice(wall - 1, wall);
  });
  const { id, name, use, height_m: heightM, roof_access: roofAccess = 'public', stay_hours: stayHours = 8 } = entry;
  return { id, name, outline, heightM, use, roofAccess, stayHours, blindWalls };
}

export function resolvePoint(entry: PointEntry, spot: Spot, buildings: Building[]): ControlPoint | undefined {
  if (!spot.sound()) return undefined;
  const { id, name, position, height_m: heightM, attenuation_db: attenuationDb = 0 } = entry;
  const around = buildings.find(
    (building) => heightM < building.heightM && containsOrTouches(building.outline, position),
  );
  if (attenuationDb > 0 && !around)
    spot.at('attenuation_db').warn('site.attenuation_outdoors', { point: id, loss: attenuationDb });
  // "2 m" over a roof, typed as the height above the ground, lands on the ground floor.
  if (around && entry.attenuation_db === undefined && heightM <= 2 && around.heightM > 4) {
    spot.at('height_m').warn('site.point_indoors', { point: id, building: around.id, roof: around.heightM });
  }
  return { id, name, position, heightM, attenuationDb };
}
