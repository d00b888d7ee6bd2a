/** An antenna's height, and the roof that it counts from. */

import { round } from '../base/numbers.js';
import { byNearness, foldLookalikes } from '../base/suggest.js';
import { distanceToWalls, isOver, isOverOrOnWall, isStrictlyOver } from '../geometry/footprint.js';
import { isNearBoxOf, type Point } from '../geometry/polygon.js';
import { groundAt, type Terrain } from '../geometry/terrain.js';
import type { YamlCursor } from '../yaml/cursor.js';
import { isFreeStanding, isInside, supportOf } from './kinds.js';
import { roofZAt, roomsTopAt } from './pitched-roof.js';
import type { AntennaEntry } from './schema.js';
import type { Antenna, Building } from './site.js';

export interface HeightContext {
  terrain: Terrain | undefined;
  buildings: Building[];
  /** False when some building failed to read, so that an antenna's roof may be missing from the list. */
  buildingsComplete: boolean;
  /** The ids of the buildings that came from a map. */
  mapped: Set<string>;
}

const HEIGHTS_AGREE_M = 0.051;
/** This close to a wall, a plan does not tell which side of it an antenna is on. */
const ON_THE_EDGE_M = 0.3;
/** A bracket may hold an antenna out past its roof's edge. */
export const LONGEST_BRACKET_M = 3;

/** The z of a flat roof, or of a ridge. */
export const topOf = ({ zM, ridgeZM }: Building): number => ridgeZM ?? zM;

/** The highest roof under an antenna or a point. */
export function roofUnder(at: Pick<Antenna, 'position' | 'zM'>, buildings: Building[]): Building | undefined {
  return buildings
    .filter((building) => building.zM <= at.zM && isOverOrOnWall(building, at.position))
    .sort((a, b) => b.zM - a.zM)[0];
}

/** Whether a building lies wholly over a lower one, as a lift room does. */
export const standsOn = (upper: Building, lower: Building): boolean =>
  lower.zM < upper.zM && upper.outline.every((corner) => isOverOrOnWall(lower, corner));

/** The building that a point is in, or on a wall of. */
export const buildingAround = (at: Pick<Antenna, 'position' | 'zM'>, buildings: Building[]): Building | undefined =>
  buildings.find((building) => at.zM < roomsTopAt(building, at.position) && isOverOrOnWall(building, at.position));

/** No mast on a shed is this high: it is a tower, with the shed at its foot. */
const TOWER_OVER_SHED_M = 15;

/** The roof that a reader would say the antenna stands on. */
export function roofCarrying(antenna: Antenna, buildings: Building[]): Building | undefined {
  const roof = isFreeStanding(antenna) || isInside(antenna) ? undefined : roofUnder(antenna, buildings);
  const isShed = roof?.use === 'technical' && !antenna.support && roof.heightM < TOWER_OVER_SHED_M / 3;
  return isShed && antenna.zM - roof.zM > TOWER_OVER_SHED_M ? undefined : roof;
}

export const isWithin = (building: Building, position: Point, reachM: number): boolean =>
  isNearBoxOf(building.outline, position, reachM) &&
  (isOver(building, position) || distanceToWalls(building, position) <= reachM);

type Reach = (building: Building) => number;

/** The building at a spot, or else the nearest within its `reachM` of the spot. */
function buildingAt(position: Point, buildings: Building[], reachM: Reach): Building | undefined {
  const near = buildings
    .filter((building) => isWithin(building, position, Math.max(ON_THE_EDGE_M, reachM(building))))
    .sort((a, b) => distanceToWalls(a, position) - distanceToWalls(b, position));
  return roofUnder({ position, zM: Infinity }, buildings) ?? near[0];
}

/** What a `height_m` counts from: the ground of the building at that spot or within `reachM` of it, or else the terrain. */
export const groundUnder = (
  position: Point,
  { buildings, terrain }: Pick<HeightContext, 'buildings' | 'terrain'>,
  reachM: Reach = () => 0,
): number => buildingAt(position, buildings, reachM)?.groundM ?? groundAt(terrain, position);

/** The roofs that could be the highest under a point, were it moved a little; the highest first. */
export function possibleRoofs(position: Point, buildings: Building[]): Building[] {
  const near = buildings.filter((b) => isWithin(b, position, ON_THE_EDGE_M)).sort((a, b) => b.zM - a.zM);
  const sure = near.findIndex((building) => distanceToWalls(building, position) > ON_THE_EDGE_M);
  return sure < 0 ? near : near.slice(0, sure + 1);
}

function namedRoof(
  { roof: name, position }: AntennaEntry,
  cursor: YamlCursor,
  buildings: Building[],
): Building | undefined {
  const roof = buildings.find(({ id }) => foldLookalikes(id) === foldLookalikes(name!));
  const names = byNearness(
    name!,
    buildings.map(({ id }) => id),
  )
    .slice(0, 5)
    .join(', ');
  if (!roof) return cursor.error('site.no_such_roof', { name, names });
  if (isWithin(roof, position, LONGEST_BRACKET_M)) return roof;
  return cursor.error('site.roof_elsewhere', { name, distance: round(distanceToWalls(roof, position), 1) });
}

/** The roof that a lone `height_above_roof_m` counts from, where the file names none. */
function unnamedRoof(entry: AntennaEntry, cursor: YamlCursor, { buildings }: HeightContext): Building | undefined {
  const roofs = possibleRoofs(entry.position, buildings);
  const [higher, lower] = [roofs[0], roofs.at(-1)];
  const under = roofUnder({ position: entry.position, zM: Infinity }, buildings);
  if (!under) return cursor.error('site.no_roof');
  if (topOf(higher) === topOf(lower!)) return under;
  // An antenna on the higher building's wall stands over the lower one.
  return supportOf(entry).building === 'on' ? lower : under;
}

/** The roof's height that an antenna's two heights imply. Undefined unless it has both. */
export const impliedRoofM = ({
  height_m: heightM,
  height_above_roof_m: aboveRoofM,
}: AntennaEntry): number | undefined =>
  heightM === undefined || aboveRoofM === undefined ? undefined : round(heightM - aboveRoofM, 2);

/** Whether a roof is that high. On a pitched roof the heights may count from anywhere on a slope. */
export function agreesWith({ heightM, groundM, zM, ridgeZM }: Building, impliedM: number): boolean {
  const lowestM = ridgeZM === undefined ? heightM : ridgeZM > zM ? zM - groundM : 0;
  return impliedM >= lowestM - HEIGHTS_AGREE_M && impliedM <= heightM + HEIGHTS_AGREE_M;
}

/** Whether an antenna stands on a building, with two heights that give its roof. */
export const tellsHeightOf = (entry: AntennaEntry, building: Building): boolean =>
  isOverOrOnWall(building, entry.position) && agreesWith(building, impliedRoofM(entry) ?? NaN);

/** The building that contradicts an antenna's two heights: it would hold the antenna inside, or no roof there is as high as they imply. */
function contradicting(entry: AntennaEntry, named: Building | undefined, buildings: Building[]): Building | undefined {
  const { position, height_m: heightM } = entry;
  const under = buildings.filter((b) => isOverOrOnWall(b, position)).sort((a, b) => b.zM - a.zM);
  // On a lift room, the height is often counted from the main roof.
  const roofs = named ? [named] : under;
  const around = under.find((b) => heightM! < b.zM - b.groundM && isStrictlyOver(b, position));
  return around ?? (roofs.some((roof) => agreesWith(roof, impliedRoofM(entry)!)) ? undefined : roofs[0]);
}

/**
 * A contradiction within the user's own figures is an error. One with a map is a question, since the antennas may be on
 * the wrong house: the map's building is returned.
 */
function checkAgreement(
  entry: AntennaEntry,
  named: Building | undefined,
  cursor: YamlCursor,
  context: HeightContext,
): Building | undefined {
  const [heightM, aboveM, impliedM] = [entry.height_m!, entry.height_above_roof_m!, impliedRoofM(entry)!];
  if (!named && !context.buildings.some((b) => isOverOrOnWall(b, entry.position)))
    cursor.warn('site.roof_not_described', { antenna: entry.id, roof: impliedM });
  const roof = contradicting(entry, named, context.buildings);
  if (!roof || context.mapped.has(roof.id)) return roof;
  const params = { building: roof.id, roof: roof.heightM, above: aboveM, sum: round(roof.heightM + aboveM, 2) };
  return cursor.error('site.heights_disagree', { ...params, height: heightM });
}

type Height = Pick<Antenna, 'heightM' | 'zM' | 'datum' | 'isHeightDisputed'>;

const overGroundOf = (building: Building, heightM: number, isNamed: boolean): Height => ({
  heightM,
  zM: building.groundM + heightM,
  datum: { building, isNamed },
});

/** Undefined after an error. */
export function heightOf(entry: AntennaEntry, cursor: YamlCursor, context: HeightContext): Height | undefined {
  if (!cursor.sound('position', 'height_m', 'height_above_roof_m', 'roof')) return undefined;
  const { position, height_m: heightM, height_above_roof_m: aboveRoofM } = entry;
  if (heightM === undefined && aboveRoofM === undefined) return cursor.lacks('site.no_height');
  if (!context.buildingsComplete)
    return heightM === undefined ? undefined : { heightM, zM: groundUnder(position, context) + heightM };
  const named = entry.roof === undefined ? undefined : namedRoof(entry, cursor.at('roof'), context.buildings);
  if (entry.roof !== undefined && !named) return undefined;
  const at = cursor.at('height_above_roof_m');
  if (heightM === undefined) {
    const roof = named ?? unnamedRoof(entry, at, context);
    const roofM = roof?.ridge ? round(roofZAt(roof, position) - roof.groundM, 3) : roof?.heightM;
    return roof && overGroundOf(roof, roofM! + aboveRoofM!, named !== undefined);
  }
  const disputed = aboveRoofM === undefined ? undefined : checkAgreement(entry, named, at, context);
  // Until that question is settled the antenna keeps both its heights as minimums, and so stays out of the building.
  if (disputed)
    return {
      ...overGroundOf(disputed, Math.max(heightM, disputed.heightM + aboveRoofM!), true),
      isHeightDisputed: true,
    };
  // Where both heights are given, they name the building whose ground is meant.
  const isMeant = (b: Building): boolean => isOverOrOnWall(b, position) && agreesWith(b, heightM - aboveRoofM!);
  const meant = named ?? context.buildings.find(isMeant);
  if (meant) return overGroundOf(meant, heightM, true);
  const reachM = supportOf(entry).building === 'on' ? LONGEST_BRACKET_M : 0;
  const nearest =
    context.terrain && isFreeStanding(entry) ? undefined : buildingAt(position, context.buildings, () => reachM);
  return nearest
    ? overGroundOf(nearest, heightM, false)
    : { heightM, zM: groundAt(context.terrain, position) + heightM };
}
