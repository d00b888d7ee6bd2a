/** Every place at which the field is examined, and what must hold there. */

import { fromDb, maxOf } from '../base/numbers.js';
import type { Point3 } from '../field/patch.js';
import type { Prism } from '../field/scene.js';
import { farthestReachM, openSurface, roofSurface, type Surface, wallSurface } from '../field/surfaces.js';
import { containsOrTouches, distance, edgesOf, type Point } from '../geometry/polygon.js';
import { roofUnder } from '../site/antennas.js';
import type { Building, ControlPoint } from '../site/site.js';
import { HEAD_HEIGHT_M, type Model, scaled, type Weights } from './model.js';

export interface Place {
  kind: 'roof' | 'facade' | 'ground' | 'point';
  /** For a point, the building whose restricted roof it stands on. */
  building?: Building;
  point?: ControlPoint;
  /** Where a point is; other places have surfaces. */
  at?: Point3;
  surfaces: Surface[];
  /** Whether antennas stand over the building. */
  host: boolean;
  /** Whose limits decide here; `nobody` leaves the place out of the verdict. */
  judgedFor: 'public' | 'staff' | 'nobody';
  /** The share of the power that reaches the place through walls. */
  transmission: number;
}

export const isJudged = ({ judgedFor }: Place): boolean => judgedFor !== 'nobody';

/** The edge of a roof that carries antennas is judged with that roof. No window reaches into the slab under it. */
const ROOF_SLAB_M = 0.5;

const isBlind = (building: Building, [a, b]: [Point, Point]): boolean =>
  building.blindWalls.some(
    ([c, d]) => Math.min(distance(a, c) + distance(b, d), distance(a, d) + distance(b, c)) < 0.01,
  );

function placesOfBuilding({ scene }: Model, building: Building, prism: Prism): Place[] {
  const host = scene.viewpoints.some((view) => view.hosts.includes(prism));
  const topM = building.heightM - (host ? Math.min(ROOF_SLAB_M, building.heightM / 2) : 0);
  const walls = edgesOf(prism.ring).filter((edge) => !isBlind(building, edge));
  const shared = { building, host, transmission: 1 };
  return [
    {
      kind: 'roof',
      ...shared,
      surfaces: [roofSurface(prism, building.heightM + HEAD_HEIGHT_M)],
      judgedFor: ({ public: 'public', restricted: 'staff', none: 'nobody' } as const)[building.roofAccess],
    },
    {
      kind: 'facade',
      ...shared,
      surfaces: walls.map((edge) => wallSurface(scene, edge, topM)),
      judgedFor: building.use === 'technical' ? 'nobody' : 'public',
    },
  ];
}

/** Beams tilted by a degree or two come down within this many antenna heights. */
const GROUND_REACH_HEIGHTS = 40;

function groundOf({ scene, weights }: Model): Place {
  const highestM = maxOf(scene.viewpoints, (view) => view.z);
  const marginM = Math.max(farthestReachM(scene, weights.public, 1), GROUND_REACH_HEIGHTS * highestM, 50);
  const surfaces = [openSurface(scene, HEAD_HEIGHT_M, marginM)];
  return { kind: 'ground', surfaces, host: false, judgedFor: 'public', transmission: 1 };
}

/** A point on a restricted roof, up to head height, is where only staff can be; it takes that roof's limits. */
function placeOfPoint({ site }: Model, point: ControlPoint): Place {
  const under = roofUnder(point, site.buildings);
  const indoors = site.buildings.some((b) => b.heightM > point.heightM && containsOrTouches(b.outline, point.position));
  const forStaff =
    under?.roofAccess === 'restricted' && !indoors && point.heightM <= under.heightM + HEAD_HEIGHT_M + 1e-9;
  return {
    kind: 'point',
    point,
    building: forStaff ? under : undefined,
    at: [...point.position, point.heightM],
    surfaces: [],
    host: false,
    judgedFor: forStaff ? 'staff' : 'public',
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
  const criteria =
    place.judgedFor === 'staff' ? staffCriteria(model, place.building!.stayHours) : [model.weights.public];
  return criteria.map((weights) => scaled(weights, place.transmission));
}

const BODY_HEIGHTS_M = [0.5, 1, 1.5, HEAD_HEIGHT_M];

/** The heights at which the envelope is sampled over a roof: along a person, and at any antenna among them. */
export function bodyHeightsM({ site }: Model, roof: Building): number[] {
  const heightsM = BODY_HEIGHTS_M.map((aboveM) => roof.heightM + aboveM);
  const level = site.antennas.map(({ heightM }) => heightM).filter((zM) => zM > heightsM[0] && zM < heightsM.at(-1)!);
  return [...new Set([...heightsM, ...level])].sort((a, b) => a - b);
}
