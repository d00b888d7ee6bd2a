/** Puts a map's buildings into a site file. What the user has changed since the last import stays. */

import { createHash } from 'node:crypto';
import { foldLookalikes } from '../../base/suggest.js';
import { boundsOf, boxesMeet, counterClockwise } from '../../geometry/polygon.js';
import { areaM2, overlap } from '../../geometry/regions.js';
import { type BuildingEntry, idInRecord, type SiteFile } from '../../site/schema.js';
import type { YamlEditor } from '../../yaml/edit.js';
import type { Findings } from '../findings.js';

/** Keys that change together. */
const GROUPS = [
  ['outline', 'courtyards'],
  ['height_m', 'height_assumed', 'roof_kind', 'eaves_m'],
  ['name'],
  ['use'],
  ['address', 'storeys'],
] as const;

/** A change to these alone does not bring back the doubts of an import. */
const PAPERWORK = ['name', 'address', 'storeys'];

const sumsOf = (entry: BuildingEntry): string[] =>
  GROUPS.map((keys) =>
    createHash('sha256')
      .update(JSON.stringify(keys.map((key) => entry[key])))
      .digest('hex')
      .slice(0, 4),
  );

/** A line of `imports`: a checksum of each group as it was imported, and the id. */
const recordOf = (entry: BuildingEntry): string => `${sumsOf(entry).join('-')} ${entry.id}`;

/** OpenStreetMap's ids hold in every extract; other files' ids only in that file. */
const isGlobal = (id: string): boolean => /^[wr]\d{3,}(-\d+)?$/.test(id);

function isSameHouse(a: BuildingEntry, b: BuildingEntry): boolean {
  if (!boxesMeet(boundsOf(a.outline), boundsOf(b.outline))) return false;
  const [first, second] = [a, b].map(({ outline }) => [counterClockwise(outline)]);
  return areaM2(overlap(first, second)) > 0.7 * Math.max(areaM2(first), areaM2(second));
}

/** A record from before a group was imported has no checksum for it. That group was then empty. */
const sumsIn = (record: string): string[] =>
  Object.assign(sumsOf({} as BuildingEntry), record.split(' ')[0].split('-'));

function update(editor: YamlEditor, index: number, own: BuildingEntry, fresh: BuildingEntry, record: string): boolean {
  const [now, then, next] = [sumsOf(own), sumsIn(record), sumsOf(fresh)];
  const stale: (keyof BuildingEntry)[] = GROUPS.filter((_, i) => now[i] === then[i] && now[i] !== next[i]).flat();
  // It goes with the height. Stored checksums do not include it.
  if (stale.includes('height_m')) stale.push('height_from_antennas');
  for (const key of stale) {
    if (fresh[key] === undefined) editor.remove(['buildings', index], key);
    else editor.set(['buildings', index], key, fresh[key]);
  }
  return stale.some((key) => !PAPERWORK.includes(key));
}

export interface Merged {
  added: number;
  updated: number;
  removed: number;
  records: string[];
}

export function mergeBuildings(
  editor: YamlEditor,
  { buildings = [], imports = [] }: SiteFile,
  entries: BuildingEntry[],
  { source, prune }: { source: string; prune?: boolean },
  findings: Findings,
): Merged {
  const earlier = imports.find(({ file }) => file === source)?.buildings ?? [];
  const others = imports.flatMap((entry) => entry.buildings ?? []);
  const known = new Map(
    [...others.filter((record) => isGlobal(idInRecord(record))), ...earlier].map((record) => [
      idInRecord(record),
      record,
    ]),
  );
  const foreign = buildings.filter(({ id }) => !known.has(id));
  const taken = new Set(foreign.map(({ id }) => foldLookalikes(id)));
  const [records, added] = [new Map<string, string>(), [] as BuildingEntry[]];
  let updated = 0;
  for (const entry of entries) {
    while (taken.has(foldLookalikes(entry.id))) entry.id += '+';
    const [record, index] = [known.get(entry.id), buildings.findIndex(({ id }) => id === entry.id)];
    const twin = record ? undefined : foreign.find((own) => isSameHouse(own, entry));
    if (twin) findings.assume('map.already_there', { id: twin.id }, entry.id);
    else if (!record) added.push(entry);
    else if (index < 0) findings.assume('map.stays_deleted', {}, entry.id);
    else if (update(editor, index, buildings[index], entry, record)) updated++;
    if (!twin) records.set(entry.id, recordOf(entry));
  }
  const pruned: number[] = [];
  for (const record of earlier.filter((line) => !records.has(idInRecord(line)))) {
    const index = buildings.findIndex(({ id }) => id === idInRecord(record));
    // One that the user has corrected is theirs to delete.
    const goes = prune && index >= 0 && String(sumsOf(buildings[index])) === String(sumsIn(record));
    if (goes) pruned.push(index);
    else records.set(idInRecord(record), record);
    if (index >= 0) findings.assume(goes ? 'map.pruned' : 'map.kept', {}, idInRecord(record));
  }
  for (const index of pruned.toSorted((a, b) => b - a)) editor.removeItem(['buildings'], index);
  editor.appendAll('buildings', added);
  return { added: added.length, updated, removed: pruned.length, records: [...records.values()] };
}
