/** The site file's lists as the page may rely on them. A file with errors can hold anything anywhere. */

import { round } from '../../base/numbers.js';
import type { Point, Ring } from '../../geometry/polygon.js';
import type { SiteFile } from '../../site/schema.js';
import type { Path } from '../../yaml/edit.js';
import type { Group, Subject } from '../engine/verdict.js';

export type Entry = Record<string, unknown>;
export type File = Partial<SiteFile> | undefined;

export const GROUPS: Group[] = ['antennas', 'buildings', 'points'];

export const listOf = (value: unknown): Entry[] => (Array.isArray(value) ? value.map((item) => Object(item)) : []);
export const entryOf = (file: File, { group, index }: Subject): Entry | undefined => {
  const list = file?.[group];
  return Array.isArray(list) && index < list.length ? Object(list[index]) : undefined;
};
export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((value, step) => (value === null || value === undefined ? undefined : Object(value)[step]), root);

/** `names` are for the buildings that have a map's ids. */
export const titleOf = ({ id, name, address }: Entry, names: Map<string, string>): string =>
  names.get(String(id)) ?? [id, name ?? address].filter(Boolean).join(' · ');

export const isAmong = (subjects: Subject[], { group, index }: Subject): boolean =>
  subjects.some((own) => own.group === group && own.index === index);

export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && value.every((m) => Number.isFinite(m));
export const isRing = (value: unknown): value is Ring =>
  Array.isArray(value) && value.length > 2 && value.every(isPoint);
export const ringsOf = (value: unknown): Ring[] => (Array.isArray(value) ? value.filter(isRing) : []);

export const toCentimetres = (point: number[]): Point => [round(point[0], 2), round(point[1], 2)];

/** Its widths are left blank, and so are asked for: a made-up figure could be forgotten. */
export const SECTOR = { vertical: { kind: 'line' }, horizontal: { kind: 'sector' } };
