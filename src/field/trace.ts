/** Decides which rays reach each point: the paper's three zones. Points come in level rows, which share most of the work. */

import { contains } from '../geometry/polygon.js';
import { onRoof, type Prism, type Scene, SECTORS, sectorOf, type Viewpoint, withinPrism } from './scene.js';

/** The points (x0 + u·ux, y0 + u·uy, z) for ascending u. (ux, uy) is a unit vector. */
export interface Row {
  x0: number;
  y0: number;
  ux: number;
  uy: number;
  z: number;
  us: Float64Array;
}

export const pointRow = (): Row => ({ x0: 0.5, y0: 0.5, ux: 1, uy: 0, z: 0.5, us: new Float64Array(1) });

/** Receives the rays from one antenna. */
export interface RaySink {
  /** Straight rays to the points `from` … `to` − 1 of the row: direct, or by way of the roof `mirror`. */
  straight(row: Row, from: number, to: number, mirror: Prism | undefined): void;
  /** A point that the direct ray does not reach. */
  shadowed(row: Row, index: number): void;
}

/** How far a ray descends on its straight, unfolded way. The image ray leaves for the point's mirror image. */
export function dropM(view: Viewpoint, z: number, mirror: Prism | undefined): number {
  return mirror ? view.z + z - 2 * mirror.heightM : view.z - z;
}

/** Whether the direct ray passes through the roof of `prism`. */
export function crossesRoof(view: Viewpoint, prism: Prism, x: number, y: number, z: number): boolean {
  if (z >= prism.heightM) return false;
  const share = (view.z - prism.heightM) / (view.z - z);
  return onRoof(prism, view.x + (x - view.x) * share, view.y + (y - view.y) * share);
}

export class Tracer {
  private readonly scene: Scene;
  /** Prisms that may hold points of the present row; found on first need. */
  private around: Prism[] = [];
  private aroundKnown = false;

  constructor(scene: Scene) {
    this.scene = scene;
  }

  /** Call before the first antenna of each row. */
  beginRow(): void {
    this.aroundKnown = false;
  }

  trace(view: Viewpoint, row: Row, sink: RaySink): void {
    this.traceDirect(view, row, sink);
    const { mirrors } = view;
    if (mirrors.length === 0 || row.z <= mirrors[mirrors.length - 1].heightM) return;
    const candidates = mirrors.length > 4 ? mirrorsAlong(view, row) : mirrors;
    for (let m = 0; m < candidates.length; m++) {
      if (candidates[m].heightM < row.z) this.traceImage(view, row, candidates, m, sink);
    }
  }

  private traceDirect(view: Viewpoint, row: Row, sink: RaySink): void {
    const { us } = row;
    let from = 0;
    let mayBeShaded = false;
    for (const shade of view.shades) mayBeShaded ||= row.z < shade.heightM;
    for (let i = 0; mayBeShaded && i < us.length; i++) {
      const x = row.x0 + us[i] * row.ux;
      const y = row.y0 + us[i] * row.uy;
      let shaded = false;
      for (const shade of view.shades) shaded ||= crossesRoof(view, shade, x, y, row.z);
      if (!shaded || this.isIndoors(row, i)) continue;
      if (from < i) sink.straight(row, from, i, undefined);
      if (this.scene.shadow === 'diffraction') sink.shadowed(row, i);
      from = i + 1;
    }
    if (from < us.length) sink.straight(row, from, us.length, undefined);
  }

  private traceImage(view: Viewpoint, row: Row, mirrors: Prism[], m: number, sink: RaySink): void {
    const { us } = row;
    const mirror = mirrors[m];
    // The specular points of a row make a row of their own on the roof.
    const share = (view.z - mirror.heightM) / dropM(view, row.z, mirror);
    const x0 = view.x + (row.x0 - view.x) * share;
    const y0 = view.y + (row.y0 - view.y) * share;
    const ux = row.ux * share;
    const uy = row.uy * share;
    // Halve the row until a stretch is clearly all on the roof, all off it, or one point.
    const stack = STRETCHES;
    let top = 0;
    let runFrom = 0;
    let runTo = 0;
    stack[top++] = 0;
    stack[top++] = us.length;
    while (top > 0) {
      const to = stack[--top];
      const from = stack[--top];
      ENDS[0] = x0 + us[from] * ux;
      ENDS[1] = y0 + us[from] * uy;
      ENDS[2] = x0 + us[to - 1] * ux;
      ENDS[3] = y0 + us[to - 1] * uy;
      if (!endsMeet(mirror)) continue;
      if (to - from === 1 ? !this.reflectsPoint(row, from, mirrors, m) : !this.reflectsAll(row, from, to, mirrors, m)) {
        if (to - from === 1) continue;
        stack[top++] = (from + to) >> 1;
        stack[top++] = to;
        stack[top++] = from;
        stack[top++] = (from + to) >> 1;
      } else if (from === runTo) {
        runTo = to;
      } else {
        if (runFrom < runTo) sink.straight(row, runFrom, runTo, mirror);
        runFrom = from;
        runTo = to;
      }
    }
    if (runFrom < runTo) sink.straight(row, runFrom, runTo, mirror);
  }

  private reflectsPoint(row: Row, index: number, mirrors: Prism[], m: number): boolean {
    if (!onRoof(mirrors[m], ENDS[0], ENDS[1])) return false;
    // Overlapping roofs of one height are one mirror, not two.
    for (let other = m - 1; other >= 0 && mirrors[other].heightM === mirrors[m].heightM; other--) {
      if (withinPrism(mirrors[other], ENDS[0], ENDS[1])) return false;
    }
    return !this.isIndoors(row, index);
  }

  /** True only when it is certain for every point of the stretch. */
  private reflectsAll(row: Row, from: number, to: number, mirrors: Prism[], m: number): boolean {
    const mirror = mirrors[m];
    if (!contains(mirror.ring, [ENDS[0], ENDS[1]]) || !contains(mirror.ring, [ENDS[2], ENDS[3]])) return false;
    if (!mirror.convex && endsMeetOutline(mirror)) return false;
    for (const cover of mirror.covers) if (endsMeet(cover)) return false;
    for (let other = m - 1; other >= 0 && mirrors[other].heightM === mirror.heightM; other--) {
      if (endsMeet(mirrors[other])) return false;
    }
    const around = this.prismsAround(row);
    setEnds(row, from, to);
    for (const prism of around) if (endsMeet(prism)) return false;
    return true;
  }

  /** A point inside a building takes the direct ray alone. */
  private isIndoors(row: Row, index: number): boolean {
    for (const prism of this.prismsAround(row)) {
      if (withinPrism(prism, row.x0 + row.us[index] * row.ux, row.y0 + row.us[index] * row.uy)) return true;
    }
    return false;
  }

  private prismsAround(row: Row): Prism[] {
    if (!this.aroundKnown) {
      setEnds(row, 0, row.us.length);
      if (this.around.length > 0) this.around = [];
      for (const prism of this.scene.prisms) if (prism.heightM > row.z && endsMeet(prism)) this.around.push(prism);
      this.aroundKnown = true;
    }
    return this.around;
  }
}

/** Scratch space: tracing runs millions of times and must not allocate. */
const STRETCHES = new Int32Array(128);
/** x and y of both ends of the stretch under test. */
const ENDS = new Float64Array(4);

function setEnds(row: Row, from: number, to: number): void {
  ENDS[0] = row.x0 + row.us[from] * row.ux;
  ENDS[1] = row.y0 + row.us[from] * row.uy;
  ENDS[2] = row.x0 + row.us[to - 1] * row.ux;
  ENDS[3] = row.y0 + row.us[to - 1] * row.uy;
}

/** Whether the stretch's bounding box meets the prism's. */
function endsMeet(prism: Prism): boolean {
  return (
    (ENDS[0] >= prism.minX || ENDS[2] >= prism.minX) &&
    (ENDS[0] <= prism.maxX || ENDS[2] <= prism.maxX) &&
    (ENDS[1] >= prism.minY || ENDS[3] >= prism.minY) &&
    (ENDS[1] <= prism.maxY || ENDS[3] <= prism.maxY)
  );
}

/** Whether the stretch crosses or touches an edge of the prism. */
function endsMeetOutline({ ring }: Prism): boolean {
  const dx = ENDS[2] - ENDS[0];
  const dy = ENDS[3] - ENDS[1];
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const ax = ring[j][0] - ENDS[0];
    const ay = ring[j][1] - ENDS[1];
    const bx = ring[i][0] - ENDS[0];
    const by = ring[i][1] - ENDS[1];
    if ((dx * ay - dy * ax) * (dx * by - dy * bx) > 0) continue;
    if ((ax * by - ay * bx) * ((ax - dx) * (by - dy) - (ay - dy) * (bx - dx)) <= 0) return true;
  }
  return false;
}

/** A specular point lies on the way to its point, so a short row needs only the roofs in its own direction. */
function mirrorsAlong(view: Viewpoint, row: Row): Prism[] {
  setEnds(row, 0, row.us.length);
  const first = sectorOf(ENDS[0] - view.x, ENDS[1] - view.y);
  const last = sectorOf(ENDS[2] - view.x, ENDS[3] - view.y);
  if (((last - first) & (SECTORS - 1)) <= 1) return view.mirrorsBySector[first];
  return ((first - last) & (SECTORS - 1)) === 1 ? view.mirrorsBySector[last] : view.mirrors;
}
