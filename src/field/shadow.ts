/** The field in a roof's shadow (zone III): the strongest of the paths over the roof's edges. */

import type { Viewpoint } from './scene.js';
import { crossesRoof } from './trace.js';
import { WedgePath } from './wedge.js';

/** Whatever can say how much each of an antenna's emitters sends to a spot. */
export interface Illuminator {
  readonly view: Viewpoint;
  /** Writes each emitter's value at the given offset from the antenna. */
  split(eastM: number, northM: number, downM: number, out: Float64Array): void;
}

const path = new WedgePath();
let atEdge = new Float64Array(32);

/** Writes each emitter's diffracted value at a shadowed point. */
export function diffract(source: Illuminator, x: number, y: number, z: number, out: Float64Array): void {
  const { view } = source;
  const { emitters } = view.radiator;
  if (atEdge.length < emitters.length) atEdge = new Float64Array(emitters.length);
  for (let e = 0; e < emitters.length; e++) out[e] = 0;
  let reached = false;
  for (const prism of view.shades) {
    if (view.shades.length > 1 && !crossesRoof(view, prism, x, y, z)) continue;
    const { ring } = prism;
    const aboveM = view.z - prism.heightM;
    const belowM = prism.heightM - z;
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      // The edge's own frame: `along` it from its first vertex, and `out` from the building.
      const ax = ring[j][0];
      const ay = ring[j][1];
      const lengthM = Math.sqrt((ring[i][0] - ax) ** 2 + (ring[i][1] - ay) ** 2);
      const ex = (ring[i][0] - ax) / lengthM;
      const ey = (ring[i][1] - ay) / lengthM;
      const pointOut = (x - ax) * ey - (y - ay) * ex;
      const sourceIn = (view.y - ay) * ex - (view.x - ax) * ey;
      if (pointOut < -1e-9 || sourceIn <= 0 || pointOut * aboveM > (sourceIn + 1e-9) * belowM) continue;
      const sourceAlong = (view.x - ax) * ex + (view.y - ay) * ey;
      const run = (x - view.x) * ex + (y - view.y) * ey;
      const sourceOff = Math.sqrt(sourceIn * sourceIn + aboveM * aboveM);
      const pointOff = Math.sqrt(pointOut * pointOut + belowM * belowM);
      // Keller's law: the path is straight once the two half-planes are unfolded about the edge.
      const bendAlong = sourceAlong + (run * sourceOff) / (sourceOff + pointOff);
      const planAlong = sourceAlong + (run * sourceIn) / (sourceIn + pointOut);
      if (Math.max(bendAlong, planAlong) < -1e-9 || Math.min(bendAlong, planAlong) > lengthM + 1e-9) continue;
      const sinSkew = (sourceOff + pointOff) / Math.sqrt((sourceOff + pointOff) ** 2 + run * run);
      const observerRad = Math.PI + Math.atan2(belowM, Math.max(0, pointOut));
      path.set(Math.atan2(aboveM, sourceIn), observerRad, sourceOff / sinSkew, pointOff / sinSkew, sinSkew);
      source.split(ax + bendAlong * ex - view.x, ay + bendAlong * ey - view.y, aboveM, atEdge);
      for (let e = 0; e < emitters.length; e++) {
        out[e] = Math.max(out[e], atEdge[e] * path.powerRatio(emitters[e].wavelengthM));
      }
      reached = true;
    }
  }
  // No edge qualifies only in degenerate geometry. Free space is then the safe answer.
  if (!reached) source.split(x - view.x, y - view.y, view.z - z, out);
}
