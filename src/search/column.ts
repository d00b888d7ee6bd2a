/** Searches along vertical lines, which is how a zone's reach and lower edge are found. */

import { bisect, climbLine, type Summit } from './climb.js';
import type { Sampler } from '../field/sampler.js';
import { narrowPeakHeights } from './narrow-peaks.js';
import { type Focus, gradedAxis } from './mesh.js';
import type { Scene } from '../field/scene.js';

/** A sampled lobe this close to the level may reach it between the samples. */
export const NEARLY = 0.55;
const HEIGHT_TOLERANCE_M = 0.005;

/** What is known of the field along one vertical line. The level sought is 1. */
export class Column {
  most = 0;
  /** The lowest and the highest of the known points above the level. */
  first: Summit | undefined;
  last: Summit | undefined;
  private readonly heightsM: number[] = [];

  add(at: number, value: number): this {
    this.heightsM.push(at);
    if (value > this.most) this.most = value;
    if (value > 1 && !(this.first && this.first.at <= at)) this.first = { at, value };
    if (value > 1 && !(this.last && this.last.at >= at)) this.last = { at, value };
    return this;
  }

  /** The nearest known height under this one; −∞ if there is none. */
  below(zM: number): number {
    return this.heightsM.reduce((nearest, at) => (at < zM && at > nearest ? at : nearest), -Infinity);
  }
}

export class Columns {
  readonly scene: Scene;
  readonly sampler: Sampler;
  readonly stepRad: number;

  constructor(scene: Scene, sampler: Sampler, stepRad: number) {
    this.scene = scene;
    this.sampler = sampler;
    this.stepRad = stepRad;
  }

  /** Samples from low to high, and at every peak that may matter. */
  scan(x: number, y: number, [lowM, highM]: [number, number]): Column {
    const foci = this.scene.viewpoints.map((view): Focus => [view.z, Math.hypot(x - view.x, y - view.y)]);
    const heightsM = gradedAxis(lowM, highM, foci, this.stepRad);
    return this.refine(
      x,
      y,
      heightsM,
      heightsM.map((z) => this.sampler.at(x, y, z)),
    );
  }

  /** The same, from samples that are already at hand. */
  refine(x: number, y: number, heightsM: Float64Array, values: Float64Array): Column {
    const top = heightsM.length - 1;
    const range: [number, number] = [heightsM[0], heightsM[top]];
    const valueAt = (z: number): number => this.sampler.at(x, y, z);
    const column = new Column();
    const addClimbed = (at: number, value: number, stepM: number): void => {
      const peak =
        value > NEARLY && value < 1 / NEARLY ? climbLine(valueAt, { at, value }, stepM, range, 7) : { at, value };
      column.add(peak.at, peak.value);
    };
    for (let i = 0; i <= top; i++) {
      column.add(heightsM[i], values[i]);
      const below = i > 0 ? i - 1 : i;
      const above = i < top ? i + 1 : i;
      if (values[i] > NEARLY && values[i] >= values[below] && values[i] >= values[above])
        addClimbed(heightsM[i], values[i], Math.max(heightsM[above] - heightsM[i], heightsM[i] - heightsM[below]));
    }
    for (const { zM, sizeM } of narrowPeakHeights(this.scene, [x, y], range, this.stepRad))
      addClimbed(zM, valueAt(zM), sizeM);
    return column;
  }

  /** The height just under the lowest point of a scanned line that is above the level. */
  lowest(x: number, y: number, column: Column): number | undefined {
    if (!column.first) return undefined;
    const belowM = column.below(column.first.at);
    if (belowM === -Infinity) return column.first.at;
    return bisect((z) => this.sampler.at(x, y, z) > 1, column.first.at, belowM, HEIGHT_TOLERANCE_M);
  }
}
