/** The best powers for given poses, as far as the known spots tell. */

import { cached } from '../../base/cached.js';
import { sumOf, toDb } from '../../base/numbers.js';
import type { Plan, Posed, Spot } from './posed.js';
import { bestShares } from './shares.js';
import type { Spots } from './spots.js';

export interface Powered extends Plan {
  /** The sum of the decibels cut. */
  cutDb: number;
  /** The spots that decide. */
  binding: Spot[];
  /** With other poses, the cut is at least `restDb` and the sum of this over the antennas (Lagrange's dual bound). */
  boundDb(posed: Posed): number;
  restDb: number;
}

const DB_PER_LN = 10 / Math.LN10;

export const cutDbOf = ({ shares }: Plan): number => sumOf(shares.flat(), (share) => -toDb(share));

export const loadFrom = (poses: Posed[], spot: Spot): number =>
  sumOf(poses, (own) => sumOf(own.loadsAt(spot), (load) => load));

/** The antennas that are kept must leave some room at every spot. */
export function bestPowers(poses: Posed[], { all, allowed }: Spots, isKept: boolean[]): Powered {
  const [kept, free] = [true, false].map((side) => poses.filter(({ index }) => isKept[index] === side));
  const spots = all.filter((spot) => loadFrom(poses, spot) > allowed);
  const rooms = spots.map((spot) => allowed - loadFrom(kept, spot));
  const rows = spots.map((spot, j) => free.flatMap((own) => own.loadsAt(spot).map((load) => load / rooms[j])));
  const countOf = (own: Posed): number => own.antenna()!.transmitters.length;
  const { shares: flat, prices } = bestShares(rows, sumOf(free, countOf));
  const shares = poses.map((own) => (isKept[own.index] ? Array(countOf(own)).fill(1) : flat.splice(0, countOf(own))));
  const priced = [...spots.keys()].filter((j) => prices[j] > 0);
  const boundDb = cached((own: Posed): number => {
    if (isKept[own.index]) return 0;
    const priceOf = (t: number): number => sumOf(priced, (j) => (prices[j] * own.loadsAt(spots[j])[t]) / rooms[j]);
    // The least of price·s − ln s, for s up to 1.
    return DB_PER_LN * sumOf(shares[own.index].keys(), (t) => (priceOf(t) > 1 ? 1 + Math.log(priceOf(t)) : priceOf(t)));
  });
  const restDb = -DB_PER_LN * sumOf(prices, (price) => price);
  return { poses, shares, cutDb: cutDbOf({ poses, shares }), binding: priced.map((j) => spots[j]), boundDb, restDb };
}
