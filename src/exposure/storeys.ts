/** A façade wall by wall and storey by storey, for its elevation. */

import { wholeNumbers } from '../base/lists.js';
import { clamp, highest, maxOf } from '../base/numbers.js';
import { distance, type Point3 } from '../geometry/polygon.js';
import type { Region } from '../geometry/regions.js';
import { outlineAbove } from '../search/contour.js';
import { CARE } from '../search/care.js';
import { findMaximum } from '../search/maximum.js';
import { evenAxis, type Raster, sample, toSpace } from '../search/mesh.js';
import type { Surface } from '../search/surfaces.js';
import { wallsTopM } from '../site/pitched-roof.js';
import type { Building } from '../site/site.js';
import { isAtBlindPart } from './facade.js';
import type { Model, FieldValue } from './model.js';
import { fieldsAt, type Maxima } from './place-search.js';
import { type PlaceOf, withinPlace } from './places.js';

/** Where the site file does not count a building's storeys, they are taken at about this height. */
export const STOREY_M = 3;

export interface Storey {
  number: number;
  fromM: number;
  toM: number;
  /** On any wall, by the method. Undefined where all of them are built over. */
  max: FieldValue | undefined;
}

export interface Elevation {
  /** The ratio to the public limit on the walls that take most of the field, with the outlines of their blind parts. */
  walls: { surface: Surface; ratios: Raster; blind: Region }[];
  storeys: Storey[];
}

const storeysIn = (building: Building): number =>
  building.storeys ?? Math.max(1, Math.floor((wallsTopM(building) - building.groundM) / STOREY_M + 0.3));

export function storeyAt(building: Building, atZM: number): number {
  const count = storeysIn(building);
  return clamp(Math.ceil((count * (atZM - building.groundM)) / (wallsTopM(building) - building.groundM)), 1, count);
}

const MOST_WALLS = 4;

export function elevationOf(model: Model, { place, method }: { place: PlaceOf<'facade'>; method: Maxima }): Elevation {
  const { groundM, balconyM } = place.building;
  const zM = wallsTopM(place.building);
  const fields = fieldsAt(model, place, model.weights.public, 'method');
  const isUpright = ({ plane }: Surface): boolean => plane.zM === undefined;
  const peakOn = (surfaces: Surface[]): Point3 | undefined =>
    findMaximum(model.scene, surfaces, fields, { stepRad: model.stepRad, care: CARE.quick })?.at;
  const count = storeysIn(place.building);
  const storeys = wholeNumbers(1, count).map((number): Storey => {
    const [fromM, toM] = [number - 1, number].map((floor) => groundM + (floor * (zM - groundM)) / count);
    const band = place.surfaces
      .filter(isUpright)
      .map(({ bounds, ...rest }) => ({
        ...rest,
        borders: [],
        bounds: {
          ...bounds,
          minY: number > 1 ? Math.max(fromM, bounds.minY) : bounds.minY,
          maxY: Math.min(toM, bounds.maxY),
        },
      }))
      .filter(({ bounds }) => bounds.maxY > bounds.minY);
    const worstZ = method.worst.at[2];
    const points = [peakOn(band), (worstZ > fromM || number === 1) && worstZ <= toM + 1e-6 && method.worst.at];
    const values = points.flatMap((at) => (at ? model.read(withinPlace(place, at)) : []));
    return { number, fromM, toM, max: values.length ? highest(values, ({ ratio }) => ratio) : undefined };
  });
  const isOnWall = (surface: Surface, u: number, v: number): boolean =>
    surface.holds(u, v) &&
    !isAtBlindPart(place.building, toSpace(surface.plane, u, v)) &&
    withinPlace(place, toSpace(surface.plane, u, v))[2] > v - 1e-3;
  const rasters = place
    .wholeWalls()
    .filter(isUpright)
    .filter(({ bounds }) => bounds.maxX > balconyM + 1e-6)
    .map((surface) => {
      const { minX, maxX, minY, maxY } = surface.bounds;
      const mesh = {
        ...surface.plane,
        us: evenAxis(minX, maxX, maxX / 60),
        vs: evenAxis(minY, maxY, (maxY - minY) / 80),
      };
      const ratios = sample(mesh, fields.quick);
      const { us, vs } = mesh;
      ratios.values = ratios.values.map((value, at) =>
        isOnWall(surface, us[at % us.length], vs[(at / us.length) | 0]) ? value : 0,
      );
      // The outline runs almost out to the first node with a window, where the colours start.
      const isBlind = ratios.values.map((_, at) =>
        isAtBlindPart(place.building, toSpace(surface.plane, us[at % us.length], vs[(at / us.length) | 0])) ? 100 : 1,
      );
      return {
        surface,
        ratios,
        blind: outlineAbove({ ...mesh, values: isBlind }, 1.1),
        most: maxOf(ratios.values, (value) => value),
      };
    });
  // Of the planes through one wall's balconies, the one with most field stands for it.
  const isTwin = (a: Surface, b: Surface): boolean =>
    distance(a.plane.direction, b.plane.direction) < 1e-6 &&
    distance(a.plane.origin, b.plane.origin) <= balconyM + 0.01;
  const chosen = rasters
    .toSorted((a, b) => b.most - a.most)
    .filter(({ surface }, rank, sorted) => !sorted.slice(0, rank).some((other) => isTwin(surface, other.surface)))
    .filter(({ most, blind }, _, sorted) => blind.length > 0 || most >= Math.min(1, sorted[0].most / 2))
    .slice(0, MOST_WALLS);
  return { walls: rasters.filter((wall) => chosen.includes(wall)), storeys };
}
