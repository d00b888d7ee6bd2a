import type { Point } from '../../geometry/polygon.js';

export const MOST = { bytes: 256 * 2 ** 20, textBytes: 64 * 2 ** 20, cells: 26_000_000, points: 10_000 } as const;

/** The right and the bottom are not included. */
export type Window = [left: number, top: number, right: number, bottom: number];

export interface Raster {
  columns: number;
  rows: number;
  /** The centre of the first cell, in the raster's own coordinates. */
  first: Point;
  /** To the next column and the next row. */
  step: Point;
  /** `degrees`, a proj4 definition, or nothing for metres in a projection that is not known. */
  projection?: string;
  projectionName?: string;
  /** Gives metres by column and row within the window, and NaN in a void. */
  read(window: Window): Promise<(column: number, row: number) => number>;
}
