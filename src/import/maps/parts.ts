/** A tower on a podium: a building whose parts have heights of their own. */

import { minOf } from '../../base/numbers.js';
import { regionOf } from '../../geometry/footprint.js';
import { boundsOf, boxesMeet } from '../../geometry/polygon.js';
import { areaM2, overlap, subtract } from '../../geometry/regions.js';
import type { Findings } from '../findings.js';
import type { MapBuilding } from './surroundings.js';
import { knownHeightM } from './tags.js';

/** Smaller parts are chimneys, columns and crosses. */
const LEAST_PART_M2 = 4;
const COVERED_SHARE = 0.9;

/** A whole's own height is that of its highest part. Where parts cover it, it is only as high as the lowest of them. */
export function withParts(wholes: MapBuilding[], parts: MapBuilding[], findings: Findings): MapBuilding[] {
  const loose = new Set(parts);
  const boxes = new Map(parts.map((part) => [part, boundsOf(part.outline)]));
  const buildings = wholes.flatMap((whole) => {
    const [box, region] = [boundsOf(whole.outline), regionOf(whole)];
    const own = [...loose].filter(
      (part) =>
        boxesMeet(box, boxes.get(part)!) &&
        areaM2(overlap(region, regionOf(part))) > COVERED_SHARE * areaM2(regionOf(part)),
    );
    for (const part of own) loose.delete(part);
    const known = own.filter((part) => knownHeightM(part) !== undefined && areaM2(regionOf(part)) >= LEAST_PART_M2);
    const covered =
      known.length > 0 && areaM2(subtract(region, known.flatMap(regionOf))) < (1 - COVERED_SHARE) * areaM2(region);
    const podium = covered ? { ...whole, heightM: minOf(known, (part) => knownHeightM(part)!), pitched: false } : whole;
    const higher = known.filter((part) => knownHeightM(part)! > (knownHeightM(podium) ?? 0));
    if (higher.length < own.length) findings.assume('map.parts_within', {}, whole.id);
    return [
      podium,
      ...higher.map((part) => ({ ...part, kind: whole.kind, name: part.name ?? whole.name, address: whole.address })),
    ];
  });
  return [...buildings, ...loose];
}
