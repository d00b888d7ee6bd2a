/** The shadow of the roof under an antenna, and the rays that bend into it: the twin of field/shadow.ts. */

import { angleOf } from './angles';
import { envelopeFan, POWERS } from './aperture';
import {
  all,
  countOf,
  EDGE_NUMBERS,
  Emitter,
  Field,
  itemOf,
  larger,
  MOST_EMITTERS,
  numberAt,
  Prism,
  setNumber,
  smaller,
  View,
} from './model';
import { methodRay, partOf } from './radiate';
import { onRoof } from './roofs';
import { powerRatio, setPath } from './wedge';

// @inline
function crossesRoof(view: View, sourceZ: f64, prism: Prism, x: f64, y: f64, z: f64): bool {
  if (z >= prism.heightM) return false;
  const share = (sourceZ - prism.heightM) / (sourceZ - z);
  return onRoof(prism, view.x + (x - view.x) * share, view.y + (y - view.y) * share);
}

// @inline
export function isShaded(view: View, sourceZ: f64, x: f64, y: f64, z: f64): bool {
  for (let i = 0, count = countOf(view.shades); i < count; i++)
    if (crossesRoof(view, sourceZ, itemOf<Prism>(view.shades, i), x, y, z)) return true;
  return false;
}

/** For each emitter, the weighted PFD of the last point's strongest path over an edge. */
export const STRONGEST = memory.data(8 * MOST_EMITTERS, 8);

/** Fills STRONGEST. False if no edge sends a ray to the point, which then takes the straight one. */
export function diffract(field: Field, view: View, x: f64, y: f64, z: f64): bool {
  const count = countOf(view.emitters);
  const sourceZ = view.z + view.riseM;
  let reached = false;
  for (let s = 0; s < countOf(view.shades); s++) {
    const prism = itemOf<Prism>(view.shades, s);
    if (countOf(view.shades) > 1 && !crossesRoof(view, sourceZ, prism, x, y, z)) continue;
    const aboveM = sourceZ - prism.heightM;
    const belowM = prism.heightM - z;
    for (let at = 0; at < prism.edgeCount * EDGE_NUMBERS; at += EDGE_NUMBERS) {
      const ax = numberAt(prism.edges, at);
      const ay = numberAt(prism.edges, at + 1);
      const ex = numberAt(prism.edges, at + 2);
      const ey = numberAt(prism.edges, at + 3);
      const pointOut = (x - ax) * ey - (y - ay) * ex;
      const sourceIn = (view.y - ay) * ex - (view.x - ax) * ey;
      if (pointOut < -1e-9 || sourceIn <= 0 || pointOut * aboveM > (sourceIn + 1e-9) * belowM) continue;
      const sourceAlong = (view.x - ax) * ex + (view.y - ay) * ey;
      const run = (x - view.x) * ex + (y - view.y) * ey;
      const sourceOff = sqrt(sourceIn * sourceIn + aboveM * aboveM);
      const pointOff = sqrt(pointOut * pointOut + belowM * belowM);
      const offM = sourceOff + pointOff;
      const bendAlong = sourceAlong + (run * sourceOff) / offM;
      const planAlong = sourceAlong + (run * sourceIn) / (sourceIn + pointOut);
      if (larger(bendAlong, planAlong) < -1e-9 || smaller(bendAlong, planAlong) > numberAt(prism.edges, at + 4) + 1e-9)
        continue;
      const sinSkew = offM / sqrt(offM * offM + run * run);
      const angles = angleOf(
        f32x4.replace_lane(all(sourceIn), 1, f32(pointOut)),
        f32x4.replace_lane(all(aboveM), 1, f32(belowM)),
      );
      setPath(
        f32x4.extract_lane(angles, 0),
        Math.PI + f32x4.extract_lane(angles, 1),
        sourceOff / sinSkew,
        pointOff / sinSkew,
        sinSkew,
      );
      const eastM = ax + bendAlong * ex - view.x;
      const northM = ay + bendAlong * ey - view.y;
      if (field.isEnvelope) envelopeFan(view, eastM, northM, all(aboveM - view.riseM), 1);
      else methodRay(view, eastM, northM, aboveM);
      for (let e = 0; e < count; e++) {
        const incident = field.isEnvelope ? f64(load<f32>(POWERS + 16 * e)) : partOf(e);
        const value = incident * powerRatio(itemOf<Emitter>(view.emitters, e).wavelengthM);
        setNumber(STRONGEST, e, reached ? larger(value, numberAt(STRONGEST, e)) : value);
      }
      reached = true;
    }
  }
  return reached;
}
