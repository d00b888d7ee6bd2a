/** Ties forms to the open site, and leads from a key to its field. */

import type { Path } from '../../../yaml/edit.js';
import type { Group, Subject } from '../../engine/verdict.js';
import { type Entry, entryOf, GROUPS } from '../entries.js';
import type { Session } from '../session.js';
import type { Binding } from './form.js';
import { setting } from '../editing/setting.js';
import type { Edit } from '../../../edit/edits.js';

export const bindingOf = (session: Session): Binding => ({ root: session.file, change: (make) => session.edit(make) });

/** Several entries of one list as the first and only one. It shows what they share, and a change goes to all. */
export function bindingOfAll(session: Session, subjects: Subject[]): Binding {
  const [{ group }, [first, ...others]] = [subjects[0], subjects.map((own) => entryOf(session.file, own)!)];
  const shared = Object.entries(first).filter(([key, value]) =>
    others.every((other: Entry) => JSON.stringify(other[key]) === JSON.stringify(value)),
  );
  // The id keeps the entry from being taken for an empty one.
  const root = { [group]: [{ ...Object.fromEntries(shared), id: '' }] };
  const forEach = (file: unknown, edit: Edit): Edit[] =>
    'value' in edit
      ? subjects.flatMap(({ index }) => setting(file, [group, index, edit.key], edit.value, edit.alternatives))
      : [];
  return { root, change: (make) => session.edit((file) => make(root).flatMap((edit) => forEach(file, edit))) };
}

export const FIRM_KEYS = ['organization', 'city', 'approver', 'signatories', 'logo', 'frame'];

function focusOn(path: Path): void {
  const within = document.querySelector('dialog[open]') ?? document;
  const places = path.map((_, i) => within.querySelector(`[data-path="${path.slice(0, i + 1).join('/')}"]`));
  const place = places.findLast(Boolean);
  for (let box = place?.closest('details'); box; box = box.parentElement!.closest('details')) box.open = true;
  const field =
    place?.querySelector<HTMLElement>(':is(input, textarea):invalid') ??
    place?.querySelector<HTMLElement>('input, select, textarea');
  (field ?? place)?.scrollIntoView({ block: 'center' });
  field?.focus();
}

export function reveal(session: Session, path: Path): void {
  const [group, index] = path as [Group, number?];
  session.view.value = GROUPS.includes(group) ? 'plan' : 'details';
  if (GROUPS.includes(group)) session.selected.value = typeof index === 'number' ? [{ group, index }] : [];
  // After the form has been drawn.
  requestAnimationFrame(() => focusOn(path));
}
