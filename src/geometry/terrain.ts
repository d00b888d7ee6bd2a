/** The ground as flat triangles between spot heights. Beyond them it carries on level from their nearest edge. */

import Delaunator from 'delaunator';
import { clamp, maxOf, minOf } from '../base/numbers.js';
import { boundsOf, type Box, distance, edgesOf, type Point, type Point3, type Ring } from './polygon.js';

type Triangle = [Point3, Point3, Point3];

const inPlan = ([x, y]: Point3): Point => [x, y];

/** NaN outside the triangle. */
function elevationIn([a, b, c]: Triangle, x: number, y: number): number {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const toB = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
  const toC = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
  const inside = toB >= -1e-9 && toC >= -1e-9 && toB + toC <= 1 + 1e-9;
  return inside ? a[2] + toB * (b[2] - a[2]) + toC * (c[2] - a[2]) : NaN;
}

export class Terrain {
  readonly points: Point3[];
  /** Empty if the points lie in one line. */
  readonly triangles: Triangle[] = [];
  /** The edge of what is known. */
  readonly hull: Ring;
  readonly lowestM: number;
  readonly highestM: number;
  private readonly rim: [Point3, Point3][];
  private readonly bounds: Box;
  /** The triangles that reach into each cell of a square grid over the bounds. */
  private readonly cells: Triangle[][];
  private readonly cellsAcross: number;

  constructor(points: Point3[]) {
    const { triangles, hull } = Delaunator.from(points.map(inPlan));
    for (let i = 0; i < triangles.length; i += 3)
      this.triangles.push([points[triangles[i]], points[triangles[i + 1]], points[triangles[i + 2]]]);
    this.points = points;
    this.rim = Array.from(hull, (index, i) => [points[index], points[hull[(i + 1) % hull.length]]]);
    this.hull = this.rim.map(([from]) => inPlan(from));
    this.lowestM = minOf(points, (point) => point[2]);
    this.highestM = maxOf(points, (point) => point[2]);
    this.bounds = boundsOf(this.hull, 1e-3);
    this.cellsAcross = Math.ceil(Math.sqrt(points.length));
    this.cells = Array.from({ length: this.cellsAcross ** 2 }, () => []);
    for (const triangle of this.triangles) {
      const { minX, minY, maxX, maxY } = boundsOf(triangle.map(inPlan), 1e-6);
      for (let row = this.rowOf(minY); row <= this.rowOf(maxY); row++)
        for (let column = this.columnOf(minX); column <= this.columnOf(maxX); column++)
          this.cells[row * this.cellsAcross + column].push(triangle);
    }
  }

  private cellOf(at: number, low: number, high: number): number {
    return clamp(Math.floor(((at - low) / (high - low)) * this.cellsAcross), 0, this.cellsAcross - 1);
  }

  private columnOf = (x: number): number => this.cellOf(x, this.bounds.minX, this.bounds.maxX);
  private rowOf = (y: number): number => this.cellOf(y, this.bounds.minY, this.bounds.maxY);

  elevationAt(x: number, y: number): number {
    for (const triangle of this.cells[this.rowOf(y) * this.cellsAcross + this.columnOf(x)]) {
      const elevationM = elevationIn(triangle, x, y);
      if (!Number.isNaN(elevationM)) return elevationM;
    }
    let [leastSquared, elevationM] = [Infinity, 0];
    for (const { 0: a, 1: b } of this.rim) {
      const dx = b[0] - a[0];
      const dy = b[1] - a[1];
      const share = clamp(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy), 0, 1);
      const squared = (a[0] + share * dx - x) ** 2 + (a[1] + share * dy - y) ** 2;
      if (!(squared < leastSquared)) continue;
      leastSquared = squared;
      elevationM = a[2] + share * (b[2] - a[2]);
    }
    return elevationM;
  }

  /** The contour line at one elevation, as a segment in each triangle that it crosses. */
  contour(elevationM: number): [Point, Point][] {
    return this.triangles.flatMap(([a, b, c]) => {
      const crossings = [
        [a, b],
        [b, c],
        [c, a],
      ]
        .filter(([from, to]) => from[2] < elevationM !== to[2] < elevationM)
        .map(([from, to]): Point => {
          const share = (elevationM - from[2]) / (to[2] - from[2]);
          return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
        });
      return crossings.length === 2 && distance(crossings[0], crossings[1]) > 0 ? [crossings as [Point, Point]] : [];
    });
  }

  get edges(): [Point, Point][] {
    return edgesOf(this.hull);
  }
}

/** With no terrain the ground is level, at 0. */
export const groundAt = (terrain: Terrain | undefined, [x, y]: Point | Point3): number =>
  terrain ? terrain.elevationAt(x, y) : 0;
