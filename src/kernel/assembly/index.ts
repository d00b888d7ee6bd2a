/** What ../quick.ts calls. Memory is handed out in one run, and taken back all at once. */

import { countOf, Emitter, Field, List, Pack, Prism, View } from './model';

export { setDishTables } from './dish';
export { setSweep } from './sweep';
export { envelopeAlong, envelopeAt } from './envelope';
export { valuesAlong } from './row';
export { valueAt } from './trace';
export { setWedgeTables } from './wedge';

export function allocate(bytes: usize): usize {
  return heap.alloc(bytes);
}

export function freeAll(): void {
  heap.reset();
}

export function newPrism(
  minX: f64,
  minY: f64,
  maxX: f64,
  maxY: f64,
  heightM: f64,
  reflects: bool,
  edges: usize,
  edgeCount: i32,
): Prism {
  return new Prism(minX, minY, maxX, maxY, heightM, reflects, edges, edgeCount);
}

export function setCovers(prism: Prism, covers: List): void {
  prism.covers = covers;
}

export function newEmitter(scale: f64, wavelengthM: f64, gainLinear: f64, diameterM: f64): Emitter {
  return new Emitter(scale, wavelengthM, gainLinear, diameterM);
}

export function setAperture(
  emitter: Emitter,
  shortM: f32,
  longM: f32,
  mostBlurM: f32,
  farM: f32,
  focusLoss: f32,
  tapered: bool,
  boom: bool,
  slanted: bool,
  integral: usize,
  integralBehind: usize,
  logarithm: usize,
): void {
  emitter.shortM = shortM;
  emitter.longM = longM;
  emitter.mostBlurM = mostBlurM;
  emitter.farM = farM;
  emitter.focusLoss = focusLoss;
  emitter.tapered = tapered;
  emitter.boom = boom;
  emitter.slanted = slanted;
  emitter.integral = integral;
  emitter.integralBehind = integralBehind;
  emitter.logarithm = logarithm;
}

/** Copies a table of f32 into one lane of a pack's table. */
export function setLane(packed: usize, lane: usize, table: usize, cells: usize): void {
  for (let at: usize = 0; at < 4 * cells; at += 4) store<f32>(packed + 4 * (at + lane), load<f32>(table + at));
}

export function newPack(vertical: usize, horizontal: usize, scales: usize): Pack {
  return new Pack(vertical, horizontal, scales);
}

function listFor(count: i32): List {
  return heap.alloc(4 * usize(count + 1));
}

export function newView(
  x: f64,
  y: f64,
  z: f64,
  sinAzimuth: f64,
  cosAzimuth: f64,
  sinTilt: f64,
  cosTilt: f64,
  riseM: f64,
  shades: List,
  mirrors: List,
  allMirrors: List,
  prisms: List,
  emitters: List,
  firstDish: i32,
  packs: List,
): View {
  const view = new View(
    x,
    y,
    z,
    sinAzimuth,
    cosAzimuth,
    sinTilt,
    cosTilt,
    riseM,
    shades,
    mirrors,
    allMirrors,
    prisms,
    emitters,
    firstDish,
    packs,
  );
  view.nearMirrors = listFor(countOf(allMirrors));
  return view;
}

export function setWalls(view: View, walls: List): void {
  view.walls = walls;
}

export function newField(views: List, allPrisms: List, diffracts: bool, isEnvelope: bool): Field {
  const field = new Field(views, allPrisms, diffracts, isEnvelope);
  field.nearPrisms = listFor(countOf(allPrisms));
  return field;
}
