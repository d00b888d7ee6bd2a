/**
 * Patterns sampled for look-up without trigonometry. The envelope's smooth tables index a direction (along, across) by
 * across/(|along| + |across|), which grows with the angle at between 0.5 and 1 per radian.
 */

import { type HorizontalCut, horizontalPower, type VerticalCut, verticalPower } from '../antenna/cuts.js';
import { cached } from '../base/cached.js';
import { clamp, RAD_PER_DEG } from '../base/numbers.js';

/** Cells in 90°. A vertical cell spans at most 0.03°, a horizontal one 0.11°. */
const VERTICAL_CELLS = 4096;
const HORIZONTAL_CELLS = 1024;

type Cut = 'vertical' | 'horizontal';

/** The angle, −π…π, at an index of −2…2 quarter turns. */
function angleAt(quarters: number): number {
  const across = Math.abs(quarters) <= 1 ? quarters : Math.sign(quarters) * 2 - quarters;
  return Math.atan2(across, 1 - Math.abs(quarters));
}

const angles: Partial<Record<Cut, Float64Array>> = {};

/** The angle at each cell, with one spare cell for interpolation at the end. */
export function anglesOf(cut: Cut): Float64Array {
  const [cells, quarters] = cut === 'vertical' ? [VERTICAL_CELLS, 1] : [HORIZONTAL_CELLS, 2];
  return (angles[cut] ??= new Float64Array(2 * cells * quarters + 2).map((_, i) =>
    angleAt(Math.min(quarters, i / cells - quarters)),
  ));
}

/**
 * The method's tables are even in angle, with a spare cell at each end. A file's cut has corners at whole or tenth
 * degrees, and a cell across a corner would be off by over 1 %.
 */
function byDegrees(rangeDeg: number, cellsPerDeg: number, powerAt: (angleRad: number) => number): Float32Array {
  return new Float32Array(2 * rangeDeg * cellsPerDeg + 3).map((_, i) =>
    powerAt(clamp((i - 1) / cellsPerDeg - rangeDeg, -rangeDeg, rangeDeg) * RAD_PER_DEG),
  );
}

export const VERTICAL_CELLS_PER_DEG = 40;

/** The cells are as in kernel/angles.ts. */
export const verticalTable = cached((cut: VerticalCut) =>
  byDegrees(90, VERTICAL_CELLS_PER_DEG, (rad) => verticalPower(cut, rad)),
);
export const horizontalTable = cached((cut: HorizontalCut) => byDegrees(180, 10, (rad) => horizontalPower(cut, rad)));

/** The fractional cell of a depression in the envelope's vertical table. `levelM` is the distance from the antenna's axis. */
export function verticalCell(levelM: number, downM: number): number {
  return (downM / (levelM + Math.abs(downM) + 1e-300) + 1) * VERTICAL_CELLS;
}

export function horizontalCell(aheadM: number, rightM: number): number {
  const slope = rightM / (Math.abs(aheadM) + Math.abs(rightM) + 1e-300);
  return (aheadM >= 0 ? 2 + slope : rightM >= 0 ? 4 - slope : -slope) * HORIZONTAL_CELLS;
}

export function lookUp(table: Float64Array, cell: number): number {
  const index = cell | 0;
  return table[index] + (cell - index) * (table[index + 1] - table[index]);
}
