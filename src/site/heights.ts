/** An antenna's height, and the roof that it counts from. */

import { round } from '../base/numbers.js';
import { byNearness, foldLookalikes } from '../base/suggest.js';
import { contains, containsOrTouches, distanceToOutline, type Point } from '../geometry/polygon.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { Doubts } from './doubts.js';
import type { AntennaEntry } from './schema.js';
import type { Antenna, Building } from './site.js';

export interface HeightContext {
  buildings: Building[];
  /** False when some building failed to read, so that an antenna's roof may be missing from the list. */
  buildingsComplete: boolean;
  doubts: Doubts;
}

const HEIGHTS_AGREE_M = 0.051;
/** This close to a wall, a plan does not tell which side of it an antenna is on. */
const ON_THE_EDGE_M = 0.3;
/** A bracket may hold an antenna out past its roof's edge. */
const LONGEST_BRACKET_M = 3;

/** The highest roof under an antenna. */
export function roofUnder(antenna: Pick<Antenna, 'position' | 'heightM'>, buildings: Building[]): Building | undefined {
  return buildings
    .filter((building) => building.heightM <= antenna.heightM && containsOrTouches(building.outline, antenna.position))
    .sort((a, b) => b.heightM - a.heightM)[0];
}

const isWithin = ({ outline }: Building, position: Point, reachM: number): boolean =>
  contains(outline, position) || distanceToOutline(outline, position) <= reachM;

/** The roofs that could be the highest under a point, were it moved a little; the highest first. */
function possibleRoofs(position: Point, buildings: Building[]): Building[] {
  const near = buildings.filter((b) => isWithin(b, position, ON_THE_EDGE_M)).sort((a, b) => b.heightM - a.heightM);
  const sure = near.findIndex(({ outline }) => distanceToOutline(outline, position) > ON_THE_EDGE_M);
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
  return cursor.error('site.roof_elsewhere', { name, distance: round(distanceToOutline(roof.outline, position), 1) });
}

/** The roof that a lone `height_above_roof_m` counts from, where the file names none. */
function unnamedRoof(
  entry: AntennaEntry,
  cursor: YamlCursor,
  { buildings, doubts }: HeightContext,
): Building | undefined {
  const roofs = possibleRoofs(entry.position, buildings);
  const [higher, lower] = [roofs[0], roofs.at(-1)];
  const under = roofUnder({ position: entry.position, heightM: Infinity }, buildings);
  if (!under) return cursor.error('site.no_roof');
  if (higher.heightM === lower!.heightM) return under;
  doubts.add(cursor, { code: 'roof_ambiguous', id: entry.id, params: { higher: higher.id, lower: lower!.id } });
  // An antenna on the higher building's wall stands over the lower one.
  return entry.support === 'wall' ? lower : under;
}

function checkAgreement(
  entry: AntennaEntry,
  named: Building | undefined,
  cursor: YamlCursor,
  context: HeightContext,
): void {
  const [heightM, aboveM] = [entry.height_m!, entry.height_above_roof_m!];
  const impliedM = round(heightM - aboveM, 2);
  // On a lift room, the height is often counted from the main roof.
  const roofs = named ? [named] : context.buildings.filter(({ outline }) => containsOrTouches(outline, entry.position));
  if (roofs.length === 0) {
    cursor.warn('site.roof_not_described', { antenna: entry.id, roof: impliedM });
    context.doubts.add(cursor, { code: 'roof_not_described', id: entry.id, params: { height: impliedM } });
  } else if (roofs.every((roof) => Math.abs(roof.heightM - impliedM) > HEIGHTS_AGREE_M)) {
    const roof = named ?? roofUnder({ position: entry.position, heightM: Infinity }, roofs)!;
    const sum = round(roof.heightM + aboveM, 2);
    cursor.error('site.heights_disagree', {
      building: roof.id,
      roof: roof.heightM,
      above: aboveM,
      sum,
      height: heightM,
    });
  }
}

const ON_A_BUILDING = /кровл|крыш|парапет|фасад|(^|\s)стен|надстройк|roof|parapet|fa[cç]ade|\bwall/i;

/** Whether the file says, by key or in words, that a building carries the antenna. */
const isOnBuilding = ({ support, mounting = '' }: AntennaEntry): boolean =>
  support ? support === 'roof' || support === 'wall' : ON_A_BUILDING.test(mounting);

/** Above the ground. Undefined after an error. */
export function heightOf(entry: AntennaEntry, cursor: YamlCursor, context: HeightContext): number | undefined {
  if (!cursor.sound('position', 'height_m', 'height_above_roof_m', 'roof')) return undefined;
  const { position, height_m: aboveGroundM, height_above_roof_m: aboveRoofM } = entry;
  if (aboveGroundM === undefined && aboveRoofM === undefined) return cursor.lacks('site.no_height');
  if (!context.buildingsComplete) return aboveGroundM;
  const named = entry.roof === undefined ? undefined : namedRoof(entry, cursor.at('roof'), context.buildings);
  if (entry.roof !== undefined && !named) return undefined;
  const at = cursor.at('height_above_roof_m');
  if (aboveGroundM === undefined) {
    const roof = named ?? unnamedRoof(entry, at, context);
    return roof && roof.heightM + aboveRoofM!;
  }
  if (aboveRoofM !== undefined) checkAgreement(entry, named, at, context);
  else if (isOnBuilding(entry) && !context.buildings.some((b) => isWithin(b, position, LONGEST_BRACKET_M)))
    context.doubts.add(cursor, { code: 'roof_not_described', id: entry.id, params: { height: undefined } });
  return aboveGroundM;
}
