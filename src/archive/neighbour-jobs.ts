/** The slow parts of the search for unnamed neighbours. They run in worker threads, so what they take and return is plain data. */

import type { Inputs } from '../base/inputs.js';
import { unlessBad } from '../base/problem.js';
import { type Beacon, beaconOf, type NeighbourPart, partOf } from '../exposure/neighbour.js';
import { loadSite } from '../pipeline.js';
import { sha256 } from './manifest.js';

export interface Known {
  /** Absent for a site with no location. */
  beacon?: Beacon;
  /** The ids of the stations that it names. */
  named: string[];
  /** The SHA-256 of each file that it was made from, by reference. */
  sums: Record<string, string>;
}

/** Undefined for a file with errors. */
export function knownOf(inputs: Inputs): Known | undefined {
  const site = unlessBad(() => loadSite(inputs));
  return (
    site && {
      beacon: beaconOf(site),
      named: site.nearby.map((own) => own.site.id),
      sums: Object.fromEntries(site.inputs.map(({ reference, bytes }) => [reference, sha256(bytes)])),
    }
  );
}

/** For each of the others, its part in the field at the site, or null. */
export function partsAt(inputs: Inputs, others: Inputs[]): (NeighbourPart | null)[] {
  const site = unlessBad(() => loadSite(inputs));
  return others.map((other) => (site && unlessBad(() => partOf(loadSite(other), site))) ?? null);
}
