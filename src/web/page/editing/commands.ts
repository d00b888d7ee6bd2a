/** What the user does to the selection, from the plan, the list or the keyboard. */

import { signal } from '@preact/signals';
import type { Point } from '../../../geometry/polygon.js';
import type { SiteFile } from '../../../site/schema.js';
import type { Group, Subject } from '../../engine/verdict.js';
import { type Entry, entryOf, isAmong, SECTOR } from '../entries.js';
import type { Session } from '../session.js';
import { added, type Clipping, clippingOf, shiftFor, shiftTo } from './copies.js';
import type { Outcome } from './moves.js';

/** With `toggles`, these join the selection, or leave it if they are in it. */
export function select({ selected }: Session, subjects: Subject[], toggles = false): void {
  const own = subjects.map(({ group, index }) => ({ group, index }));
  const others = selected.value.filter((subject) => !isAmong(own, subject));
  const leave = own.every((subject) => isAmong(selected.value, subject));
  selected.value = toggles ? [...others, ...(leave ? [] : own)] : own;
}

export const togglesSelection = ({ shiftKey, ctrlKey, metaKey }: MouseEvent): boolean => shiftKey || ctrlKey || metaKey;

export const carryOut = (session: Session, make: (file: Partial<SiteFile>) => Outcome): Promise<void> =>
  session.edit((file) => {
    const { edits, notices } = make(file);
    if (notices.length > 0) session.notice.value = notices.join(' ');
    return edits;
  });

const insert = (
  session: Session,
  clip: (file: Partial<SiteFile>) => Clipping,
  shift?: (clipping: Clipping) => Point,
): Promise<void> =>
  session.edit((file) => {
    const clipping = clip(file);
    const { edits, subjects } = added(file, clipping, shift?.(clipping));
    session.selected.value = subjects;
    return edits;
  });

/** Heights, power and gain are left blank, and so are errors until they are typed: a made-up figure could be forgotten. */
export function add(session: Session, group: Group, entry: Entry): Promise<void> {
  const more = group === 'antennas' ? { transmitters: [{ pattern: SECTOR }] } : {};
  return insert(session, () => ({ [group]: [{ ...entry, ...more }] }));
}

export function remove(session: Session): void {
  // From the end of each list, so that the others keep their places.
  const subjects = session.selected.value.toSorted((a, b) => a.group.localeCompare(b.group) || b.index - a.index);
  session.selected.value = [];
  void session.edit((file) =>
    subjects.flatMap((own) => (entryOf(file, own) ? { path: [own.group], removeItem: own.index } : [])),
  );
}

export const duplicate = (session: Session): Promise<void> =>
  insert(session, (file) => clippingOf(file, session.selected.value), shiftFor);

/** In the browser's storage, so that it reaches another site in another tab. */
export const clipboard = signal(localStorage.getItem('clipping'));
addEventListener('storage', () => (clipboard.value = localStorage.getItem('clipping')));

export function copy(session: Session): void {
  clipboard.value = JSON.stringify(clippingOf(session.file, session.selected.value));
  localStorage.setItem('clipping', clipboard.value);
}

/** Under the mouse, if that is over the plan. */
export const paste = (session: Session): Promise<void> =>
  insert(
    session,
    () => JSON.parse(clipboard.value ?? '{}') as Clipping,
    (own) => (session.pointer ? shiftTo(own, session.pointer) : shiftFor(own)),
  );
