/** The physical estimate at a point: the rays that really reach it, with no K on top. */

import { sumOf } from '../base/numbers.js';
import type { Point3 } from '../geometry/polygon.js';
import { aperturesOf, powerAt, riseOf } from './aperture.js';
import type { Viewpoint } from './scene.js';
import { diffract, type Radiate } from './shadow.js';
import { toAntennaFrame } from './source.js';
import { isShaded, type Path } from './trace.js';

/** Each of an antenna's emitters' envelope at a point. One emitter's rays can arrive in phase, so they add as fields. */
export function envelopeOf(view: Viewpoint, fieldFactor: number, paths: Path[], point: Point3): number[] {
  const apertures = aperturesOf(view.radiator);
  const radiate: Radiate = (eastM, northM, downM) => {
    const offset = toAntennaFrame(view, eastM, northM, downM);
    return apertures.map((aperture) => (aperture.emitter.peakAt1m / fieldFactor ** 2) * powerAt(aperture, offset));
  };
  const rays = paths.map(({ kind, dropM }) => {
    const top = kind === 'diffracted' && { ...view, z: view.z + riseOf(apertures) };
    if (!top || !isShaded(top, point)) return radiate(point[0] - view.x, point[1] - view.y, dropM);
    return diffract(top, (eastM, northM, downM) => radiate(eastM, northM, downM - (top.z - view.z)), point);
  });
  return apertures.map((_, e) => sumOf(rays, (ray) => Math.sqrt(ray[e])) ** 2);
}
