/** The site file's lists as the page may rely on them. A file with errors can hold anything anywhere. */

import { round } from '../../base/numbers.js';
import { foldLookalikes } from '../../base/suggest.js';
import { contains, type Point, type Ring } from '../../geometry/polygon.js';
import type { SiteFile } from '../../site/schema.js';
import type { Edit } from '../../edit/edits.js';
import type { Group, Subject } from '../engine/verdict.js';
import type { Session } from './session.js';
import { t } from './words.js';

export type Entry = Record<string, unknown>;
type File = Partial<SiteFile> | undefined;

export const GROUPS: Group[] = ['antennas', 'buildings', 'points'];

export const listOf = (value: unknown): Entry[] => (Array.isArray(value) ? value.map((item) => Object(item)) : []);
export const entryOf = (file: File, { group, index }: Subject): Entry | undefined => listOf(file?.[group])[index];

export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every((m) => Number.isFinite(m));
export const isRing = (value: unknown): value is Ring =>
  Array.isArray(value) && value.length > 2 && value.every(isPoint);
export const ringsOf = (value: unknown): Ring[] => (Array.isArray(value) ? value.filter(isRing) : []);

export const toCentimetres = (point: number[]): Point => [round(point[0], 2), round(point[1], 2)];

export const SECTOR = {
  vertical: { kind: 'line', beamwidth_deg: 7 },
  horizontal: { kind: 'sector', beamwidth_deg: 65 },
};

/** Heights, power and gain are left blank, and so are errors until they are typed: a made-up figure could be forgotten. */
export function add(session: Session, group: Group, entry: Entry): Promise<void> {
  return session.edit((file) => {
    const taken = listOf(file[group]).map(({ id }) => foldLookalikes(String(id)));
    let number = taken.length + 1;
    while (taken.includes(foldLookalikes(t(`new_${group}`, { number })))) number++;
    const more = group === 'antennas' ? { transmitters: [{ pattern: SECTOR }] } : {};
    session.selected.value = { group, index: taken.length };
    return [{ path: [], key: group, append: { id: t(`new_${group}`, { number }), ...entry, ...more } }];
  });
}

export function remove(session: Session, { group, index }: Subject): void {
  session.selected.value = undefined;
  void session.edit([{ path: [group], removeItem: index }]);
}

/** A building takes its courtyards and fences along. */
export function moved(file: File, subject: Subject, [dx, dy]: Point): Edit[] {
  const [entry = {}, path] = [entryOf(file, subject), [subject.group, subject.index]];
  const shifted = (value: unknown): unknown =>
    isPoint(value) ? toCentimetres([value[0] + dx, value[1] + dy]) : (value as unknown[]).map(shifted);
  return ['position', 'outline', 'courtyards', 'closed_areas'].flatMap((key) =>
    Array.isArray(entry[key]) ? { path, key, value: shifted(entry[key]) } : [],
  );
}

/** An antenna whose height is given from the roof rises or sinks with the roof under it. */
export function placed(session: Session, file: File, subject: Subject, position: Point): Edit[] {
  const entry = entryOf(file, subject) ?? {};
  const roofsAt = (at: unknown): string =>
    String(listOf(file?.buildings).map(({ outline }) => isRing(outline) && isPoint(at) && contains(outline, at)));
  if (entry.height_above_roof_m !== undefined && roofsAt(entry.position) !== roofsAt(position))
    session.notice.value = t('other_roof');
  return [{ path: [subject.group, subject.index], key: 'position', value: position }];
}

/** Blind walls go by number, so with another count of corners they would be other walls. */
export function reshaped(session: Session, file: File, index: number, outline: Ring): Edit[] {
  const [entry = {}, path] = [entryOf(file, { group: 'buildings', index }), ['buildings', index]];
  const renumbers =
    (entry.blind_walls ?? entry.blind_areas) !== undefined && (entry.outline as Ring).length !== outline.length;
  if (renumbers) session.notice.value = t('walls_renumbered');
  return [
    { path, key: 'outline', value: outline },
    ...(renumbers ? ['blind_walls', 'blind_areas'].map((key) => ({ path, key, value: undefined })) : []),
  ];
}
