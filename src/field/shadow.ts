/** The field in a roof's shadow (zone III): the strongest of the paths over the roof's edges. */

import type { Point3 } from '../geometry/polygon.js';
import type { Viewpoint } from './scene.js';
import { crossesRoof } from './trace.js';
import { powerRatio } from './wedge.js';

/** Each of an antenna's emitters' PFD at an offset from it. */
export type Radiate = (eastM: number, northM: number, downM: number) => number[];

/** Each emitter's PFD at a shadowed point. */
export function diffract(view: Viewpoint, radiate: Radiate, point: Point3): number[] {
  const [x, y, z] = point;
  let strongest: number[] | undefined;
  for (const { edges, heightM } of view.shades.filter((shade) => crossesRoof(view, shade, point))) {
    const aboveM = view.z - heightM;
    const belowM = heightM - z;
    for (const { 0: from, 1: to } of edges) {
      // The edge's own frame: `along` it from its first vertex, and `out` from the building.
      const ax = from[0];
      const ay = from[1];
      const lengthM = Math.hypot(to[0] - ax, to[1] - ay);
      const ex = (to[0] - ax) / lengthM;
      const ey = (to[1] - ay) / lengthM;
      const pointOut = (x - ax) * ey - (y - ay) * ex;
      const sourceIn = (view.y - ay) * ex - (view.x - ax) * ey;
      if (pointOut < -1e-9 || sourceIn <= 0 || pointOut * aboveM > (sourceIn + 1e-9) * belowM) continue;
      const sourceAlong = (view.x - ax) * ex + (view.y - ay) * ey;
      const run = (x - view.x) * ex + (y - view.y) * ey;
      const sourceOff = Math.hypot(sourceIn, aboveM);
      const pointOff = Math.hypot(pointOut, belowM);
      // Keller's law: the path is straight once the two half-planes are unfolded about the edge.
      const bendAlong = sourceAlong + (run * sourceOff) / (sourceOff + pointOff);
      const planAlong = sourceAlong + (run * sourceIn) / (sourceIn + pointOut);
      if (Math.max(bendAlong, planAlong) < -1e-9 || Math.min(bendAlong, planAlong) > lengthM + 1e-9) continue;
      const sinSkew = (sourceOff + pointOff) / Math.hypot(sourceOff + pointOff, run);
      const path = {
        sourceRad: Math.atan2(aboveM, sourceIn),
        observerRad: Math.PI + Math.atan2(belowM, Math.max(0, pointOut)),
        toEdgeM: sourceOff / sinSkew,
        fromEdgeM: pointOff / sinSkew,
        sinSkew,
      };
      const atEdge = radiate(ax + bendAlong * ex - view.x, ay + bendAlong * ey - view.y, aboveM);
      strongest = atEdge.map((pfd, e) =>
        Math.max(strongest?.[e] ?? 0, pfd * powerRatio(path, view.radiator.emitters[e].wavelengthM)),
      );
    }
  }
  // No edge qualifies only in degenerate geometry. Free space is then the safe answer.
  return strongest ?? radiate(x - view.x, y - view.y, view.z - z);
}
