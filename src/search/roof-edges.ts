/**
 * The envelope's peaks just inside a roof's lit edges. A wave from the edge makes a ridge there, about a metre wide however
 * far the antennas are, so sampling by lobe width steps over it.
 */

import { clamp, highest } from '../base/numbers.js';
import type { Scene } from '../field/scene.js';
import { distance, distanceInSpace, type Point, type Point3, unitVector } from '../geometry/polygon.js';
import { CARE } from './care.js';
import { climbSpace } from './climb.js';
import type { FieldPair } from './fields.js';
import { sampleHeld } from './grid.js';
import type { Peak, SearchOptions } from './maximum.js';
import { alongAndLeft, evenAxis, type Plane, toSpace, withNodes } from './mesh.js';
import { holdsPoint, type Volume } from './volume.js';

/** The ridge's distance from the edge grows with the point's height and falls with the wavelength. */
const INSETS_M = Float64Array.of(1e-4, 0.25, 0.6, 1.2, 2.4, 4.8);
/** At a corner the waves of two edges meet. */
const FROM_CORNER_M = [1e-3, 0.4, 1.2, 3];
const ALONG_STEPS = 16;
/** A sample lies at most this far under its ridge. */
const PROMISING = 0.85;
const FIRST_STEPS_M: Point3 = [0.5, 0.5, 0.2];
const FRESH_STEPS_M: Point3 = [1, 1, 0.3];
const APART_M = 3;

/** Samples at the volume's bottom, where the edge is nearest. The volume lies to the left of each of its borders. */
function samplesBy(border: [Point, Point], scene: Scene, volume: Volume, { quick }: FieldPair): Peak[] {
  const [a, b] = border.map(([u, v]) => toSpace(volume.top.plane, u, v).slice(0, 2) as Point);
  const [plane, lengthM]: [Plane, number] = [
    { origin: a, direction: unitVector(a, b), zM: volume.lowestM },
    distance(a, b),
  ];
  if (!scene.viewpoints.some(({ x, y }) => alongAndLeft(plane, [x, y])[1] < 0)) return [];
  const byCorners = FROM_CORNER_M.flatMap((m) => [m, lengthM - m]);
  const us = withNodes(evenAxis(0, lengthM, lengthM / clamp(Math.floor(lengthM / APART_M), 1, ALONG_STEPS)), byCorners);
  const holds = (u: number, v: number): boolean => holdsPoint(volume, toSpace(plane, u, v));
  const { values } = sampleHeld(holds, { ...plane, us, vs: INSETS_M }, quick);
  return Array.from(values, (value, at) => ({
    at: toSpace(plane, us[at % us.length], INSETS_M[(at / us.length) | 0]),
    value,
  }));
}

/** `known`, or a higher peak by the edges. */
export function withEdgePeaks(
  scene: Scene,
  volume: Volume,
  fields: FieldPair,
  known: Peak,
  options: SearchOptions,
): Peak {
  const { care = CARE.full, mattersFrom = 0, roughUnder = 0, enoughAt = Infinity } = options;
  if (known.value > enoughAt || known.value < mattersFrom / 2) return known;
  const samples = volume.top.borders
    .flatMap((border) => samplesBy(border, scene, volume, fields))
    .filter(({ at, value }) => value >= PROMISING * known.value && holdsPoint(volume, at));
  const starts: Peak[] = [];
  for (const start of [known, ...samples].sort((a, b) => b.value - a.value))
    if (starts.length < care.climbsByEdges && starts.every(({ at }) => distanceInSpace(at, start.at) > APART_M))
      starts.push(start);
  const within = (x: number, y: number, z: number): Point3 => [x, y, clamp(z, volume.lowestM, volume.top.plane.zM!)];
  const valueAt = (...at: Point3): number =>
    holdsPoint(volume, within(...at)) ? fields.quick.at(...within(...at)) : -Infinity;
  const isRough = starts[0].value < roughUnder;
  const summitFrom = ({ at }: Peak, stepsM: Point3, shrinkTo: number): Peak => {
    const summit = within(...climbSpace(valueAt, at, stepsM, shrinkTo).at);
    return { at: summit, value: fields.exact.at(...summit) };
  };
  const summits = starts
    .slice(0, isRough ? 2 : undefined)
    .map((start) => summitFrom(start, FIRST_STEPS_M, isRough ? 0.5 : care.inSpaceTo));
  const best = highest([known, ...summits], ({ value }) => value);
  // A simplex can collapse on the ridge, so the best starts afresh.
  return highest([best, summitFrom(best, FRESH_STEPS_M, 0.1)], ({ value }) => value);
}
