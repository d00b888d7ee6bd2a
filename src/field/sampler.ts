/** How the search asks for the field, whether the plain formulas or the kernel answer. */

/** Which of a point's two values is meant. */
export type Basis = 'method' | 'envelope';

/** The points (x0 + u·ux, y0 + u·uy, z). (ux, uy) is a unit vector, and `us` rise. */
export interface Row {
  x0: number;
  y0: number;
  ux: number;
  uy: number;
  z: number;
  us: Float64Array;
}

/** A quantity that can be evaluated anywhere in space. */
export interface Sampler {
  /** Writes the value at each point of the row to the start of `out`. */
  row(row: Row, out: Float64Array): void;
  at(x: number, y: number, z: number): number;
  /** A point takes so long that it pays to ask first whether it is needed. */
  readonly isSlow?: boolean;
}

/** For a quantity that has no quicker way to take a row. */
export const pointByPoint = (at: Sampler['at']): Sampler => ({
  at,
  row({ x0, y0, ux, uy, z, us }, out) {
    for (let i = 0; i < us.length; i++) out[i] = at(x0 + us[i] * ux, y0 + us[i] * uy, z);
  },
});
