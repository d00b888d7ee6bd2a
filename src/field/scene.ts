/** The geometry that rays travel through, arranged for quick look-up. */

import type { Pattern } from '../antenna/cuts.js';
import { cached, once } from '../base/cached.js';
import { RAD_PER_DEG } from '../base/numbers.js';
import { type Box, boundsOf, boxesMeet, containsOrTouches, edgesOf, type Point } from '../geometry/polygon.js';
import { type Footprint, isOver, isOverOrOnWall, regionOf, touch } from '../geometry/footprint.js';
import { groundAt, type Terrain } from '../geometry/terrain.js';

/** One transmitter's radiation. */
export interface Emitter {
  /** The far-field PFD in the beam's peak, scaled to 1 m: K²·30·P·G·η/3.77, in µW/cm²·m². */
  peakAt1m: number;
  gainLinear: number;
  wavelengthM: number;
  pattern: Pattern;
}

export interface Radiator {
  position: Point;
  zM: number;
  azimuthDeg: number;
  downtiltDeg: number;
  lengthM?: number;
  /** On a tower or pole of its own, so that no roof under it is its host. */
  freeStanding?: boolean;
  /** The index of the prism that carries it, which it need not stand over. */
  carrier?: number;
  emitters: Emitter[];
}

export interface SceneInput {
  prisms: (Footprint & Pick<Prism, 'heightM' | 'castsShadow' | 'reflects'>)[];
  radiators: Radiator[];
  /** K, which the emitters already include. */
  fieldFactor: number;
  /** Which roofs are mirrors: the antenna's own with those that touch it, all lower ones, or none. */
  reflection: 'host' | 'roof' | 'none';
  shadow: 'diffraction' | 'zero' | 'ignore';
  /** For the envelope: the open ground, which is level unless it has a terrain. */
  soil?: { terrain: Terrain | undefined };
}

export interface Prism extends Box, Footprint {
  /** Those of the outline and of the courtyards, each with the building to its left. */
  edges: [Point, Point][];
  /** The roof's z. */
  heightM: number;
  castsShadow: boolean;
  reflects: boolean;
  /** Higher prisms that may hide a part of this roof. */
  covers: Prism[];
}

/** A radiator with what it sees. */
export interface Viewpoint {
  radiator: Radiator;
  x: number;
  y: number;
  z: number;
  sinAzimuth: number;
  cosAzimuth: number;
  sinTilt: number;
  cosTilt: number;
  /** The prisms that it stands over. */
  hosts: Prism[];
  /** Those of them that cast a shadow. */
  shades: Prism[];
  /** The roofs that can reflect its rays, highest first. */
  mirrors: Prism[];
  /** The same, for each sector of the horizon. */
  mirrorsBySector: Prism[][];
  /** All prisms, for each sector. */
  prismsBySector(): Prism[][];
}

export interface Scene {
  prisms: Prism[];
  viewpoints: Viewpoint[];
  fieldFactor: number;
  shadow: SceneInput['shadow'];
  soil?: SceneInput['soil'];
}

/** As in kernel/assembly/roofs.ts. */
const SECTORS = 256;

/** Numbers directions 0…SECTORS − 1 counter-clockwise from east, without trigonometry. */
export function sectorOf(dx: number, dy: number): number {
  const slope = dx / (Math.abs(dx) + Math.abs(dy) + 1e-300);
  return ((dy >= 0 ? 1 - slope : 3 + slope) * (SECTORS / 4)) & (SECTORS - 1);
}

function withinPrism(prism: Prism, x: number, y: number): boolean {
  return x >= prism.minX && x <= prism.maxX && y >= prism.minY && y <= prism.maxY && isOver(prism, [x, y]);
}

function isCovered(prism: Prism, x: number, y: number): boolean {
  for (const cover of prism.covers) if (withinPrism(cover, x, y)) return true;
  return false;
}

export function onRoof(prism: Prism, x: number, y: number): boolean {
  return withinPrism(prism, x, y) && !isCovered(prism, x, y);
}

export function isIndoors(prisms: Prism[], x: number, y: number, z: number): boolean {
  return prisms.some((prism) => z < prism.heightM && withinPrism(prism, x, y));
}

function sectorsOf(prism: Prism, [x, y]: Point): Iterable<number> {
  if (containsOrTouches(prism.outline, [x, y])) return Array<number>(SECTORS).keys();
  const sectors = new Set<number>();
  for (const [a, b] of edgesOf(prism.outline)) {
    // The near and the far side span the same directions; take each edge that runs counter-clockwise.
    if ((a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x) <= 0) continue;
    const first = sectorOf(a[0] - x, a[1] - y);
    const span = (sectorOf(b[0] - x, b[1] - y) - first) & (SECTORS - 1);
    for (let step = 0; step <= span; step++) sectors.add((first + step) & (SECTORS - 1));
  }
  return sectors;
}

const NO_PRISMS: Prism[] = [];

/** For each sector around a point, the prisms that reach into it, highest first. Neighbours with equal lists share one. */
function bySector(prisms: Prism[], around: Point): Prism[][] {
  const lists = Array.from({ length: SECTORS }, (): Prism[] => []);
  for (const prism of prisms.toSorted((a, b) => b.heightM - a.heightM))
    for (const sector of sectorsOf(prism, around)) lists[sector].push(prism);
  let last = NO_PRISMS;
  return lists.map(
    (list) => (last = list.length === last.length && list.every((prism, i) => prism === last[i]) ? last : list),
  );
}

/** Variants of a site turn and raise its antennas hundreds of times, and the roofs around them seldom change. */
const sectorsSeen = cached<Prism[], Map<string, Prism[][]>>(() => new Map());

/** `bySector` of some of all prisms, which `name` stands for. */
function sectorsAround(all: Prism[], position: Point, some = all, name = ''): Prism[][] {
  const [known, key] = [sectorsSeen(all), `${position} ${name}`];
  if (!known.has(key)) known.set(key, bySector(some, position));
  return known.get(key)!;
}

export function isIndoorsAt({ viewpoints: [first] }: Scene, x: number, y: number, z: number): boolean {
  return isIndoors(first.prismsBySector()[sectorOf(x - first.x, y - first.y)], x, y, z);
}

/** The soil's reflection counts for a person on the ground, up to the top of the head. */
export const SOIL_UP_TO_M = 2.001;

/** The z of the soil, for a point that is low enough over it. */
export function soilUnder({ soil }: Scene, x: number, y: number, z: number): number | undefined {
  if (!soil || z > (soil.terrain?.highestM ?? 0) + SOIL_UP_TO_M) return undefined;
  const groundZM = groundAt(soil.terrain, [x, y]);
  return z <= groundZM + SOIL_UP_TO_M ? groundZM : undefined;
}

const withTouching = cached((prisms: Prism[]) => cached((own: Prism) => prisms.filter((other) => touch(own, other))));

function mirrorsOf({ position, zM, carrier }: Radiator, hosts: Prism[], prisms: Prism[], input: SceneInput): Mirrors {
  const own = [...hosts, ...prisms.filter((_, i) => i === carrier)];
  const roofs = { host: [...new Set(own.flatMap(withTouching(prisms)))], roof: prisms, none: [] }[input.reflection];
  const mirrors = roofs.filter((roof) => roof.reflects && roof.heightM < zM).sort((a, b) => b.heightM - a.heightM);
  const name = roofs === prisms ? `lowest ${mirrors.length}` : `these ${mirrors.map((roof) => prisms.indexOf(roof))}`;
  return { mirrors, mirrorsBySector: sectorsAround(prisms, position, mirrors, name) };
}

type Mirrors = Pick<Viewpoint, 'mirrors' | 'mirrorsBySector'>;

function viewFrom(radiator: Radiator, prisms: Prism[], input: SceneInput): Viewpoint {
  const { position, zM } = radiator;
  const foot = boundsOf([position], 0.01);
  const hosts = radiator.freeStanding
    ? []
    : prisms.filter((prism) => prism.heightM <= zM && boxesMeet(prism, foot) && isOverOrOnWall(prism, position));
  return {
    radiator,
    x: position[0],
    y: position[1],
    z: zM,
    sinAzimuth: Math.sin(radiator.azimuthDeg * RAD_PER_DEG),
    cosAzimuth: Math.cos(radiator.azimuthDeg * RAD_PER_DEG),
    sinTilt: Math.sin(radiator.downtiltDeg * RAD_PER_DEG),
    cosTilt: Math.cos(radiator.downtiltDeg * RAD_PER_DEG),
    hosts,
    shades: input.shadow === 'ignore' ? [] : hosts.filter((host) => host.castsShadow && host.heightM < zM),
    ...mirrorsOf(radiator, hosts, prisms, input),
    prismsBySector: once(() => sectorsAround(prisms, position)),
  };
}

export function prismFrom({
  outline,
  courtyards,
  heightM,
  castsShadow,
  reflects,
}: SceneInput['prisms'][number]): Prism {
  const rings = regionOf({ outline, courtyards });
  const [outer, edges] = [rings[0], rings.flatMap(edgesOf)];
  const { minX, minY, maxX, maxY } = boundsOf(outer);
  return { minX, minY, maxX, maxY, outline: outer, courtyards, edges, heightM, castsShadow, reflects, covers: [] };
}

const prismsOf = cached((shapes: SceneInput['prisms']): Prism[] => {
  const prisms = shapes.map(prismFrom);
  for (const prism of prisms) prism.covers = prisms.filter((p) => p.heightM > prism.heightM && boxesMeet(p, prism));
  return prisms;
});

/** Scenes that are given one list of prisms share all that follows from it alone. */
export function buildScene(input: SceneInput): Scene {
  const prisms = prismsOf(input.prisms);
  const viewpoints = input.radiators.map((radiator) => viewFrom(radiator, prisms, input));
  return { prisms, viewpoints, fieldFactor: input.fieldFactor, shadow: input.shadow, soil: input.soil };
}

/** All emitters, in the order that weights and per-emitter results use. */
export function emittersOf(scene: Scene): Emitter[] {
  return scene.viewpoints.flatMap((view) => view.radiator.emitters);
}

/** Each antenna, with its own emitters' part of the weights. */
export function withWeights({ viewpoints }: Scene, weights: readonly number[]): { view: Viewpoint; own: number[] }[] {
  let next = 0;
  return viewpoints.map((view) => ({ view, own: weights.slice(next, (next += view.radiator.emitters.length)) }));
}
