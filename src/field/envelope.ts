/** The physical estimate at a point: the waves that really reach it, with no K on top. docs/envelope.md gives the reasons. */

import type { Point3 } from '../geometry/polygon.js';
import { aperturesOf, powerAt, riseOf } from './aperture.js';
import { roofReflection, soilReflection } from './reflections.js';
import { isIndoorsAt, type Scene, soilUnder, type Viewpoint } from './scene.js';
import { diffract, type Radiate } from './shadow.js';
import { skylineOf } from './skyline.js';
import { toAntennaFrame } from './source.js';
import { isShaded } from './trace.js';

/** Somewhere in a place a few waves arrive in phase, but hardly all. So the strongest adds as a field, and the rest as powers. */
function strengthOf(pfds: number[]): number {
  let [strongest, others] = [0, 0];
  for (const pfd of pfds) {
    others += Math.min(strongest, pfd);
    strongest = Math.max(strongest, pfd);
  }
  return Math.sqrt(strongest) + Math.sqrt(others);
}

function fromAntenna(scene: Scene, view: Viewpoint, point: Point3, indoors: boolean): number[] {
  const apertures = aperturesOf(view.radiator);
  const radiate: Radiate = (eastM, northM, downM) => {
    const offset = toAntennaFrame(view, eastM, northM, downM);
    return apertures.map((own) => (own.emitter.peakAt1m / scene.fieldFactor ** 2) * powerAt(own, offset));
  };
  const [eastM, northM, downM] = [point[0] - view.x, point[1] - view.y, view.z - point[2]];
  if (indoors) return radiate(eastM, northM, downM);

  const riseM = riseOf(apertures);
  const top = { ...view, z: view.z + riseM };
  const inShadow = isShaded(view, point) && isShaded(top, point);
  const direct = inShadow
    ? diffract(top, (east, north, down) => radiate(east, north, down - riseM), point)
    : radiate(eastM, northM, downM);
  const skyline = skylineOf(view, eastM, northM);
  const waves = skyline
    .flatMap((strip) => roofReflection(view, point, strip) ?? [])
    .map(({ offset, factorsAt }) => ({ pfds: radiate(...offset), factorsAt }));
  const soilZM = skyline.at(-1)?.to === 1 ? undefined : soilUnder(scene, ...point);
  if (soilZM !== undefined) {
    const { offset, factorsAt } = soilReflection(view, point, soilZM);
    // In a roof's shadow, the soil is lit by the same bent wave as the point.
    waves.push({ pfds: inShadow ? direct : radiate(...offset), factorsAt });
  }
  return apertures.map(({ emitter }, e) => {
    const factors = waves.map(({ factorsAt }) => factorsAt(emitter.wavelengthM));
    const sumOf = (kind: 'reflected' | 'ripple'): number =>
      strengthOf(waves.map(({ pfds }, w) => pfds[e] * factors[w][kind] ** 2));
    return (Math.sqrt(direct[e]) + sumOf('reflected') + sumOf('ripple')) ** 2;
  });
}

/** For each of the scene's emitters. Different emitters add as powers. */
export function envelopeAt(scene: Scene, point: Point3): number[] {
  const indoors = isIndoorsAt(scene, ...point);
  return scene.viewpoints.flatMap((view) => fromAntenna(scene, view, point, indoors));
}
