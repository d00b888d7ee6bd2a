/** The part of a failing roof to fence off, as rectangles that a rigger can build and a site file can take. */

import { highest, round } from '../base/numbers.js';
import { boundsOn, type Plane, toSpace } from '../search/mesh.js';
import { partOf } from '../search/surfaces.js';
import { climbWithin } from '../search/volume.js';
import { alongAzimuth, containsOrTouches, cornersOf, type Point, type Ring, signedArea } from '../geometry/polygon.js';
import { areaM2, overlap, type Region, unite } from '../geometry/regions.js';
import type { LevelsOf } from './levels.js';
import { fieldsAt, type LimitUse, type Maxima, PlaceSearch } from './place-search.js';
import type { Basis, Model } from './model.js';
import { roofAreas } from './roof-areas.js';

export interface Fence {
  /** To add to `closed_areas`. They may run a little past the roof's edge, so that no sliver is left out. */
  outlines: Ring[];
  areaM2: number;
  /** What holds on the rest of the roof. Undefined if nothing of it is left. */
  outside?: Record<Basis, Maxima>;
}

/** From the outline of the excess to the fence. */
const MARGIN_M = 0.3;
const MOST_ROUNDS = 25;
/** The first step of a climb from inside the fence, which must reach over it. */
const BEYOND_RAD = 0.1;

/** The least rectangle around points that is square to the roof or to an antenna. The roof's is preferred. */
function rectangleAround({ site }: Model, roof: Plane, points: Point[]): Ring {
  const turned = site.antennas.map(({ azimuthDeg }) => ({ ...roof, direction: alongAzimuth([0, 0], azimuthDeg, 1) }));
  const rectangles = [roof, ...turned].map((plane) =>
    cornersOf(boundsOn(plane, points, MARGIN_M)).map(([u, v]) => toSpace(plane, u, v).slice(0, 2) as Point),
  );
  const least = highest(rectangles, (ring) => -signedArea(ring) * (ring === rectangles[0] ? 0.7 : 1));
  return least.map(([x, y]) => [round(x, 1), round(y, 1)]);
}

/** Rectangles that meet become one, so that no fence runs through a fenced area. */
export function enclose(model: Model, roof: Plane, meshes: Point[][]): Ring[] {
  let groups: { points: Point[]; ring: Ring }[] = [];
  for (const mesh of meshes) {
    let group = { points: mesh, ring: rectangleAround(model, roof, mesh) };
    for (let met; (met = groups.find(({ ring }) => overlap([ring], [group.ring]).length > 0));) {
      const points = [...group.points, ...met.points];
      group = { points, ring: rectangleAround(model, roof, points) };
      groups = groups.toSpliced(groups.indexOf(met), 1);
    }
    groups.push(group);
  }
  return groups.map(({ ring }) => ring);
}

/** A fence around all of a roof. */
export function wholeRoofFence(levels: LevelsOf<'roof'>): Fence {
  const { building, volume } = levels.place;
  return {
    outlines: enclose(levels.model, volume.top.plane, [building.outline]),
    areaM2: areaM2(roofAreas(levels).open),
  };
}

/** The fence is checked by searching the rest of the roof, and grows until that is within its limits by this basis. */
export function fenceFor(levels: LevelsOf<'roof'>, basis: Basis): Fence {
  const [{ model, place }, areas] = [levels, roofAreas(levels)];
  const { top, lowestM } = place.volume;
  const excess: Region = areas[basis][place.judgedFor === 'staff' ? 'aboveStaff' : 'abovePublic'];
  const meshes = excess.filter((ring) => signedArea(ring) > 0);
  for (let attempt = 0, last: LimitUse | undefined; attempt < MOST_ROUNDS; attempt++) {
    const outlines = enclose(model, top.plane, meshes);
    // Nobody could reach the rest of the roof without going through the fence.
    if (place.building.roofExit && outlines.some((ring) => containsOrTouches(ring, place.building.roofExit!))) break;
    const rest = partOf(top, 'outside', outlines);
    const volume = { top: rest, lowestM };
    const search = new PlaceSearch(model, { ...place, surfaces: [rest], volume }, { withGrid: basis === 'method' });
    // The last excess most often goes on just beyond the fence that was moved for it.
    const beyond = last && {
      ...last,
      ...climbWithin(model.scene, volume, fieldsAt(model, place, last.weights, basis), last.at, BEYOND_RAD),
    };
    const load = beyond && beyond.value > 1 ? beyond : search.examine(basis)?.load;
    if (load && load.value > 1) {
      meshes.push([[load.at[0], load.at[1]]]);
      last = load;
      continue;
    }
    const outside = load && { method: search.examine('method')!, envelope: search.examine('envelope')! };
    return { outlines, areaM2: areaM2(overlap(unite([], outlines), areas.open)), outside };
  }
  return wholeRoofFence(levels);
}
