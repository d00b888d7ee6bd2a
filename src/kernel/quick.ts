/** The quick twin of the plain field, for grids and searches. It runs in WebAssembly, with patterns from tables. */

import type { TwoCutPattern } from '../antenna/cuts.js';
import { cached } from '../base/cached.js';
import { chunks } from '../base/lists.js';
import { RAD_PER_DEG } from '../base/numbers.js';
import { distance, unitVector } from '../geometry/polygon.js';
import { dishTables } from '../field/dish.js';
import { type Aperture, aperturesOf, riseOf } from '../field/aperture.js';
import { type Basis, pointByPoint, type Row, type Sampler } from '../field/sampler.js';
import { KernelMemory, type Pointer, ROW_CAPACITY } from './memory.js';
import {
  type Emitter,
  type Prism,
  type Scene,
  SOIL_UP_TO_M,
  soilUnder,
  type Viewpoint,
  withWeights,
} from '../field/scene.js';
import { horizontalTable, verticalTable } from '../field/tables.js';
import { wedgeTables } from '../field/wedge.js';

let shared: KernelMemory | undefined;

function loadPrisms(memory: KernelMemory, prisms: Prism[]): Pointer {
  const { kernel } = memory;
  const load = (prism: Prism): Pointer =>
    memory.once(prism, () => {
      const edges = prism.edges.flatMap(([a, b]) => [...a, ...unitVector(a, b), distance(a, b), ...b]);
      const pointer = kernel.newPrism(
        prism.minX,
        prism.minY,
        prism.maxX,
        prism.maxY,
        prism.heightM,
        prism.reflects,
        memory.numbers(edges),
        prism.edges.length,
      );
      kernel.setCovers(pointer, loadPrisms(memory, prism.covers));
      return pointer;
    });
  return memory.once(prisms, () => memory.list(prisms.map(load)));
}

const loadSectors = (memory: KernelMemory, sectors: Prism[][]): Pointer =>
  memory.once(sectors, () => memory.list(sectors.map((prisms) => loadPrisms(memory, prisms))));

const highestFirst = cached((prisms: Prism[]) => prisms.toSorted((a, b) => b.heightM - a.heightM));

interface Member {
  emitter: Emitter;
  weight: number;
  /** For the envelope. */
  aperture: Aperture | undefined;
}

function loadEmitter(memory: KernelMemory, { emitter, weight, aperture }: Member): Pointer {
  const { kernel } = memory;
  const { pattern, peakAt1m, wavelengthM, gainLinear } = emitter;
  if (pattern.kind === 'dish') {
    const { lobes, axis, peakNearness } = dishTables();
    kernel.setDishTables(memory.single(lobes), memory.single(axis), peakNearness);
  }
  const pointer = kernel.newEmitter(
    peakAt1m * weight,
    wavelengthM,
    gainLinear,
    pattern.kind === 'dish' ? pattern.diameterM : 0,
  );
  if (pattern.kind === 'dish' && pattern.sweep)
    kernel.setSweep(pointer, ...[pattern.sweep.asideDeg, ...pattern.sweep.downtiltDeg].map((deg) => deg * RAD_PER_DEG));
  if (!aperture) return pointer;
  const { shortM, longM, mostBlurM, farM, focusLoss, kind, slanted, integral, integralBehind, logarithm } = aperture;
  kernel.setAperture(
    pointer,
    shortM,
    longM,
    mostBlurM,
    farM,
    focusLoss,
    kind === 'tapered',
    kind === 'boom',
    slanted,
    memory.table(integral),
    memory.table(integralBehind),
    memory.single(logarithm),
  );
  return pointer;
}

/** Up to four emitters that have cuts. */
function loadPack(memory: KernelMemory, members: Member[]): Pointer {
  const patterns = members.map(({ emitter }) => emitter.pattern as TwoCutPattern);
  const scales = new Float32Array(4);
  scales.set(members.map(({ emitter, weight }) => emitter.peakAt1m * weight));
  return memory.kernel.newPack(
    memory.packed(patterns.map(({ vertical }) => verticalTable(vertical))),
    memory.packed(patterns.map(({ horizontal }) => horizontalTable(horizontal))),
    memory.numbers(scales),
  );
}

/** The kernel fills these as it goes. Antennas at one spot share them. */
const noWalls = cached((sectors: Prism[][]): Pointer[] => sectors.map(() => 0));

/** `weights` are those of its own emitters. The method needs all prisms only in the first view, to tell what is indoors. */
function loadView(memory: KernelMemory, view: Viewpoint, weights: number[], basis: Basis, isFirst: boolean): Pointer {
  const { kernel } = memory;
  const apertures = basis === 'envelope' ? aperturesOf(view.radiator) : undefined;
  const members = view.radiator.emitters.map((emitter, e) => ({
    emitter,
    weight: weights[e],
    aperture: apertures?.[e],
  }));
  const [cuts, dishes] = ['cuts', 'dish'].map((kind) => members.filter(({ emitter }) => emitter.pattern.kind === kind));
  const { x, y, z, sinAzimuth, cosAzimuth, sinTilt, cosTilt } = view;
  const pointer = kernel.newView(
    x,
    y,
    z,
    sinAzimuth,
    cosAzimuth,
    sinTilt,
    cosTilt,
    apertures ? riseOf(apertures) : 0,
    loadPrisms(memory, view.shades),
    // The envelope finds its reflections among all prisms.
    apertures ? 0 : loadSectors(memory, view.mirrorsBySector),
    loadPrisms(memory, apertures ? [] : view.mirrors),
    apertures || isFirst ? loadSectors(memory, view.prismsBySector()) : 0,
    memory.list([...cuts, ...dishes].map((member) => loadEmitter(memory, member))),
    cuts.length,
    memory.list(apertures ? [] : chunks(cuts, 4).map((four) => loadPack(memory, four))),
  );
  if (apertures) {
    const walls = noWalls(view.prismsBySector());
    kernel.setWalls(
      pointer,
      memory.once(walls, () => memory.list(walls)),
    );
  }
  return pointer;
}

function loadField(memory: KernelMemory, scene: Scene, weights: readonly number[], basis: Basis): Pointer {
  const { kernel } = memory;
  kernel.setWedgeTables(...wedgeTables().map((table) => memory.table(table)));
  // The emitters hold K, and the envelope does not.
  const factor = basis === 'envelope' ? scene.fieldFactor ** 2 : 1;
  const weighted = withWeights(
    scene,
    weights.map((weight) => weight / factor),
  );
  const counted = weighted.filter(({ own }) => own.some((weight) => weight !== 0));
  // The kernel needs one antenna at least, to tell what is indoors.
  const views = (counted.length > 0 ? counted : weighted.slice(0, 1)).map(({ view, own }, v) =>
    loadView(memory, view, own, basis, v === 0),
  );
  return kernel.newField(
    memory.list(views),
    loadPrisms(memory, highestFirst(scene.prisms)),
    scene.shadow === 'diffraction',
    basis === 'envelope',
  );
}

export class QuickField implements Sampler {
  readonly isSlow: boolean;
  private readonly memory = (shared ??= new KernelMemory());
  private pointer: Pointer = 0;
  private generation = -1;
  private readonly scene: Scene;
  private readonly weights: readonly number[];
  private readonly basis: Basis;

  constructor(scene: Scene, weights: readonly number[], basis: Basis) {
    this.scene = scene;
    this.weights = weights;
    this.basis = basis;
    this.isSlow = basis === 'envelope' && scene.prisms.length > 0;
  }

  private loaded(): Pointer {
    if (this.generation !== this.memory.generation) {
      this.pointer = this.memory.load(() => loadField(this.memory, this.scene, this.weights, this.basis));
      this.generation = this.memory.generation;
    }
    return this.pointer;
  }

  at(x: number, y: number, z: number): number {
    const { kernel } = this.memory;
    const field = this.loaded();
    if (this.basis === 'method') return kernel.valueAt(field, x, y, z);
    return kernel.envelopeAt(field, x, y, z, soilUnder(this.scene, x, y, z) ?? NaN);
  }

  row(row: Row, out: Float64Array): void {
    const { x0, y0, ux, uy, z, us } = row;
    const { kernel } = this.memory;
    const terrain = this.scene.soil?.terrain;
    // Near uneven ground each point has a soil of its own.
    if (terrain && z <= terrain.highestM + SOIL_UP_TO_M) return pointByPoint((...at) => this.at(...at)).row(row, out);
    const soilZM = soilUnder(this.scene, x0, y0, z) ?? NaN;
    const field = this.loaded();
    for (let from = 0; from < us.length; from += ROW_CAPACITY) {
      const count = Math.min(ROW_CAPACITY, us.length - from);
      this.memory.rowNumbers().set(count === us.length ? us : us.subarray(from, from + count));
      if (this.basis === 'method') kernel.valuesAlong(field, x0, y0, ux, uy, z, this.memory.rowPointer, count);
      else kernel.envelopeAlong(field, x0, y0, ux, uy, z, this.memory.rowPointer, count, soilZM);
      out.set(this.memory.rowNumbers().subarray(0, count), from);
    }
  }
}
