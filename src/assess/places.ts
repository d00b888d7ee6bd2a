/** Every place where a person could be, and what must hold there. */

import { fromDb, maxOf } from '../base/numbers.js';
import type { Prism } from '../field/scene.js';
import { farthestReachM, openSurface, partOf, roofSurface, type Surface, wallSurface } from '../search/surfaces.js';
import type { Volume } from '../search/volume.js';
import { containsOrTouches, edgesOf, type Point3 } from '../geometry/polygon.js';
import { roofUnder } from '../site/heights.js';
import type { Building, ControlPoint } from '../site/site.js';
import { blindWallAt, isInhabited } from './barriers.js';
import { HEAD_HEIGHT_M, type Model, scaled, SHIFT_HOURS, type Weights } from './model.js';

export interface Place {
  /** `closed` is the fenced part of a roof. */
  kind: 'roof' | 'closed' | 'facade' | 'indoors' | 'ground' | 'point';
  /** For a point, the building whose restricted roof it stands on. */
  building?: Building;
  point?: ControlPoint;
  /** Where a point is. */
  at?: Point3;
  /** Where the figure that reviewers know is taken: the walls, or the plane 2 m up. */
  surfaces: Surface[];
  /** All that a person can occupy here, where that is more than the surfaces. */
  volume?: Volume;
  /** Whether antennas stand over the building. */
  host: boolean;
  /** Whose limits decide here. Where it is `nobody`, a field over the limit is a condition and no failure. */
  judgedFor: 'public' | 'staff' | 'nobody';
  /** The share of the power that reaches a control point through walls. */
  transmission: number;
}

export const isJudged = ({ judgedFor }: Place): boolean => judgedFor !== 'nobody';

export const stayHoursAt = ({ building }: Place): number => building?.stayHours ?? SHIFT_HOURS;

/** No window and no room reaches into the slab of a roof. */
export const ROOF_SLAB_M = 0.5;
/** A person is judged from this height up to head height. */
const KNEE_HEIGHT_M = 0.5;

/** A person's height over a floor, whose plane at head height is given. */
const standingOn = (top: Surface): Pick<Place, 'surfaces' | 'volume'> => ({
  surfaces: [top],
  volume: { top, lowestM: top.plane.zM! - HEAD_HEIGHT_M + KNEE_HEIGHT_M },
});

/** A lift room is described from the ground up, but its own inside starts at the roof that it stands on. */
function floorOf(building: Building, others: Building[]): number {
  if (isInhabited(building)) return 0;
  const carries = (other: Building): boolean =>
    other.heightM < building.heightM && building.outline.every((corner) => containsOrTouches(other.outline, corner));
  return Math.max(
    0,
    maxOf(others.filter(isInhabited).filter(carries), ({ heightM }) => heightM - ROOF_SLAB_M),
  );
}

function placesOfBuilding({ scene, site }: Model, building: Building, prism: Prism): Place[] {
  const host = scene.viewpoints.some((view) => view.hosts.includes(prism));
  const ceilingM = building.heightM - Math.min(ROOF_SLAB_M, building.heightM / 2);
  const walls = edgesOf(prism.ring).filter((edge) => !blindWallAt(building, edge));
  const roof = roofSurface(prism, building.heightM + HEAD_HEIGHT_M);
  const shared = { building, host, transmission: 1 };
  const inside = isInhabited(building) ? 'public' : 'nobody';
  const onRoof = ({ public: 'public', restricted: 'staff', none: 'nobody' } as const)[building.roofAccess];
  const fences = onRoof === 'nobody' ? [] : building.closedAreas;
  const places: Place[] = [
    { kind: 'roof', ...shared, ...standingOn(partOf(roof, 'outside', fences)), judgedFor: onRoof },
    {
      kind: 'facade',
      ...shared,
      // The edge of a roof that carries antennas is judged with that roof.
      surfaces: walls.map((edge) => wallSurface(scene, edge, host ? ceilingM : building.heightM)),
      judgedFor: inside,
    },
    {
      kind: 'indoors',
      ...shared,
      surfaces: [],
      volume: { top: roofSurface({ ...prism, covers: [] }, ceilingM), lowestM: floorOf(building, site.buildings) },
      judgedFor: inside,
    },
  ];
  if (fences.length > 0)
    places.push({ kind: 'closed', ...shared, ...standingOn(partOf(roof, 'inside', fences)), judgedFor: 'nobody' });
  return places;
}

/** Beams tilted by a degree or two come down within this many antenna heights. */
const GROUND_REACH_HEIGHTS = 40;

/** It runs on under the buildings, which saves following each of their walls; see `outdoorsOnly`. */
function groundOf({ scene, weights }: Model): Place {
  const highestM = maxOf(scene.viewpoints, (view) => view.z);
  const marginM = Math.max(farthestReachM(scene, weights.public, 1), GROUND_REACH_HEIGHTS * highestM, 50);
  const plane = openSurface(scene, HEAD_HEIGHT_M, marginM);
  return { kind: 'ground', ...standingOn(plane), host: false, judgedFor: 'public', transmission: 1 };
}

/** The ground less the buildings on it, for when a field over the limit is found inside one. */
export function outdoorsOnly({ scene }: Model, ground: Place): Place {
  const rings = scene.prisms.filter(({ heightM }) => heightM > HEAD_HEIGHT_M).map(({ ring }) => ring);
  return { ...ground, ...standingOn(partOf(ground.surfaces[0], 'outside', rings)) };
}

/** Unless it says otherwise, a point on a restricted roof, up to head height, takes that roof's limits. */
function placeOfPoint({ site }: Model, point: ControlPoint): Place {
  const under = roofUnder(point, site.buildings);
  const indoors = site.buildings.some((b) => b.heightM > point.heightM && containsOrTouches(b.outline, point.position));
  const onRestricted =
    under?.roofAccess === 'restricted' && !indoors && point.heightM <= under.heightM + HEAD_HEIGHT_M + 1e-9;
  return {
    kind: 'point',
    point,
    building: onRestricted ? under : undefined,
    at: [...point.position, point.heightM],
    surfaces: [],
    host: false,
    judgedFor: point.limits ?? (onRestricted ? 'staff' : 'public'),
    transmission: fromDb(-point.attenuationDb),
  };
}

export function placesOf(model: Model): Place[] {
  const { buildings, points } = model.site;
  return [
    ...buildings.flatMap((building, i) => placesOfBuilding(model, building, model.scene.prisms[i])),
    groundOf(model),
    ...points.map((point) => placeOfPoint(model, point)),
  ];
}

/** The workers' two limits for a stay of this length: energy exposure, and the ceiling. */
export const staffCriteria = ({ weights }: Model, stayHours: number): Weights[] => [
  scaled(weights.exposurePerHour, stayHours),
  weights.ceiling,
];

/** The sums that must all stay at or under 1 at a place. */
export function criteriaOf(model: Model, place: Place): Weights[] {
  const criteria = place.judgedFor === 'staff' ? staffCriteria(model, stayHoursAt(place)) : [model.weights.public];
  return criteria.map((weights) => scaled(weights, place.transmission));
}
