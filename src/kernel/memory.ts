/** The WebAssembly kernel's one instance, and the data that is put into its memory. */

import { readAsset } from '../base/assets.js';

/** An address in the kernel's memory; 0 is none. */
export type Pointer = number;

type Call = (...args: (number | boolean)[]) => number;
type Exported =
  'allocate' | 'freeAll' | 'newPrism' | 'setCovers' | 'newEmitter' | 'setAperture' | 'newView' | 'newField';
type Kernel = Record<
  | Exported
  | 'setSweep'
  | 'setWalls'
  | 'setLane'
  | 'newPack'
  | 'setDishTables'
  | 'setWedgeTables'
  | 'valueAt'
  | 'valuesAlong'
  | 'envelopeAt'
  | 'envelopeAlong',
  Call
> & {
  memory: { buffer: ArrayBuffer };
};

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

/** The longest row that is evaluated in one call. */
export const ROW_CAPACITY = 4096;
/** Remedies and batches make scenes by the thousand. Past this size all are dropped, and those in use load again. */
const MOST_BYTES = 16 * 2 ** 20;

export class KernelMemory {
  readonly kernel: Kernel;
  /** Changes whenever pointers that were handed out stop being valid. */
  generation = 0;
  rowPointer: Pointer = 0;
  private row = new Float64Array(0);
  private loaded = new WeakMap<object, Pointer>();
  private readonly packs = new Map<string, Pointer>();
  private top: Pointer = 0;
  private keptBytes = 0;

  constructor() {
    this.kernel = new WebAssembly.Instance(new WebAssembly.Module(readAsset('dist/kernel.wasm')), {}).exports;
    this.rowPointer = this.allocate(8 * ROW_CAPACITY);
  }

  /** Loads a field's data. A site that alone needs more than the usual room is given it. */
  load<T>(fill: () => T): T {
    if (this.top > Math.max(MOST_BYTES, 4 * this.keptBytes)) {
      this.kernel.freeAll();
      this.generation++;
      this.loaded = new WeakMap();
      this.packs.clear();
      this.rowPointer = this.allocate(8 * ROW_CAPACITY);
    }
    const before = this.top;
    const result = fill();
    this.keptBytes = Math.max(this.keptBytes, this.top - before);
    return result;
  }

  private allocate(bytes: number): Pointer {
    const pointer = this.kernel.allocate(bytes);
    this.top = pointer + bytes;
    return pointer;
  }

  /** The row's numbers. Growing the memory detaches the old view, which then has no length. */
  rowNumbers(): Float64Array {
    if (this.row.length === 0) this.row = new Float64Array(this.kernel.memory.buffer, this.rowPointer, ROW_CAPACITY);
    return this.row;
  }

  once(key: object, make: () => Pointer): Pointer {
    if (!this.loaded.has(key)) this.loaded.set(key, make());
    return this.loaded.get(key)!;
  }

  /** As f64, unless they are f32 already. */
  numbers(values: ArrayLike<number>): Pointer {
    const Kind = values instanceof Float32Array ? Float32Array : Float64Array;
    const pointer = this.allocate(Kind.BYTES_PER_ELEMENT * values.length);
    new Kind(this.kernel.memory.buffer, pointer, values.length).set(values);
    return pointer;
  }

  /** A table that many fields share; an empty one is none. */
  table(values: Float64Array | Float32Array): Pointer {
    return values.length === 0 ? 0 : this.once(values, () => this.numbers(values));
  }

  /** The same, narrowed to f32. No table may be loaded both ways. */
  single(values: Float64Array): Pointer {
    return values.length === 0 ? 0 : this.once(values, () => this.numbers(new Float32Array(values)));
  }

  /** Up to four tables of one length, cell beside cell. Spare lanes repeat the first. */
  packed(tables: Float32Array[]): Pointer {
    const lanes = [0, 1, 2, 3].map((lane) => this.table(tables[lane] ?? tables[0]));
    if (!this.packs.has(lanes.join())) {
      const pointer = this.allocate(16 * tables[0].length);
      lanes.forEach((table, lane) => this.kernel.setLane(pointer, lane, table, tables[0].length));
      this.packs.set(lanes.join(), pointer);
    }
    return this.packs.get(lanes.join())!;
  }

  list(pointers: Pointer[]): Pointer {
    const pointer = this.allocate(4 * pointers.length + 4);
    const words = new Uint32Array(this.kernel.memory.buffer, pointer, pointers.length + 1);
    words[0] = pointers.length;
    words.set(pointers, 1);
    return pointer;
  }
}
