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

/** The larger of two samplers at every point. */
export function atLeast(first: Sampler, second: Sampler): Sampler {
  let other = new Float64Array(0);
  return {
    at: (x, y, z) => Math.max(first.at(x, y, z), second.at(x, y, z)),
    row(row, out) {
      if (other.length < row.us.length) other = new Float64Array(row.us.length);
      first.row(row, out);
      second.row(row, other);
      for (let i = 0; i < row.us.length; i++) out[i] = Math.max(out[i], other[i]);
    },
  };
}

/** The most that a sampler gives at any of these heights, whatever height it is asked for. */
export function overHeights(sampler: Sampler, heightsM: number[]): Sampler {
  const layers = heightsM.map((z): Sampler => ({
    at: (x, y) => sampler.at(x, y, z),
    row: (row, out) => sampler.row({ ...row, z }, out),
  }));
  return layers.reduce((most, layer) => atLeast(most, layer));
}
