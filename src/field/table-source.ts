/** The quick twin of Source, for grids and searches: patterns come from tables, and transmitters share the geometry. */

import type { Prism, Viewpoint } from './scene.js';
import { dishPowerAt, MIN_DISTANCE_M, Source, toAntennaFrame } from './source.js';
import { horizontalCell, horizontalTable, lookUp, verticalCell, verticalTable } from './tables.js';
import { dropM, type Row } from './trace.js';

const NO_TABLE = new Float64Array(0);

export class TableSource extends Source {
  private readonly verticals: Float64Array[];
  private readonly horizontals: Float64Array[];
  private readonly hasDish: boolean;

  constructor(view: Viewpoint, weights: readonly number[]) {
    super(view, weights);
    const patterns = view.radiator.emitters.map((emitter) => emitter.pattern);
    this.verticals = patterns.map((p) => (p.kind === 'cuts' ? verticalTable(p.vertical) : NO_TABLE));
    this.horizontals = patterns.map((p) => (p.kind === 'cuts' ? horizontalTable(p.horizontal) : NO_TABLE));
    this.hasDish = patterns.some((pattern) => pattern.kind === 'dish');
  }

  override split(eastM: number, northM: number, downM: number, out: Float64Array): void {
    const { ahead, right, down } = toAntennaFrame(this.view, eastM, northM, downM);
    const distanceSquared = eastM * eastM + northM * northM + downM * downM;
    const spreading = 1 / Math.max(distanceSquared, MIN_DISTANCE_M * MIN_DISTANCE_M);
    const vertical = verticalCell(Math.sqrt(ahead * ahead + right * right), down);
    const horizontal = horizontalCell(ahead, right);
    const { emitters } = this.view.radiator;
    for (let e = 0; e < emitters.length; e++) {
      const { pattern } = emitters[e];
      const power =
        pattern.kind === 'dish'
          ? dishPowerAt(emitters[e], pattern.diameterM, ahead, distanceSquared)
          : lookUp(this.verticals[e], vertical) * lookUp(this.horizontals[e], horizontal);
      out[e] = this.scales[e] * power * spreading;
    }
  }

  override straight(row: Row, from: number, to: number, mirror: Prism | undefined): void {
    if (this.hasDish) return super.straight(row, from, to, mirror);
    const { view, sums, scales, verticals, horizontals } = this;
    const { us } = row;
    // In the antenna's frame the row is still a straight line.
    const start = toAntennaFrame(view, row.x0 - view.x, row.y0 - view.y, dropM(view, row.z, mirror));
    const step = toAntennaFrame(view, row.ux, row.uy, 0);
    for (let i = from; i < to; i++) {
      const ahead = start.ahead + us[i] * step.ahead;
      const right = start.right + us[i] * step.right;
      const down = start.down + us[i] * step.down;
      const levelSquared = ahead * ahead + right * right;
      const vertical = verticalCell(Math.sqrt(levelSquared), down);
      const horizontal = horizontalCell(ahead, right);
      let sum = 0;
      for (let e = 0; e < scales.length; e++) {
        sum += scales[e] * lookUp(verticals[e], vertical) * lookUp(horizontals[e], horizontal);
      }
      sums[i] += sum / Math.max(levelSquared + down * down, MIN_DISTANCE_M * MIN_DISTANCE_M);
    }
  }
}
