/** Searches along vertical lines, which is how a zone's reach and lower edge are found. */

import { bisect, climbLine, type Summit } from './climb.js';
import type { Sampler } from './field.js';
import { heightHints } from './hints.js';
import { type Focus, gradedAxis } from './patch.js';
import type { Scene } from './scene.js';

/** A sampled lobe this close to the level may reach it between the samples. */
export const NEARLY = 0.55;
const HEIGHT_TOLERANCE_M = 0.005;

export class Columns {
  readonly scene: Scene;
  readonly sampler: Sampler;
  readonly stepRad: number;

  /** The level sought is 1. */
  constructor(scene: Scene, sampler: Sampler, stepRad: number) {
    this.scene = scene;
    this.sampler = sampler;
    this.stepRad = stepRad;
  }

  /** Samples from low to high, with every peak that may matter among them. */
  scan(x: number, y: number, [lowM, highM]: [number, number]): Summit[] {
    const foci = this.scene.viewpoints.map((view): Focus => [view.z, Math.hypot(x - view.x, y - view.y)]);
    const heights = gradedAxis(lowM, highM, foci, this.stepRad);
    return this.refine(
      x,
      y,
      Array.from(heights, (at) => ({ at, value: this.sampler.at(x, y, at) })),
    );
  }

  /** The same, from samples that are already at hand. */
  refine(x: number, y: number, samples: Summit[]): Summit[] {
    const range: [number, number] = [samples[0].at, samples.at(-1)!.at];
    const valueAt = (z: number): number => this.sampler.at(x, y, z);
    const climbed = (start: Summit, stepM: number): Summit =>
      start.value > NEARLY && start.value < 1 / NEARLY ? climbLine(valueAt, start, stepM, range, 7) : start;
    const peaks: Summit[] = [];
    samples.forEach((sample, i) => {
      const [below, above] = [samples[i - 1] ?? sample, samples[i + 1] ?? sample];
      if (sample.value > NEARLY && sample.value >= Math.max(below.value, above.value)) {
        peaks.push(climbed(sample, Math.max(above.at - sample.at, sample.at - below.at)));
      }
    });
    for (const [at, sizeM] of heightHints(this.scene, x, y, this.stepRad)) {
      if (at > range[0] && at < range[1]) peaks.push(climbed({ at, value: valueAt(at) }, sizeM));
    }
    return peaks.length ? [...samples, ...peaks].sort((a, b) => a.at - b.at) : samples;
  }

  /** The height just under the lowest point of a scanned line that is above the level. */
  lowest(x: number, y: number, samples: Summit[]): number | undefined {
    const first = samples.findIndex(({ value }) => value > 1);
    if (first <= 0) return samples[first]?.at;
    return bisect((z) => this.sampler.at(x, y, z) > 1, samples[first].at, samples[first - 1].at, HEIGHT_TOLERANCE_M);
  }
}
