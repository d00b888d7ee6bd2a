import { maxOf, minOf, round } from '../../base/numbers.js';
import { isOver } from '../../geometry/footprint.js';
import { boundsOf, type Point } from '../../geometry/polygon.js';
import { groundAt } from '../../geometry/terrain.js';
import type { Building } from '../../site/site.js';
import type { FileRule } from '../rule.js';

/** Levelling a plot seldom moves the ground by more. */
export const MOST_FILL_M = 5;

/** A building's corners, and a grid of 7 × 7 between them. */
function spotsUnder(building: Building): Point[] {
  const { minX, minY, maxX, maxY } = boundsOf(building.outline);
  const grid = Array.from({ length: 49 }, (_, i): Point => [
    minX + ((maxX - minX) * (1 + (i % 7))) / 8,
    minY + ((maxY - minY) * (1 + Math.floor(i / 7))) / 8,
  ]);
  return [...building.outline, ...grid.filter((spot) => isOver(building, spot))];
}

/** A building is buried in the terrain or hangs over it. Its ground level may be in another datum. */
export const groundDiffers: FileRule<{ ground: number; terrain: number }> = {
  kind: 'gap',
  *findInFile({ buildings, terrain }) {
    if (!terrain) return;
    for (const [index, building] of buildings.entries()) {
      const { id, groundM, heightM, carrierId } = building;
      if (carrierId !== undefined) continue;
      const underM = spotsUnder(building).map((spot) => groundAt(terrain, spot));
      const [lowM, highM] = [minOf(underM, (z) => z), maxOf(underM, (z) => z)];
      const isBuried = groundM + heightM <= highM && groundM < highM - 1;
      if (!isBuried && groundM <= highM + MOST_FILL_M && groundM >= lowM - MOST_FILL_M) continue;
      const values = { ground: round(groundM, 1), terrain: round(highM, 1) };
      const path = ['buildings', index];
      yield {
        subject: { kind: 'building', id },
        values,
        path: [...path, 'ground_m'],
        fixes: [{ label: 'fix_ground', path, key: 'ground_m', also: [] }],
      };
    }
  },
};
