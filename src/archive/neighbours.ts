/**
 * Finds the sites of a folder that another site does not name in `nearby`, though they have a part in its field. A spatial
 * index picks the pairs that are worth a search, and a hidden file keeps the answers while the sites' files stay the same.
 */

import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import Flatbush from 'flatbush';
import { decodeText } from '../base/decode.js';
import { LIMITS } from '../base/limits.js';
import { type Language, say } from '../base/messages.js';
import { unlessBad } from '../base/problem.js';
import { programVersion } from '../disk/assets.js';
import { readBytes } from '../disk/files.js';
import type { Beacon, NeighbourPart } from '../exposure/neighbour.js';
import { Sums } from './fleet.js';
import { sha256 } from './manifest.js';
import type { Known } from './neighbour-jobs.js';

export const NEIGHBOURS_FILE = '.prto-neighbours.json';

export interface Unnamed extends NeighbourPart {
  /** The site that should name it, and its own file. */
  file: string;
  other: string;
  station: string;
  /** As `nearby` takes it. */
  reference: string;
}

/** How the slow parts are run. */
export interface NeighbourJobs {
  known(file: string): Promise<Known | undefined>;
  parts(file: string, others: string[]): Promise<(NeighbourPart | null)[]>;
  /** Whether a site may read this path. */
  reaches?(file: string, path: string): boolean;
}

interface Kept {
  program: string;
  sites: Record<string, Known>;
  pairs: Record<string, NeighbourPart | null>;
}

/** For each beacon, the indices of those whose field could reach its places. */
export function withinReach(beacons: Beacon[]): (of: Beacon) => number[] {
  if (beacons.length === 0) return () => [];
  // Seen along the earth's axis, nothing is farther apart than it really is.
  const index = new Flatbush(beacons.length);
  for (const {
    at: [x, y],
    reachM,
  } of beacons)
    index.add(x - reachM, y - reachM, x + reachM, y + reachM);
  index.finish();
  return ({ at, extentM }) =>
    index
      .search(at[0] - extentM, at[1] - extentM, at[0] + extentM, at[1] + extentM)
      .filter((i) => Math.hypot(...at.map((m, axis) => m - beacons[i].at[axis])) <= extentM + beacons[i].reachM)
      .sort((a, b) => a - b);
}

const mayHaveLocation = (file: string): boolean =>
  unlessBad(() => decodeText(readBytes(file, LIMITS.yamlBytes), file))?.includes('location') ?? false;

export class Neighbours {
  private readonly folder: string;
  private kept: Kept = { program: programVersion(), sites: {}, pairs: {} };
  private written: string;

  /** `keptIn` need not exist. With no sound record, everything is searched again. */
  constructor(keptIn: string | undefined, folder: string) {
    this.folder = folder;
    try {
      const kept: Kept = JSON.parse(readFileSync(keptIn!, 'utf8'));
      if (kept.program === this.kept.program && kept.sites && kept.pairs) this.kept = kept;
    } catch {}
    this.written = JSON.stringify(this.kept);
  }

  /** The record's text, if it has changed since it was last taken. */
  takeChanges(): string | undefined {
    const [before, now] = [this.written, JSON.stringify(this.kept)];
    return (this.written = now) === before ? undefined : now;
  }

  private nameOf(file: string): string {
    return relative(this.folder, file).replaceAll('\\', '/');
  }

  private async knownIn(files: string[], jobs: NeighbourJobs): Promise<Map<string, Known>> {
    const sums = new Sums();
    const stands = (file: string, own: Known | undefined): boolean =>
      sums.stand(file, own?.sums, (path) => jobs.reaches?.(file, path) ?? true);
    const all = await Promise.all(
      files.map(async (file): Promise<[string, Known][]> => {
        const kept = this.kept.sites[this.nameOf(file)];
        const known = stands(file, kept) ? kept : mayHaveLocation(file) ? await jobs.known(file) : undefined;
        return known ? [[file, known]] : [];
      }),
    );
    this.kept.sites = Object.fromEntries(all.flat().map(([file, known]) => [this.nameOf(file), known]));
    return new Map(all.flat());
  }

  /** Those of these files that the last search could not place, unless it placed none. */
  unplaced(files: string[]): string[] {
    const lacking = files.filter((file) => !this.kept.sites[this.nameOf(file)]?.beacon);
    return lacking.length < files.length ? lacking : [];
  }

  /** For the sites of `asked`, among all `files`. A site with unsaved edits comes with what is known of those. */
  async unnamed(asked: (string | [file: string, Known])[], files: string[], jobs: NeighbourJobs): Promise<Unnamed[]> {
    const known = await this.knownIn(files, jobs);
    const placed = [...known].filter(([, { beacon }]) => beacon);
    const near = withinReach(placed.map(([, { beacon }]) => beacon!));
    const keyOf = ({ sums }: Known): string => sha256(Object.values(sums).join()).slice(0, 16);
    const present = new Set(placed.map(([, own]) => keyOf(own)));
    const { pairs } = this.kept;
    const found = await Promise.all(
      asked.map(async (entry): Promise<Unnamed[]> => {
        const [file, own] = typeof entry === 'string' ? [entry, known.get(entry)] : entry;
        if (!own?.beacon) return [];
        const others = near(own.beacon)
          .map((i) => ({
            other: placed[i][0],
            station: placed[i][1].beacon!.id,
            key: `${keyOf(own)} ${keyOf(placed[i][1])}`,
          }))
          .filter(
            ({ other, station }) =>
              resolve(other) !== resolve(file) && ![own.beacon!.id, ...own.named].includes(station),
          );
        const open = others.filter(({ key }) => !(key in pairs));
        const parts =
          open.length > 0
            ? await jobs.parts(
                file,
                open.map(({ other }) => other),
              )
            : [];
        open.forEach(({ key }, i) => (pairs[key] = parts[i]));
        return others.flatMap(({ other, station, key }) => {
          const reference = relative(dirname(file), other).replaceAll('\\', '/');
          return pairs[key] ? { ...pairs[key], file, other, station, reference } : [];
        });
      }),
    );
    this.kept.pairs = Object.fromEntries(
      Object.entries(pairs).filter(([key]) => key.split(' ').every((one) => present.has(one))),
    );
    return found.flat();
  }
}

export const wordUnnamed = (
  { station, reference, distanceM, percent, place, id }: Unnamed,
  language: Language,
): string =>
  say(language, 'archive.unnamed_neighbour', {
    station,
    reference,
    distance: distanceM,
    percent,
    where: say(language, `status.at_${place}`, { id: id ?? undefined }),
  });
