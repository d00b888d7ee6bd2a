/** A tower on a podium: a building whose parts have heights of their own. */

import { maxOf } from '../../base/numbers.js';
import { regionOf } from '../../geometry/footprint.js';
import { boundsOf } from '../../geometry/polygon.js';
import { areaM2, overlap, subtract } from '../../geometry/regions.js';
import { RingIndex } from '../../geometry/ring-index.js';
import { type Fate, ignored, type Ledger, used } from '../ledger.js';
import { knownHeightM, STOREY_M } from './heights.js';
import type { MapBuilding } from './surroundings.js';

/** Smaller parts are chimneys, columns and crosses. */
const LEAST_PART_M2 = 4;
const COVERED_SHARE = 0.9;

/** A whole's own height is that of its highest part. Where parts cover it and reach that height, it is only as high as the lowest. */
function apart(whole: MapBuilding, parts: MapBuilding[], ledger: Ledger): MapBuilding[] {
  const isLarge = (part: MapBuilding): boolean => areaM2(regionOf(part)) >= LEAST_PART_M2;
  // A part with no height of its own may be the one that has the whole's.
  const { heightM, levels, isLeast, kind, name, address } = whole;
  const told = parts.map((part) => ({
    ...part,
    kind,
    name: part.name ?? name,
    address,
    ...(knownHeightM(part) === undefined && { heightM, levels, isLeast }),
  }));
  const large = told.filter(isLarge);
  const [region, [lowest]] = [
    regionOf(whole),
    large.filter(knownHeightM).sort((a, b) => knownHeightM(a)! - knownHeightM(b)!),
  ];
  const isCovered =
    lowest !== undefined &&
    maxOf(told, (part) => knownHeightM(part) ?? 0) > (knownHeightM(whole) ?? 0) - STOREY_M &&
    areaM2(subtract(region, large.flatMap(regionOf))) < (1 - COVERED_SHARE) * areaM2(region);
  const podium = isCovered
    ? { ...whole, heightM: knownHeightM(lowest), levels: lowest.levels, isLeast: lowest.isLeast, pitched: false }
    : whole;
  const fateOf = (part: MapBuilding): Fate<MapBuilding> => {
    if (!isLarge(part)) return ignored('small');
    return (knownHeightM(part) ?? (isCovered ? Infinity : 0)) > (knownHeightM(podium) ?? 0)
      ? used(part)
      : ignored('part_of_other');
  };
  const higher = ledger.account('feature', told, ({ id }) => id, fateOf);
  return [podium, ...higher];
}

export function withParts(buildings: MapBuilding[], ledger: Ledger): MapBuilding[] {
  const loose = new Set(buildings.filter(({ isPart }) => isPart));
  const index = new RingIndex([...loose], ({ outline }) => outline);
  const wholes = buildings
    .filter(({ isPart }) => !isPart)
    .flatMap((whole) => {
      const isOwn = (part: MapBuilding): boolean =>
        areaM2(overlap(regionOf(whole), regionOf(part))) > COVERED_SHARE * areaM2(regionOf(part)) && loose.delete(part);
      const parts = index.meeting(boundsOf(whole.outline)).filter(isOwn);
      return parts.length > 0 ? apart(whole, parts, ledger) : whole;
    });
  return [...wholes, ...loose];
}
