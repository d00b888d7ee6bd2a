/** Every place where a person could be, and what must hold there. */

import { cached } from '../base/cached.js';
import { clamp, fromDb, maxOf } from '../base/numbers.js';
import type { Prism } from '../field/scene.js';
import { farthestReachM } from '../search/bounds.js';
import { openSurface, outsideOf, partOf, roofSurface, type Surface } from '../search/surfaces.js';
import type { Volume } from '../search/volume.js';
import { boundsOf, boxesMeet, isNearBoxOf, type Point, type Point3 } from '../geometry/polygon.js';
import { groundAt } from '../geometry/terrain.js';
import { buildingAround, roofUnder, standsOn, topOf } from '../site/heights.js';
import { isFreeStanding, isInside } from '../site/kinds.js';
import { hasEmptyAttic, hasRoomsInAttic, roofZAt, wallsTopM } from '../site/pitched-roof.js';
import { ownAntennas } from '../site/antennas.js';
import { antennasIn } from '../site/indoor.js';
import type { Antenna, Building, ControlPoint } from '../site/site.js';
import { isInhabited } from './barriers.js';
import { facadeSurfaces, wholeWallSurfaces } from './facade.js';
import { type IndoorStorey, storeysAround } from './indoor-storeys.js';
import { HEAD_HEIGHT_M, KNEE_HEIGHT_M, type Model, scaled, type Weights } from './model.js';
import { housingPrismsOf } from './zone-field.js';

interface AnyPlace {
  /** Where the figure that reviewers know is taken: the walls, or the plane 2 m up. */
  surfaces: Surface[];
  /** All that a person can occupy here, where that is more than the surfaces. */
  volume?: Volume;
  /** Under or over a roof's slopes: the lowest and highest z of the place at a spot, within its volume or surfaces. */
  heightsAt?: (spot: Point) => [number, number];
  building?: Building;
  point?: ControlPoint;
  /** For the rooms of a building with antennas inside, which are several places. */
  storey?: IndoorStorey;
  /** Where a control point is. */
  at?: Point3;
  /** Whether antennas stand over the building. */
  host: boolean;
  /** Whether the site's own antennas stand over it or hang on it. One inside counts for its walls and rooms. */
  carries?: boolean;
  /** Whose limits decide here. Where it is `nobody`, a field over the limit is a condition and no failure. */
  judgedFor: 'public' | 'staff' | 'nobody';
  /** The share of the power that reaches a control point through walls. */
  transmission: number;
}

/** What each kind of place is sure to have. */
interface Kinds {
  roof: { building: Building; volume: Volume };
  /** The fenced part of a roof. */
  closed: { building: Building; volume: Volume };
  facade: { building: Building; wholeWalls(): Surface[] };
  indoors: { building: Building; volume: Volume };
  /** One that nobody lives in, with its gables. */
  attic: { building: Building; volume: Volume };
  ground: { volume: Volume };
  /** Its `building` is the one whose restricted roof it stands on. */
  point: { point: ControlPoint; at: Point3 };
}

export type PlaceKind = keyof Kinds;
export type Place = { [Kind in PlaceKind]: AnyPlace & { kind: Kind } & Kinds[Kind] }[PlaceKind];
export type PlaceOf<Kind extends PlaceKind> = Extract<Place, { kind: Kind }>;

/** The id of its control point or building. The ground has none. */
export const idOf = ({ point, building }: Place): string | null => (point ?? building)?.id ?? null;

/** Names the same place in every variant of a site. */
export const nameOf = cached((place: Place): string => `${place.kind} ${idOf(place)} ${place.storey?.heightsM ?? ''}`);

export const isJudged = ({ judgedFor }: Place): boolean => judgedFor !== 'nobody';

/** Whether the site's owner can put up a fence there: not on another's house, and not on a slope. */
export const canBeFenced = ({ carries, building }: Place): boolean =>
  carries === true && building!.ridgeZM === undefined;

/** No window and no room reaches into the slab of a roof. */
export const ROOF_SLAB_M = 0.5;

type Extent = Pick<PlaceOf<'roof'>, 'surfaces' | 'volume' | 'heightsAt'>;

/** A person's height over a floor, whose plane at head height is given. */
const standingOn = (top: Surface): Extent => ({
  surfaces: [top],
  volume: { top, lowestM: top.plane.zM! - HEAD_HEIGHT_M + KNEE_HEIGHT_M },
});

/** A lift room is described from the ground up, but its own inside starts at the roof that it stands on. */
function floorOf(building: Building, others: Building[]): number {
  if (isInhabited(building)) return building.baseM;
  const carries = (other: Building): boolean => standsOn(building, other);
  return Math.max(
    building.baseM,
    maxOf(others.filter(isInhabited).filter(carries), ({ zM }) => zM - ROOF_SLAB_M),
  );
}

/** Keeps the top of the rooms under the roof's own surface. */
const JUST_UNDER_M = 1e-6;

/** For a pitched roof: from its eaves to head height over its ridge, or over its true slopes where they are known. */
function overRoof(building: Building, top: Surface): Extent {
  if (building.ridgeZM === undefined) return standingOn(top);
  const overSlopes = (spot: Point): [number, number] => [
    roofZAt(building, spot),
    roofZAt(building, spot) + HEAD_HEIGHT_M,
  ];
  return { surfaces: [top], volume: { top, lowestM: building.zM }, heightsAt: building.ridge && overSlopes };
}

const underSlopes = (building: Building): Place['heightsAt'] =>
  building.ridge && ((spot) => [-Infinity, roofZAt(building, spot) - JUST_UNDER_M]);

/** Whether an antenna hangs on a building's walls or inside it, or counts its height from its roof. */
const isFixedTo = (antenna: Antenna, { id }: Building): boolean =>
  antenna.datum?.building.id === id && !isFreeStanding(antenna);

/** Its roof, façades and rooms, in that order; then any fenced areas and its attic. */
export function placesOfBuilding({ scene, site }: Model, building: Building, prism: Prism): Place[] {
  const { zM, ridgeZM, baseM, balconyM } = building;
  const host = scene.viewpoints.some((view) => view.hosts.includes(prism));
  const ceilingM =
    wallsTopM(building) - (ridgeZM === undefined ? Math.min(ROOF_SLAB_M, building.heightM / 2) : JUST_UNDER_M);
  const heightsAt = hasRoomsInAttic(building) ? underSlopes(building) : undefined;
  const reach = boundsOf(building.outline, balconyM + 1);
  const around = { ...scene, prisms: scene.prisms.filter((other) => boxesMeet(other, reach)) };
  // The edge of a roof that carries antennas is judged with that roof.
  const heightsM: [number, number] = [baseM, host ? ceilingM : wallsTopM(building)];
  const roof = roofSurface(prism, topOf(building) + HEAD_HEIGHT_M);
  const own = ownAntennas(site).filter(
    (antenna, i) => scene.viewpoints[i].hosts.includes(prism) || isFixedTo(antenna, building),
  );
  const shared = { building, host, carries: own.length > 0, transmission: 1 };
  const onTop = { ...shared, carries: !own.every(isInside) };
  const inside = isInhabited(building) ? 'public' : 'nobody';
  const onRoof = ({ public: 'public', restricted: 'staff', none: 'nobody' } as const)[building.roofAccess];
  const fences = onRoof === 'nobody' ? [] : building.closedAreas;
  const roomsM: [number, number] = [floorOf(building, site.buildings), ceilingM];
  const indoor = antennasIn(site, building);
  const storeys = indoor.length > 0 ? storeysAround(indoor, roomsM) : [];
  const rooms = ([lowestM, highestM]: [number, number]): PlaceOf<'indoors'> => ({
    kind: 'indoors',
    ...shared,
    surfaces: [],
    volume: { top: roofSurface({ ...prism, covers: [] }, highestM), lowestM },
    heightsAt,
    judgedFor: inside,
  });
  const places: Place[] = [
    { kind: 'roof', ...onTop, ...overRoof(building, partOf(roof, 'outside', fences)), judgedFor: onRoof },
    {
      kind: 'facade',
      ...shared,
      surfaces: facadeSurfaces(around, building, prism.edges, heightsM),
      wholeWalls: () => wholeWallSurfaces(around, building, prism.edges, heightsM),
      heightsAt,
      judgedFor: inside,
    },
    ...(storeys.length > 0 ? storeys.map((storey) => ({ ...rooms(storey.heightsM), storey })) : [rooms(roomsM)]),
  ];
  if (fences.length > 0)
    places.push({
      kind: 'closed',
      ...onTop,
      ...overRoof(building, partOf(roof, 'inside', fences)),
      judgedFor: 'nobody',
    });
  if (hasEmptyAttic(building)) {
    const top = roofSurface(prism, topOf(building));
    const extent = { surfaces: [top], volume: { top, lowestM: zM }, heightsAt: underSlopes(building) };
    places.push({ kind: 'attic', ...shared, ...extent, judgedFor: 'nobody' });
  }
  return places;
}

/** The point of a place that lies straight over or under a point of its volume. */
export function withinPlace({ heightsAt }: Place, at: Point3): Point3 {
  return heightsAt ? [at[0], at[1], clamp(at[2], ...heightsAt([at[0], at[1]]))] : at;
}

/** Beams tilted by a degree or two come down within this many antenna heights. */
const GROUND_REACH_HEIGHTS = 40;
/** In the envelope, the soil's reflection can double the field strength. */
const WITH_SOIL = 4;

/** It runs on under the buildings, which saves following each of their walls; see `outdoorsOnly`. Its heights count from the terrain. */
function groundOf(model: Model): Place {
  const { site, scene, weights } = model;
  const highestM = maxOf(scene.viewpoints, (view) => view.z - groundAt(site.terrain, [view.x, view.y]));
  const marginM = Math.max(farthestReachM(scene, weights.public, 1 / WITH_SOIL), GROUND_REACH_HEIGHTS * highestM, 50);
  const [open, housings] = [openSurface(scene, HEAD_HEIGHT_M, marginM), housingPrismsOf(model)];
  const plane = housings.length > 0 ? outsideOf(open, housings) : open;
  return { kind: 'ground', ...standingOn(plane), host: false, judgedFor: 'public', transmission: 1 };
}

/** The ground less the buildings on it, for when a field over the limit is found inside one. */
export function outdoorsOnly({ scene, site }: Model, ground: PlaceOf<'ground'>): Place {
  const tall = scene.prisms.filter((_, i) => site.buildings[i].heightM > HEAD_HEIGHT_M);
  return { ...ground, ...standingOn(outsideOf(ground.surfaces[0], tall)) };
}

/** Unless it says otherwise, a point on a restricted roof, up to head height, takes that roof's limits. */
function placeOfPoint({ site }: Model, point: ControlPoint): Place {
  const under = roofUnder(point, site.buildings);
  const indoors = buildingAround(point, site.buildings) !== undefined;
  const onRestricted =
    under?.roofAccess === 'restricted' && !indoors && point.zM <= topOf(under) + HEAD_HEIGHT_M + 1e-9;
  return {
    kind: 'point',
    point,
    building: onRestricted ? under : undefined,
    at: [...point.position, point.zM],
    surfaces: [],
    host: false,
    judgedFor: point.limits ?? (onRestricted ? 'staff' : 'public'),
    transmission: fromDb(-point.attenuationDb),
  };
}

/** Variants of a site share the places of each building that no antenna is near. */
const placesAway = cached<Prism, { places?: Place[] }>(() => ({}));

export const placesOf = cached((model: Model): Place[] => {
  const { buildings, points } = model.site;
  const ofBuilding = (building: Building, prism: Prism): Place[] => {
    const balconiesOrHost =
      building.balconyM > 0 ||
      model.site.antennas.some((own) => isFixedTo(own, building) || isNearBoxOf(building.outline, own.position, 1));
    if (balconiesOrHost) return placesOfBuilding(model, building, prism);
    return (placesAway(prism).places ??= placesOfBuilding(model, building, prism));
  };
  return [
    ...buildings.flatMap((building, i) => ofBuilding(building, model.scene.prisms[i])),
    groundOf(model),
    ...points.map((point) => placeOfPoint(model, point)),
  ];
});

/** The workers' limits: their energy exposure over a stated stay, and the ceiling. With no stay, any level under that has its time. */
export const staffCriteria = ({ weights }: Model, stayHours: number | undefined): Weights[] =>
  stayHours === undefined ? [weights.ceiling] : [scaled(weights.exposurePerHour, stayHours), weights.ceiling];

/** Whether a permitted time is too short for the building's stay. With none stated, only no time at all is. */
export const isShortOfStay = ({ building }: Place, permittedHours: number): boolean =>
  permittedHours === 0 || permittedHours < (building?.stayHours ?? 0);

/** The sums that must all stay at or under 1 at a place. */
export function criteriaOf(model: Model, place: Place): Weights[] {
  const criteria =
    place.judgedFor === 'staff' ? staffCriteria(model, place.building?.stayHours) : [model.weights.public];
  return criteria.map((weights) => scaled(weights, place.transmission));
}
