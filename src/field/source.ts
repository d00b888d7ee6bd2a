/** One antenna's rays by the plain formula (paper, eq. 1 and 2). Every figure in a report comes from here. */

import { type DishPattern, type DishSweep, horizontalPower, verticalPower } from '../antenna/cuts.js';
import { FIELD_SQUARED_PER_PFD, RAD_PER_DEG } from '../base/numbers.js';
import { dishPower } from './dish.js';
import type { Emitter, Viewpoint } from './scene.js';
import { diffract } from './shadow.js';
import type { Path } from './trace.js';
import type { Point3 } from '../geometry/polygon.js';

export const MIN_DISTANCE_M = 0.1;

/** PFD at 1 m in the beam's peak, in µW/cm², for the power that reaches the antenna. */
export function peakPfdAt1m(powerW: number, gainLinear: number, fieldFactor: number): number {
  return (fieldFactor ** 2 * 30 * powerW * gainLinear) / FIELD_SQUARED_PER_PFD;
}

/** An offset in the antenna's own frame, in metres. */
export interface Offset {
  ahead: number;
  right: number;
  down: number;
}

/** Turns by the azimuth, then by the mechanical downtilt as a true rotation. */
export function toAntennaFrame(view: Viewpoint, eastM: number, northM: number, downM: number): Offset {
  const level = eastM * view.sinAzimuth + northM * view.cosAzimuth;
  return {
    // Adding 0 makes −0 into 0, so that a point straight below counts as in front at every azimuth.
    ahead: level * view.cosTilt + downM * view.sinTilt + 0,
    right: eastM * view.cosAzimuth - northM * view.sinAzimuth,
    down: downM * view.cosTilt - level * view.sinTilt,
  };
}

export const depressionRad = ({ ahead, right, down }: Offset): number =>
  Math.atan2(down, Math.sqrt(ahead * ahead + right * right));

export const bearingRad = ({ ahead, right }: Offset): number => Math.atan2(right, ahead);

/** The square of an offset's distance from the nearest axis that a moving dish can take. Undefined if it is behind them all. */
function offNearestAxis({ asideDeg, downtiltDeg }: DishSweep, { ahead, right, down }: Offset): number | undefined {
  const pastRad = Math.max(0, Math.abs(Math.atan2(right, ahead)) - asideDeg * RAD_PER_DEG);
  const levelM = Math.hypot(ahead, right);
  const [forwardM, sideM] = [levelM * Math.cos(pastRad), levelM * Math.sin(pastRad)];
  const belowRad = Math.atan2(down, forwardM);
  const [leastRad, mostRad] = downtiltDeg.map((deg) => deg * RAD_PER_DEG);
  const cosine =
    belowRad >= leastRad && belowRad <= mostRad
      ? 1
      : Math.max(Math.cos(belowRad - leastRad), Math.cos(belowRad - mostRad));
  return cosine < 0 ? undefined : sideM ** 2 + (forwardM ** 2 + down ** 2) * (1 - cosine ** 2);
}

/** F² of a dish towards an offset. Its side lobes only fall with the angle, so one that moves is taken at its nearest. */
export function dishPowerAt(emitter: Emitter, { diameterM, sweep }: DishPattern, offset: Offset): number {
  const { ahead, right, down } = offset;
  const distanceSquared = ahead * ahead + right * right + down * down;
  const offSquared = sweep ? offNearestAxis(sweep, offset) : ahead < 0 ? undefined : right * right + down * down;
  const sinOffAxis = offSquared === undefined ? 1 : Math.sqrt(Math.min(1, offSquared / (distanceSquared + 1e-30)));
  const distanceM = Math.max(MIN_DISTANCE_M, Math.sqrt(distanceSquared));
  return dishPower(diameterM, emitter.wavelengthM, emitter.gainLinear, distanceM, sinOffAxis);
}

function radiate(view: Viewpoint, eastM: number, northM: number, downM: number): number[] {
  const offset = toAntennaFrame(view, eastM, northM, downM);
  const distanceSquared = eastM * eastM + northM * northM + downM * downM;
  const depression = depressionRad(offset);
  const bearing = bearingRad(offset);
  return view.radiator.emitters.map((emitter) => {
    const { pattern, peakAt1m } = emitter;
    const power =
      pattern.kind === 'dish'
        ? dishPowerAt(emitter, pattern, offset)
        : verticalPower(pattern.vertical, depression) * horizontalPower(pattern.horizontal, bearing);
    return (peakAt1m * power) / Math.max(distanceSquared, MIN_DISTANCE_M ** 2);
  });
}

/** Each emitter's PFD along one path to a point. */
export function methodAlong(view: Viewpoint, path: Path, point: Point3): number[] {
  if (path.kind === 'diffracted')
    return diffract(view, (eastM, northM, downM) => radiate(view, eastM, northM, downM), point);
  return radiate(view, point[0] - view.x, point[1] - view.y, path.dropM);
}
