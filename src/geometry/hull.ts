import Delaunator from 'delaunator';
import { counterClockwise, type Point, type Ring } from './polygon.js';

/** The least convex ring around points. It has no area if they lie in one line. */
export const convexHull = (points: Point[]): Ring =>
  points.length < 3 ? points : counterClockwise(Array.from(Delaunator.from(points).hull, (i) => points[i]));
