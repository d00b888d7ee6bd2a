/** New entries, and copies of entries, as edits. */

import { foldLookalikes } from '../../../base/suggest.js';
import type { Edit } from '../../../edit/edits.js';
import { boundsOf, type Point } from '../../../geometry/polygon.js';
import type { Group, Subject } from '../../engine/verdict.js';
import { type Entry, entryOf, type File, GROUPS, isPoint, isRing, listOf } from '../entries.js';
import { t } from '../words.js';
import { shifted } from './moves.js';

export type Clipping = Partial<Record<Group, Entry[]>>;

export const clippingOf = (file: File, subjects: Subject[]): Clipping =>
  Object.fromEntries(
    GROUPS.map((group) => [group, subjects.flatMap((own) => (own.group === group && entryOf(file, own)) || [])]),
  );

/** Gives ids that no entry of a list has, one after another. */
export function idMaker(file: File, group: Group): () => string {
  const taken = listOf(file?.[group]).map(({ id }) => foldLookalikes(String(id)));
  let number = taken.length;
  return () => {
    do number++;
    while (taken.includes(foldLookalikes(t(`new_${group}`, { number }))));
    return t(`new_${group}`, { number });
  };
}

/** Adds entries under new ids. An antenna's `roof` follows its building if that is among them. */
export function added(file: File, clipping: Clipping, by: Point = [0, 0]): { edits: Edit[]; subjects: Subject[] } {
  const [edits, subjects, roofs] = [[] as Edit[], [] as Subject[], new Map<unknown, string>()];
  for (const group of ['buildings', 'antennas', 'points'] as const) {
    const [nextId, count] = [idMaker(file, group), listOf(file?.[group]).length];
    listOf(clipping[group]).forEach(({ id: earlier, ...entry }, i) => {
      const id = nextId();
      if (group === 'buildings' && earlier !== undefined) roofs.set(earlier, id);
      const staysOnRoof = !by.some(Boolean) && listOf(file?.buildings).some((own) => own.id === entry.roof);
      const roof = roofs.get(entry.roof) ?? (staysOnRoof ? entry.roof : undefined);
      edits.push({ path: [], key: group, append: { id, ...entry, ...shifted(entry, by), roof, address: undefined } });
      subjects.push({ group, index: count + i });
    });
  }
  return { edits, subjects };
}

const ASIDE: Point = [3, -3];

/** A lone antenna's duplicate is another sector of its mast. Any other lies a little aside of its original. */
export function shiftFor(clipping: Clipping): Point {
  const count = GROUPS.flatMap((group) => listOf(clipping[group])).length;
  return count === 1 && clipping.antennas?.length ? [0, 0] : ASIDE;
}

/** The shift that brings a clipping's middle to a spot. */
export function shiftTo(clipping: Clipping, [x, y]: Point): Point {
  const points = GROUPS.flatMap((group) => listOf(clipping[group])).flatMap(({ outline, position }) =>
    isRing(outline) ? outline : isPoint(position) ? [position] : [],
  );
  const { minX, maxX, minY, maxY } = boundsOf(points);
  return points.length > 0 ? [x - (minX + maxX) / 2, y - (minY + maxY) / 2] : [0, 0];
}
