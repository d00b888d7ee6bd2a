/** A site as the engine sees it, with the limits as weights on its transmitters. */

import { wavelengthM } from '../antenna/cuts.js';
import { cached, once } from '../base/cached.js';
import { FIELD_SQUARED_PER_PFD, fromDb } from '../base/numbers.js';
import { envelopeFields, type FieldPair, methodFields } from '../search/fields.js';
import type { Basis } from '../field/sampler.js';
import { lobeStepRad } from '../search/mesh.js';
import { directBounds, facingAntennas } from '../search/facing.js';
import { boundsOf, type Point3 } from '../geometry/polygon.js';
import { buildScene, type Radiator, type Scene, type SceneInput } from '../field/scene.js';
import { peakPfdAt1m } from '../field/source.js';
import type { Antenna, Building, Site, Transmitter } from '../site/site.js';
import { topOf } from '../site/heights.js';
import { isFreeStanding, isInside } from '../site/kinds.js';
import { middleDeg } from '../site/sweep.js';
import { mayBeNearlyFlat } from '../site/pitched-roof.js';

/** One number for each transmitter. The weighted sum of their PFD is 1 at a limit. */
export type Weights = readonly number[];

export type { Basis };
export const BASES: Basis[] = ['method', 'envelope'];

/** The field at one point. */
export interface FieldValue {
  at: Point3;
  pfdUwCm2: number;
  /** Against the public limit. */
  ratio: number;
  /** The field strength of the bands that are limited in V/m, where they give most of that ratio. */
  fieldVM?: number;
}

/** A person's height, at which the figures for roofs and the ground are taken. */
export const HEAD_HEIGHT_M = 2;
/** A person is judged from this height up to head height. */
export const KNEE_HEIGHT_M = 0.5;
export const SHIFT_HOURS = 8;

/** The mean over time. */
export const powerAtAntennaW = ({ powerW, count, lossDb, dutyFactor }: Transmitter): number =>
  powerW * count * fromDb(-lossDb) * dutyFactor;

export const scaled = (weights: Weights, factor: number): Weights =>
  factor === 1 ? weights : weights.map((weight) => weight * factor);

/** Equal for equal weights. */
export const keyOf = cached((weights: Weights): string => weights.join());

/** Equal for weights that differ only by a factor, and so have their maxima in the same places. */
export const shapeOf = cached((weights: Weights): string =>
  weights.map((weight) => Math.round((1e9 * weight) / weights[0])).join(),
);

function radiatorOf(antenna: Antenna, { buildings, calculation: { fieldFactor } }: Site): Radiator {
  const carrier = buildings.findIndex(({ id }) => id === antenna.datum?.building.id);
  const hasNoRoof = isFreeStanding(antenna) || isInside(antenna);
  return {
    position: antenna.position,
    zM: antenna.zM,
    freeStanding: hasNoRoof,
    carrier: carrier < 0 || hasNoRoof ? undefined : carrier,
    // The patterns of an antenna that moves hold its tilts, and are centred on its range.
    azimuthDeg: antenna.sweep ? middleDeg(antenna.sweep) : antenna.azimuthDeg,
    downtiltDeg: antenna.sweep ? 0 : antenna.mechanicalDowntiltDeg,
    lengthM: antenna.lengthM,
    emitters: antenna.transmitters.map((transmitter) => ({
      peakAt1m: peakPfdAt1m(powerAtAntennaW(transmitter), fromDb(transmitter.gainDbi), fieldFactor),
      gainLinear: fromDb(transmitter.gainDbi),
      wavelengthM: wavelengthM(transmitter.frequencyMhz),
      pattern: transmitter.pattern,
    })),
  };
}

/** Concrete and metal lose about this much. */
const OPAQUE_DB = 15;

/** What gets through a light roof is judged in the rooms under it. A shed has none, so its light roof shades nothing. */
function prismOf({ outline, courtyards, zM, ridgeZM, use, roofLoss }: Building): SceneInput['prisms'][number] {
  const isFlat = ridgeZM === undefined;
  const castsShadow = isFlat && (use !== 'technical' || (roofLoss?.lossDb ?? OPAQUE_DB) >= OPAQUE_DB);
  return { outline, courtyards, heightM: zM, castsShadow, reflects: isFlat };
}

const prismsOf = cached((buildings: Building[]) => buildings.map(prismOf));

/** For the envelope, a nearly flat roof is a flat one at the height of its ridge. It still shades nothing. */
const envelopePrismsOf = cached((buildings: Building[]) =>
  buildings.some(mayBeNearlyFlat)
    ? buildings.map((own) => ({
        ...prismOf(own),
        ...(mayBeNearlyFlat(own) && { heightM: topOf(own), reflects: true }),
      }))
    : prismsOf(buildings),
);

/** Some of a site's antennas. */
export interface Part {
  /** Among the site's antennas. */
  indices: number[];
  /** With 0 for the others' transmitters. */
  weightsOf: (all: Weights) => Weights;
  /** Without the others, so that their beams and reflections ask for no samples. */
  sceneOf: (whole: Scene) => Scene;
}

export class Model {
  readonly site: Site;
  readonly scene: Scene;
  readonly stepRad: number;
  /** Every transmitter with its antenna, in the order of the weights. */
  readonly channels: { antenna: Antenna; transmitter: Transmitter }[];
  readonly weights: Record<'pfd' | 'public' | 'exposurePerHour' | 'ceiling', Weights>;
  readonly allAntennas: Part;
  private readonly pairs = new Map<string, FieldPair>();
  private readonly parts = new Map<string, Part>();
  private free: Model | undefined;
  private readonly soil: SceneInput['soil'];

  constructor(site: Site, { withSoil = true } = {}) {
    const { fieldFactor, reflection, shadow } = site.calculation;
    const radiators = site.antennas.map((antenna) => radiatorOf(antenna, site));
    this.site = site;
    this.soil = withSoil ? { terrain: site.terrain } : undefined;
    this.scene = buildScene({ prisms: prismsOf(site.buildings), radiators, fieldFactor, reflection, shadow });
    this.stepRad = lobeStepRad(this.scene);
    this.channels = site.antennas.flatMap((antenna) =>
      antenna.transmitters.map((transmitter) => ({ antenna, transmitter })),
    );
    this.allAntennas = { indices: [...site.antennas.keys()], weightsOf: (all) => all, sceneOf: (whole) => whole };
    const limits = this.channels.map(({ transmitter }) => transmitter.limits);
    this.weights = {
      pfd: limits.map(() => 1),
      public: limits.map((limit) => 1 / limit.publicUwCm2),
      exposurePerHour: limits.map((limit) => 1 / limit.exposureUwCm2H),
      ceiling: limits.map((limit) => 1 / limit.ceilingUwCm2),
    };
  }

  /** The envelope guards the verdict, so settings that leave out a reflection or a shadow's field do not bind it. */
  private readonly envelopeScene = once((): Scene =>
    buildScene({
      prisms: envelopePrismsOf(this.site.buildings),
      radiators: this.scene.viewpoints.map((view) => view.radiator),
      fieldFactor: this.scene.fieldFactor,
      reflection: 'roof',
      shadow: this.scene.shadow === 'zero' ? 'diffraction' : this.scene.shadow,
      soil: this.soil,
    }),
  );

  /** The scene that gives this value, and so shows a search where its narrow peaks lie. */
  sceneFor(basis: Basis): Scene {
    return basis === 'method' ? this.scene : this.envelopeScene();
  }

  /** The same antennas with no buildings and no ground. Direct rays are all that gets indoors. */
  get inFreeSpace(): Model {
    return (this.free ??= new Model({ ...this.site, buildings: [] }, { withSoil: false }));
  }

  /** Each antenna's power is multiplied by its factor. */
  withFactors(factors: number[]): Part {
    const indices = [...factors.keys()].filter((a) => factors[a] > 0);
    const byChannel = this.site.antennas.flatMap(({ transmitters }, a) => transmitters.map(() => factors[a]));
    return {
      indices,
      weightsOf: cached((all: Weights): Weights => all.map((weight, i) => weight * byChannel[i])),
      sceneOf: cached((whole: Scene) => ({ ...whole, viewpoints: indices.map((a) => whole.viewpoints[a]) })),
    };
  }

  part(indices: number[]): Part {
    const [key, { antennas }] = [indices.join(), this.site];
    if (indices.length === antennas.length) return this.allAntennas;
    if (!this.parts.has(key))
      this.parts.set(key, this.withFactors(antennas.map((_, a) => Number(indices.includes(a)))));
    return this.parts.get(key)!;
  }

  /** For each transmitter, a bound on the PFD of its direct ray in, on and over a building. */
  readonly boundsOver = cached((building: Building): number[] => {
    const box = boundsOf(building.outline, building.balconyM);
    return directBounds(this.scene, box, [building.baseM, topOf(building) + HEAD_HEIGHT_M]);
  });

  /** The antennas that face a building. The direct rays of all the others give it less than `spare`. */
  facing(building: Building, weights: Weights, spare: number): Part {
    const bounds = this.boundsOver(building).map((pfd, i) => pfd * weights[i]);
    return this.part(facingAntennas(this.scene, bounds, spare));
  }

  fields(weights: Weights, basis: Basis = 'method'): FieldPair {
    const identity = basis + keyOf(weights);
    if (!this.pairs.has(identity)) {
      const pair =
        basis === 'method'
          ? methodFields(this.scene, weights)
          : envelopeFields(this.envelopeScene(), weights, this.fields(weights));
      this.pairs.set(identity, pair);
    }
    return this.pairs.get(identity)!;
  }

  exact(weights: Weights, basis: Basis = 'method'): FieldPair['exact'] {
    return this.fields(weights, basis).exact;
  }

  read(at: Point3, basis: Basis = 'method'): FieldValue {
    return this.fieldValue(at, (weights) => this.exact(weights, basis).at(...at));
  }

  /** From any way to sum the field at that point. */
  fieldValue(at: Point3, sum: (weights: Weights) => number): FieldValue {
    const [pfdUwCm2, ratio] = [this.weights.pfd, this.weights.public].map(sum);
    const inVM = this.channels.map(({ transmitter }) => Number(transmitter.limits.quantity === 'field'));
    const decides = inVM.includes(1) && sum(inVM.map((counted, i) => counted * this.weights.public[i])) > ratio / 2;
    return { at, pfdUwCm2, ratio, ...(decides && { fieldVM: Math.sqrt(sum(inVM) * FIELD_SQUARED_PER_PFD) }) };
  }
}
