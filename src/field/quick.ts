/** The quick twin of the plain field, for grids and searches. It runs in WebAssembly, with patterns from tables. */

import { maxOf } from '../base/numbers.js';
import { distance, edgesOf, unitVector } from '../geometry/polygon.js';
import { dishTables } from './dish.js';
import { type Aperture, aperturesOf, riseOf } from './envelope.js';
import type { Basis, Row, Sampler } from './field.js';
import { KernelMemory, type Pointer, ROW_CAPACITY } from './kernel-memory.js';
import { bySector, type Emitter, type Prism, type Scene } from './scene.js';
import { horizontalTable, verticalTable } from './tables.js';
import { wedgeTables } from './wedge.js';

let shared: KernelMemory | undefined;

function loadPrisms(memory: KernelMemory, prisms: Prism[]): Pointer {
  const { kernel } = memory;
  const load = (prism: Prism): Pointer =>
    memory.once(prism, () => {
      const edges = edgesOf(prism.ring).flatMap(([a, b]) => [...a, ...unitVector(a, b), distance(a, b)]);
      const pointer = kernel.newPrism(
        prism.minX,
        prism.minY,
        prism.maxX,
        prism.maxY,
        prism.heightM,
        memory.numbers(edges),
        prism.ring.length,
      );
      kernel.setCovers(pointer, loadPrisms(memory, prism.covers));
      return pointer;
    });
  return memory.once(prisms, () => memory.list(prisms.map(load)));
}

const loadSectors = (memory: KernelMemory, sectors: Prism[][]): Pointer =>
  memory.once(sectors, () => memory.list(sectors.map((prisms) => loadPrisms(memory, prisms))));

function loadEmitter(memory: KernelMemory, emitter: Emitter, weight: number, aperture: Aperture | undefined): Pointer {
  const { kernel } = memory;
  const { pattern, peakAt1m, wavelengthM, gainLinear } = emitter;
  if (pattern.kind === 'dish') {
    const { lobes, axis, peakNearness } = dishTables();
    const single = (table: Float64Array): Pointer => memory.once(table, () => memory.numbers(new Float32Array(table)));
    kernel.setDishTables(single(lobes), single(axis), peakNearness);
  }
  const cuts = aperture
    ? [aperture.integral, aperture.logarithm]
    : pattern.kind === 'cuts'
      ? [verticalTable(pattern.vertical), horizontalTable(pattern.horizontal)]
      : [];
  const [vertical = 0, horizontal = 0] = cuts.map((table) => memory.table(table));
  const pointer = kernel.newEmitter(
    peakAt1m * weight,
    wavelengthM,
    gainLinear,
    pattern.kind === 'dish' ? pattern.diameterM : 0,
    vertical,
    horizontal,
  );
  if (!aperture) return pointer;
  const { shortM, longM, farM, focusLoss, kind, integralBehind } = aperture;
  kernel.setAperture(
    pointer,
    shortM,
    longM,
    farM,
    focusLoss,
    kind === 'tapered',
    kind === 'boom',
    memory.table(integralBehind),
  );
  return pointer;
}

function loadField(memory: KernelMemory, scene: Scene, weights: readonly number[], basis: Basis): Pointer {
  const { kernel } = memory;
  kernel.setWedgeTables(...wedgeTables().map((table) => memory.table(table)));
  let next = 0;
  const views = scene.viewpoints.map((view) => {
    const apertures = basis === 'envelope' ? aperturesOf(view.radiator) : undefined;
    const emitters = memory.list(
      view.radiator.emitters.map((emitter, e) => loadEmitter(memory, emitter, weights[next++], apertures?.[e])),
    );
    const [shades, mirrors] = [loadPrisms(memory, view.shades), loadSectors(memory, view.mirrorsBySector)];
    const { x, y, z, sinAzimuth, cosAzimuth, sinTilt, cosTilt } = view;
    return kernel.newView(
      x,
      y,
      z,
      sinAzimuth,
      cosAzimuth,
      sinTilt,
      cosTilt,
      apertures ? riseOf(apertures) : 0,
      shades,
      mirrors,
      loadPrisms(memory, view.mirrors),
      emitters,
    );
  });
  const prisms = memory.once(scene, () =>
    loadSectors(memory, bySector(scene.prisms, scene.viewpoints[0].radiator.position)),
  );
  return kernel.newField(
    memory.list(views),
    prisms,
    maxOf(scene.prisms, (prism) => prism.heightM),
    scene.shadow === 'diffraction',
    basis === 'envelope',
    scene.fieldFactor ** 2,
  );
}

export class QuickField implements Sampler {
  private readonly memory = (shared ??= new KernelMemory());
  private readonly load: () => Pointer;
  private pointer: Pointer = 0;
  private generation = -1;

  constructor(scene: Scene, weights: readonly number[], basis: Basis) {
    this.load = () => loadField(this.memory, scene, weights, basis);
  }

  private loaded(): Pointer {
    if (this.generation !== this.memory.generation) {
      this.pointer = this.memory.load(this.load);
      this.generation = this.memory.generation;
    }
    return this.pointer;
  }

  at(x: number, y: number, z: number): number {
    return this.memory.kernel.valueAt(this.loaded(), x, y, z);
  }

  row({ x0, y0, ux, uy, z, us }: Row, out: Float64Array): void {
    const field = this.loaded();
    const numbers = this.memory.rowNumbers();
    for (let from = 0; from < us.length; from += ROW_CAPACITY) {
      const count = Math.min(ROW_CAPACITY, us.length - from);
      numbers.set(count === us.length ? us : us.subarray(from, from + count));
      this.memory.kernel.valuesAlong(field, x0, y0, ux, uy, z, this.memory.rowPointer, count);
      out.set(numbers.subarray(0, count), from);
    }
  }
}
