/** One antenna's rays by the plain formula (paper, eq. 1 and 2). Every figure in a report comes from here. */

import { horizontalPower, verticalPower } from '../antenna/cuts.js';
import { FIELD_SQUARED_PER_PFD } from '../base/numbers.js';
import { dishPower } from './dish.js';
import type { Emitter, Prism, Viewpoint } from './scene.js';
import { diffract, type Illuminator } from './shadow.js';
import { dropM, type RaySink, type Row } from './trace.js';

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

/** F² of a dish towards an offset. */
export function dishPowerAt(emitter: Emitter, diameterM: number, ahead: number, distanceSquared: number): number {
  const sinOffAxis = ahead < 0 ? 1 : Math.sqrt(Math.max(0, 1 - (ahead * ahead + 1e-30) / (distanceSquared + 1e-30)));
  const distanceM = Math.max(MIN_DISTANCE_M, Math.sqrt(distanceSquared));
  return dishPower(diameterM, emitter.wavelengthM, emitter.gainLinear, distanceM, sinOffAxis);
}

export class Source implements RaySink, Illuminator {
  readonly view: Viewpoint;
  /** Where the rays of the present row are summed. */
  sums: Float64Array = new Float64Array(0);
  /** Each emitter's weighted PFD at 1 m. */
  protected readonly scales: Float64Array;
  protected readonly parts: Float64Array;

  constructor(view: Viewpoint, weights: readonly number[]) {
    this.view = view;
    this.scales = Float64Array.from(view.radiator.emitters, (emitter, e) => emitter.peakAt1m * weights[e]);
    this.parts = new Float64Array(this.scales.length);
  }

  split(eastM: number, northM: number, downM: number, out: Float64Array): void {
    const offset = toAntennaFrame(this.view, eastM, northM, downM);
    const distanceSquared = eastM * eastM + northM * northM + downM * downM;
    const depression = depressionRad(offset);
    const bearing = bearingRad(offset);
    const { emitters } = this.view.radiator;
    for (let e = 0; e < emitters.length; e++) {
      const { pattern } = emitters[e];
      const power =
        pattern.kind === 'dish'
          ? dishPowerAt(emitters[e], pattern.diameterM, offset.ahead, distanceSquared)
          : verticalPower(pattern.vertical, depression) * horizontalPower(pattern.horizontal, bearing);
      out[e] = (this.scales[e] * power) / Math.max(distanceSquared, MIN_DISTANCE_M * MIN_DISTANCE_M);
    }
  }

  straight(row: Row, from: number, to: number, mirror: Prism | undefined): void {
    const { view } = this;
    const downM = dropM(view, row.z, mirror);
    for (let i = from; i < to; i++) {
      this.split(row.x0 - view.x + row.us[i] * row.ux, row.y0 - view.y + row.us[i] * row.uy, downM, this.parts);
      this.addParts(i);
    }
  }

  shadowed(row: Row, index: number): void {
    diffract(this, row.x0 + row.us[index] * row.ux, row.y0 + row.us[index] * row.uy, row.z, this.parts);
    this.addParts(index);
  }

  /** Called before an antenna's rays to a row. */
  begin(_row: Row, sums: Float64Array): void {
    this.sums = sums;
  }

  /** Called after them. */
  end(_row: Row): void {}

  /** Rays and transmitters add as powers (paper, eq. 10). */
  protected addParts(index: number): void {
    for (let e = 0; e < this.parts.length; e++) this.sums[index] += this.parts[e];
  }
}
