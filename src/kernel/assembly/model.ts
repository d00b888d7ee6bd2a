/**
 * The scene in the kernel's own memory. This folder is AssemblyScript, compiled to WebAssembly: the quick twin of
 * the plain TypeScript in field/. ../quick.ts fills these records, and a test holds the twins together.
 */

/** Of one antenna; as in ../../base/limits.ts. */
export const MOST_EMITTERS = 64;

export const MIN_DISTANCE_M: f64 = 0.1;

/** A count, then that many pointers. */
export type List = usize;

export function countOf(list: List): i32 {
  return load<i32>(list);
}

export function itemOf<T>(list: List, index: i32): T {
  return changetype<T>(load<usize>(list + (usize(index) << 2), 4));
}

export function numberAt(table: usize, index: i32): f64 {
  return load<f64>(table + (usize(index) << 3));
}

export function setNumber(table: usize, index: i32, value: f64): void {
  store<f64>(table + (usize(index) << 3), value);
}

/** The whole part. Adding 1.5·2⁵² leaves it in the low bits, several times sooner than a checked conversion. */
// @inline
export function indexOf(cell: f64): i32 {
  return i32(reinterpret<i64>(floor(cell) + 6755399441055744.0));
}

// @inline
export function lookUp(table: usize, cell: f64): f64 {
  const at = table + (usize(indexOf(cell)) << 3);
  return load<f64>(at) + (cell - floor(cell)) * (load<f64>(at, 8) - load<f64>(at));
}

/** A dish's tables are kept as f32, so that they can be read four at a time. */
// @inline
export function lookUpSingle(table: usize, cell: f64): f64 {
  const at = table + (usize(indexOf(cell)) << 2);
  return f64(load<f32>(at)) + (cell - floor(cell)) * f64(load<f32>(at, 4) - load<f32>(at));
}

/** From a table with four f32 in each cell. */
// @inline
export function lookUpFour(table: usize, cell: f64): v128 {
  const at = table + (usize(indexOf(cell)) << 4);
  const low = v128.load(at);
  return f32x4.add(low, f32x4.mul(f32x4.splat(f32(cell - floor(cell))), f32x4.sub(v128.load(at, 16), low)));
}

// @inline
export function all(value: f64): v128 {
  return f32x4.splat(f32(value));
}

/** Adds the neighbouring lanes of each: (a₀ + a₁, a₂ + a₃, b₀ + b₁, b₂ + b₃). */
// @inline
export function pairUp(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

/** Plain comparisons: the built-in min and max spend time on NaN and −0. */
export function larger(a: f64, b: f64): f64 {
  if (a > b) return a;
  return b;
}

export function smaller(a: f64, b: f64): f64 {
  if (a < b) return a;
  return b;
}

@unmanaged
export class Prism {
  covers: List = 0;

  constructor(
    public minX: f64,
    public minY: f64,
    public maxX: f64,
    public maxY: f64,
    public heightM: f64,
    public reflects: bool,
    /** For each edge: its first vertex, its unit vector and its length. */
    public edges: usize,
    public edgeCount: i32,
  ) {}
}

/** An edge is its start (x, y), its unit vector, its length, and its end (x, y). */
export const EDGE_NUMBERS = 7;

@unmanaged
export class Emitter {
  /** 1/√λ. */
  perRootWavelength: f32;
  // For the envelope, as Aperture in field/aperture.ts.
  shortM: f32 = 0;
  longM: f32 = 0;
  mostBlurM: f32 = 0;
  farM: f32 = 0;
  focusLoss: f32 = 0;
  tapered: bool = false;
  boom: bool = false;
  slanted: bool = false;
  integral: usize = 0;
  integralBehind: usize = 0;
  logarithm: usize = 0;
  // For a dish that moves: how far it turns to each side, and its least and most downtilt.
  isSwept: bool = false;
  cosAside: f64 = 1;
  sinAside: f64 = 0;
  cosLeast: f64 = 1;
  sinLeast: f64 = 0;
  cosMost: f64 = 1;
  sinMost: f64 = 0;

  constructor(
    /** The weighted PFD at 1 m. */
    public scale: f64,
    public wavelengthM: f64,
    public gainLinear: f64,
    /** 0 unless it is a dish. */
    public diameterM: f64,
  ) {
    this.perRootWavelength = f32(1 / sqrt(wavelengthM));
  }
}

/** Four emitters side by side, so that one load reads a cell of all their cuts. Everything in it is f32. */
@unmanaged
export class Pack {
  constructor(
    public vertical: usize,
    public horizontal: usize,
    public scales: usize,
  ) {}
}

@unmanaged
export class View {
  /** The mirrors that ./nearby.ts has chosen. */
  nearMirrors: List = 0;
  /** For the envelope: what ./walls.ts has picked out in each sector so far. */
  walls: List = 0;

  constructor(
    public x: f64,
    public y: f64,
    public z: f64,
    public sinAzimuth: f64,
    public cosAzimuth: f64,
    public sinTilt: f64,
    public cosTilt: f64,
    /** From the phase centre to the antenna's top. */
    public riseM: f64,
    public shades: List,
    /** A list of mirrors for each sector. */
    public mirrors: List,
    /** Highest first. */
    public allMirrors: List,
    /** A list of all prisms for each sector. For the method, only the first view has them. */
    public prisms: List,
    /** Those with cuts come first. */
    public emitters: List,
    public firstDish: i32,
    /** For the method: those with cuts, in fours. */
    public packs: List,
  ) {}
}

let fieldsMade: u64 = 0;

@unmanaged
export class Field {
  /** Unlike its address, this is never used again. */
  id: u64 = ++fieldsMade;
  // Those of `allPrisms` that ./nearby.ts has chosen, and the box that they were chosen for.
  nearPrisms: List = 0;
  minX: f64 = Infinity;
  minY: f64 = Infinity;
  maxX: f64 = -Infinity;
  maxY: f64 = -Infinity;

  constructor(
    public views: List,
    /** Highest first. */
    public allPrisms: List,
    public diffracts: bool,
    public isEnvelope: bool,
  ) {}
}
