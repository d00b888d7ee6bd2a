import type { Scene, Viewpoint } from './scene.js';
import { Source } from './source.js';
import { TableSource } from './table-source.js';
import { pointRow, type Row, Tracer } from './trace.js';

/** A quantity that can be evaluated anywhere in space. */
export interface Sampler {
  /** Writes the value at each point of the row to the start of `out`. */
  row(row: Row, out: Float64Array): void;
  at(x: number, y: number, z: number): number;
}

type SourceKind = new (view: Viewpoint, weights: readonly number[], scene: Scene) => Source;

/** Σ weight·PFD over all emitters. Weights of 1 give µW/cm²; weights of 1/limit give the ratio to the limit. */
export class Field implements Sampler {
  private readonly sources: Source[];
  private readonly tracer: Tracer;
  private readonly point = pointRow();
  private readonly value = new Float64Array(1);

  constructor(scene: Scene, weights: readonly number[], Kind: SourceKind) {
    let next = 0;
    this.tracer = new Tracer(scene);
    this.sources = scene.viewpoints.map((view) => {
      const own = weights.slice(next, (next += view.radiator.emitters.length));
      return new Kind(view, own, scene);
    });
  }

  row(row: Row, out: Float64Array): void {
    for (let i = 0; i < row.us.length; i++) out[i] = 0;
    this.tracer.beginRow();
    for (const source of this.sources) {
      source.begin(row, out);
      this.tracer.trace(source.view, row, source);
      source.end(row);
    }
  }

  at(x: number, y: number, z: number): number {
    this.point.x0 = x;
    this.point.y0 = y;
    this.point.z = z;
    this.row(this.point, this.value);
    return this.value[0];
  }
}

/** One quantity twice: `quick` finds the places that matter, and `exact` gives the figures there. */
export interface FieldPair {
  quick: Sampler;
  exact: Sampler;
}

export const exactField = (scene: Scene, weights: readonly number[]): Field => new Field(scene, weights, Source);

export function methodFields(scene: Scene, weights: readonly number[]): FieldPair {
  return { quick: new Field(scene, weights, TableSource), exact: exactField(scene, weights) };
}
