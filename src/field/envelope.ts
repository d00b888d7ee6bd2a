/** An upper estimate of the field that also holds close to an antenna. docs/envelope.md gives each term's reason. */

import { maxOf } from '../base/numbers.js';
import { TAPER_EFFICIENCY } from './dish.js';
import { atLeast, Field, type FieldPair } from './field.js';
import { type Build, buildOf, horizontalLogarithm, verticalIntegral } from './lobes.js';
import type { Emitter, Scene, Viewpoint } from './scene.js';
import { diffract, type Illuminator } from './shadow.js';
import { dishPowerAt, MIN_DISTANCE_M, Source, toAntennaFrame } from './source.js';
import { horizontalCell, lookUp, verticalCell } from './tables.js';
import { crossesRoof, type Row } from './trace.js';

/** Waves from an aperture's edges lift its near field by about 15 %. K covers that, unless it is set lower. */
const RIPPLE = 1.15 ** 2;

interface Aperture extends Build {
  emitter: Emitter;
  /** Where the near zone ends. */
  farM: number;
  /** For a dish, its diameter; else 0. */
  diameterM: number;
  /** For a dish, the gain that its area allows over its stated gain. */
  focusLoss: number;
  integral: Float64Array;
  integralBehind: Float64Array;
  logarithm: Float64Array;
}

const NO_TABLE = new Float64Array(0);

function apertureOf(emitter: Emitter, statedM: number | undefined): Aperture {
  const { pattern, wavelengthM, gainLinear } = emitter;
  const behind = pattern.kind === 'cuts' && pattern.vertical.kind === 'table' ? pattern.vertical.behind : undefined;
  const diameterM = pattern.kind === 'dish' ? pattern.diameterM : 0;
  const { shortM, longM, kind }: Build =
    pattern.kind === 'dish'
      ? { shortM: diameterM, longM: diameterM, kind: 'plain' }
      : buildOf(pattern, wavelengthM, statedM);
  return {
    emitter,
    shortM,
    longM,
    kind,
    farM: (3.125 * longM ** 2) / wavelengthM,
    diameterM,
    focusLoss: Math.max(1, (TAPER_EFFICIENCY * ((Math.PI * diameterM) / wavelengthM) ** 2) / gainLinear),
    integral: pattern.kind === 'cuts' ? verticalIntegral(pattern.vertical) : NO_TABLE,
    integralBehind: behind ? verticalIntegral(behind) : NO_TABLE,
    logarithm: pattern.kind === 'cuts' ? horizontalLogarithm(pattern.horizontal) : NO_TABLE,
  };
}

/** The mean of F²/R² over a line source. Since dz/R² = dα/ρ, it is one difference of the pattern's integral. */
function spread(integral: Float64Array, levelM: number, downM: number, lengthM: number): number {
  const toBottom = lookUp(integral, verticalCell(levelM, downM - lengthM / 2));
  return Math.abs(lookUp(integral, verticalCell(levelM, downM + lengthM / 2)) - toBottom) / (levelM * lengthM);
}

export class EnvelopeSource extends Source {
  private readonly apertures: Aperture[];
  private readonly factorSquared: number;
  /** The antenna as seen from its upper end, which is the last part to go behind a roof's edge. */
  private readonly top: Illuminator;
  /** Summed field strengths of the present row: for each point, one for each emitter. */
  private fields = new Float64Array(0);

  constructor(view: Viewpoint, weights: readonly number[], scene: Scene) {
    super(view, weights);
    this.apertures = view.radiator.emitters.map((emitter) => apertureOf(emitter, view.radiator.lengthM));
    this.factorSquared = scene.fieldFactor ** 2;
    const riseM = maxOf(this.apertures, (aperture) => aperture.longM) / 2;
    this.top = {
      view: { ...view, z: view.z + riseM },
      split: (eastM, northM, downM, out) => this.split(eastM, northM, downM - riseM, out),
    };
  }

  override split(eastM: number, northM: number, downM: number, out: Float64Array): void {
    const { ahead, right, down } = toAntennaFrame(this.view, eastM, northM, downM);
    const levelM = Math.max(MIN_DISTANCE_M, Math.sqrt(ahead * ahead + right * right));
    const levelSquared = levelM * levelM;
    const distanceSquared = levelSquared + down * down;
    const distanceM = Math.sqrt(distanceSquared);
    const cosSquared = levelSquared / distanceSquared;
    const bearing = horizontalCell(ahead, right);
    for (let e = 0; e < this.apertures.length; e++) {
      const { emitter, shortM, longM, kind, farM, diameterM, focusLoss, integral, integralBehind, logarithm } =
        this.apertures[e];
      const nearness = (farM * farM) / (farM * farM + distanceSquared);
      // Relative to the scale, which holds K² already.
      const margin = Math.max(1, (1 + (RIPPLE - 1) * nearness) / this.factorSquared);
      let power: number;
      if (diameterM > 0) {
        // Gain that is lost to defocusing is still power in the beam close to the dish.
        const lift = margin * (1 + (focusLoss - 1) * nearness);
        power =
          (lift * dishPowerAt(emitter, diameterM, ahead, ahead * ahead + right * right + down * down)) /
          distanceSquared;
      } else {
        // Diffraction blurs the edges of the beam by a Fresnel zone.
        const blurM = Math.min(longM, Math.sqrt(emitter.wavelengthM * distanceM));
        const blurred = spread(integral, levelM, down, longM + blurM) / this.factorSquared;
        power = Math.max(margin * spread(integral, levelM, down, shortM), blurred);
        if (kind === 'tapered') {
          // Low side lobes need the waves from both ends to cancel. Close by, the nearer end's wave is the stronger.
          const lower = levelM / (levelSquared + (down - longM / 2) ** 2);
          const upper = levelM / (levelSquared + (down + longM / 2) ** 2);
          power += margin * (((lower - upper) * emitter.wavelengthM) / (2 * longM)) ** 2;
        }
        // Straight down there is no front or back, so the horizontal cut fades out towards the poles.
        power *= Math.exp(cosSquared * lookUp(logarithm, bearing));
        if (ahead < 0 && integralBehind !== NO_TABLE) {
          // A reflector does not shape the back radiation as it does the front; the file's back half says how it does.
          power = Math.max(power, margin * spread(integralBehind, levelM, down, shortM));
        }
        if (kind === 'boom') {
          // One tier's beam is round: the horizontal cut holds at the true off-axis angle, times a dipole's cos²α.
          const offAxis = horizontalCell(ahead, (right < 0 ? -1 : 1) * Math.sqrt(right * right + down * down));
          power = Math.max(power, (margin * Math.exp(lookUp(logarithm, offAxis)) * cosSquared) / distanceSquared);
        }
      }
      out[e] = this.scales[e] * power;
    }
  }

  override shadowed(row: Row, index: number): void {
    const x = row.x0 + row.us[index] * row.ux;
    const y = row.y0 + row.us[index] * row.uy;
    const { view } = this.top;
    if (!view.shades.some((shade) => crossesRoof(view, shade, x, y, row.z)))
      return this.straight(row, index, index + 1, undefined);
    diffract(this.top, x, y, row.z, this.parts);
    this.addParts(index);
  }

  override begin(row: Row, sums: Float64Array): void {
    super.begin(row, sums);
    const size = row.us.length * this.parts.length;
    if (this.fields.length < size) this.fields = new Float64Array(size);
  }

  /** One transmitter's rays can arrive in phase, so they add as fields. Different transmitters add as powers. */
  protected override addParts(index: number): void {
    const count = this.parts.length;
    for (let e = 0; e < count; e++) this.fields[index * count + e] += Math.sqrt(this.parts[e]);
  }

  override end(row: Row): void {
    const { fields, sums } = this;
    for (let i = 0, at = 0; i < row.us.length; i++) {
      for (let e = 0; e < this.parts.length; e++, at++) {
        sums[i] += fields[at] * fields[at];
        fields[at] = 0;
      }
    }
  }
}

/** Never below the method's fields. `scene` must have reflections, and no shadow that is simply zero. */
export function envelopeFields(scene: Scene, weights: readonly number[], method: FieldPair): FieldPair {
  const estimate = new Field(scene, weights, EnvelopeSource);
  return { quick: atLeast(estimate, method.quick), exact: atLeast(estimate, method.exact) };
}
