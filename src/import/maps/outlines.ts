/** From outlines as they were drawn to ones that a site file takes. */

import { LIMITS } from '../../base/limits.js';
import { round } from '../../base/numbers.js';
import type { Footprint } from '../../geometry/footprint.js';
import { convexHull } from '../../geometry/hull.js';
import { counterClockwise, distance, type Point, type Ring, selfCrossing, signedArea } from '../../geometry/polygon.js';
import { areaM2, subtract, toPolygons, unite } from '../../geometry/regions.js';
import { simplify } from '../../geometry/simplify.js';
import { doubted, type Ledger } from '../ledger.js';
import type { MapBuilding } from './surroundings.js';

const LEAST_AREA_M2 = 0.5;

function tidy(ring: Ring): Ring {
  const [thinned = []] = ring.length > LIMITS.verticesPerOutline ? simplify([ring], 0.1) : [ring];
  const corners = thinned.map(([x, y]): Point => [round(x, 2), round(y, 2)]);
  return corners.filter((corner, i) => distance(corner, corners[(i + 1) % corners.length]) > 0);
}

const isSound = (ring: Ring): boolean =>
  ring.length <= LIMITS.verticesPerOutline && Math.abs(signedArea(ring)) >= LEAST_AREA_M2 && !selfCrossing(ring);

/** One that crosses itself becomes its loops, or at worst its hull. */
export function mended({ id, outline, courtyards }: MapBuilding, ledger: Ledger): Footprint[] {
  let outlines = [tidy(outline)];
  if (!isSound(outlines[0])) {
    const loops = outlines[0].length > 2 ? toPolygons(unite([], outlines)).map(([outer]) => tidy(outer)) : [];
    const large = loops.filter((ring) => signedArea(ring) >= LEAST_AREA_M2);
    outlines = large.length > 0 && large.every(isSound) ? large : [tidy(convexHull(outlines[0]))].filter(isSound);
    if (outlines.length > 0) ledger.assume('map.mended', {}, id);
    else ledger.account('feature', [id], String, () => doubted('map.no_outline'));
  }
  const left = new Set(courtyards.map(tidy));
  const footprints = outlines.map((ring) => {
    let roof = [counterClockwise(ring)];
    const fitting = [...left].filter((yard) => {
      const rest = isSound(yard) && subtract(roof, [counterClockwise(yard)]);
      const fits = rest && areaM2(rest) > LEAST_AREA_M2 && areaM2(subtract([counterClockwise(yard)], roof)) < 0.005;
      if (fits) roof = rest;
      return fits && left.delete(yard);
    });
    return { outline: ring, courtyards: fitting };
  });
  if (left.size > 0) ledger.doubt('map.yard_filled', {}, id);
  return footprints;
}
