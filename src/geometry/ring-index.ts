/** Finds the few outlines near a spot among thousands. */

import Flatbush from 'flatbush';
import { boundsOf, type Box, contains, distanceToOutline, type Point, type Ring } from './polygon.js';

export class RingIndex<T> {
  private readonly items: T[];
  private readonly ringOf: (item: T) => Ring;
  private readonly boxes: Flatbush | undefined;

  constructor(items: T[], ringOf: (item: T) => Ring) {
    this.items = items;
    this.ringOf = ringOf;
    this.boxes = items.length > 0 ? new Flatbush(items.length) : undefined;
    for (const { minX, minY, maxX, maxY } of items.map((item) => boundsOf(ringOf(item))))
      this.boxes!.add(minX, minY, maxX, maxY);
    this.boxes?.finish();
  }

  /** Those whose boxes meet this one, in the order in which they were given. */
  meeting({ minX, minY, maxX, maxY }: Box): T[] {
    return (this.boxes?.search(minX, minY, maxX, maxY) ?? []).sort((a, b) => a - b).map((i) => this.items[i]);
  }

  /** Those that hold the point, or pass within a distance of it. */
  around(point: Point, withinM: number): T[] {
    const isAround = (ring: Ring): boolean => contains(ring, point) || distanceToOutline(ring, point) <= withinM;
    return this.meeting(boundsOf([point], withinM)).filter((item) => isAround(this.ringOf(item)));
  }
}
