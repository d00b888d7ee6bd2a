/** The roofs under a ray's way in plan, as seen from above. */

import { JOINT_M, stretchesOver } from '../geometry/footprint.js';
import { type Prism, sectorOf, type Viewpoint } from './scene.js';

/** A stretch of the way that lies over one level roof. Its ends are shares of the way: 0 at the antenna, 1 at the point. */
export interface Strip {
  from: number;
  to: number;
  roof: Prism;
}

/** As in kernel/assembly/skyline.ts. */
const LEAST_WAY_M = 1e-6;

/** `prisms` are the highest first, and so are the strips. They may overlap. */
function stripsOver(prisms: Prism[], view: Viewpoint, eastM: number, northM: number): Strip[] {
  return prisms.flatMap((prism) =>
    stretchesOver(prism, [view.x, view.y], [eastM, northM])
      .filter(([from, to]) => from < 1 && to > 0)
      .map(([from, to]) => ({ from, to, roof: prism })),
  );
}

/**
 * From the antenna to a point at this offset. Where roofs overlap, the higher one counts. Joined roofs of one height are one strip, and so are
 * the wings of one roof: a notch or a yard is small against a Fresnel zone.
 */
export function skylineOf(view: Viewpoint, eastM: number, northM: number): Strip[] {
  const wayM = Math.hypot(eastM, northM);
  // A point straight under the antenna needs a way too, however short.
  if (wayM < LEAST_WAY_M) return skylineOf(view, 2 * LEAST_WAY_M, 0);
  const all = stripsOver(view.prismsBySector()[sectorOf(eastM, northM)], view, eastM, northM);
  const skyline: Strip[] = [];
  for (let from = 0, to = 1; from < 1; from = to, to = 1) {
    let top: Strip | undefined;
    for (const strip of all) {
      if (strip.from > from) to = Math.min(to, strip.from);
      else if (strip.to > from) {
        top = strip;
        break;
      }
    }
    if (!top) continue;
    to = Math.min(to, top.to);
    const last = skyline.at(-1);
    const isLevel = last?.roof.heightM === top.roof.heightM && last.roof.reflects === top.roof.reflects;
    if (isLevel && (last.roof === top.roof || (from - last.to) * wayM <= JOINT_M))
      Object.assign(last, { to, roof: top.roof });
    else skyline.push({ ...top, from, to });
  }
  return skyline;
}
