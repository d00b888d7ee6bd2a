/** The physical estimate at a point: the waves that really reach it, with no K on top. docs/envelope.md gives the reasons. */

import { sumOf } from '../base/numbers.js';
import type { Point3 } from '../geometry/polygon.js';
import { aperturesOf, powerAt, riseOf } from './aperture.js';
import { roofReflection, soilReflection } from './reflections.js';
import { isIndoorsAt, type Scene, soilUnder, type Viewpoint } from './scene.js';
import { diffract, type Radiate } from './shadow.js';
import { skylineOf } from './skyline.js';
import { toAntennaFrame } from './source.js';
import { isShaded } from './trace.js';

/**
 * Somewhere in a place a few waves arrive in phase, but hardly all. So the direct ray, the strongest reflection, the other
 * reflections and the edges' ripples add as fields, and the waves within each of the last two groups as powers.
 */
function sumOfWaves(direct: number, waves: { pfd: number; reflected: number; ripple: number }[]): number {
  let [strongest, others, ripples] = [0, 0, 0];
  for (const { pfd, reflected, ripple } of waves) {
    others += Math.min(strongest, pfd * reflected ** 2);
    strongest = Math.max(strongest, pfd * reflected ** 2);
    ripples += pfd * ripple ** 2;
  }
  return sumOf([direct, strongest, others, ripples], Math.sqrt) ** 2;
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
  return apertures.map(({ emitter }, e) =>
    sumOfWaves(
      direct[e],
      waves.map(({ pfds, factorsAt }) => ({ pfd: pfds[e], ...factorsAt(emitter.wavelengthM) })),
    ),
  );
}

/** For each of the scene's emitters. Different emitters add as powers. */
export function envelopeAt(scene: Scene, point: Point3): number[] {
  const indoors = isIndoorsAt(scene, ...point);
  return scene.viewpoints.flatMap((view) => fromAntenna(scene, view, point, indoors));
}
