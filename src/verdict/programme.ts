/** Where a laboratory should measure: the points that open conditions need, then the usual ones for commissioning. */

import { wholeNumbers } from '../base/lists.js';
import { type Language, say } from '../base/messages.js';
import { highest, minOf } from '../base/numbers.js';
import { distanceToWalls, isOver } from '../geometry/footprint.js';
import { alongAzimuth, contains, distance, distanceInSpace, type Point, type Point3 } from '../geometry/polygon.js';
import { groundAt } from '../geometry/terrain.js';
import { ownAntennas } from '../site/antennas.js';
import { isInside } from '../site/kinds.js';
import { roofUnder } from '../site/heights.js';
import { groundOfReading } from '../site/measurements.js';
import type { Building, Site } from '../site/site.js';
import { type Assessment, type MeasurementPoint, outcomesOf, pointAt } from './assessment.js';
import { HEAD_HEIGHT_M, type Model } from '../exposure/model.js';
import { sumAt } from '../exposure/place-search.js';
import { isJudged, type Place, withinPlace } from '../exposure/places.js';
import { isSpotOf } from '../exposure/readings.js';
import { storeyAt } from '../exposure/storeys.js';
import { bySector, profileOf } from '../exposure/views.js';

export interface ProgrammePoint extends MeasurementPoint {
  /** A condition waits for it. Such points and the others are numbered apart. */
  needed: boolean;
  /** As a person can stand there, to a centimetre. */
  position: Point;
  /** Above the roof, for a point on one; else above the ground. */
  heightM: number;
  roof?: Building;
  /** The building that it is set out from. */
  landmark?: Building;
  /** Estimated, for a point in a building or on its façade, under its eaves. */
  storey?: number;
}

const NEIGHBOURS_MEASURED = 5;
/** Commissioning points this close to an earlier one add nothing. */
const APART_M = 2;

const isOnOpenRoof = ({ buildings }: Site, building: Building, position: Point): boolean =>
  roofUnder({ position, zM: Infinity }, buildings) === building &&
  !building.closedAreas.some((ring) => contains(ring, position));

/** A maximum often lies on the very edge of a roof or a fence, where a rounded position could fall off it. */
function footing({ site }: Assessment, { kind, building }: Place, [x, y]: Point3): Point {
  // The last step is for a strip between a fence and a wall that is narrower than the others.
  const steps = [0, 0.1, 0.3, 0.07].flatMap((m) =>
    [0, 45, 90, 135, 180, 225, 270, 315].map((deg) => alongAzimuth([x, y], deg, m)),
  );
  const spots = steps.map((at) => at.map((m) => Math.round(m * 100) / 100 + 0) as Point);
  const holds = (position: Point): boolean =>
    distanceToWalls(building!, position) > 0.04 &&
    (kind === 'roof' ? isOnOpenRoof(site, building!, position) : isOver(building!, position) === (kind !== 'facade'));
  return (kind !== 'point' && building && spots.find(holds)) || spots[0];
}

/** To a decimetre, and still within the place: a peak often lies right under a ceiling or a roof's slope. */
function heightWithin({ site }: Assessment, place: Place, [x, y, z]: Point3, floorM: number): number {
  const heightsM = [0, -1, 1, -2, 2].map((steps) => (Math.round((z - floorM) * 10) + steps) / 10);
  return heightsM.find((heightM) => isSpotOf(site, place, [x, y, floorM + heightM])) ?? heightsM[0];
}

/** A commissioning point keeps this far from a roof's edge. One that a condition needs stays where its peak is. */
const FROM_EDGE_M = 1;
/** Nobody sets out a point from a wall that is further off than this. */
const TAPE_M = 10;

function withinTape(buildings: Building[], position: Point): Building | undefined {
  if (buildings.length === 0) return undefined;
  const nearest = highest(buildings, ({ outline }) => -minOf(outline, (at) => distance(at, position)));
  return distanceToWalls(nearest, position) <= TAPE_M ? nearest : undefined;
}

function offTheEdge({ site }: Assessment, place: Place, at: Point3): Point3 {
  const { kind, building } = place;
  if (kind !== 'roof') return at;
  const spot = [0, 0.5, 1, 1.25, 1.5, 2]
    .flatMap((m) => wholeNumbers(0, 23).map((i) => alongAzimuth([at[0], at[1]], 15 * i, m)))
    .find(
      (position) =>
        distanceToWalls(building!, position) >= FROM_EDGE_M - 0.01 && isOnOpenRoof(site, building!, position),
    );
  return spot ? withinPlace(place, [...spot, at[2]]) : at;
}

function usualPoints(assessment: Assessment): [Place, Point3][] {
  const { model, site, outcomes } = assessment;
  const judged = outcomes.filter(({ place }) => isJudged(place));
  const [ground] = outcomesOf(assessment, 'ground');
  const neighbours = judged
    .filter(({ place }) => !(place.host && place.carries) && (place.kind === 'facade' || place.kind === 'roof'))
    .sort((a, b) => b.method.worst.ratio - a.method.worst.ratio);
  const alongSectors = bySector(ownAntennas(site).filter((own) => !isInside(own))).map((antennas): [Place, Point3] => {
    const { distancesM, overGround } = profileOf(model, antennas);
    const spots = distancesM.map((m) => alongAzimuth(antennas[0].position, antennas[0].azimuthDeg, m));
    const outdoors = (i: number): number => (site.buildings.some((own) => isOver(own, spots[i])) ? 0 : overGround[i]);
    const spot = spots[highest([...spots.keys()], outdoors)];
    return [ground.place, [...spot, groundAt(site.terrain, spot) + HEAD_HEIGHT_M]];
  });
  return [
    ...[
      ...judged.filter(({ place }) => place.point),
      ...judged.filter(({ place }) =>
        place.kind === 'indoors' ? place.carries : place.host && place.carries && place.kind === 'roof',
      ),
      ...neighbours.slice(0, NEIGHBOURS_MEASURED),
    ].map(({ place, method }): [Place, Point3] => [place, offTheEdge(assessment, place, method.worst.at)]),
    ...alongSectors,
  ];
}

export function programmeOf(assessment: Assessment): ProgrammePoint[] {
  const { model, site } = assessment;
  const needed = assessment.measurementPoints;
  const taken = needed.map(({ method }) => method.at);
  const usual = usualPoints(assessment)
    .filter(([place, at]) => {
      const isNear = (other: Point3): boolean => distanceInSpace(other, at) < APART_M;
      return (place.point || !taken.some(isNear)) && taken.push(at);
    })
    .map(([place, at], i) => pointAt(model, place, at, i + 1));
  return [...needed, ...usual].map((point, i) => {
    const { place, method } = point;
    const [position, zM] = [footing(assessment, place, method.at), method.at[2]];
    const under = roofUnder({ position, zM: Infinity }, site.buildings);
    const roof = under && under.ridgeZM === undefined && zM >= under.zM ? under : undefined;
    const floorM = roof?.zM ?? groundOfReading(site, position, place.kind === 'ground' ? 0 : Infinity);
    const landmark = under ?? place.building ?? withinTape(site.buildings, position);
    const around = place.kind === 'facade' || place.kind === 'indoors' ? place.building : place.point && under;
    return {
      ...point,
      needed: i < needed.length,
      position,
      heightM: heightWithin(assessment, place, [...position, zM], floorM),
      roof,
      landmark,
      storey: around && zM < around.zM ? storeyAt(around, zM) : undefined,
    };
  });
}

export const pointName = ({ needed, number }: ProgrammePoint, language: Language): string =>
  say(language, needed ? 'measure.name_needed' : 'measure.name_usual', { number });

/** Nobody may stand at such a point at full power, the laboratory's staff included. */
export const mayBeOverCeiling = (model: Model, { place, envelope }: MeasurementPoint): boolean =>
  sumAt(model, place, model.weights.ceiling, 'envelope', envelope.at) > 1;
