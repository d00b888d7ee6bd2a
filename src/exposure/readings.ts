/** Laboratories' readings as numbers: at full power, at their places, beside the forecast. */

import { FIELD_SQUARED_PER_PFD, highest, maxOf, sumOf } from '../base/numbers.js';
import { distanceToWalls, isOver, isOverOrOnWall } from '../geometry/footprint.js';
import { contains, distance, type Point3 } from '../geometry/polygon.js';
import { groundAt } from '../geometry/terrain.js';
import { earlierPowers, powersOf } from '../site/earlier-powers.js';
import { hasEmptyAttic, isInRooms, roofZAt, roomsTopAt } from '../site/pitched-roof.js';
import type { Building, Measurement, MeterReading, Site, Transmitter } from '../site/site.js';
import { BASES, type Basis, type FieldValue, HEAD_HEIGHT_M, KNEE_HEIGHT_M, type Model, type Weights } from './model.js';
import { valueAt } from './place-search.js';
import type { Place, PlaceKind } from './places.js';

/** A reading counts for a point this close to it, in plan and in height. */
export const WITHIN_M = { plan: 1, height: 0.3 };

export const isNear = ([x, y, z]: Point3, other: Point3): boolean =>
  distance([x, y], [other[0], other[1]]) <= WITHIN_M.plan + 1e-6 && Math.abs(z - other[2]) <= WITHIN_M.height + 1e-6;

/** What a band is limited in, and a meter reads: `pfd` in µW/cm², or `field` in V/m. */
export type Quantity = Transmitter['limits']['quantity'];
/** What was read of each quantity, at full power. V/m is converted to µW/cm². */
export type ReadValues = Partial<Record<Quantity, number>>;

export interface Measured {
  reading: MeterReading;
  protocol: Measurement;
  /** Every place that it was taken at. None for a point in the air. */
  places: Place[];
  values: ReadValues;
  /** Only powers have changed since, and `values` are scaled by the forecast's change at this spot. */
  isRescaled: boolean;
  /** The same, as one level. */
  level: FieldValue;
  /** The forecast at its spot. */
  method: FieldValue;
  envelope: FieldValue;
}

/** Those that the site's bands are limited in. */
export const quantitiesOf = ({ channels }: Model): Quantity[] => [
  ...new Set(channels.map(({ transmitter }) => transmitter.limits.quantity)),
];

/** The weights of only those bands that are limited in this quantity. */
export const weightsFor = ({ channels }: Model, quantity: Quantity, weights: Weights): Weights =>
  weights.map((weight, i) => (channels[i].transmitter.limits.quantity === quantity ? weight : 0));

/**
 * A reading's share of a limit. A meter does not tell bands apart, so each quantity is held to the strictest of the bands
 * that are limited in it. If all bands are limited in one quantity, the higher figure counts, whatever its unit.
 */
export function loadOf(model: Model, values: ReadValues, weights: Weights): number {
  const quantities = quantitiesOf(model);
  if (quantities.length === 1) return maxOf(Object.values(values), (value) => value) * Math.max(...weights);
  return sumOf(quantities, (quantity) => (values[quantity] ?? 0) * Math.max(...weightsFor(model, quantity, weights)));
}

/** A spot that is typed on a wall's very line is outside it. */
const ON_WALL_M = 1e-6;
/** Nobody measures on the very surface of a pitched roof. A height that is rounded up to it was taken in the rooms. */
const ROUNDED_UP_M = 0.05;

/** The places around a spot. Outdoors there may be two: a spot at the foot of a wall is on the ground and on the façade. */
function placesAround({ buildings, terrain }: Site, [x, y, z]: Point3): [PlaceKind, Building?][] {
  const highestFirst = buildings.toSorted((a, b) => b.zM - a.zM);
  const isBy = (building: Building, reachM: number): boolean => distanceToWalls(building, [x, y]) <= reachM;
  const isInside = (own: Building): boolean => isInRooms(own, [x, y, own.ridgeZM === undefined ? z : z - ROUNDED_UP_M]);
  const around = highestFirst.filter((own) => isInside(own) && !isBy(own, ON_WALL_M));
  if (around.length > 0) return [['indoors', around.find(({ use }) => use !== 'technical') ?? around[0]]];

  const standsOn = (floorM: number): boolean => z <= floorM + HEAD_HEIGHT_M + WITHIN_M.height + 1e-6;
  const roofs = highestFirst.filter(
    (own) => z >= (own.ridge ? roofZAt(own, [x, y]) - 1e-5 : own.zM) && standsOn(roofZAt(own, [x, y])),
  );
  const roof = roofs.find((own) => isOverOrOnWall(own, [x, y])) ?? roofs.find((own) => isBy(own, WITHIN_M.plan));
  const isFenced = roof?.roofAccess !== 'none' && roof?.closedAreas.some((ring) => contains(ring, [x, y]));
  const walls = highestFirst.filter(
    (own) =>
      z <= roomsTopAt(own, [x, y]) + 1e-6 &&
      isBy(own, own.balconyM + WITHIN_M.plan) &&
      (!isOver(own, [x, y]) || isBy(own, ON_WALL_M)),
  );
  const attics = highestFirst.filter(
    (own) =>
      hasEmptyAttic(own) &&
      z >= own.zM &&
      z < roofZAt(own, [x, y]) &&
      (isOver(own, [x, y]) || isBy(own, WITHIN_M.plan)),
  );
  const places = [
    ...walls.map((building): [PlaceKind, Building?] => ['facade', building]),
    ...attics.map((building): [PlaceKind, Building?] => ['attic', building]),
  ];
  if (roof) return [[isFenced ? 'closed' : 'roof', roof], ...places];
  return standsOn(groundAt(terrain, [x, y])) ? [['ground'], ...places] : places;
}

/** A control point is read from close by, and from the same side of a wall. */
function isReadAt(site: Site, controlPoint: Point3, spot: Point3): boolean {
  const isIndoors = (at: Point3): boolean => placesAround(site, at)[0]?.[0] === 'indoors';
  return isNear(controlPoint, spot) && isIndoors(controlPoint) === isIndoors(spot);
}

/** A building with antennas inside has several places in it. */
const isOnStorey = ({ storey }: Place, [, , z]: Point3): boolean =>
  !storey || (z >= storey.heightsM[0] - KNEE_HEIGHT_M && z <= storey.heightsM[1] + WITHIN_M.height + 1e-6);

/** Whether a reading at this spot counts as taken at the place. */
export const isSpotOf = (site: Site, place: Place, spot: Point3): boolean =>
  place.at
    ? isReadAt(site, place.at, spot)
    : isOnStorey(place, spot) &&
      placesAround(site, spot).some(([kind, building]) => kind === place.kind && building === place.building);

function valuesOf({ pfdUwCm2, fieldVM }: MeterReading, { powerShare = 1 }: Measurement): ReadValues {
  return {
    ...(pfdUwCm2 && { pfd: pfdUwCm2 / powerShare }),
    ...(fieldVM && { field: fieldVM ** 2 / FIELD_SQUARED_PER_PFD / powerShare }),
  };
}

/** Multiplies each value by the forecast's change at its spot since the powers were `earlierW`: the method's or the envelope's, whichever is higher. */
function atPresentPowers(model: Model, values: ReadValues, at: Point3, earlierW: number[]): ReadValues {
  const presentW = powersOf(model.site.antennas);
  const changeOf = (quantity: Quantity): number => {
    const { pfd: all } = model.weights;
    const now = quantitiesOf(model).includes(quantity) ? weightsFor(model, quantity, all) : all;
    const before = now.map((weight, i) => (weight * earlierW[i]) / presentW[i]);
    return maxOf(BASES, (basis) => model.exact(now, basis).at(...at) / model.exact(before, basis).at(...at) || 0) || 1;
  };
  return Object.fromEntries(
    Object.entries(values).map(([quantity, value]) => [quantity, value * changeOf(quantity as Quantity)]),
  );
}

function levelOf(model: Model, at: Point3, values: ReadValues): FieldValue {
  const inVM = values.field && quantitiesOf(model).includes('field');
  return {
    at,
    pfdUwCm2: maxOf(Object.values(values), (value) => value),
    ratio: loadOf(model, values, model.weights.public),
    ...(inVM && { fieldVM: Math.sqrt(values.field! * FIELD_SQUARED_PER_PFD) }),
  };
}

export function measuredIn(model: Model, all: { place: Place; isEmpty: boolean }[]): Measured[] {
  const { site } = model;
  return site.measurements.flatMap((protocol) => {
    const earlierW = protocol.antennas === 'changed' ? earlierPowers(site.antennas, protocol) : undefined;
    return protocol.readings.map((reading): Measured => {
      const at: Point3 = [...reading.position, reading.zM];
      const controlPoints = all.filter(({ place }) => place.at && isReadAt(site, place.at, at));
      const around = placesAround(site, at).flatMap(([kind, building]) =>
        all.filter(
          (own) =>
            own.place.kind === kind && own.place.building === building && isOnStorey(own.place, at) && !own.isEmpty,
        ),
      );
      const places = [...controlPoints, ...around].map(({ place }) => place);
      // The lowest forecast is the one that knows of the walls around the spot.
      const forecastBy = (basis: Basis): FieldValue =>
        places.length > 0
          ? highest(
              places.map((place) => valueAt(model, place, at, basis)),
              ({ ratio }) => -ratio,
            )
          : model.read(at, basis);
      const asRead = valuesOf(reading, protocol);
      const values = earlierW ? atPresentPowers(model, asRead, at, earlierW) : asRead;
      const level = levelOf(model, at, values);
      return {
        reading,
        protocol,
        places,
        values,
        isRescaled: earlierW !== undefined,
        level,
        method: forecastBy('method'),
        envelope: forecastBy('envelope'),
      };
    });
  });
}
