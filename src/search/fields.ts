/** The field of a whole scene, as Σ weight·PFD over its emitters. Weights of 1 give µW/cm²; 1/limit gives the ratio. */

import { cached } from '../base/cached.js';
import { sumOf } from '../base/numbers.js';
import { envelopeAt } from '../field/envelope.js';
import type { Point3 } from '../geometry/polygon.js';
import { QuickField } from '../kernel/quick.js';
import type { Basis, Sampler } from '../field/sampler.js';
import type { Scene } from '../field/scene.js';
import { methodAlong } from '../field/source.js';
import { pathsTo } from '../field/trace.js';
import { SURELY_UNDER } from './effort.js';

/** One quantity twice: `quick` finds the places that matter, and `exact`, the plain formula, gives the figures there. */
export interface FieldPair {
  quick: Sampler;
  exact: Pick<Sampler, 'at'>;
  /** The envelope before it is raised to the method's value: cheaper, where the method's maximum is known anyway. */
  unfloored?: FieldPair;
}

/** Each emitter's PFD at a point. By the method, rays add as powers (paper, eq. 10). */
function emitterValues(scene: Scene, point: Point3, basis: Basis): number[] {
  if (basis === 'envelope') return envelopeAt(scene, point);
  return pathsTo(scene, point).flatMap((paths, v) => {
    const view = scene.viewpoints[v];
    const rays = paths.map((path) => methodAlong(view, path, point));
    return view.radiator.emitters.map((_, e) => sumOf(rays, (ray) => ray[e]));
  });
}

/** A place's few maxima are each read several times, under several weights. */
const MOST_RECENT = 4;
const recentPoints = cached<Scene, Record<Basis, { at: Point3; values: number[] }[]>>(() => ({
  method: [],
  envelope: [],
}));

function fieldsOf(scene: Scene, weights: readonly number[], basis: Basis): FieldPair {
  const recent = recentPoints(scene)[basis];
  const at = (x: number, y: number, z: number): number => {
    let known = recent.find((own) => own.at[0] === x && own.at[1] === y && own.at[2] === z);
    if (!known) {
      known = { at: [x, y, z], values: emitterValues(scene, [x, y, z], basis) };
      if (recent.push(known) > MOST_RECENT) recent.shift();
    }
    return known.values.reduce((sum, pfd, e) => sum + pfd * weights[e], 0);
  };
  return { quick: new QuickField(scene, weights, basis), exact: { at } };
}

export const methodFields = (scene: Scene, weights: readonly number[]): FieldPair => fieldsOf(scene, weights, 'method');

/** Never below the method's fields. It takes every reflection, whatever `scene` says, and a shadow is never simply zero. */
export function envelopeFields(scene: Scene, weights: readonly number[], method: FieldPair): FieldPair {
  const unfloored = fieldsOf(scene, weights, 'envelope');
  const { quick, exact } = unfloored;
  // The plain formula is slow, and is not needed where the kernel shows that the method's value is the greater.
  const at = (x: number, y: number, z: number): number => {
    const floor = method.exact.at(x, y, z);
    return quick.at(x, y, z) < SURELY_UNDER * floor ? floor : Math.max(floor, exact.at(x, y, z));
  };
  return {
    unfloored,
    quick: atLeast(quick, method.quick),
    exact: { at },
  };
}

/** For a search whose point is read by the plain formula afterwards. */
export const quickOnly = ({ quick }: FieldPair): FieldPair => ({ quick, exact: quick });

/** The larger of two samplers at every point. */
function atLeast(first: Sampler, second: Sampler): Sampler {
  let other = new Float64Array(0);
  return {
    isSlow: first.isSlow || second.isSlow,
    at: (x, y, z) => Math.max(first.at(x, y, z), second.at(x, y, z)),
    row(row, out) {
      if (other.length < row.us.length) other = new Float64Array(row.us.length);
      first.row(row, out);
      second.row(row, other);
      for (let i = 0; i < row.us.length; i++) if (other[i] > out[i]) out[i] = other[i];
    },
  };
}

/** The smaller of two samplers at every point. */
export function atMost(first: Sampler, second: Sampler): Sampler {
  return {
    at: (x, y, z) => Math.min(first.at(x, y, z), second.at(x, y, z)),
    row(row, out) {
      const other = new Float64Array(row.us.length);
      first.row(row, out);
      second.row(row, other);
      for (let i = 0; i < row.us.length; i++) if (other[i] < out[i]) out[i] = other[i];
    },
  };
}

/** Nothing at the points that are left out. */
export const without = (sampler: Sampler, isLeftOut: (x: number, y: number, z: number) => boolean): Sampler => ({
  at: (x, y, z) => (isLeftOut(x, y, z) ? 0 : sampler.at(x, y, z)),
  row(row, out) {
    const { x0, y0, ux, uy, z, us } = row;
    sampler.row(row, out);
    for (let i = 0; i < us.length; i++) if (isLeftOut(x0 + us[i] * ux, y0 + us[i] * uy, z)) out[i] = 0;
  },
});

/** The most that a sampler gives at any of these heights, whatever height it is asked for. */
export function overHeights(sampler: Sampler, heightsM: number[]): Sampler {
  const layers = heightsM.map((z): Sampler => ({
    at: (x, y) => sampler.at(x, y, z),
    row: (row, out) => sampler.row({ ...row, z }, out),
  }));
  return layers.reduce((most, layer) => atLeast(most, layer));
}
