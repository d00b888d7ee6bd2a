/** Puts a map's buildings into a site file. What the user has changed since the last import stays. */

import { createHash } from 'node:crypto';
import { groupBy } from '../../base/lists.js';
import { foldLookalikes } from '../../base/suggest.js';
import type { Edit } from '../../edit/edits.js';
import { type Base, type Incoming, Merge, type Outcome } from '../../edit/merge.js';
import { boundsOf, counterClockwise } from '../../geometry/polygon.js';
import { areaM2, overlap } from '../../geometry/regions.js';
import { RingIndex } from '../../geometry/ring-index.js';
import { type BuildingEntry, idInRecord, type SiteFile } from '../../site/schema.js';
import type { Ledger } from '../ledger.js';

/** Keys that change together. */
const GROUPS = [
  ['outline', 'courtyards'],
  ['height_m', 'height_assumed', 'roof_kind', 'eaves_m', 'height_from_antennas'],
  ['name'],
  ['use'],
  ['address', 'storeys'],
] as const;

/** A change to these alone does not bring back the doubts of an import. */
const PAPERWORK = ['name', 'address', 'storeys'];

/** Stored checksums do not include `height_from_antennas`. */
const sumOf = (keys: readonly string[], entry: object): string =>
  createHash('sha256')
    .update(
      JSON.stringify(keys.filter((key) => key !== 'height_from_antennas').map((key) => entry[key as keyof object])),
    )
    .digest('hex')
    .slice(0, 4);

const sumsOf = (entry: object): string[] => GROUPS.map((keys) => sumOf(keys, entry));

/** A line of `imports`: a checksum of each group as it was imported, and the id. */
const recordOf = (entry: BuildingEntry): string => `${sumsOf(entry).join('-')} ${entry.id}`;

/** OpenStreetMap's ids hold in every extract. Any other may be a row's number, which a later file gives to another house. */
const isGlobal = (id: string): boolean => /^[wr]\d{3,}(-\d+)?$/.test(id);

/** The share of the larger outline that the two have in common. */
function likeness(a: BuildingEntry, b: BuildingEntry): number {
  const [first, second] = [a, b].map(({ outline }) => [counterClockwise(outline)]);
  return areaM2(overlap(first, second)) / Math.max(areaM2(first), areaM2(second));
}

const SAME_HOUSE_FROM = 0.7;

/** A record from before a group was imported has no checksum for it. That group was then empty. */
const sumsIn = (record: string): string[] => Object.assign(sumsOf({}), record.split(' ')[0].split('-'));

const baseOf =
  (record: string): Base =>
  (keys, entry) =>
    sumsIn(record)[GROUPS.findIndex(([first]) => first === keys[0])] === sumOf(keys, entry);

/** The id under which each entry was imported before: its own, or that of the record or the building with its outline. */
function earlierIds(
  entries: BuildingEntry[],
  known: Map<string, string>,
  buildings: BuildingEntry[],
): Map<BuildingEntry, string> {
  const [ids, free] = [new Map<BuildingEntry, string>(), new Set(known.keys())];
  const pair = (find: (entry: BuildingEntry) => string | undefined): void => {
    for (const entry of entries.filter((own) => !ids.has(own))) {
      const id = find(entry);
      if (id !== undefined && free.delete(id)) ids.set(entry, id);
    }
  };
  const byId = new Map(buildings.map((own) => [own.id, own]));
  const byOutline = groupBy([...known.keys()], (id) => sumsIn(known.get(id)!)[0]);
  const local = buildings.filter(({ id }) => known.has(id) && !isGlobal(id));
  const index = new RingIndex(local, ({ outline }) => outline);
  const mostAlike = (entry: BuildingEntry, ownIds: string[], least: number): string | undefined => {
    const shares = ownIds
      .filter((id) => free.has(id))
      .map((id) => ({ id, share: byId.has(id) ? likeness(byId.get(id)!, entry) : 1 }));
    return shares.filter(({ share }) => share > least).sort((a, b) => b.share - a.share)[0]?.id;
  };
  pair(({ id }) => (isGlobal(id) ? id : undefined));
  // The checksum finds an outline that the user has since corrected or deleted. It is short, so it must not be the only sign.
  const isRecorded = (entry: BuildingEntry, id: string): boolean =>
    byId.has(id) || String(sumsIn(known.get(id)!)) === String(sumsOf(entry)) || id === entry.id;
  pair((entry) =>
    mostAlike(
      entry,
      (byOutline.get(sumOf(GROUPS[0], entry)) ?? []).filter((id) => !isGlobal(id) && isRecorded(entry, id)),
      0,
    ),
  );
  pair((entry) =>
    mostAlike(
      entry,
      index.meeting(boundsOf(entry.outline)).map(({ id }) => id),
      SAME_HOUSE_FROM,
    ),
  );
  return ids;
}

export interface Merged {
  added: number;
  updated: number;
  removed: number;
  /** Whether the map is higher than a building that the site has from elsewhere. */
  hasHigherTwin: boolean;
  records: string[];
  edits: Edit[];
}

function note(outcomes: Outcome[], ledger: Ledger): void {
  const codes = { deleted: 'map.stays_deleted', removed: 'map.pruned', kept: 'map.kept' };
  for (const outcome of outcomes) {
    const { kind, subject } = outcome;
    if (kind in codes) ledger.assume(codes[kind as keyof typeof codes], {}, subject);
    if (kind === 'conflict' && outcome.key === 'height_m' && Number(outcome.after) > Number(outcome.before?.[1]))
      ledger.doubt('map.now_higher', { id: subject, height: Number(outcome.after), own: Number(outcome.before?.[1]) });
  }
}

/** `twin` was drawn by the user or came from another file, and stays. Returns whether the map makes it higher. */
function noteTwin(entry: BuildingEntry, twin: BuildingEntry, ledger: Ledger): boolean {
  const params = { id: twin.id, height: entry.height_m, own: twin.height_m };
  const overM = entry.height_assumed ? 0 : entry.height_m - twin.height_m;
  // No margin: under a main beam, less than a metre turns a pass into a fail.
  if (overM > 0) ledger.doubt('map.twin_higher', params);
  else ledger.assume(overM < 0 ? 'map.twin_lower' : 'map.already_there', params, entry.id);
  return overM > 0;
}

export function mergeBuildings(
  { buildings = [], imports = [] }: SiteFile,
  entries: BuildingEntry[],
  { source, prune }: { source: string; prune?: boolean },
  ledger: Ledger,
): Merged {
  const earlier = imports.find(({ file }) => file === source)?.buildings ?? [];
  const global = imports.flatMap((entry) => entry.buildings ?? []).filter((record) => isGlobal(idInRecord(record)));
  const known = new Map([...global, ...earlier].map((record) => [idInRecord(record), record]));
  const [ids, indices] = [earlierIds(entries, known, buildings), new Map(buildings.map(({ id }, i) => [id, i]))];
  const foreign = new RingIndex(
    buildings.filter(({ id }) => !known.has(id)),
    ({ outline }) => outline,
  );
  const taken = new Set([...indices.keys(), ...known.keys()].map(foldLookalikes));
  const records = new Map<string, string>();
  let hasHigherTwin = false;
  const incoming = entries.flatMap((entry): Incoming<BuildingEntry>[] => {
    const twin = ids.has(entry)
      ? undefined
      : foreign.meeting(boundsOf(entry.outline)).find((own) => likeness(own, entry) > SAME_HOUSE_FROM);
    if (twin && noteTwin(entry, twin, ledger)) hasHigherTwin = true;
    if (twin) return [];
    let id = ids.get(entry) ?? entry.id;
    // A row's number that is taken gives way to the next free one.
    for (let step = 1; !ids.has(entry) && taken.has(foldLookalikes(id)); step++)
      id = /^\d{1,6}$/.test(entry.id) ? String(Number(entry.id) + step) : `${entry.id}-${step + 1}`;
    taken.add(foldLookalikes(id));
    records.set(id, recordOf({ ...entry, id }));
    return [
      {
        subject: id,
        index: indices.get(id),
        fields: () => ({ ...entry, id }),
        base: ids.has(entry) ? baseOf(known.get(id)!) : undefined,
      },
    ];
  });
  const gone = earlier.map(idInRecord).filter((id) => !records.has(id));
  const isCorrected = (id: string): boolean =>
    String(sumsOf(buildings[indices.get(id)!])) !== String(sumsIn(known.get(id)!));
  const leftOvers = gone
    .filter((id) => indices.has(id))
    .map((id) => ({ subject: id, index: indices.get(id)!, isCorrected: isCorrected(id) }));
  const merge = new Merge({ prune, keepsCorrections: true, groups: GROUPS });
  merge.list([], 'buildings', buildings, incoming, leftOvers);
  note(merge.outcomes, ledger);
  const counted = merge.outcomes.filter((outcome) => !('key' in outcome && PAPERWORK.includes(outcome.key)));
  const those = (wanted: Outcome['kind']): Set<string> =>
    new Set(counted.flatMap(({ kind, subject }) => (kind === wanted ? subject : [])));
  const [removed, disputed] = [those('removed'), new Set([...those('conflict')].map((id) => indices.get(id)))];
  // Storeys go with the height, and that is the user's.
  const edits = merge.edits.filter(
    (edit) => !('key' in edit && edit.key === 'storeys' && disputed.has(Number(edit.path[1]))),
  );
  for (const id of gone) if (!removed.has(id)) records.set(id, known.get(id)!);
  const updated = new Set([...those('changed'), ...those('conflict')]).size;
  return {
    added: those('added').size,
    updated,
    removed: removed.size,
    hasHigherTwin,
    records: [...records.values()],
    edits,
  };
}
