import { buildingAround } from '../../site/heights.js';
import type { FileRule } from '../rule.js';

/** A control point is given the loss of walls around it, and no building is listed there. */
export const pointOutdoors: FileRule<{ point: string; loss: number }> = {
  kind: 'gap',
  *findInFile({ points, buildings }) {
    for (const [index, point] of points.entries()) {
      const { id, attenuationDb } = point;
      if (attenuationDb === 0 || buildingAround(point, buildings)) continue;
      yield {
        subject: { kind: 'point', id },
        values: { point: id, loss: attenuationDb },
        path: ['points', index, 'attenuation_db'],
        upToDb: attenuationDb,
        fixes: [{ label: 'fix_draw' }],
      };
    }
  },
};
