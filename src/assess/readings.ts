/** One reading against the limits: at full power, at its place, beside the forecast. */

import { FIELD_SQUARED_PER_PFD, fromDb, highest, maxOf } from '../base/numbers.js';
import { distanceToWalls, isOver, isOverOrOnWall } from '../geometry/footprint.js';
import { contains, distance, type Point3 } from '../geometry/polygon.js';
import { groundAt } from '../geometry/terrain.js';
import { topOf } from '../site/heights.js';
import { UNSTATED_UNCERTAINTY_DB } from '../site/measurements.js';
import type { Building, Measurement, MeterReading } from '../site/site.js';
import { valueAt } from '../exposure/place-search.js';
import { HEAD_HEIGHT_M, type Model, type FieldValue, type Weights } from '../exposure/model.js';
import type { Outcome } from './outcome.js';
import { criteriaOf, type Place } from '../exposure/places.js';

/** A reading speaks for a point this close to it, in plan and in height. */
export const WITHIN_M = { plan: 1, height: 0.3 };

export const isAt = ({ position, zM }: MeterReading, [x, y, z]: Point3): boolean =>
  distance(position, [x, y]) <= WITHIN_M.plan + 1e-6 && Math.abs(zM - z) <= WITHIN_M.height + 1e-6;

export interface Measured {
  reading: MeterReading;
  protocol: Measurement;
  /** Every place that it speaks for. None for a point in the air. */
  places: Place[];
  /** Scaled to full power. */
  level: FieldValue;
  method: FieldValue;
  envelope: FieldValue;
}

/** The place that holds a point, by where it is. */
function placeAround({ site }: Model, places: Place[], { position, zM }: MeterReading): Place | undefined {
  const of = (building: Building | undefined, kind: Place['kind']): Place | undefined =>
    building && places.find((place) => place.kind === kind && place.building === building);
  const standsOn = (floorM: number): boolean => zM <= floorM + HEAD_HEIGHT_M + WITHIN_M.height + 1e-6;
  const highestFirst = site.buildings.toSorted((a, b) => b.zM - a.zM);
  const around = highestFirst.filter((building) => zM < building.zM && isOver(building, position));
  if (around.length > 0) return of(around.find(({ use }) => use !== 'technical') ?? around[0], 'indoors');
  const isBy = (building: Building, reachM: number): boolean => distanceToWalls(building, position) <= reachM;
  const roofs = highestFirst.filter((building) => zM >= building.zM && standsOn(topOf(building)));
  const roof = roofs.find((own) => isOverOrOnWall(own, position)) ?? roofs.find((own) => isBy(own, WITHIN_M.plan));
  if (roof)
    return of(roof, roof.closedAreas.some((ring) => contains(ring, position)) ? 'closed' : 'roof') ?? of(roof, 'roof');
  if (standsOn(groundAt(site.terrain, position))) return places.find(({ kind }) => kind === 'ground');
  return of(
    highestFirst.find((own) => zM < own.zM && isBy(own, own.balconyM + WITHIN_M.plan)),
    'facade',
  );
}

/**
 * A reading's share of a limit. A meter does not tell bands apart: V/m is held to the strictest of the bands that are
 * limited in V/m, and µW/cm² to the strictest of the rest. `toClear` adds the uncertainty, and the envelope of any bands
 * that were not read.
 */
export function loadOf(
  model: Model,
  { reading, protocol }: Omit<Measured, 'level'>,
  weights: Weights,
  toClear = false,
): number {
  const { pfdUwCm2, fieldVM, position, zM } = reading;
  const read = { pfd: pfdUwCm2, field: fieldVM && fieldVM ** 2 / FIELD_SQUARED_PER_PFD };
  const factor = fromDb(toClear ? (protocol.uncertaintyDb ?? UNSTATED_UNCERTAINTY_DB) : 0) / (protocol.powerShare ?? 1);
  const [forPfd, forField] = (['pfd', 'field'] as const).map((quantity) =>
    weights.map((weight, i) => (model.channels[i].transmitter.limits.quantity === quantity ? weight : 0)),
  );
  if (!forPfd.some(Boolean) || !forField.some(Boolean))
    return factor * Math.max(read.pfd ?? 0, read.field ?? 0) * Math.max(...weights);
  const partOf = (value: number | undefined, own: Weights): number =>
    value ? factor * value * Math.max(...own) : toClear ? model.exact(own, 'envelope').at(...position, zM) : 0;
  return partOf(read.pfd, forPfd) + partOf(read.field, forField);
}

/** By the limits that decide at a place. A meter reads what walls let through, so their loss is not counted again. */
export const loadAt = (model: Model, measured: Measured, place: Place, toClear = false): number =>
  maxOf(criteriaOf(model, { ...place, transmission: 1 }), (weights) => loadOf(model, measured, weights, toClear));

export function measuredIn(model: Model, outcomes: Outcome[]): Measured[] {
  const all = outcomes.map(({ place }) => place);
  return model.site.measurements.flatMap((protocol) =>
    protocol.readings.map((reading) => {
      const at: Point3 = [...reading.position, reading.zM];
      const atPoints = outcomes
        .filter(({ place, measureAt }) =>
          [...measureAt, ...(place.at ? [place.at] : [])].some((own) => isAt(reading, own)),
        )
        .map(({ place }) => place);
      const places = [...new Set([...atPoints, ...[placeAround(model, all, reading) ?? []].flat()])];
      const [method, envelope] = (['method', 'envelope'] as const).map((basis) =>
        places.length
          ? highest(
              places.map((place) => valueAt(model, place, at, basis)),
              ({ ratio }) => -ratio,
            )
          : model.read(at, basis),
      );
      const own = { reading, protocol, places, method, envelope };
      const share = protocol.powerShare ?? 1;
      const pfdUwCm2 = Math.max(reading.pfdUwCm2 ?? 0, (reading.fieldVM ?? 0) ** 2 / FIELD_SQUARED_PER_PFD) / share;
      const inVM = reading.fieldVM && model.channels.some(({ transmitter }) => transmitter.limits.quantity === 'field');
      const field = inVM ? { fieldVM: reading.fieldVM! / Math.sqrt(share) } : {};
      return { ...own, level: { at, pfdUwCm2, ratio: loadOf(model, own, model.weights.public), ...field } };
    }),
  );
}

/** The model has missed something there. */
export const isAboveEnvelope = ({ reading, protocol, level, envelope }: Measured): boolean =>
  protocol.antennas !== 'changed' && !reading.belowSensitivity && level.pfdUwCm2 > envelope.pfdUwCm2;
